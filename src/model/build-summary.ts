import { digest } from '../lib/text/digest.js'
import type { BuildSummary, Tally } from './history.js'
import { isCounted, type ReportedTest } from './report.js'
import { isFailure } from './test.js'
import { totalsOf } from './totals.js'

/**
 * The keys that identify a test across builds: a hash of its name, and each case that it does not share, so that a
 * renamed test is still recognized. They are stored in TestRail and must not change between releases.
 */
export function historyKeys(tests: ReportedTest[]): (test: ReportedTest) => string[] {
  const testsPerCase = new Map<number, number>()
  for (const { cases } of tests) for (const id of cases) testsPerCase.set(id, (testsPerCase.get(id) ?? 0) + 1)
  return ({ classname, name, properties, cases, unmapped }) => [
    digest([classname, name, properties.find(property => property.name === 'project')?.value], 8),
    ...cases.filter(id => !unmapped && testsPerCase.get(id) === 1).map(id => `C${id}`),
  ]
}

export function summarizeBuild(tests: ReportedTest[]): BuildSummary {
  const keysOf = historyKeys(tests)
  return {
    totals: tallyOf(tests),
    counted: tallyOf(tests.filter(isCounted)),
    failing: tests.filter(isFailure).flatMap(keysOf),
    flaky: tests.filter(test => test.flaky).flatMap(keysOf),
    steady: tests.filter(test => test.quarantined && test.status === 'passed' && !test.flaky).flatMap(keysOf),
  }
}

function tallyOf(tests: ReportedTest[]): Tally {
  const { total, passed, skipped, durationMs } = totalsOf(tests)
  return { total, passed, skipped, durationMs }
}
