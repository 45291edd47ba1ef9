import { groupBy } from '../../lib/collections.js'
import { fields, objects, text } from '../../lib/json.js'
import { nameKey } from '../../lib/text/words.js'
import type { Case } from '../api.js'
import { elapsedMs } from '../results/elapsed.js'
import { unwrap } from '../text/rich-text.js'
import type { CaseBody } from './case-fields.js'

const NUMERIC_DATE = /^\d\d?[./-]\d\d?[./-]\d{4}$|^\d{4}[./-]\d\d?[./-]\d\d?$/

/** The part of `body` that the stored case does not say already. */
export function changedFields(body: CaseBody, stored: Case): Record<string, unknown> {
  const current = fields(stored)
  const changed = Object.entries(body)
    .map(([key, value]) => [key, withStepDetails(value, current[key])] as const)
    .filter(([key, value]) => canonical(key, value) !== canonical(key, current[key]))
  return Object.fromEntries(changed)
}

/** Steps are written whole, so each takes along the additional info and references that people gave it. */
function withStepDetails(value: unknown, stored: unknown): unknown {
  if (!objects(value).length) return value
  const before = groupBy(objects(stored), ({ content }) => words(content))
  return objects(value).map(step => {
    const { additional_info, refs } = before.get(words(step.content))?.shift() ?? {}
    return { ...(text(additional_info) && { additional_info }), ...(text(refs) && { refs }), ...step }
  })
}

/** The words of a case's steps, by which it is known after a renaming. */
export function stepTexts(item: object): string[] {
  const { custom_steps_separated: separate, custom_steps: joined } = fields(item)
  const steps = objects(separate).map(({ content }) => words(content))
  return steps.length ? steps : unwrap(text(joined)).split('\n').map(words).filter(Boolean)
}

/** TestRail gives values back in its own spelling, which is no change. */
function canonical(key: string, value: unknown): string {
  if (key === 'estimate') return String(elapsedMs(text(value)))
  if (key === 'refs')
    return text(value)
      .split(/\s*,\s*/)
      .join()
  if (key === 'labels' && Array.isArray(value))
    return JSON.stringify([...new Set(value.map(label => nameKey(text(fields(label).title ?? label))))].sort())
  if (NUMERIC_DATE.test(text(value))) return text(value).replace(/\b0/g, '')
  if (!Array.isArray(value)) return value === false ? '' : words(value)
  const steps = objects(value).map(step => [step.content, step.expected, step.additional_info, step.refs].map(words))
  return JSON.stringify(steps.length ? steps : value.map(text).sort())
}

function words(value: unknown): string {
  return unwrap(text(value)).replace(/\s+/g, ' ')
}
