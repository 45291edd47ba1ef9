import { historyKeys } from '../model/build-summary.js'
import type { History } from '../model/history.js'
import type { ReportedTest } from '../model/report.js'
import { isFailure } from '../model/test.js'

/** A quarantined test can come back after this many green builds in a row on the base branch. */
const STEADY_BUILDS = 10

/** Tells each test, in place, how it fared before. */
export function markChanges(tests: ReportedTest[], { baseline, recent }: History): void {
  if (!baseline) return
  const keysOf = historyKeys(tests)
  // Tests may share a name, as in two configurations. Each earlier failure answers for one of them only.
  const failedBefore = new Map<string, number>()
  for (const key of baseline.failing) failedBefore.set(key, (failedBefore.get(key) ?? 0) + 1)
  const claim = (keys: string[]) => {
    const held = keys.filter(key => failedBefore.get(key))
    for (const key of held) failedBefore.set(key, (failedBefore.get(key) ?? 0) - 1)
    return held.length > 0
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
    const isIn = (set: Set<string>) => keys.some(key => set.has(key))
    if (failed) test.change = claim(keys) ? 'still-failing' : 'new'
    else if (test.status === 'passed' && claim(keys)) test.change = 'fixed'
    if (!recent) continue

    if (failed) {
      const [failures, retried] = [builds.filter(past => isIn(past.failing)), builds.filter(past => isIn(past.flaky))]
      // One that broke and stayed broken has not flipped: it passed in no build after it first failed.
      const flipped = builds.slice(0, failures.length).some(past => !isIn(past.failing))
      if (flipped || retried.length) {
        test.flips = { failed: failures.length, flaky: retried.length, of: builds.length, branch: recent.branch }
      }
    } else if (test.quarantined && test.status === 'passed' && !test.flaky) {
      const broken = builds.findIndex(past => !isIn(past.steady))
      const streak = broken < 0 ? builds.length : broken
      if (streak >= STEADY_BUILDS) test.greenFor = streak
    }
  }
}
