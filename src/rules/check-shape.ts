import { inputName, SETTING_ENTRIES } from '../job/settings.js'
import { UserError } from '../lib/errors.js'
import { isObject } from '../lib/json.js'
import type { Document } from './document.js'
import { FILE_KEYS, RULE_KEY, rulesFile, type WrittenFile } from './schema.js'

/** The file's data in the shape of the schema, or a UserError for its first fault. */
export function checkShape(document: Document): { written: WrittenFile; at: Document['at'] } {
  const { value, at } = withSections(document)
  // Generating a parser costs more than it saves on one file.
  const { data, error } = rulesFile(isObject(value) ? Object.keys(value) : []).safeParse(value, { jitless: true })
  if (data) return { written: data, at }
  // A misspelt key explains other faults, so it comes first.
  const issue = error.issues.find(({ code }) => code === 'unrecognized_keys') ?? error.issues[0]
  if (!issue) throw error
  const { path, message } = issue
  if (issue.code === 'unrecognized_keys') throw new UserError(`${at([...path, issue.keys[0] ?? ''])}: ${message}`)
  const key = path.findLast(part => typeof part === 'string')
  const subject = key === undefined ? 'the file' : `${key === path.at(-1) ? '' : 'each item of '}"${key}"`
  throw new UserError(`${at(path)}: ${subject} must be ${message}.`)
}

/** A file that holds only rules, as Tuskr's do, is the `rules` section alone. An empty section is as good as none. */
function withSections({ value, at }: Document): Document {
  if (!isObject(value)) return { value: value ?? {}, at }
  const entries = Object.entries(value).filter(([key]) => key !== '$schema')
  for (const [key] of entries) refuseTrusted(key, at)
  const stray = entries.find(([key]) => RULE_KEY.test(key))?.[0]
  const isKnown = (key: string) => FILE_KEYS.includes(key)
  if (stray === undefined) {
    return { value: Object.fromEntries(entries.filter(([key, held]) => held !== null || !isKnown(key))), at }
  }
  const section = entries.find(([key]) => isKnown(key))?.[0]
  if (!section) return { value: { rules: Object.fromEntries(entries) }, at: path => at(path.slice(1)) }
  throw new UserError(`${at([stray])}: "${stray}" cannot stand beside "${section}". Move it under "rules".`)
}

function refuseTrusted(key: string, at: Document['at']): void {
  const name = inputName(key).replaceAll('_', '-')
  const setting = SETTING_ENTRIES.find(([known]) => inputName(known) === name)?.[1]
  if (!setting?.trusted || key === 'rules') return
  const variable = setting.env ? `, or as ${setting.env[0]} in the environment` : ''
  throw new UserError(
    `${at([key])}: "${key}" cannot be set in the rules file, which a pull request can change. ` +
      `Give it as the input or flag ${name}${variable}.`,
  )
}
