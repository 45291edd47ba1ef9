import { z } from 'zod'
import type { Site } from './call.js'
import { checkChoice, checkMilestone, flag, id, ids, line, read, text } from './input.js'
import type { Field } from './instance.js'
import { badField } from './api-error.js'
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
const date = text.regex(/^\d{1,2}\/\d{1,2}\/\d{4}$/, 'is not a valid date (M/D/YYYY)')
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
  date: (value, { key }) => read(date, value, key),
  user(value, { key }, { site }) {
    checkChoice(site.instance.users, read(id, value, key), key)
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

/** Gives each field in scope the value from the body, the earlier value, or null. Drops other `custom_*` keys. */
export function readCustomValues(scope: FieldScope, body: Record<string, unknown>, earlier?: CustomValues) {
  const values: Record<string, unknown> = { ...earlier }
  for (const field of scope.fields) {
    const value = body[field.key]
    if (value === undefined) values[field.key] ??= null
    else values[field.key] = value === null || value === '' ? null : readers[field.type](value, field, scope)
  }
  return values as CustomValues
}

export function checkRequired(scope: FieldScope, values: Record<string, unknown>): void {
  for (const { key, required } of scope.fields) {
    const value = values[key]
    if (required && (value === null || (Array.isArray(value) && !value.length))) {
      throw badField(key, 'is a required field')
    }
  }
}

export function customValuesOf(row: CustomValues): CustomValues {
  return Object.fromEntries(Object.entries(row).filter(([key]) => key.startsWith('custom_')))
}

function option(field: Field, chosen: number): number {
  if (chosen > (field.items?.length ?? 0)) throw badField(field.key, 'is not a valid option')
  return chosen
}

function storedStep(site: Site, given: Record<string, unknown>) {
  const stored = (key: string, value: unknown) =>
    typeof value === 'string' && key !== 'refs' ? storedText(site, value) : value
  return Object.fromEntries(Object.entries(given).map(([key, value]) => [key, stored(key, value)]))
}
