import { historyKeys } from '../model/build-summary.js'
import type { History } from '../model/history.js'
import type { ReportedTest } from '../model/report.js'
import { isFailure } from '../model/test.js'

/** A test can leave quarantine after it passes in this many consecutive builds of the base branch. */
const STABLE_BUILDS = 10

/** Sets on each test how its result compares with earlier builds. */
export function markChanges(tests: ReportedTest[], { baseline, recent }: History): void {
  if (!baseline) return
  const keysOf = historyKeys(tests, baseline.hasVariants)
  // The recent builds may include some that release 1.0 recorded.
  const plainKeysOf = historyKeys(tests)
  // Tests can share a name, for example in two configurations. Each earlier failure matches only one of them.
  const failedBefore = new Map<string, number>()
  for (const key of baseline.failing) failedBefore.set(key, (failedBefore.get(key) ?? 0) + 1)
  const claim = (keys: string[]) => {
    const matching = keys.filter(key => failedBefore.get(key))
    for (const key of matching) failedBefore.set(key, (failedBefore.get(key) ?? 0) - 1)
    return matching.length > 0
  }
  const builds = (recent?.builds ?? []).map(({ failing, flaky, steady }) => ({
    failing: new Set(failing),
    flaky: new Set(flaky),
    steady: new Set(steady),
  }))

  for (const test of [...tests.filter(isFailure), ...tests.filter(test => !isFailure(test))]) {
    const failed = isFailure(test)
    if (!failed && !failedBefore.size && !test.quarantined) continue
    const keys = keysOf(test)
    const isIn = (set: Set<string>) => [...keys, ...plainKeysOf(test)].some(key => set.has(key))
    if (failed) test.change = claim(keys) ? 'still-failing' : 'new'
    else if (test.status === 'passed' && claim(keys)) test.change = 'fixed'
    if (!recent) continue

    if (failed) {
      const [failures, retried] = [builds.filter(past => isIn(past.failing)), builds.filter(past => isIn(past.flaky))]
      // A test that has failed in every build since its first failure is broken, not flaky.
      const flipped = builds.slice(0, failures.length).some(past => !isIn(past.failing))
      if (flipped || retried.length) {
        test.flips = { failed: failures.length, flaky: retried.length, of: builds.length, branch: recent.branch }
      }
    } else if (test.quarantined && test.status === 'passed' && !test.flaky) {
      const broken = builds.findIndex(past => !isIn(past.steady))
      const streak = broken < 0 ? builds.length : broken
      if (streak >= STABLE_BUILDS) test.greenFor = streak
    }
  }
}
