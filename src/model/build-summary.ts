import { digest } from '../lib/text/digest.js'
import type { BuildSummary, PastTest, Tally, UnsteadyTests } from './history.js'
import { isCounted } from './report.js'
import { isFailure, projectOf, withoutBrowserVersion } from './test.js'
import { totalsOf } from './totals.js'

/** How many of a branch's builds the history of a test covers. */
export const RECENT_BUILDS = 20
/** A record carries the keys of many builds, so each has a limit. */
const MAX_KEYS = 600

/**
 * The keys that identify a test across builds: a hash of its name, and each case that it does not share, so that a
 * renamed test is still recognized. With `byVariant`, the test has other keys in each job and configuration. The keys
 * are stored in TestRail and must not change between releases.
 */
export function historyKeys(tests: PastTest[], byVariant = false): (test: PastTest) => string[] {
  const variantOf = ({ job, configuration }: PastTest) =>
    byVariant && (job ?? configuration) ? `@${digest([job ?? '', configuration ?? ''], 4)}` : ''
  const testsPerCase = new Map<string, number>()
  for (const test of tests) {
    for (const key of caseKeys(test, variantOf(test))) testsPerCase.set(key, (testsPerCase.get(key) ?? 0) + 1)
  }
  return test => {
    const variant = variantOf(test)
    // Earlier releases stored the key with the browser's version.
    const classnames = new Set([withoutBrowserVersion(test.classname), test.classname])
    return [
      ...Array.from(classnames, classname => digest([classname, test.name, projectOf(test)], 8) + variant),
      ...caseKeys(test, variant).filter(key => !test.unmapped && testsPerCase.get(key) === 1),
    ]
  }
}

function caseKeys({ cases }: PastTest, variant: string): string[] {
  return cases.map(id => `C${id}${variant}`)
}

export function summarizeBuild(tests: PastTest[], byVariant = false): BuildSummary {
  const keysOf = historyKeys(tests, byVariant)
  return {
    totals: tallyOf(tests),
    counted: tallyOf(tests.filter(isCounted)),
    failing: tests.filter(isFailure).flatMap(keysOf),
    flaky: tests.filter(test => test.flaky).flatMap(keysOf),
    steady: tests.filter(test => test.quarantined && test.status === 'passed' && !test.flaky).flatMap(keysOf),
  }
}

export function unsteadyTestsOf({ failing, flaky, steady }: UnsteadyTests): UnsteadyTests {
  return { failing: failing.slice(0, MAX_KEYS), flaky: flaky.slice(0, MAX_KEYS), steady: steady.slice(0, MAX_KEYS) }
}

function tallyOf(tests: PastTest[]): Tally {
  const { total, passed, skipped, durationMs } = totalsOf(tests)
  return { total, passed, skipped, durationMs }
}
