import { count, firstLine } from '../../lib/text/words.js'
import type { ReportedTest } from '../../model/report.js'
import { isFailure } from '../../model/test.js'

// Text about a test that all pages and messages share.

export const CHANGE_LABELS = { new: 'new', 'still-failing': 'still failing', fixed: 'fixed' }

/** Returns `blocking` for a blocking test whose group title does not already say so. */
export function blockingNote({ blocking, change }: ReportedTest): string {
  return blocking && change ? 'blocking' : ''
}

/** Notes from the test's history and the list of known failures: `failed 4 of the last 20 on main`. */
export function notesOf(test: ReportedTest): string[] {
  const { known, flips, greenFor } = test
  if (!known && !flips && !greenFor) return []
  const notes = [
    known && isFailure(test) && knownNote(known),
    flips && flipsNote(flips),
    greenFor && `passed ${count(greenFor, 'build')} in a row`,
  ]
  return notes.filter(note => typeof note === 'string')
}

/** The notes that apply to all of the tests. */
export function sharedNotes(tests: ReportedTest[]): string[] {
  const [first = [], ...others] = tests.map(notesOf)
  return first.filter(note => others.every(notes => notes.includes(note)))
}

function knownNote({ defects, until, expired }: NonNullable<ReportedTest['known']>): string {
  const known = `known failure${defects ? ` ${defects}` : ''}`
  if (expired) return `${known} expired${until ? ` after ${until}` : ''}, so it counts again`
  return known + (until ? `, until ${until}` : '')
}

function flipsNote({ failed, flaky, of, branch }: NonNullable<ReportedTest['flips']>): string {
  const builds = `of the last ${of}${branch && ` on ${branch}`}`
  if (!failed) return `needed a retry in ${flaky} ${builds}`
  return `failed ${failed} ${builds}${flaky ? `, and needed a retry in ${flaky}` : ''}`
}

/** `C41, C42`. */
export function caseIds({ cases }: Pick<ReportedTest, 'cases'>): string {
  return cases.map(id => `C${id}`).join(', ')
}

export function sameCauseText(tests: ReportedTest[]): string {
  return `${count(tests.length, 'test')} with the same cause`
}

/** The test's own failure, or the last failed attempt of a flaky test. */
function failureOf(test: ReportedTest): { message: string; details: string } {
  return isFailure(test) ? test : (test.attempts.filter(isFailure).at(-1) ?? test)
}

/** The first line of the failure. Empty if the result file has no message or details. */
export function failureLine(test: ReportedTest): string {
  const { message, details } = failureOf(test)
  return firstLine(message) || firstLine(details)
}

/** The message and the trace. The message is omitted if the trace already contains it. */
export function failureText(test: ReportedTest): string {
  const { message, details } = failureOf(test)
  const parts = details.includes(message.trim()) ? [details] : [message, details]
  return parts.map(withoutBlankEnds).filter(Boolean).join('\n\n')
}

// The first line keeps its indentation, so that a diagram under it still lines up.
function withoutBlankEnds(text: string): string {
  const first = text.search(/\S/)
  return first < 0 ? '' : text.slice(text.lastIndexOf('\n', first) + 1).trimEnd()
}
