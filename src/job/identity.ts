// Answers "which job is this?" and "which build is this?". Every stored key is derived here, so a change to what goes
// into a key makes stored data unreachable. The keys of release 1.0 are in `legacy-identity.ts`.

import { digest } from '../lib/text/digest.js'
import { type Build, type Shard, shardLabel } from '../model/build.js'
import type { Mapping } from '../model/mapping.js'

/** Equal for the same job in every build, whatever its step. All of its shards share it. */
export function seriesKey(build: Build): string {
  const { repositoryUrl, workflow, triggeredBy, job, checkName, environment, configuration } = build
  return digest(
    [repositoryUrl, triggeredBy ?? workflow, job, checkName ?? '', legOf(build), environment, configuration ?? ''],
    12,
  )
}

/** Equal for the same step of the same job in every build. */
export function jobKey(build: Build): string {
  return digest([seriesKey(build), build.step ?? ''], 16)
}

/** Equal for the attempts of one job or shard in one build. */
export function shardKey(build: Build): string {
  return digest([jobKey(build), build.matrix, shardLabel(build)], 16)
}

/** Equal for all jobs and attempts of one build. */
export function buildKey({ commit, id }: Pick<Build, 'commit' | 'id'>): string {
  return digest([commit, id], 12)
}

/** The matrix values without those that only number the shard, because a test can move from shard to shard. */
export function legOf(build: Build): string {
  const { matrix, shard } = build
  if (!shard) return matrix
  if (build.matrixSize === shard.count) return ''
  const values = matrix.split(', ')
  const at = values.findLastIndex(value => value === `${shard.index}` || value === shardLabel(build))
  return values.filter((_, index) => index !== at).join(', ')
}

/** Higher for a build that started later. Builds end in any order, so the time is only the last resort. */
export function orderOf({ order, id, startedAt }: Build): number {
  return order ?? (/^\d{1,15}$/.test(id) ? Number(id) : Date.parse(startedAt))
}

/** Positive if `one` is a later attempt than `other`, negative if it is an earlier one. */
export function compareAttempts(one: Build, other: Build): number {
  return one.attempt - other.attempt || (one.attemptId ?? 0) - (other.attemptId ?? 0)
}

/** Whether the build tested a branch of this repository as it is, not a change that is proposed for one. */
export function isBranchBuild({ branch, pullRequest, isPush, event, triggeredBy }: Build): boolean {
  // A workflow that a comment started runs on the default branch, but usually checks out a pull request.
  const mayBePullRequest =
    Boolean(triggeredBy) && (event === 'issue_comment' || Boolean(event?.startsWith('pull_request')))
  return !branch.includes(':') && !mayBePullRequest && (!pullRequest || Boolean(isPush))
}

/** Names the job for people, such as `test (firefox, staging)`. */
export function jobLabel(build: Build): string {
  const name = build.checkName || build.job || 'Tests'
  const details = [legOf(build), build.environment, build.configuration].filter(
    detail => detail && !name.includes(detail),
  )
  return details.length ? `${name} (${details.join(', ')})` : name
}

/** Equal for the same test of the same job on one branch, whichever step or shard runs it. */
export function testKey(build: Build, { automationId, configurations = [] }: Mapping): string {
  const { shard, checkName } = build
  // The check's name and the matrix often hold the shard's number and the number of shards too.
  const unsharded = shard && {
    shard: undefined,
    checkName: checkName && withoutShardNumber(checkName, shard),
    matrix: legOf(build)
      .split(', ')
      .filter(value => value !== `${shard.count}`)
      .join(', '),
  }
  return digest([seriesKey({ ...build, ...unsharded }), build.branch, configurations, automationId], 20)
}

/**
 * Removes the number from a name such as `Shard 2` or `E2E 2/8`. It does not use the shard's index, so that a name
 * that all shards share gives one result.
 */
export function withoutShardNumber(name: string, { count }: Shard): string {
  const numbers = [...name.matchAll(/(?<![\d.])(\d+)(?:(?: ?\/ ?| of )\d+)?(?![\da-z.])/gi)]
  const last = numbers.findLast(([, number]) => Number(number) <= count)
  return last ? (name.slice(0, last.index) + name.slice(last.index + last[0].length)).trim() : name
}
