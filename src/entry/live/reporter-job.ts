import { prepareJob } from '../../commands/prepare-job.js'
import type { Job } from '../../job/job.js'
import type { Runtime } from '../../job/runtime.js'
import type { RawSettings } from '../../job/settings.js'
import type { Environment } from '../../lib/environment.js'

/** Shorter than the CLI's default timeout, because a test runner is waiting. */
const TIMEOUT_SECONDS = 30

/** Azure Pipelines, Jenkins, TeamCity, Bamboo and CodeBuild do not set `CI`. */
const CI_VARIABLES = [
  'GITHUB_ACTIONS',
  'TF_BUILD',
  'JENKINS_URL',
  'TEAMCITY_VERSION',
  'bamboo_buildKey',
  'CODEBUILD_BUILD_ID',
]

/** Prepares a job as the CLI does, but with the defaults for reporters. */
export async function reporterJob(given: RawSettings, runtime: Runtime, send?: boolean): Promise<Job> {
  const offline = whyOffline(send, runtime.env)
  const job = await prepareJob(given, { ...runtime, skipPullRequest: Boolean(offline), replacesReport: true })
  const hasTimeout = given.timeout?.trim() || job.fromRules?.includes('timeout')
  if (!hasTimeout) job.settings = { ...job.settings, timeout: TIMEOUT_SECONDS }
  return { ...job, offline }
}

function whyOffline(send: boolean | undefined, env: Environment): string | undefined {
  // Options from Mocha's command line are always strings.
  const explicit = parseBoolean(send?.toString()) ?? parseBoolean(env.RAILGATE_SEND)
  if (explicit !== undefined) return explicit ? undefined : 'sending is turned off'
  const inCi = parseBoolean(env.CI) ?? CI_VARIABLES.some(name => env[name])
  return inCi ? undefined : 'outside CI, nothing is sent without RAILGATE_SEND=true'
}

function parseBoolean(value: string | undefined): boolean | undefined {
  return value?.trim() ? !/^(false|0|no|off)$/i.test(value.trim()) : undefined
}
