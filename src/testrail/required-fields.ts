import { UserError } from '../lib/errors.js'
import { fields } from '../lib/json.js'
import { list } from '../lib/text/words.js'
import { buildValues, fillTemplate } from '../map/template.js'
import type { FieldValue } from '../model/mapping.js'
import { FIELD_TYPE, type FieldSet, findField, optionsOf, toApiField } from './fields.js'
import type { Session } from './session.js'
import type { ProjectField } from './tables.js'
import { isInTemplate, mayBeInTemplate } from './templates.js'

export const RULES_FILE_KEYS = { caseFields: 'customFields', resultFields: 'resultFields' }

type Values = Record<string, unknown>

/**
 * Values for the required fields, from the rules for all tests or else from the field's default. Unlike TestRail's
 * forms, the API does not fill in a default.
 */
export async function requiredDefaults(set: FieldSet, session: Session): Promise<Values> {
  const values: Values = {}
  for (const field of set.custom) {
    if (!field.options.is_required || !mayBeInTemplate(field, undefined)) continue
    for (const value of [() => defaultOf(field), ...ruleValues(field, set, session)]) {
      try {
        const given = value()
        if (given !== '') Object.assign(values, await toApiField([field.system_name, given], set, session))
      } catch (error) {
        // A rule's invalid value is reported with the tests that it applies to.
        if (!(error instanceof UserError)) throw error
      }
    }
  }
  return values
}

function defaultOf({ type_id, options }: ProjectField): FieldValue {
  const value = String(options.default_value ?? '').trim()
  if (type_id === FIELD_TYPE.checkbox) return value || 'false'
  const isOption = type_id === FIELD_TYPE.dropdown || type_id === FIELD_TYPE.multiSelect
  return isOption ? value.replace(/\d+/g, '#$&') : value
}

function ruleValues(field: ProjectField, { kind }: FieldSet, { job }: Session): (() => FieldValue)[] {
  const { rules, build, env, settings } = job
  const fill = (text: string) => fillTemplate(text, buildValues(build, env, settings.exposeEnv))
  return [rules.defaults, rules.always]
    .flatMap(rule => Object.entries(rule?.[kind] ?? {}))
    .filter(([name]) => findField([field], name))
    .map(entry => () => (typeof entry[1] === 'string' ? fill(entry[1]) : entry[1]))
}

/** The values of the required fields in a stored case or result. */
export function requiredValuesIn(stored: object | undefined, { custom }: FieldSet): Values {
  const values = fields(stored)
  const filled = custom.filter(({ options, system_name }) => options.is_required && !isBlank(values[system_name]))
  return Object.fromEntries(filled.map(({ system_name }) => [system_name, values[system_name]]))
}

/** Removes the values of fields that are not in the template. */
export function inTemplate(values: Values, { custom }: FieldSet, templateId: number | undefined): Values {
  const others = custom.filter(field => !mayBeInTemplate(field, templateId)).map(field => field.system_name)
  return Object.fromEntries(Object.entries(values).filter(([key]) => !others.includes(key)))
}

export function missingFields(body: Values, { custom }: FieldSet, templateId: number | undefined): ProjectField[] {
  return custom.filter(
    field => field.options.is_required && isInTemplate(field, templateId) && isBlank(body[field.system_name]),
  )
}

export function missingFieldsMessage(missing: ProjectField[], { kind }: FieldSet): string {
  const example = missing.map(field => `${field.name}: ${optionsOf(field)[0]?.name ?? '…'}`).join(', ')
  return (
    `TestRail requires ${list(missing.map(({ label }) => `"${label}"`))}, and there is no default value. ` +
    `In the rules file, add: rules: { defaults: { ${RULES_FILE_KEYS[kind]}: { ${example} } } }`
  )
}

/** For a dry run, in which TestRail cannot reject the request itself. */
export function warnOfMissingFields(missing: ProjectField[], set: FieldSet, { problems }: Session): void {
  const what = set.kind === 'caseFields' ? 'New cases' : 'Results'
  if (missing.length) problems.notSent(`${what} would be rejected. ${missingFieldsMessage(missing, set)}`)
}

function isBlank(value: unknown): boolean {
  return value == null || value === '' || (Array.isArray(value) && !value.length)
}
