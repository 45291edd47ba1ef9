import { count, firstLine } from '../../lib/text/words.js'
import type { ReportedTest } from '../../model/report.js'
import { isFailure } from '../../model/test.js'

// What every page and message says alike of a test.

export const CHANGE_WORDS = { new: 'new', 'still-failing': 'still failing', fixed: 'fixed' }

/** `blocking`, for a test whose group's title does not say so. */
export function blockingNote({ blocking, change }: ReportedTest): string {
  return blocking && change ? 'blocking' : ''
}

/** What the past and the list of known failures say of a test: `failed 4 of the last 20 on main`. */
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

/** The notes that hold for every one of the tests. */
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

export function sameCauseText(tests: ReportedTest[]): string {
  return `${count(tests.length, 'test')} with the same cause`
}

/** What went wrong, and where: the test's own failure, or for a flaky test its last failed attempt. */
function failureOf(test: ReportedTest): { message: string; details: string } {
  return isFailure(test) ? test : (test.attempts.filter(isFailure).at(-1) ?? test)
}

/** The failure in one line; empty when the result file says nothing of it. */
export function failureLine(test: ReportedTest): string {
  const { message, details } = failureOf(test)
  return firstLine(message) || firstLine(details)
}

/** Message and trace together, without the repeat where the trace holds the message. */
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
