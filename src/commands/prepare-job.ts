import { resolve } from 'node:path'
import { detectBuild } from '../job/build/detect.js'
import { resolvePullRequest } from '../job/build/pull-request.js'
import { foldersOf, realPathOf } from '../job/folders.js'
import type { Job } from '../job/job.js'
import { resolveSettings, settingsFromRules } from '../job/resolve-settings.js'
import type { Runtime } from '../job/runtime.js'
import { collectSecrets, maskWarnings, redactSecrets } from '../job/secrets.js'
import type { RawSettings } from '../job/settings.js'
import { UserError } from '../lib/errors.js'
import { isInside, relativePath } from '../lib/files/workspace-path.js'
import type { GivenPlugin } from '../model/plugin.js'
import { NO_RULES } from '../model/rules.js'
import { loadRules } from '../rules/load-rules.js'
import { removeEarlierReport, settingsOfBrokenRules } from './earlier-report.js'

interface JobRuntime extends Runtime {
  /** Do not ask GitHub about the build's pull request. */
  skipPullRequest?: boolean
  /** The job writes a report, so the earlier one is removed before anything can fail. */
  replacesReport?: boolean
  /** An invalid rules file becomes the job's `rulesError`. */
  reportsRulesError?: boolean
}

export function writesReport(command: string): boolean {
  return command === 'report' || command === 'finish'
}

/** Resolves the settings, rules and build from the values that an entry point received. */
export async function prepareJob(
  given: RawSettings,
  { skipPullRequest, replacesReport, reportsRulesError, ...world }: JobRuntime,
  pluginObjects?: GivenPlugin[],
): Promise<Job> {
  const { env } = world
  const folders = foldersOf(world.cwd, given.workingDirectory, env)
  const { cwd, checkout = cwd } = folders
  const invocation = { given, env, ...folders }
  let rulesError: string | undefined
  const hasArtifacts = Boolean(given.fromArtifacts?.trim())
  const rules = await loadRules({ path: given.rules?.trim() || undefined, ...folders, hasArtifacts }).catch(
    async (error: unknown) => {
      if (replacesReport) await removeEarlierReport(invocation, await settingsOfBrokenRules(invocation))
      if (!reportsRulesError || !(error instanceof UserError)) throw error
      rulesError = error.message
      return NO_RULES
    },
  )
  if (replacesReport) await removeEarlierReport(invocation, rules.settings)
  const sources = { given, env, fromRules: rules.settings }
  const settings = resolveSettings(sources)
  const detected = await detectBuild(settings, { ...world, cwd: checkout })
  const githubToken = skipPullRequest ? undefined : settings.githubToken
  const { changes, problems } = await resolvePullRequest(detected, {
    settings: { ...settings, githubToken },
    env,
    cwd: checkout,
  })
  const build = { ...detected, ...changes }
  const job = {
    ...world,
    ...folders,
    settings,
    fromRules: settingsFromRules(sources),
    rules,
    rulesError,
    secrets: collectSecrets(given, env),
    build: { ...build, commit: settings.commit ?? build.commit, branch: settings.branch ?? build.branch },
    problems: [...(skipPullRequest ? [] : problems), ...maskWarnings(given, env)],
  }
  confineRulesFile(job)
  refuseExposedSecrets(job)
  const plugins = pluginObjects ?? settings.plugins
  if (!plugins?.length) return job
  const { Plugins } = await import(/* webpackChunkName: 'on-demand' */ '../plugins/plugins.js')
  return { ...job, plugins: new Plugins(plugins, job) }
}

/** A pull request can change the rules file, so it must not choose what is read or written elsewhere on the machine. */
function confineRulesFile({ rules, fromRules, cwd, workspace }: Job): void {
  for (const key of ['output', 'files', 'baseline'] as const) {
    if (!fromRules?.includes(key)) continue
    for (const line of rules.settings[key]?.split('\n') ?? []) {
      const path = realPathOf(resolve(cwd, line.trim()))
      if (isInside(workspace, path) && !/(^|[/\\])\.git([/\\]|$)/i.test(relativePath(workspace, path))) continue
      throw new UserError(
        `${rules.file}: ${key} "${line}" is outside the workspace's own files. Give it as an input or flag instead.`,
      )
    }
  }
}

function refuseExposedSecrets({ settings, env, secrets }: Job): void {
  for (const name of settings.exposeEnv?.flatMap(line => line.split(/[\s,]+/)) ?? []) {
    const value = String(env[name])
    if (secrets.includes(value) || redactSecrets(value, secrets) !== value) {
      throw new UserError(`expose-env: ${name} holds a secret, which no template may show. Take it out of the list.`)
    }
  }
}
