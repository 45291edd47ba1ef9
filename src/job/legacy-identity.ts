// The keys that release 1.0 stored. They are only read, and must never change.

import { digest } from '../lib/text/digest.js'
import { type Build, shardLabel } from '../model/build.js'
import type { Test } from '../model/test.js'

export function legacyFingerprint(build: Build, caseId: number, tests: Test[]): string {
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

/** Identifies a job in the history lines of a run's description. */
export function legacySeries(build: Build, configIds: number[]): string {
  return digest([build.workflow, build.job, build.matrix, build.checkName ?? '', build.environment, configIds], 10)
}
