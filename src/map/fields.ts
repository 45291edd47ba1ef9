import type { FieldValues, Mapping } from '../model/mapping.js'

/** One field under all its spellings: `Type` and `type_id`, `custom_test_area` and `Test Area`. */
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

/** Key by key; the later value wins, under the name that it was written with. */
export function mergeFields(earlier: FieldValues | undefined, later: FieldValues | undefined): FieldValues | undefined {
  if (!earlier || !later) return earlier ?? later
  const replaced = new Set(Object.keys(later).map(fieldKey))
  return { ...Object.fromEntries(Object.entries(earlier).filter(([name]) => !replaced.has(fieldKey(name)))), ...later }
}

/** The fields that a mapping holds apart from the others. `priority_id: 3` is the priority `#3`. */
export function splitCaseFields(fields: FieldValues): {
  priority?: string
  automationId?: string
  others: FieldValues
} {
  const split: { priority?: string; automationId?: string } = {}
  const others = Object.entries(fields).filter(([name, value]) => {
    const text = String(value).trim()
    // `custom_priority` is a field of the team's own.
    if (/^priority(_?id)?$/i.test(name)) split.priority = /id$/i.test(name) && /^\d+$/.test(text) ? `#${text}` : text
    else if (fieldKey(name) === 'automationid') split.automationId = text
    else return true
    return false
  })
  return { ...split, others: Object.fromEntries(others) }
}

/** The mapping with one more key in the result's `defects`. */
export function withDefect(mapping: Mapping, key: string | undefined): Mapping {
  if (!key) return mapping
  const [, earlier = ''] = Object.entries(mapping.resultFields).find(([name]) => fieldKey(name) === 'defects') ?? []
  const keys = String(earlier)
    .split(',')
    .flatMap(each => each.trim() || [])
  const defects = [...new Set([...keys, key])].join(', ')
  return { ...mapping, resultFields: mergeFields(mapping.resultFields, { defects }) ?? {} }
}
