import { list } from '../../lib/text/words.js'
import type { FieldValue } from '../../model/mapping.js'
import type { Case } from '../../testrail/api.js'
import type { Session } from '../../testrail/session.js'
import type { Wanted } from './pair-cases.js'

/** TestRail would refuse the whole case for a longer one. */
const LONGEST_LABEL = 20

/** One cell's text, in which `\,` is part of a label. */
export function joinLabels(labels: string[]): string {
  return labels.map(label => label.replace(/[\\,;]/g, '\\$&')).join(', ')
}

/** The labels in a list or a cell that TestRail can hold. */
export function labelsIn(value: FieldValue, { problems }: Session): string[] {
  const split = (cell: string) =>
    (cell.match(/(?:\\[\\,;]|[^,;\n])+/g) ?? []).map(each => each.replace(/\\([\\,;])/g, '$1'))
  const labels = new Set((Array.isArray(value) ? value : split(String(value))).map(label => String(label).trim()))
  const tooLong = [...labels].filter(label => [...label].length > LONGEST_LABEL)
  for (const label of tooLong) {
    const message = `The label "${label}" is left out, as TestRail's labels hold ${LONGEST_LABEL} characters. Shorten it.`
    problems.add({ level: 'warning', message }, 'labels that are too long')
  }
  return [...labels].filter(label => label && !tooLong.includes(label))
}

/** A TestRail from before labels drops them without a word, which only its cases show. */
export function dropUnknownLabels(wanted: Wanted[], stored: Case[], { problems }: Session): void {
  const labelled = wanted.filter(({ body }) => body.labels)
  if (!labelled.length || !stored.length || stored.some(item => 'labels' in item)) return
  const labels = new Set(labelled.flatMap(({ spec }) => spec.labels ?? []))
  const message = `Left out, as this TestRail has no labels: ${list([...labels].map(label => `"${label}"`))}. Under columns in the rules file, map their column to a field or to ignore.`
  problems.add({ level: 'warning', message })
  for (const { body } of labelled) delete body.labels
}
