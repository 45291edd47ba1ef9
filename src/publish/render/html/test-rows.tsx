import { truncateEnd, truncateMiddle } from '../../../lib/text/cut.js'
import { duration } from '../../../lib/text/words.js'
import type { Report, ReportedTest } from '../../../model/report.js'
import { fullName, sourceOf } from '../../../model/test.js'
import { inJob } from '../report-words.js'
import { CHANGE_LABELS, failureLine, failureText, notesOf } from '../test-words.js'
import { type Cell, rowsJson, RowTemplate } from './frame/lists.js'
import { savedLink, sourceLink, testRailLink } from './links.js'

/** Trace lengths in characters: the total for all rows, and the minimum and maximum limit for one row. */
const TRACES = { budget: 4_000_000, min: 200, max: 20_000 }
const MAX_LINE_LENGTH = 400

interface Context {
  report: Report
  groups: Map<ReportedTest, string>
  traceLength: number
}

const notable = (test: ReportedTest) => test.status !== 'passed' || test.flaky

/** Fields that are often empty come last, because trailing empty cells are omitted. */
const FIELDS: Record<string, (test: ReportedTest, context: Context) => Cell> = {
  status: test => test.status,
  name: test => truncateEnd(fullName(test), MAX_LINE_LENGTH),
  duration: test => (test.status === 'skipped' ? '' : duration(test.durationMs)),
  priority: test => test.priority ?? '',
  cases: test => test.cases.map(id => `C${id}`).join(' '),
  source: (test, { report }) => {
    const href = notable(test) && sourceLink(report, test)
    return href ? [[sourceOf(test), href]] : sourceOf(test)
  },
  tags: test => test.tags.map(tag => `@${tag}`).join(' '),
  unmapped: test => (test.unmapped ? 'unmapped' : ''),
  flaky: test => (test.flaky ? 'flaky' : ''),
  message: test => (notable(test) ? truncateEnd(failureLine(test), MAX_LINE_LENGTH) : ''),
  trace: (test, { traceLength }) => (notable(test) ? truncateMiddle(failureText(test), traceLength) : ''),
  files: test => test.attachments.map(attachment => [attachment.name, savedLink(attachment) ?? '']),
  quarantined: test => (test.quarantined ? 'quarantined' : ''),
  group: (test, { groups }) => groups.get(test) ?? '',
  change: test => (test.change ? CHANGE_LABELS[test.change] : ''),
  notes: test => truncateEnd(notesOf(test).join(' · '), MAX_LINE_LENGTH),
  recovered: test => (test.greenFor ? 'recovered' : ''),
  job: (test, { report }) => truncateEnd(inJob(test, report), MAX_LINE_LENGTH),
}

const SEARCHED = ['name', 'cases', 'source', 'tags', 'message', 'trace', 'quarantined', 'notes', 'job']

/**
 * Returns every test as data, which the script searches and renders one page at a time. `groups` maps each failed or
 * flaky test to its list. Those tests come first.
 */
export function testRows(report: Report, groups: Map<ReportedTest, string>): Iterable<string> {
  const items = [...groups.keys()].concat(report.tests.filter(test => !groups.has(test)))
  const share = Math.floor(TRACES.budget / groups.size)
  const context = { report, groups, traceLength: Math.min(TRACES.max, Math.max(TRACES.min, share)) }
  const readers = Object.values(FIELDS)
  const cellsOf = (test: ReportedTest) => readers.map(read => read(test, context))
  return rowsJson({ fields: Object.keys(FIELDS), searched: SEARCHED, items, cellsOf })
}

export function TestRowTemplate({ report }: { report: Report }) {
  return (
    <RowTemplate>
      <li class="row">
        <span class="state" data-tone-from="status">
          <span class="mark" aria-hidden="true" />
          <span data-slot="status" />
        </span>
        <div class="what">
          <span class="name" data-slot="name" />
          <span class="badge" data-tone="flaky" data-slot="flaky" />
          <span class="badge" data-tone="notice" data-slot="quarantined" />
          <span class="badge" data-tone="notice" data-slot="change" />
          <span class="notes" data-slot="notes" />
          <span class="aside" data-slot="job" />
          <span class="aside" data-slot="tags" />
          <span class="aside" data-slot="source" />
        </div>
        <span class="priority" data-slot="priority" />
        <span class="cases">
          <span data-slot="cases" data-base={testRailLink(report, 'cases', 0)?.replace(/0$/, '')} />
          <span data-slot="unmapped" />
        </span>
        <span class="duration" data-slot="duration" />
        <details class="fold" data-needs="message">
          <summary data-slot="message" />
          <pre tabIndex={0} data-slot="trace" />
        </details>
        <p class="references" data-slot="files" />
      </li>
    </RowTemplate>
  )
}
