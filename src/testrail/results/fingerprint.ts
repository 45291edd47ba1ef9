import { digest } from '../../lib/text/digest.js'
import { type Build, shardLabel } from '../../model/build.js'
import type { Test } from '../../model/test.js'

/**
 * Identifies one result of one build attempt, so that a retry, a re-run or a later upload does not add it twice. It is
 * stored in TestRail, so its inputs must not change between releases.
 */
export function fingerprint(build: Build, caseId: number, tests: Test[]): string {
  const origin = [build.commit, build.id, build.attempt, build.job, build.matrix, build.environment, caseId]
  if (build.shard) origin.push(shardLabel(build))
  const content = tests.map(test => [
    test.resultFile,
    test.classname,
    test.name,
    test.status,
    test.durationMs,
    test.message,
  ])
  return `rg${digest([origin, content], 20)}`
}

/** Identifies the result that `analyze` adds to mark a known failure. It is also stored, and must not change. */
export function markFingerprint(failure: { id: number }): string {
  return `rg${digest(['known', failure.id], 20)}`
}

/** Returns the last fingerprint, because a test's output may contain another one. */
export function fingerprintIn(comment: string | null): string | undefined {
  return comment?.match(/\brg[0-9a-f]{20}\b/g)?.at(-1)
}
