// The keys that release 1.0 stored. They are only read, and must never change.

import { digest } from '../lib/text/digest.js'
import { type Build, shardLabel } from '../model/build.js'
import type { Mapping } from '../model/mapping.js'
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

/** Identifies a test in the label of its Jira issue. All jobs with the same matrix values share it. */
export function legacyTestKey(build: Build, { automationId }: Pick<Mapping, 'automationId'>): string {
  const { repositoryUrl, branch, environment, shard } = build
  const shardValues = shard ? [`${shard.index}`, `${shard.count}`, shardLabel(build)] : []
  const leg = build.matrix.split(', ').filter(value => value && !shardValues.includes(value))
  return digest([repositoryUrl, branch, environment, leg, automationId], 20)
}

/** Identifies a job in the marker of its comment. `checkName` is the full name of the job's check. */
export function legacyCommentKey({ workflow, job, matrix }: Build, checkName: string): string {
  return digest([workflow, job, matrix, checkName], 16)
}

/** Identifies a job or shard by the fields that report.json had. */
export function legacyShardKey(build: Build): string {
  return digest([build.job, build.matrix, build.environment, shardLabel(build)], 16)
}
