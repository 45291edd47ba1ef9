import { truncateMiddle } from '../../../lib/text/cut.js'
import { count, dotted, groupDigits } from '../../../lib/text/words.js'
import { sourceUrl } from '../../../model/build.js'
import { testRailUrl } from '../../../model/recording.js'
import type { MissingTest, Report, ReportedTest } from '../../../model/report.js'
import { fullName } from '../../../model/test.js'
import { type Cause, isShared } from '../causes.js'
import { missingReason } from '../missing-tests.js'
import { inJob } from '../report-words.js'
import { blockingNote, failureLine, failureText, notesOf, sameCauseText, sharedNotes } from '../test-words.js'
import { codeBlock, escapeMarkdown, fold, link } from './escape.js'

const MAX_CASES = 5
const MAX_TRACE_LENGTH = 3000
const MAX_MESSAGE_LENGTH = 240
const MAX_TESTS_PER_CAUSE = 25

/** Renders a shared cause as one failure, with its tests in a collapsed section. */
export function causeEntry(cause: Cause, report: Report): string {
  const { line, tests } = cause
  if (!isShared(cause)) return failureEntry(tests[0], report)
  const lines = tests.slice(0, MAX_TESTS_PER_CAUSE).map(test => testLine(test, report))
  const remaining = tests.length - lines.length
  if (remaining > 0) lines.push(`- and ${groupDigits(remaining)} more, in the full report`)
  const trace = failureText(tests[0])
  const quote = [
    escapeMarkdown(line, MAX_MESSAGE_LENGTH),
    fold('Tests', lines.join('\n')),
    hasMoreDetail(trace, line) && fold('Trace of the first test', codeBlock(truncateMiddle(trace, MAX_TRACE_LENGTH))),
  ].filter(Boolean)
  const facts = [blockingNote(tests[0]), ...sharedNotes(tests).map(noteOf)]
  return `${dotted([`**${sameCauseText(tests)}**`, ...facts])}\n${blockQuote(quote.join('\n\n'))}`
}

/** Renders a cause as a list item. */
export function causeLine(cause: Cause, report: Report): string {
  const { line, tests } = cause
  return isShared(cause)
    ? `- ${sameCauseText(tests)}: ${escapeMarkdown(line, MAX_MESSAGE_LENGTH)}`
    : testLine(tests[0], report)
}

/** Renders a failure with its links and first line, and its trace in a collapsed section. */
function failureEntry(test: ReportedTest, report: Report): string {
  const text = failureText(test)
  const line = failureLine(test)
  const quote = [
    escapeMarkdown(line, MAX_MESSAGE_LENGTH),
    hasMoreDetail(text, line) && fold('Trace', codeBlock(truncateMiddle(text, MAX_TRACE_LENGTH))),
  ]
  const quoted = quote.filter(Boolean).join('\n\n')
  const title = dotted([`**${nameOf(test)}**`, ...factsOf(test, report)])
  return quoted ? `${title}\n${blockQuote(quoted)}` : title
}

function hasMoreDetail(trace: string, line: string): boolean {
  return trace.trim() !== line || line.length > MAX_MESSAGE_LENGTH
}

function blockQuote(markdown: string): string {
  return markdown
    .split('\n')
    .map(line => (line ? `> ${line}` : '>'))
    .join('\n')
}

/** Renders a test as a list item. */
export function testLine(test: ReportedTest, report: Report): string {
  return `- ${dotted([nameOf(test), ...factsOf(test, report)])}`
}

export function missingLine(test: MissingTest, report: Report): string {
  const facts = [escapeMarkdown(test.priority ?? '', 40), caseLinks(test, report), noteOf(missingReason(test, report))]
  return `- ${dotted([nameOf(test), ...facts])}`
}

/** Renders a test as a list item, without its outcome. */
export function briefLine(test: ReportedTest | MissingTest, report: Report): string {
  const facts = [escapeMarkdown(inJob(test, report), 100), escapeMarkdown(test.priority ?? '', 40)]
  return `- ${dotted([nameOf(test), ...facts, caseLinks(test, report)])}`
}

export function nameOf(test: ReportedTest | MissingTest): string {
  return escapeMarkdown(fullName(test)) || '(no name)'
}

function factsOf(test: ReportedTest, report: Report): (string | undefined)[] {
  return [
    blockingNote(test),
    escapeMarkdown(inJob(test, report), 100),
    escapeMarkdown(test.priority ?? '', 40),
    caseLinks(test, report),
    sourceLink(test, report),
    attachmentsLink(test, report),
    ...notesOf(test).map(noteOf),
  ]
}

function noteOf(note: string): string {
  return `_${escapeMarkdown(note)}_`
}

export function caseLinks({ cases }: Pick<ReportedTest, 'cases'>, { testrail: { url } }: Report): string {
  const links = cases.slice(0, MAX_CASES).map(id => link(`C${id}`, url && testRailUrl(url, 'cases', id)))
  return links.join(', ') + (cases.length > MAX_CASES ? ` and ${cases.length - MAX_CASES} more` : '')
}

function sourceLink(test: ReportedTest, { build }: Report): string | undefined {
  if (!test.file) return undefined
  const name = test.file.split(/[/\\]/).at(-1)
  const label = escapeMarkdown(`${name}${test.line ? `:${test.line}` : ''}`, 80)
  return link(label, test.inRepository ? sourceUrl(build, test) : undefined)
}

function attachmentsLink({ attachments, testId }: ReportedTest, report: Report): string | undefined {
  const { testrail, artifactUrl, pageUrl = artifactUrl } = report
  const noun = attachments.every(({ name }) => /\.(png|jpe?g|gif|webp)$/i.test(name)) ? 'screenshot' : 'attachment'
  const inReport = noun === 'screenshot' ? pageUrl : artifactUrl
  const url = testrail.url && testId ? testRailUrl(testrail.url, 'tests', testId) : inReport
  if (attachments.length === 0 || !url) return undefined
  return link(attachments.length === 1 ? noun : count(attachments.length, noun), url)
}
