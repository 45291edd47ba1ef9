import { list } from '../../lib/text/words.js'
import type { FieldValue } from '../../model/mapping.js'
import type { Case } from '../../testrail/api.js'
import type { Session } from '../../testrail/session.js'
import type { Wanted } from './pair-cases.js'

/** TestRail rejects the entire case if a label is longer. */
const MAX_LABEL_LENGTH = 20
const MAX_LABELS = 10

/** Joins labels into one cell, escaping a comma in a label as `\,`. */
export function joinLabels(labels: string[]): string {
  return labels.map(label => label.replace(/[\\,;]/g, '\\$&')).join(', ')
}

/** Returns the labels in a list or cell, except those that exceed TestRail's limits. */
export function labelsIn(value: FieldValue, origin: string, { problems }: Session): string[] {
  const split = (cell: string) =>
    (cell.match(/(?:\\[\\,;]|[^,;\n])+/g) ?? []).map(each => each.replace(/\\([\\,;])/g, '$1'))
  const labels = new Set((Array.isArray(value) ? value : split(String(value))).map(label => String(label).trim()))
  const tooLong = [...labels].filter(label => [...label].length > MAX_LABEL_LENGTH)
  for (const label of tooLong) {
    const message = `The label "${label}" was skipped, because TestRail labels can have at most ${MAX_LABEL_LENGTH} characters. Shorten it.`
    problems.add({ level: 'warning', message }, 'labels that are too long')
  }
  const valid = [...labels].filter(label => label && !tooLong.includes(label))
  if (valid.length > MAX_LABELS) {
    const skipped = list(valid.slice(MAX_LABELS).map(label => `"${label}"`))
    const message = `${origin}: a case can have at most ${MAX_LABELS} labels, so these were skipped: ${skipped}.`
    problems.add({ level: 'warning', message }, 'cases with too many labels')
  }
  return valid.slice(0, MAX_LABELS)
}

/** Older TestRail versions silently ignore labels. The only sign is that their cases have no `labels` key. */
export function dropUnknownLabels(wanted: Wanted[], stored: Case[], { problems }: Session): void {
  const labelled = wanted.filter(({ body }) => body.labels)
  if (!labelled.length || !stored.length || stored.some(item => 'labels' in item)) return
  const labels = new Set(labelled.flatMap(({ spec }) => spec.labels ?? []))
  const message = `Skipped labels, because this TestRail version does not support them: ${list([...labels].map(label => `"${label}"`))}. Under "columns" in the rules file, map their column to a field or to "ignore".`
  problems.add({ level: 'warning', message })
  for (const { body } of labelled) delete body.labels
}
