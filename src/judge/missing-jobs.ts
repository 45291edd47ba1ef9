import {
  checkNameOf,
  compareAttempts,
  configurationNames,
  jobLabel,
  legOf,
  shardKey,
  withoutShardNumber,
} from '../job/identity.js'
import { groupBy } from '../lib/collections.js'
import { didYouMean } from '../lib/text/suggest.js'
import { list, nameKey } from '../lib/text/words.js'
import type { BuildRecord } from '../model/build-record.js'
import { type Build, MAX_SHARDS, type Shard, shardLabel } from '../model/build.js'
import type { Problem } from '../model/problem.js'
import { isFailure } from '../model/test.js'

/** Finds what `finish` lacks. `jobs` has one record for each job or shard. A problem's subject is its job's label. */
export function missingJobs(jobs: BuildRecord[], expected: string[]): Problem[] {
  const builds = jobs.map(({ build }) => build)
  const unread = jobs.flatMap(({ build, problems }) =>
    problems.map(problem => {
      const message = `${build.shard ? `Shard ${shardLabel(build)}` : jobLabel(build)}: ${problem.message}`
      return problem.kind ? missing(message, jobLabel(build)) : { ...problem, message, subject: jobLabel(build) }
    }),
  )
  return [...missingShards(jobs), ...missingExpected(builds, expected), ...unread]
}

function missing(message: string, subject: string): Problem {
  return { level: 'error', kind: 'missing', message, subject }
}

function missingExpected(builds: Build[], expected: string[]): Problem[] {
  const names = new Set(builds.flatMap(namesOfJob).map(nameKey))
  const labels = [...new Set(builds.map(jobLabel))]
  const reported = labels.length ? `Only ${list(labels.map(label => `"${label}"`))} reported.` : 'No job reported.'
  return expected
    .filter(name => !names.has(nameKey(name)))
    .map(name => ({
      level: 'error',
      code: 'missing-jobs',
      message: `expect: "${name}" did not report in this build. ${reported} Run it again, or correct the name.${didYouMean(name, labels)}`,
      subject: name,
    }))
}

/** What `expect` can call a job. */
function namesOfJob(build: Build): string[] {
  const { checkName = '', job, matrix, environment } = build
  const legs = [matrix, legOf(build)]
  const withLeg = [checkName || 'Railgate', job].flatMap(name => legs.map(leg => `${name} (${leg})`))
  const parts = [...legOf(build).split(', '), environment, configurationNames(build)]
  return [jobLabel(build), checkName, checkNameOf(build), job, ...legs, ...withLeg, ...parts]
}

function missingShards(jobs: BuildRecord[]): Problem[] {
  const shards = jobs.filter(({ build }) => build.shard)
  const byJob = groupBy(shards, ({ build }) => build.job)
  // Without a matrix, each shard is a job of its own, such as `shard-1` and `shard-2`. `app1` and `app2` may not be shards.
  const jobOf = ({ job, shard }: Build) =>
    shard &&
    /shard/i.test(job) &&
    byJob.get(job)?.every(({ build }) => build.shard?.index === shard.index) &&
    hasShardNumber(job, shard)
      ? withoutShardNumber(job, shard)
      : job
  const groups = groupBy(shards, ({ build }) =>
    JSON.stringify([jobOf(build), build.environment, configurationNames(build), build.shard?.count]),
  )
  return [...groups.values()].flatMap(group => {
    const builds = group.map(({ build }) => build)
    // When every job of the matrix has reported, it does not matter which of its values number the shards.
    const isWholeMatrix = new Set(builds.map(({ matrix }) => matrix)).size === builds[0]?.matrixSize
    const hasCheckNames = !group.some(({ isLegacy }) => isLegacy)
    const legs = groupBy(builds, build =>
      isWholeMatrix ? '' : `${legOf(build)}\n${hasCheckNames ? checkNameOf(build) : ''}`,
    )
    return [...legs.values()].flatMap(missingOfLeg)
  })
}

function hasShardNumber(name: string, { index }: Shard): boolean {
  return name.match(/\d+/g)?.some(number => [index, index - 1].includes(Number(number))) ?? false
}

/** Explains a failure that stays because nothing says which of two equal jobs was run again. */
export function ambiguousReruns(jobs: BuildRecord[]): Problem[] {
  return [...groupBy(jobs, ({ build }) => shardKey(build)).values()].flatMap(instances => {
    const isOutdated = ({ build, tests }: BuildRecord) =>
      tests.some(({ test }) => isFailure(test)) && instances.some(other => compareAttempts(other.build, build) > 0)
    const earlier = instances.find(isOutdated)
    if (!earlier) return []
    const message =
      `Several jobs report as "${jobLabel(earlier.build)}", so finish cannot be sure which one was run again, and ` +
      'keeps the failures of an earlier attempt. Run all jobs again, or give each job its own check-name.'
    return { level: 'warning', message }
  })
}

/** A leg can shard several test commands, so each number must come as often as the others. */
function missingOfLeg(builds: Build[]): Problem[] {
  const [first] = builds
  const count = Math.min(first?.shard?.count ?? 0, MAX_SHARDS)
  const times = Array.from({ length: count }, (_, at) => builds.filter(({ shard }) => shard?.index === at + 1).length)
  const most = Math.max(...times)
  const labels = times.flatMap((each, at) => (each < most ? `${at + 1}/${count}` : []))
  if (!first || !labels.length) return []

  const details = [checkNameOf(first), legOf(first), configurationNames(first)].filter(Boolean).join(', ')
  const owner = `${details && ` (${details})`}${first.job && ` of the job "${first.job}"`}`
  const [noun, verb, pronoun] = labels.length > 1 ? ['Shards', 'are', 'them'] : ['Shard', 'is', 'it']
  return [
    missing(
      `${noun} ${list(labels)}${owner} ${verb} missing from the run. Run ${pronoun} again, and then finish.`,
      jobLabel(first),
    ),
  ]
}
