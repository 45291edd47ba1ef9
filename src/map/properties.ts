import type { FieldValues } from '../model/mapping.js'
import type { IdPattern } from '../model/rules.js'
import type { Property, Test } from '../model/test.js'
import { idsInValue } from '../read/case-ids.js'
import { mergeFields, splitCaseFields } from './fields.js'
import type { Layer } from './layers.js'

/** The values that a result file sets through properties, using trcli's conventions. They are never templates. */
export interface PropertyValues {
  layer: Layer
  caseIds: number[]
  /** The name of the property that contains `caseIds`. */
  caseProperty?: string
  /** Ids from a tag in the test's source code. They have lower precedence than ids in the result. */
  taggedIds: number[]
  comment?: string
  /** Properties for TestRail that have an invalid value, each with the expected format. */
  invalid: (Property & { expected: string })[]
}

/** A property name may be repeated or have a suffix. */
const NAMES = {
  caseId: /^(test|(test[-_ ]?|testrail[-_ .]?)?case|testrail)[-_ .]?ids?(\d*$|[-_.:])/i,
  /** Not a tag in source, where `[TestCase("12")]` is an NUnit attribute that was commented out. */
  testCase: /^test[-_ ]?cases?$/i,
  caseField: /^testrail_case_field/i,
  resultField: /^testrail_result_field/i,
  comment: /^testrail_result_comment/i,
  story: /^story[-_]?ids?$/i,
  /** A property whose name is itself a case field. */
  ownField: /^(priority|(custom_(case_)?)?automation[-_]?id)$/i,
}

const NO_VALUES: PropertyValues = { layer: {}, caseIds: [], taggedIds: [], invalid: [] }

export function readProperties({ properties, source }: Test, patterns: IdPattern[]): PropertyValues {
  if (!properties.length) return NO_VALUES
  const invalid: PropertyValues['invalid'] = []
  const named = (pattern: RegExp) => properties.filter(({ name, value }) => pattern.test(name) && value.trim())
  const fieldsOf = (pattern: RegExp): FieldValues => {
    const entries = named(pattern).flatMap(property => {
      const field = parseField(property.value)
      if (!field) invalid.push({ ...property, expected: 'name:value, such as refs:SHOP-1' })
      return field ? [field] : []
    })
    return Object.fromEntries(entries)
  }

  const isTag = (property: Property) => source?.tags.includes(property)
  const idProperties = [...named(NAMES.caseId), ...named(NAMES.testCase)].filter(property => !isTag(property))
  const idsIn = (property: Property) => {
    const ids = idsInValue(property.value, patterns)
    if (!ids.length) invalid.push({ ...property, expected: 'case ids, such as C123' })
    return ids
  }
  const caseIds = idProperties.flatMap(idsIn)
  const stories = named(NAMES.story).map(({ value }) => value.trim())
  const refs = stories.length ? { refs: stories.join(', ') } : undefined
  const ownFields = Object.fromEntries(named(NAMES.ownField).map(({ name, value }) => [name, value]))
  const { priority, automationId, others } = splitCaseFields({ ...ownFields, ...fieldsOf(NAMES.caseField) })
  const comments = named(NAMES.comment).map(({ value }) => value.trim())
  return {
    layer: { priority, automationId, caseFields: mergeFields(refs, others), resultFields: fieldsOf(NAMES.resultField) },
    caseIds,
    taggedIds: named(NAMES.caseId).filter(isTag).flatMap(idsIn),
    caseProperty: idProperties[0]?.name,
    comment: comments.join('\n') || undefined,
    invalid,
  }
}

function parseField(text: string): [name: string, value: string] | undefined {
  const colon = text.indexOf(':')
  const [name, value] = [text.slice(0, Math.max(0, colon)).trim(), text.slice(colon + 1).trim()]
  return name && value ? [name, value] : undefined
}
