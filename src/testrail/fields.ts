import { UserError } from '../lib/errors.js'
import { truncateEnd } from '../lib/text/cut.js'
import { readDate } from '../lib/text/dates.js'
import { nameKey, trimMarkup } from '../lib/text/words.js'
import type { FieldValue } from '../model/mapping.js'
import { type Named, SHORT_TEXT } from './api.js'
import { asName, candidatesFor, requireNamed, unknownName } from './names.js'
import type { Session } from './session.js'
import type { ProjectField } from './tables.js'

export const FIELD_TYPE = {
  string: 1,
  integer: 2,
  text: 3,
  url: 4,
  checkbox: 5,
  dropdown: 6,
  user: 7,
  date: 8,
  milestone: 9,
  steps: 10,
  stepResults: 11,
  multiSelect: 12,
} as const

/** A built-in TestRail field: its API key, and a function that converts a value for it. */
export type SystemField = [key: string, convert: (text: string, session: Session) => unknown]

export interface FieldSet {
  noun: 'case field' | 'result field'
  system: ReadonlyMap<string, SystemField>
  custom: ProjectField[]
}

/** Converts a field label and value to the API's key and value. Throws a UserError if either is invalid. */
export async function toApiField([name, value]: [string, FieldValue], set: FieldSet, session: Session) {
  const system = isSystemField(name, set) && set.system.get(fieldKey(name))
  if (system) return { [system[0]]: await system[1](asText(value), session) }

  const field = findField(set.custom, name)
  const labels = () =>
    [...set.system.keys(), ...set.custom.map(({ name }) => name)].filter(key => !/[a-z]id$/.test(key))
  if (!field) throw new UserError(unknownName(set.noun, name, labels()))
  const convert = CONVERTERS[field.type_id] ?? asText
  return { [field.system_name]: await convert(value, field, session) }
}

export function isSystemField(name: string, { system, custom }: FieldSet): boolean {
  return system.has(fieldKey(name)) && !custom.some(({ system_name }) => system_name === name)
}

export function findField(fields: ProjectField[], name: string): ProjectField | undefined {
  const key = fieldKey(name)
  const names = ({ system_name, name, label }: ProjectField) => [
    name,
    system_name.replace(/^custom_(case_|result_)?/, ''),
    label,
  ]
  return (
    fields.find(field => field.system_name === name) ??
    fields.find(field => names(field).some(candidate => fieldKey(candidate) === key))
  )
}

function fieldKey(name: string): string {
  return nameKey(name).replace(/^custom_|[\s_-]/g, '')
}

/** Unlike TestRail's forms, the API does not fill in the default of a required field. */
export async function requiredDefaults(set: FieldSet, session: Session): Promise<Record<string, unknown>> {
  const defaults: Record<string, unknown> = {}
  for (const { system_name, options } of set.custom) {
    if (!options.is_required || !options.default_value) continue
    Object.assign(defaults, await toApiField([system_name, options.default_value], set, session).catch(() => ({})))
  }
  return defaults
}

type Converter = (value: FieldValue, field: ProjectField, session: Session) => unknown

const CONVERTERS: Record<number, Converter> = {
  [FIELD_TYPE.string]: value => shortText(asText(value)),
  [FIELD_TYPE.integer]: (value, field) => Math.round(toNumber(asText(value), field.label)),
  [FIELD_TYPE.text]: (value, _, { text }) =>
    text.paragraph(typeof value === 'string' ? trimMarkup(value) : asText(value)),
  [FIELD_TYPE.url](value, field) {
    if (URL.canParse(asText(value))) return asText(value)
    throw new UserError(`${field.label} must be a URL, but got "${asText(value)}". Start it with https://.`)
  },
  [FIELD_TYPE.date](value, field) {
    const date = readDate(asText(value), 'month-first') ?? readDate(asText(value), 'day-first')
    if (!date)
      throw new UserError(`${field.label} must be a date, but got "${asText(value)}". Use the format YYYY-MM-DD.`)
    const [year, month, day] = date.split('-').map(Number)
    return `${month}/${day}/${year}`
  },
  [FIELD_TYPE.checkbox](value, field) {
    if (/^(true|yes|y|on|1|x)$/i.test(asText(value))) return true
    if (/^(false|no|n|off|0)$/i.test(asText(value))) return false
    throw new UserError(
      `${field.label} is a checkbox, and "${asText(value)}" is not a valid value for it. Use true or false.`,
    )
  },
  [FIELD_TYPE.dropdown]: (value, field) => optionId(asText(value), field),
  [FIELD_TYPE.user]: (value, _, session) => userId(asText(value).replace(/^#(?=\d+$)/, ''), session),
  [FIELD_TYPE.milestone]: (value, _, session) => milestoneId(asText(value).replace(/^#(?=\d+$)/, ''), session),
  [FIELD_TYPE.steps]: (value, _, { text }) =>
    (Array.isArray(value) ? value : asText(value).split('\n')).map(step => ({ content: text.paragraph(String(step)) })),
  [FIELD_TYPE.multiSelect]: (value, field) =>
    (Array.isArray(value) ? value : labelsIn(asText(value), field)).map(label => optionId(String(label), field)),
}

function asText(value: FieldValue): string {
  return (Array.isArray(value) ? value.join(', ') : String(value)).trim()
}

export function shortText(text: string): string {
  return truncateEnd(text, SHORT_TEXT)
}

function toNumber(text: string, label: string): number {
  if (text && Number.isFinite(Number(text))) return Number(text)
  throw new UserError(`${label} must be a number, but got "${text}". Correct the value.`)
}

export function optionsOf({ options }: ProjectField): Named[] {
  const lines = (options.items ?? '').matchAll(/^\s*(\d+)\s*,(.*)$/gm)
  return Array.from(lines, ([, id, name = '']) => ({ id: Number(id), name: name.trim() }))
}

/** Splits at line breaks, commas and semicolons. A line that exactly matches a label is not split. */
function labelsIn(text: string, field: ProjectField): string[] {
  return text
    .split(/,?\n/)
    .flatMap(line =>
      candidatesFor(optionsOf(field), line, 'option').length ? line : line.replace(/^\[|\]$/g, '').split(/[,;]/),
    )
    .flatMap(label => label.trim() || [])
}

/** Finds an option by label, or by id if written as `#2`. */
function optionId(label: string, field: ProjectField): number {
  const options = optionsOf(field)
  const [chosen] = candidatesFor(options, asName(label), 'option')
  return (chosen ?? requireNamed(options, label, field.label)).id
}

export async function userId(wanted: string, { tables }: Session): Promise<number> {
  const users = await tables.users()
  const user = users.find(({ email, name, id }) => [email, name, String(id)].map(nameKey).includes(nameKey(wanted)))
  // Do not list the users, because the message may appear on a public pull request.
  if (!user)
    throw new UserError(
      `unknown user "${wanted}". Use the email address of a TestRail user with access to the project.`,
    )
  return user.id
}

export async function milestoneId(wanted: string, { tables }: Session): Promise<number> {
  return requireNamed(await tables.milestones(), wanted, 'milestone').id
}
