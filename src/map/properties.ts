import type { FieldValues } from '../model/mapping.js'
import type { IdPattern } from '../model/rules.js'
import type { Property, Test } from '../model/test.js'
import { findIds, parseIdList } from '../read/case-ids.js'
import { mergeFields, splitCaseFields } from './fields.js'
import type { Layer } from './layers.js'

/** What a result file says of a test through properties, in trcli's conventions. It is never a template. */
export interface Stated {
  layer: Layer
  caseIds: number[]
  /** The property that gave them. */
  caseProperty?: string
  /** Those of a tag in the test's source, which counts for less than the result's own words. */
  taggedIds: number[]
  comment?: string
  /** Properties that were meant for TestRail and make no sense, with what was expected of each. */
  unreadable: (Property & { expected: string })[]
}

/** A name may repeat or carry a suffix. */
const NAMES = {
  caseId: /^(test|(test[-_ ]?|testrail[-_ .]?)?case|testrail)[-_ .]?ids?(\d*$|[-_.:])/i,
  caseField: /^testrail_case_field/i,
  resultField: /^testrail_result_field/i,
  comment: /^testrail_result_comment/i,
  story: /^story[-_]?ids?$/i,
  /** A property that is a case field by its name alone. */
  ownField: /^(priority|(custom_(case_)?)?automation[-_]?id)$/i,
}

const NOTHING: Stated = { layer: {}, caseIds: [], taggedIds: [], unreadable: [] }

export function readProperties({ properties, source }: Test, patterns: IdPattern[]): Stated {
  if (!properties.length) return NOTHING
  const unreadable: Stated['unreadable'] = []
  const named = (pattern: RegExp) => properties.filter(({ name, value }) => pattern.test(name) && value.trim())
  const fieldsOf = (pattern: RegExp): FieldValues => {
    const entries = named(pattern).flatMap(property => {
      const field = parseField(property.value)
      if (!field) unreadable.push({ ...property, expected: 'name:value, such as refs:SHOP-1' })
      return field ? [field] : []
    })
    return Object.fromEntries(entries)
  }

  const isTag = (property: Property) => source?.tags.includes(property)
  const idProperties = named(NAMES.caseId).filter(property => !isTag(property))
  const idsIn = (property: Property) => {
    const ids = parseIdList(property.value) ?? findIds(property.value, patterns).map(({ id }) => id)
    if (!ids.length) unreadable.push({ ...property, expected: 'case ids, such as C123' })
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
    unreadable,
  }
}

function parseField(text: string): [name: string, value: string] | undefined {
  const colon = text.indexOf(':')
  const [name, value] = [text.slice(0, Math.max(0, colon)).trim(), text.slice(colon + 1).trim()]
  return name && value ? [name, value] : undefined
}
