import type { Job } from '../job/job.js'
import { resolveSettings } from '../job/resolve-settings.js'
import type { RawSettings, SettingKey } from '../job/settings.js'
import { buildValues, fillTemplate } from '../map/template.js'
import type { Build } from '../model/build.js'

/** The settings that say where results go. None is an address or a secret, so a report may carry them. */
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
] as const satisfies SettingKey[]
type TargetKey = (typeof TARGET)[number]
const PLACES: TargetKey[] = ['run', 'plan', 'runId', 'planId']

/** What a report keeps of the settings, for sending it later. Environment variables will be gone by then. */
export function targetOf({ settings, build, env }: Job): Record<string, string> {
  const values = buildValues(build, env, settings.exposeEnv)
  const filled = (text: string) =>
    text.replace(/\{\{\s*env\.[^{}]+\}\}/g, placeholder => fillTemplate(placeholder, values))
  return Object.fromEntries(
    TARGET.flatMap(key => (settings[key] ? [[key, filled([settings[key]].flat().join('\n'))]] : [])),
  )
}

/** The job that sends a saved report: under that report's build, and to its target where nothing else is said. */
export function asSavedJob(job: Job, { build, target }: { build: Build; target: Record<string, string> }): Job {
  const { settings } = job
  const redirected = PLACES.some(key => settings[key] && !job.fromRules?.includes(key))
  const keys = TARGET.filter(key => !(redirected && PLACES.includes(key)))
  const given: RawSettings = Object.fromEntries(keys.map(key => [key, target[key]]))
  const saved = resolveSettings({ given, env: {}, fromRules: {} })
  // The saved settings already took the rules file into account.
  const isOpen = (key: TargetKey) => saved[key] && (!settings[key] || (PLACES.includes(key) && !redirected))
  return {
    ...job,
    settings: { ...settings, ...Object.fromEntries(keys.filter(isOpen).map(key => [key, saved[key]])) },
    build: {
      ...build,
      shard: settings.shard ?? build.shard,
      commit: settings.commit ?? build.commit,
      branch: settings.branch ?? build.branch,
      environment: settings.environment ?? build.environment,
    },
  }
}
