import { configurationLabel } from '../job/build/detect.js'
import type { Job } from '../job/job.js'
import { resolveSettings } from '../job/resolve-settings.js'
import type { RawSettings, SettingKey } from '../job/settings.js'
import { buildValues, fillTemplate } from '../map/template.js'
import type { Build } from '../model/build.js'

/** The settings that determine where results go. They contain no URLs or secrets, so a report can store them. */
const TARGET = [
  'project',
  'suite',
  'milestone',
  'run',
  'plan',
  'runId',
  'planId',
  'configurations',
  'description',
  'unmapped',
  'runRefs',
  'parentSection',
  'resolveCasesByName',
] as const satisfies SettingKey[]
type TargetKey = (typeof TARGET)[number]
const RUN_KEYS: TargetKey[] = ['run', 'plan', 'runId', 'planId']

/** The settings that a report stores for a later upload. Environment variables are expanded while they still exist. */
export function targetOf({ settings, build, env }: Job): Record<string, string> {
  const values = buildValues(build, env, settings.exposeEnv)
  const filled = (text: string) =>
    text.replace(/\{\{\s*env\.[^{}]+\}\}/g, placeholder => fillTemplate(placeholder, values))
  return Object.fromEntries(
    TARGET.flatMap(key => (settings[key] ? [[key, filled([settings[key]].flat().join('\n'))]] : [])),
  )
}

/** The job that uploads a saved report. It uses the report's build and target, unless the settings override them. */
export function asSavedJob(job: Job, { build, target }: { build: Build; target: Record<string, string> }): Job {
  const { settings } = job
  const redirected = RUN_KEYS.some(key => settings[key] && !job.fromRules?.includes(key))
  const keys = TARGET.filter(key => !(redirected && RUN_KEYS.includes(key)))
  const given: RawSettings = Object.fromEntries(keys.map(key => [key, target[key]]))
  const saved = resolveSettings({ given, env: {}, fromRules: {} })
  // The saved settings already took the rules file into account.
  const usesSavedValue = (key: TargetKey) => saved[key] && (!settings[key] || (RUN_KEYS.includes(key) && !redirected))
  return {
    ...job,
    settings: { ...settings, ...Object.fromEntries(keys.filter(usesSavedValue).map(key => [key, saved[key]])) },
    build: {
      ...build,
      ...pullRequestFor(build, job),
      shard: settings.shard ?? build.shard,
      commit: settings.commit ?? build.commit,
      branch: settings.branch ?? build.branch,
      isTag: settings.branch && settings.branch !== build.branch ? undefined : build.isTag,
      environment: settings.environment ?? build.environment,
      checkName: settings.checkName ?? build.checkName,
      configuration: job.build.configuration ?? build.configuration ?? configurationLabel(saved.configurations),
    },
  }
}

/** The `pull-request` setting overrides the report. A job without a token could not look up its pull request. */
function pullRequestFor(saved: Build, { build, settings }: Job): Partial<Build> {
  const { commit, branch, pullRequest, pullRequestUrl, baseBranch, isPush } = build
  const found = { pullRequest, pullRequestUrl, baseBranch, isPush }
  if (settings.pullRequest && settings.pullRequest !== saved.pullRequest) return { ...found, branch }
  return !saved.pullRequest && baseBranch && commit === saved.commit && branch === saved.branch ? found : {}
}
