import { inputName, SETTING_ENTRIES } from '../job/settings.js'
import { UserError } from '../lib/errors.js'
import { isObject } from '../lib/json.js'
import type { Document } from './document.js'
import { FILE_KEYS, RULE_KEY, rulesFile, type WrittenFile } from './schema.js'

/** Validates the file against the schema. Throws a UserError for the first error. */
export function checkShape(document: Document): { written: WrittenFile; at: Document['at'] } {
  const { value, at } = withSections(document)
  // For a single file, compiling a parser takes more time than it saves.
  const { data, error } = rulesFile(isObject(value) ? Object.keys(value) : []).safeParse(value, { jitless: true })
  if (data) return { written: data, at }
  // A misspelled key often causes the other errors, so report it first.
  const issue = error.issues.find(({ code }) => code === 'unrecognized_keys') ?? error.issues[0]
  if (!issue) throw error
  const { path, message } = issue
  if (issue.code === 'unrecognized_keys') throw new UserError(`${at([...path, issue.keys[0] ?? ''])}: ${message}`)
  const key = path.findLast(part => typeof part === 'string')
  const subject = key === undefined ? 'the file' : `${key === path.at(-1) ? '' : 'each item of '}"${key}"`
  throw new UserError(`${at(path)}: ${subject} must be ${message}.`)
}

/** A file with only rules (Tuskr's format) is treated as the `rules` section. Empty sections are ignored. */
function withSections({ value, at }: Document): Document {
  if (!isObject(value)) return { value: value ?? {}, at }
  const entries = Object.entries(value).filter(([key]) => key !== '$schema')
  for (const [key] of entries) rejectTrusted(key, at)
  const ruleKey = entries.find(([key]) => RULE_KEY.test(key))?.[0]
  const isKnown = (key: string) => FILE_KEYS.includes(key)
  if (ruleKey === undefined) {
    return { value: Object.fromEntries(entries.filter(([key, content]) => content !== null || !isKnown(key))), at }
  }
  const section = entries.find(([key]) => isKnown(key))?.[0]
  if (!section) return { value: { rules: Object.fromEntries(entries) }, at: path => at(path.slice(1)) }
  throw new UserError(
    `${at([ruleKey])}: "${ruleKey}" cannot be at the same level as "${section}". Move it under "rules".`,
  )
}

function rejectTrusted(key: string, at: Document['at']): void {
  const name = inputName(key).replaceAll('_', '-')
  const setting = SETTING_ENTRIES.find(([known]) => inputName(known) === name)?.[1]
  if (!setting?.trusted || key === 'rules') return
  const variable = setting.env ? `, or with the environment variable ${setting.env[0]}` : ''
  throw new UserError(
    `${at([key])}: "${key}" cannot be set in the rules file, which a pull request can change. ` +
      `Set it with the input or flag ${name}${variable}.`,
  )
}
