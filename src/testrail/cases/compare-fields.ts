import { groupBy } from '../../lib/collections.js'
import { fields, objects, text } from '../../lib/json.js'
import { nameKey } from '../../lib/text/words.js'
import type { Case } from '../api.js'
import { elapsedMs } from '../results/elapsed.js'
import { unwrap } from '../text/rich-text.js'
import type { CaseBody } from './case-fields.js'

const NUMERIC_DATE = /^\d\d?[./-]\d\d?[./-]\d{4}$|^\d{4}[./-]\d\d?[./-]\d\d?$/

/** The fields of `body` that differ from the stored case. */
export function changedFields(body: CaseBody, stored: Case): Record<string, unknown> {
  const current = fields(stored)
  const changed = Object.entries(body)
    .map(([key, value]) => [key, withStepDetails(value, current[key])] as const)
    .filter(([key, value]) => canonical(key, value) !== canonical(key, current[key]))
  return Object.fromEntries(changed)
}

/** An update replaces all steps, so copy the additional info and references that people added to each step. */
function withStepDetails(value: unknown, stored: unknown): unknown {
  if (!objects(value).length) return value
  const before = groupBy(objects(stored), ({ content }) => plainText(content))
  return objects(value).map(step => {
    const { additional_info, refs } = before.get(plainText(step.content))?.shift() ?? {}
    return { ...(text(additional_info) && { additional_info }), ...(text(refs) && { refs }), ...step }
  })
}

/** The text of a case's steps, which identifies the case after it is renamed. */
export function stepTexts(item: object): string[] {
  const { custom_steps_separated: separate, custom_steps: joined } = fields(item)
  const steps = objects(separate).map(({ content }) => plainText(content))
  return steps.length ? steps : unwrap(text(joined)).split('\n').map(plainText).filter(Boolean)
}

/** TestRail returns values in its own format, which must not count as a change. */
function canonical(key: string, value: unknown): string {
  if (key === 'estimate') return String(elapsedMs(text(value)))
  if (key === 'refs')
    return text(value)
      .split(/\s*,\s*/)
      .join()
  if (key === 'labels' && Array.isArray(value))
    return JSON.stringify([...new Set(value.map(label => nameKey(text(fields(label).title ?? label))))].sort())
  if (NUMERIC_DATE.test(text(value))) return text(value).replace(/\b0/g, '')
  if (!Array.isArray(value)) return value === false ? '' : plainText(value)
  const steps = objects(value).map(step =>
    [step.content, step.expected, step.additional_info, step.refs].map(plainText),
  )
  return JSON.stringify(steps.length ? steps : value.map(text).sort())
}

function plainText(value: unknown): string {
  return unwrap(text(value)).replace(/\s+/g, ' ')
}
