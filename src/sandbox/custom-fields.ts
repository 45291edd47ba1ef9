import * as z from 'zod'
import { badField } from './api-error.js'
import type { Site } from './call.js'
import { checkChoice, checkMilestone, checkUser, flag, id, ids, line, read, text } from './input.js'
import type { Field } from './instance.js'
import { storedAutomationId, storedText } from './rich-text.js'
import type { CustomValues } from './store.js'

/** The fields that apply in one project. */
export interface FieldScope {
  site: Site
  projectId: number
  fields: Field[]
}

const integer = z.int('is not a valid integer')
const url = line.refine(value => URL.canParse(value), 'is not a valid URL')
const dates = {
  'month-first': dateIn(/^(?<month>\d\d?)\/(?<day>\d\d?)\/(?<year>\d{4})$/, 'M/D/YYYY'),
  'day-first': dateIn(/^(?<day>\d\d?)\/(?<month>\d\d?)\/(?<year>\d{4})$/, 'D/M/YYYY'),
}
const step = z.object({ content: text.nullish(), expected: text.nullish() }, 'is not a valid step')
const steps = z.array(step.extend({ additional_info: text.nullish(), refs: line.nullish() }), 'is not a valid array')
const stepResults = z.array(step.extend({ actual: text.nullish(), status_id: id.nullish() }), 'is not a valid array')

const readers: Record<Field['type'], (value: unknown, field: Field, scope: FieldScope) => unknown> = {
  string(value, { key }, { site }) {
    const given = read(line, value, key)
    return key === site.settings.automationIdField ? storedAutomationId(site, given) : given
  },
  integer: (value, { key }) => read(integer, value, key),
  text: (value, { key }, { site }) => storedText(site, read(text, value, key)),
  url: (value, { key }) => read(url, value, key),
  checkbox: (value, { key }) => read(flag, value, key),
  dropdown: (value, field) => option(field, read(id, value, field.key)),
  multiSelect: (value, field) => read(ids, value, field.key).map(chosen => option(field, chosen)),
  date: (value, { key }, { site }) => read(dates[site.settings.dateOrder], value, key),
  // The format of these values is not documented.
  scenarios: value => value,
  scenarioResults: value => value,
  user(value, { key }, { site }) {
    checkUser(site, read(id, value, key), key)
    return value
  },
  milestone(value, { key }, { site, projectId }) {
    checkMilestone(site, projectId, read(id, value, key), key)
    return value
  },
  steps: (value, { key }, { site }) => read(steps, value, key).map(given => storedStep(site, given)),
  stepResults: (value, { key }, { site }) =>
    read(stepResults, value, key).map(given => {
      checkChoice(site.instance.statuses, given.status_id, `${key}.status_id`)
      return storedStep(site, given)
    }),
}

export function fieldScope(site: Site, kind: 'caseFields' | 'resultFields', projectId: number): FieldScope {
  return { site, projectId, fields: site.instance[kind].filter(field => field.projectIds?.includes(projectId) ?? true) }
}

/**
 * Gives each field in scope the value from the body, the earlier value, or null, and checks the required ones.
 * Drops the values of unknown fields, and of fields that the template does not have.
 */
export function readCustomValues(
  scope: FieldScope,
  templateId: number,
  body: Record<string, unknown>,
  earlier?: CustomValues,
) {
  const { inBrowser } = scope.site
  const given = inBrowser && !earlier ? { ...requiredDefaults(scope, templateId), ...body } : body
  const values: Record<string, unknown> = { ...earlier }
  for (const field of scope.fields) {
    const applies = isInTemplate(field, templateId)
    const value = applies ? given[field.key] : undefined
    if (value === undefined) values[field.key] ??= null
    else values[field.key] = value === null || value === '' ? null : readers[field.type](value, field, scope)
    // What people made can be older than the requirement.
    if (applies && field.required && !inBrowser && isEmpty(values[field.key])) {
      throw badField(field.key, 'is a required field')
    }
  }
  return values as CustomValues
}

/** The default values of the template's required fields, as a request sends them. */
export function requiredDefaults({ fields }: FieldScope, templateId: number): CustomValues {
  const required = fields.filter(field => field.required && field.default && isInTemplate(field, templateId))
  return Object.fromEntries(required.map(field => [field.key, defaultOf(field)]))
}

function defaultOf({ type, default: value = '' }: Field): unknown {
  if (type === 'checkbox') return value === '1'
  if (type === 'multiSelect') return value.split(',').map(Number)
  return ['integer', 'dropdown', 'user', 'milestone'].includes(type) ? Number(value) : value
}

function isInTemplate({ templateIds }: Field, templateId: number): boolean {
  return templateIds?.includes(templateId) ?? true
}

function isEmpty(value: unknown): boolean {
  return value === null || (Array.isArray(value) && !value.length)
}

export function customValuesOf(row: CustomValues): CustomValues {
  return Object.fromEntries(Object.entries(row).filter(([key]) => key.startsWith('custom_')))
}

function dateIn(pattern: RegExp, format: string) {
  return text.refine(value => {
    const { year = '', month = '', day = '' } = pattern.exec(value)?.groups ?? {}
    return z.iso.date().safeParse(`${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`).success
  }, `is not a valid date (${format})`)
}

function option(field: Field, chosen: number): number {
  if (!field.options?.has(chosen)) throw badField(field.key, 'is not a valid option')
  return chosen
}

function storedStep(site: Site, given: Record<string, unknown>) {
  const stored = (key: string, value: unknown) =>
    typeof value === 'string' && key !== 'refs' ? storedText(site, value) : value
  return Object.fromEntries(Object.entries(given).map(([key, value]) => [key, stored(key, value)]))
}
