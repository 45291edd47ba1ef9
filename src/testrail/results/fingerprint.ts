import { attemptKey, originKey } from '../../job/identity.js'
import { digest } from '../../lib/text/digest.js'
import type { Build } from '../../model/build.js'
import type { Test } from '../../model/test.js'
import type { Result } from '../api.js'

/**
 * Identifies one result of one attempt of a job, so that a retry, a re-run or a later upload does not add it twice. It
 * starts with the job's `originKey`. It is stored in TestRail, so its inputs must not change between releases.
 */
export function fingerprint(build: Build, caseId: number, tests: Test[]): string {
  const content = tests.map(test => [
    test.resultFile,
    test.classname,
    test.name,
    test.status,
    test.durationMs,
    test.message,
  ])
  return `rg${originKey(build)}${digest([attemptKey(build), caseId, content], 12)}`
}

/** Identifies the result that `analyze` adds to mark a known failure. It is also stored, and must not change. */
export function markFingerprint(failure: { id: number }): string {
  return `rg${digest(['known', failure.id], 20)}`
}

/** Identifies a status that one job restored for the job with this `originKey`. It is also stored, and must not change. */
export function restoredFingerprint(origin: string, testId: number): string {
  return `rg${origin}${digest(['restored', testId], 12)}`
}

export function isRestored(result: Result): boolean {
  return fingerprintIn(result.comment) === restoredFingerprint(originIn(result), result.test_id)
}

/** Returns the last fingerprint, because a test's output may contain another one. */
export function fingerprintIn(comment: string | null): string | undefined {
  return comment?.match(/\brg[0-9a-f]{20}\b/g)?.at(-1)
}

export function originOf(fingerprint = ''): string {
  return fingerprint.slice(2, 10)
}

/** The `originKey` of the job that posted the result. Empty for a result of a person or another tool. */
export function originIn({ comment }: Result): string {
  return originOf(fingerprintIn(comment))
}
