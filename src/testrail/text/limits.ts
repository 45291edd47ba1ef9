import { truncateEnd } from '../../lib/text/cut.js'
import { groupDigits } from '../../lib/text/words.js'
import { SHORT_TEXT } from '../api.js'
import type { Session } from '../session.js'

/** The maximum length of a case's references. */
export const CASE_REFS = 2000

interface Limit {
  /** Completes "… characters in", as in `the version`. */
  field: string
  max?: number
}

/** Truncates a text to TestRail's limit, with a warning. */
export function fitText(text: string, { field, max = SHORT_TEXT }: Limit, { problems }: Session): string {
  if (text.length <= max) return text
  const message = `TestRail allows at most ${groupDigits(max)} characters in ${field}, so "${truncateEnd(text, 60)}" is truncated. Shorten it.`
  problems.add({ level: 'warning', message }, 'truncated texts')
  return truncateEnd(text, max)
}

/** Like `fitText`, but keeps only whole items of a comma-separated list. Part of an id would link to another issue. */
export function fitList(text: string, limit: Limit, session: Session): string {
  const fitted = fitText(text, limit, session)
  const end = text.lastIndexOf(',', limit.max ?? SHORT_TEXT)
  return fitted !== text && end > 0 ? text.slice(0, end) : fitted
}
