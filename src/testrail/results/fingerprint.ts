import { digest } from '../../lib/text/digest.js'
import { type Build, shardLabel } from '../../model/build.js'
import type { Test } from '../../model/test.js'

/**
 * Names one result of one attempt of one build, so that a retry, a re-run or a later send finds what is there already.
 * It is stored in TestRail: what goes into it must not change between releases.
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

/** Names the result that `analyze` adds to mark this one as a known failure. Stored, like the above. */
export function markFingerprint(failure: { id: number }): string {
  return `rg${digest(['known', failure.id], 20)}`
}

/** The last one counts: a test's output may quote another. */
export function fingerprintIn(comment: string | null): string | undefined {
  return comment?.match(/\brg[0-9a-f]{20}\b/g)?.at(-1)
}
