import type { Environment } from '../lib/environment.js'
import { checkAt } from '../lib/errors.js'
import { inputName, type RawSettings, SETTING_ENTRIES, type SettingKey, type Settings } from './settings.js'

interface SettingSources {
  /** Inputs or flags. */
  given: RawSettings
  env: Environment
  fromRules: RawSettings
}

type SettingEntry = (typeof SETTING_ENTRIES)[number]

export function resolveSettings(sources: SettingSources): Settings {
  return Object.fromEntries(SETTING_ENTRIES.flatMap(entry => resolveSetting(entry, sources))) as Settings
}

/** Like `resolveSettings`, but leaves out each setting that is invalid. */
export function validSettings(sources: SettingSources): Partial<Settings> {
  const entries = SETTING_ENTRIES.flatMap(entry => {
    try {
      return resolveSetting(entry, sources)
    } catch {
      return []
    }
  })
  return Object.fromEntries(entries)
}

function resolveSetting(entry: SettingEntry, sources: SettingSources): [SettingKey, unknown][] {
  const [key, { kind }] = entry
  const { place = key, text } = effectiveSource(entry, sources) ?? {}
  return text ? [[key, checkAt(place, () => kind.parse(text.trim()))]] : []
}

/** The settings whose value comes from the rules file, because no other source overrides it. */
export function settingsFromRules(sources: SettingSources): SettingKey[] {
  const written = SETTING_ENTRIES.filter(([key]) => key in sources.fromRules)
  return written.filter(entry => effectiveSource(entry, sources)?.isRules).map(([key]) => key)
}

/**
 * The order of precedence is input or flag, environment, rules file, default. An empty string counts as not set,
 * because that is the value of an unset secret.
 */
function effectiveSource([key, setting]: SettingEntry, { given, env, fromRules }: SettingSources) {
  const candidates: { place: string; text?: string; isRules?: boolean }[] = [
    { place: inputName(key), text: given[key] },
    ...(setting.env ?? []).map(name => ({ place: name, text: env[name] })),
    { place: key, text: setting.trusted ? undefined : fromRules[key], isRules: true },
    { place: key, text: setting.default },
  ]
  return candidates.find(candidate => candidate.text?.trim())
}
