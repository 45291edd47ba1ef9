import { UserError } from '../lib/errors.js'
import { isObject } from '../lib/json.js'
import { didYouMean } from '../lib/text/suggest.js'
import { list } from '../lib/text/words.js'
import { MAX_SHARDS, type Shard } from '../model/build.js'
import type { TestOutcome } from '../model/test.js'

/** Describes how a setting is parsed. `parse` throws a UserError that says which values are valid. */
export interface Kind<T> {
  shape: 'text' | 'lines' | 'switch' | 'number' | 'choice'
  /** The placeholder for the value in `--help`. */
  placeholder: string
  choices?: readonly string[]
  parse(text: string): T
}

export function text(placeholder: string): Kind<string> {
  return { shape: 'text', placeholder, parse: value => value }
}

export function lines(placeholder: string): Kind<string[]> {
  const parse = (value: string) => value.split(/\r?\n/).flatMap(line => line.trim() || [])
  return { shape: 'lines', placeholder, parse }
}

export const onOff: Kind<boolean> = {
  shape: 'switch',
  placeholder: 'on|off',
  parse(value) {
    if (/^(true|on|yes|1)$/i.test(value)) return true
    if (/^(false|off|no|0)$/i.test(value)) return false
    throw new UserError(`expected true or false, got "${value}".`)
  },
}

export const onOffOrPassed: Kind<boolean | 'passed'> = {
  shape: 'switch',
  placeholder: 'on|off|passed',
  parse(value) {
    if (/^passed$/i.test(value)) return 'passed'
    try {
      return onOff.parse(value)
    } catch {
      throw new UserError(`expected true, false or passed, got "${value}".`)
    }
  },
}

export function integer(placeholder: string, min = 1): Kind<number> {
  return {
    shape: 'number',
    placeholder,
    parse(value) {
      if (/^\d{1,15}$/.test(value) && Number(value) >= min) return Number(value)
      throw new UserError(`expected an integer of at least ${min}, got "${value}".`)
    },
  }
}

/** Also accepts `R12`, because TestRail displays run ids in that form and users copy them. */
export const testRailId: Kind<number> = {
  shape: 'text',
  placeholder: 'id',
  parse: value => integer('id').parse(value.replace(/^R(?=\d)/i, '')),
}

export const testRailIds: Kind<number[]> = {
  shape: 'lines',
  placeholder: 'id',
  parse: value => value.split(/[\s,]+/).flatMap(id => (id ? testRailId.parse(id) : [])),
}

/** Also accepts `#7`, because GitHub displays pull requests in that form. */
export const pullRequestNumber: Kind<number> = {
  shape: 'text',
  placeholder: 'number',
  parse: value => integer('number').parse(value.replace(/^#(?=\d)/, '')),
}

/** For a default in action.yml, which a local runner may pass without evaluating it. */
export function fromExpression<T>(kind: Kind<T>): Kind<T | undefined> {
  return { ...kind, parse: value => (value.startsWith('${{') ? undefined : kind.parse(value)) }
}

export function oneOf<const T extends string>(...choices: T[]): Kind<T> {
  return {
    shape: 'choice',
    placeholder: choices.join('|'),
    choices,
    parse(value) {
      const typed = value.toLowerCase() === 'false' ? 'off' : value.toLowerCase()
      const choice = choices.find(candidate => candidate === typed)
      if (choice) return choice
      throw new UserError(`"${value}" is not a valid value. Use ${list(choices, 'or')}.${didYouMean(value, choices)}`)
    },
  }
}

export const httpUrl: Kind<string> = {
  shape: 'text',
  placeholder: 'url',
  parse(value) {
    // Neither message includes the value, because it may contain a password.
    if (!/^https?:\/\//i.test(value) || !URL.canParse(value)) {
      throw new UserError('the value is not a valid URL. Use a full URL that starts with https://.')
    }
    const { username, password } = new URL(value)
    if (username || password) throw new UserError('the URL contains a user name or password. Remove them from the URL.')
    return value
  },
}

const STEP_OUTCOMES = ['success', 'failure', 'cancelled', 'skipped'] as const

export const testOutcomes: Kind<TestOutcome[]> = {
  shape: 'lines',
  placeholder: 'outcome|code',
  parse: value =>
    value.split(/[\s,]+/).flatMap((word): TestOutcome[] => {
      if (!word) return []
      if (/^-?\d{1,10}$/.test(word)) return [Number(word)]
      // GitLab, Jenkins and Azure Pipelines have their own spellings.
      const spelled = word
        .toLowerCase()
        .replace(/^(succeeded|passed)$/, 'success')
        .replace(/^failed$/, 'failure')
        .replace(/^(canceled|aborted)$/, 'cancelled')
      const outcome = STEP_OUTCOMES.find(known => known === spelled)
      if (outcome) return [outcome]
      throw new UserError(
        `"${word}" is not a valid value. Use ${STEP_OUTCOMES.join(', ')} or an exit code.${didYouMean(word, STEP_OUTCOMES)}`,
      )
    }),
}

export const shardOf: Kind<Shard> = {
  shape: 'text',
  placeholder: 'i/n',
  parse(value) {
    const [index = 0, count = 0] = /^(\d+) *\/ *(\d+)$/.exec(value)?.slice(1).map(Number) ?? []
    if (index >= 1 && index <= count && count <= MAX_SHARDS) return { index, count }
    throw new UserError(
      `"${value}" is not a valid shard. Use the shard number (starting at 1) and the total, such as 2/8.`,
    )
  },
}

export const casesFile: Kind<string> = {
  shape: 'text',
  placeholder: 'file',
  parse(value) {
    if (/\.(xml|csv)$/i.test(value)) return value
    throw new UserError(`cannot export to "${value}". Use a file name that ends in .xml or .csv.`)
  },
}

/** A setting of the rules file as the text that an input or a flag would give. */
export function asLines(value: unknown): string {
  if (Array.isArray(value)) return value.map(asLines).join('\n')
  return isObject(value) ? asLines(Object.entries(value).map(pair => pair.join(': '))) : String(value)
}
