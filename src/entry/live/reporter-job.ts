import { prepareJob } from '../../commands/prepare-job.js'
import type { Job } from '../../job/job.js'
import type { Runtime } from '../../job/runtime.js'
import type { RawSettings } from '../../job/settings.js'
import type { Environment } from '../../lib/environment.js'

/** A runner is waiting, so patience is shorter than the command's. */
const TIMEOUT_SECONDS = 30

/** Azure Pipelines, Jenkins, TeamCity, Bamboo and CodeBuild do not set `CI`. */
const CI_SIGNS = [
  'GITHUB_ACTIONS',
  'TF_BUILD',
  'JENKINS_URL',
  'TEAMCITY_VERSION',
  'bamboo_buildKey',
  'CODEBUILD_BUILD_ID',
]

/** The command's job, with a reporter's own defaults. */
export async function reporterJob(given: RawSettings, world: Runtime, send?: boolean): Promise<Job> {
  const job = await prepareJob(given, world)
  const hasTimeout = given.timeout?.trim() || job.fromRules?.includes('timeout')
  if (!hasTimeout) job.settings = { ...job.settings, timeout: TIMEOUT_SECONDS }
  return { ...job, offline: whyOffline(send, world.env) }
}

function whyOffline(send: boolean | undefined, env: Environment): string | undefined {
  // On Mocha's command line every option is text.
  const told = flag(send?.toString()) ?? flag(env.RAILGATE_SEND)
  if (told !== undefined) return told ? undefined : 'sending is switched off'
  const inCi = flag(env.CI) ?? CI_SIGNS.some(name => env[name])
  return inCi ? undefined : 'outside CI, nothing is sent without RAILGATE_SEND=true'
}

function flag(value: string | undefined): boolean | undefined {
  return value?.trim() ? !/^(false|0|no|off)$/i.test(value.trim()) : undefined
}
