// Answers "which job is this?" and "which build is this?". Every stored key is derived here, so a change to what goes
// into a key makes stored data unreachable. The keys of release 1.0 are in `legacy-identity.ts`.

import { groupBy } from '../lib/collections.js'
import { digest } from '../lib/text/digest.js'
import { type Build, type Shard, shardLabel } from '../model/build.js'
import type { Mapping } from '../model/mapping.js'
import { withoutBrowserVersion } from '../model/test.js'

/** Equal for the same job in every build, whatever its step. All of its shards share it. */
export function seriesKey(build: Build): string {
  const { repositoryUrl, workflow, triggeredBy, job, environment, configuration } = build
  return digest(
    [repositoryUrl, triggeredBy ?? workflow, job, checkNameOf(build), legOf(build), environment, configuration ?? ''],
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
  const fromOne = values.findLastIndex(value => value === `${shard.index}` || value === shardLabel(build))
  const at = fromOne < 0 ? values.lastIndexOf(`${shard.index - 1}`) : fromOne
  return values.filter((value, index) => index !== at && value !== `${shard.count}`).join(', ')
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
  const name = checkNameOf(build) || build.job || 'Tests'
  const details = [legOf(build), build.environment, configurationNames(build)].filter(
    detail => detail && !name.includes(detail),
  )
  return details.length ? `${name} (${[...new Set(details)].join(', ')})` : name
}

/** Equal for the same test of the same job on one branch, whichever step or shard runs it. */
export function testKey(
  build: Build,
  { automationId, configurations = [] }: Pick<Mapping, 'automationId' | 'configurations'>,
): string {
  return digest([seriesKey(build), build.branch, configurations, withoutBrowserVersion(automationId)], 20)
}

export function checkNameOf({ checkName = '', shard }: Build): string {
  return shard ? withoutShardNumber(checkName, shard) : checkName
}

/**
 * Removes the number from a name such as `Shard 2` or `E2E 2/8`. It does not use the shard's index, so that a name
 * that all shards share gives one result.
 */
export function withoutShardNumber(name: string, { count }: Shard): string {
  const numbers = [...name.matchAll(/(?<![\d.])(\d+)(?:(?: ?\/ ?| of )\d+)?(?![\da-z.])/gi)]
  const last = numbers.findLast(([, number]) => Number(number) <= count)
  if (!last) return name
  return (name.slice(0, last.index) + name.slice(last.index + last[0].length)).replace(/\(\s*(shard\s*)?\)/i, '').trim()
}

/** Equal for the builds of one branch of one repository. */
export function branchKey({ repositoryUrl }: Build, branch: string): string {
  return digest([repositoryUrl, branch], 6)
}

/** Equal for the attempts of one job in one build. Its first six characters name the build. */
export function originKey(build: Build): string {
  return keysOf(build).origin
}

export function buildOfOrigin(origin: string): string {
  return origin.slice(0, 6)
}

/** Equal for all that one attempt of one job or shard does. */
export function attemptKey(build: Build): string {
  return keysOf(build).attempt
}

/** Every result needs these keys. */
const cache = new WeakMap<Build, { origin: string; attempt: string }>()

function keysOf(build: Build) {
  const known = cache.get(build)
  if (known) return known
  const [ofBuild, ofJob] = [buildKey(build), shardKey(build)]
  const attempt = digest([ofBuild, ofJob, build.instance ?? '', build.attempt, build.attemptId ?? 0], 16)
  const keys = { origin: buildOfOrigin(ofBuild) + ofJob.slice(0, 2), attempt }
  cache.set(build, keys)
  return keys
}

/** The `configurations` setting without the groups, as TestRail shows it: `Chrome, Linux`. */
export function configurationNames({ configuration = '' }: Build): string {
  return configuration
    .split(', ')
    .map(each => each.replace(/^[^:]*: /, ''))
    .sort()
    .join(', ')
}

/** Labels for the jobs of one build. Steps that would have the same label get the step's name too. */
export function distinctLabels(builds: Build[]): (build: Build) => string {
  const byLabel = groupBy(builds, jobLabel)
  return build => {
    const label = jobLabel(build)
    const isAmbiguous = !build.shard && byLabel.get(label)?.some(other => other.step && other.step !== build.step)
    return isAmbiguous && build.step ? `${label}, step ${build.step}` : label
  }
}
