import { UserError } from '../lib/errors.js'
import { didYouMean } from '../lib/text/suggest.js'
import { list } from '../lib/text/words.js'
import { MAX_SHARDS, type Shard } from '../model/build.js'

/** How a setting's text is read. `parse` throws a UserError that says what would be right. */
export interface Kind<T> {
  shape: 'text' | 'lines' | 'switch' | 'number' | 'choice'
  /** Stands for the value in `--help`. */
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
    throw new UserError(`"${value}" is neither on nor off. Use true or false.`)
  },
}

export function integer(placeholder: string, least = 1): Kind<number> {
  return {
    shape: 'number',
    placeholder,
    parse(value) {
      if (/^\d{1,15}$/.test(value) && Number(value) >= least) return Number(value)
      throw new UserError(`"${value}" is out of range or no whole number. Use ${least} or more.`)
    },
  }
}

/** TestRail shows a run's id as `R12`, and people copy what they see. */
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

export function oneOf<const T extends string>(...choices: T[]): Kind<T> {
  return {
    shape: 'choice',
    placeholder: choices.join('|'),
    choices,
    parse(value) {
      const typed = value.toLowerCase() === 'false' ? 'off' : value.toLowerCase()
      const choice = choices.find(candidate => candidate === typed)
      if (choice) return choice
      throw new UserError(`"${value}" is unknown. Use ${list(choices, 'or')}.${didYouMean(value, choices)}`)
    },
  }
}

export const httpUrl: Kind<string> = {
  shape: 'text',
  placeholder: 'url',
  parse(value) {
    // The value stays out of both messages: it may hold a password.
    if (!/^https?:\/\//i.test(value) || !URL.canParse(value)) {
      throw new UserError('this is no web address. Give a whole one that starts with https://.')
    }
    const { username, password } = new URL(value)
    if (username || password) throw new UserError('the address holds credentials. Take them out of it.')
    return value
  },
}

export const shardOf: Kind<Shard> = {
  shape: 'text',
  placeholder: 'i/n',
  parse(value) {
    const [index = 0, count = 0] = /^(\d+) *\/ *(\d+)$/.exec(value)?.slice(1).map(Number) ?? []
    if (index >= 1 && index <= count && count <= MAX_SHARDS) return { index, count }
    throw new UserError(`"${value}" is no shard. Write its number, from 1, and how many there are, such as 2/8.`)
  },
}

export const casesFile: Kind<string> = {
  shape: 'text',
  placeholder: 'file',
  parse(value) {
    if (/\.(xml|csv)$/i.test(value)) return value
    throw new UserError(`"${value}" is no kind of file that cases are written to. End its name in .xml or .csv.`)
  },
}
