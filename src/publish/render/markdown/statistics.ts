import { groupBy } from '../../../lib/collections.js'
import { dotted, duration, groupDigits } from '../../../lib/text/words.js'
import type { Report, ReportedTest } from '../../../model/report.js'
import { totalsOf } from '../../../model/totals.js'
import { missingTestsOf } from '../missing-tests.js'
import { escapeMarkdown } from './escape.js'
import { listing, type Section } from './fit.js'
import { briefLine, nameOf } from './test-entry.js'

const MAX_CHANGED_TESTS = 100
const MAX_SLOW_TESTS = 10
const MAX_SUITES = 50

/** The collapsed lists that only the job summary has, in at most `limit` bytes. */
export function renderStatistics(report: Report, limit: number): string {
  const sections = [...changedTests(report), ...slowestTests(report), ...suiteCounts(report)]
  const blocks = sections.map(render => render(limit / sections.length - '\n\n'.length))
  return blocks.map(block => block && `\n${block}\n`).join('')
}

function changedTests(report: Report): Section[] {
  const missing = missingTestsOf(report)
  const groups = {
    'Added tests': report.tests.filter(test => test.added),
    'Removed tests': missing.filter(test => test.reason === 'absent'),
    'Newly skipped tests': missing.filter(test => test.reason === 'skipped'),
  }
  return Object.entries(groups).flatMap(([title, tests]) =>
    listing<(typeof tests)[number]>({
      items: tests,
      noun: 'tests',
      maxItems: MAX_CHANGED_TESTS,
      full: test => briefLine(test, report),
      frame: lines => lines.join('\n'),
      foldedAs: `${title} (${groupDigits(tests.length)})`,
    }),
  )
}

function slowestTests({ tests }: Report): Section[] {
  const timed = tests.filter(test => test.durationMs > 0)
  return listing({
    items:
      timed.length > 1 ? timed.sort((one, other) => other.durationMs - one.durationMs).slice(0, MAX_SLOW_TESTS) : [],
    noun: 'tests',
    full: test => row([dotted([nameOf(test), escapeMarkdown(test.job ?? '', 100)]), duration(test.durationMs)]),
    frame: rows => ['| Test | Duration |', '|:--|--:|', ...rows].join('\n'),
    foldedAs: 'Slowest tests',
  })
}

/** The suites with failures come first, so that they are never cut. */
function suiteCounts({ tests }: Report): Section[] {
  const suites = [...bySuite(tests)].map(([name, members]) => {
    const totals = totalsOf(members)
    return { ...totals, name, failed: totals.failed + totals.error }
  })
  return listing({
    items: suites.length > 1 ? suites.sort((one, other) => other.failed - one.failed || other.total - one.total) : [],
    noun: 'suites',
    maxItems: MAX_SUITES,
    full: ({ name, total, passed, failed, skipped, durationMs }) =>
      row([
        escapeMarkdown(name) || '(no name)',
        ...[total, passed, failed, skipped].map(groupDigits),
        duration(durationMs),
      ]),
    frame: rows =>
      ['| Suite | Tests | Passed | Failed | Skipped | Duration |', '|:--|--:|--:|--:|--:|--:|', ...rows].join('\n'),
    foldedAs: `Suites (${groupDigits(suites.length)})`,
  })
}

/** Some tools, such as pytest, put all tests in one suite. Their classes say more. */
function bySuite(tests: ReportedTest[]): Map<string, ReportedTest[]> {
  const outermost = groupBy(tests, test => test.suite[0] ?? test.classname)
  return outermost.size > 1 ? outermost : groupBy(tests, test => test.classname)
}

function row(cells: string[]): string {
  return `| ${cells.join(' | ')} |`
}
