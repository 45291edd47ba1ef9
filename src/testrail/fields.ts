import { UserError } from '../lib/errors.js'
import { truncateEnd } from '../lib/text/cut.js'
import { nameKey, trimMarkup } from '../lib/text/words.js'
import type { FieldValue } from '../model/mapping.js'
import { type Named, SHORT_TEXT, type User } from './api.js'
import { RejectedError } from './client/errors.js'
import { asName, candidatesFor, requireNamed, unknownName } from './names.js'
import type { Session } from './session.js'
import type { ProjectField } from './tables.js'
import { fitText } from './text/limits.js'
import { asOptionIds } from './trcli/field-values.js'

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
  kind: 'caseFields' | 'resultFields'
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
  if (!field)
    throw new UserError(unknownName(set.kind === 'caseFields' ? 'case field' : 'result field', name, labels()))
  const convert = CONVERTERS[field.type_id] ?? asText
  const given = session.job.trcli ? asOptionIds(value, optionsOf(field)) : value
  return { [field.system_name]: await convert(given, field, session) }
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

type Converter = (value: FieldValue, field: ProjectField, session: Session) => unknown

const CONVERTERS: Record<number, Converter> = {
  [FIELD_TYPE.string]: (value, { label }, session) => fitText(asText(value), { field: `"${label}"` }, session),
  [FIELD_TYPE.integer]: (value, field) => Math.round(toNumber(asText(value), field.label)),
  [FIELD_TYPE.text]: (value, _, { text }) =>
    text.paragraph(typeof value === 'string' ? trimMarkup(value) : asText(value)),
  [FIELD_TYPE.url](value, field) {
    if (URL.canParse(asText(value))) return asText(value)
    throw new UserError(`${field.label} must be a URL, but got "${asText(value)}". Start it with https://.`)
  },
  [FIELD_TYPE.date](value, field, { dates }) {
    const date = dates.readGiven(asText(value))
    if (!date)
      throw new UserError(`${field.label} must be a date, but got "${asText(value)}". Use the format YYYY-MM-DD.`)
    return dates.write(date)
  },
  [FIELD_TYPE.checkbox](value, field) {
    if (/^(true|yes|y|on|1|x)$/i.test(asText(value))) return true
    if (/^(false|no|n|off|0)$/i.test(asText(value))) return false
    throw new UserError(
      `${field.label} is a checkbox, and "${asText(value)}" is not a valid value for it. Use true or false.`,
    )
  },
  [FIELD_TYPE.dropdown]: (value, field) => optionId(asText(value), field),
  [FIELD_TYPE.user]: async (value, _, session) => (await findUser(asText(value), session)).id,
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
  const lines = [options.items ?? '']
    .flat()
    .join('\n')
    .matchAll(/^\s*(\d+)\s*,(.*)$/gm)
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

/** The id of a user to assign something to. */
export async function userId(wanted: string, session: Session): Promise<number> {
  const { id, is_active } = await findUser(wanted, session)
  if (is_active === false) throw new UserError(`the user "${wanted}" is deactivated. Use an active user.`)
  return id
}

/** A numeric id needs no list of users, which some roles cannot read. */
async function findUser(wanted: string, { tables }: Session): Promise<Pick<User, 'id' | 'is_active'>> {
  if (/^#?\d+$/.test(wanted.trim())) return { id: Number(wanted.replace('#', '')) }
  const users = await tables.users().catch((error: unknown) => {
    if (!(error instanceof RejectedError)) throw error
    throw new UserError(`the user "${wanted}" cannot be looked up. ${error.message}. Use the user's numeric id.`)
  })
  const matches = users.filter(({ email, name }) =>
    [email, name].some(each => each && nameKey(each) === nameKey(wanted)),
  )
  const user = matches.find(({ is_active }) => is_active !== false) ?? matches[0]
  // Do not list the users, because the message may appear on a public pull request.
  if (!user)
    throw new UserError(
      `unknown user "${wanted}". Use the email address or the numeric id of a TestRail user with access to the project.`,
    )
  return user
}

export async function milestoneId(wanted: string, { tables }: Session): Promise<number> {
  return requireNamed(await tables.milestones(), wanted, 'milestone').id
}
