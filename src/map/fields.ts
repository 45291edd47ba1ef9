import type { FieldValues, Mapping } from '../model/mapping.js'

/** Gives every spelling of a field the same key: `Type` and `type_id`, or `custom_test_area` and `Test Area`. */
export function fieldKey(name: string): string {
  const key = name.toLowerCase().replace(/^custom_(case_)?|[\s_-]/g, '')
  return SYNONYMS.get(key) ?? key
}

const SYNONYMS = new Map([
  ['priorityid', 'priority'],
  ['typeid', 'type'],
  ['templateid', 'template'],
  ['milestoneid', 'milestone'],
  ['references', 'refs'],
])

/** Merges field by field. The later value wins and keeps its spelling of the field name. */
export function mergeFields(earlier: FieldValues | undefined, later: FieldValues | undefined): FieldValues | undefined {
  if (!earlier || !later) return earlier ?? later
  const replaced = new Set(Object.keys(later).map(fieldKey))
  return { ...Object.fromEntries(Object.entries(earlier).filter(([name]) => !replaced.has(fieldKey(name)))), ...later }
}

/** Extracts the fields that a mapping stores separately. `priority_id: 3` becomes the priority `#3`. */
export function splitCaseFields(fields: FieldValues): {
  priority?: string
  automationId?: string
  others: FieldValues
} {
  const split: { priority?: string; automationId?: string } = {}
  const others = Object.entries(fields).filter(([name, value]) => {
    const text = String(value).trim()
    // `custom_priority` is a custom field, not the built-in priority.
    if (/^priority(_?id)?$/i.test(name)) split.priority = /id$/i.test(name) && /^\d+$/.test(text) ? `#${text}` : text
    else if (fieldKey(name) === 'automationid') split.automationId = text
    else return true
    return false
  })
  return { ...split, others: Object.fromEntries(others) }
}

/** Returns the mapping with a key added to the result's `defects`. */
export function withDefect(mapping: Mapping, key: string | undefined): Mapping {
  if (!key) return mapping
  const [, earlier = ''] = Object.entries(mapping.resultFields).find(([name]) => fieldKey(name) === 'defects') ?? []
  const keys = String(earlier)
    .split(',')
    .flatMap(each => each.trim() || [])
  const defects = [...new Set([...keys, key])].join(', ')
  return { ...mapping, resultFields: mergeFields(mapping.resultFields, { defects }) ?? {} }
}

/** The type that the rules give a test. It counts where the test has no case. */
export function declaredType({ caseFields }: Mapping): string | undefined {
  for (const name in caseFields) if (fieldKey(name) === 'type') return String(caseFields[name])
  return undefined
}
