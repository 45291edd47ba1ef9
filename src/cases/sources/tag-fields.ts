import type { FieldValues } from '../../model/mapping.js'

const TYPE = /^type[:=](.+)$/i
const REFERENCE = /^(?:refs?|references?|issue|jira|story)[:=(]([^()]+)\)?$/i
/** A tracker's key, such as `SHOP-12`, but none of the spellings that name a case, a priority or a configuration. */
const TICKET = /^(?!(?:TC|TESTCASE|ID|CONFIG|PRIORITY)-)([A-Z][A-Z\d]+-\d+)$/

/** The fields that tags state outright. Whether a bare tag is a priority or a type, only TestRail can tell. */
export function fieldsFromTags(tags: string[]): FieldValues {
  const values = (pattern: RegExp) => tags.flatMap(tag => pattern.exec(tag)?.[1] ?? [])
  const type = values(TYPE).at(-1)
  const refs = [...new Set([...values(REFERENCE).flatMap(value => value.split(',')), ...values(TICKET)])]
  return { ...(type && { type: type.replaceAll('_', ' ') }), ...(refs.length && { refs: refs.join(', ') }) }
}
