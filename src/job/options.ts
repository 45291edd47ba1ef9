import { UserError } from '../lib/errors.js'
import { didYouMean } from '../lib/text/suggest.js'
import type { GivenPlugin } from '../model/plugin.js'
import { type RawSettings, SETTING_ENTRIES, type SettingKey } from './settings.js'

/** The CLI's settings, in camelCase. */
export type SettingOptions = Partial<
  Record<Exclude<SettingKey, 'plugins'>, string | number | boolean | readonly string[]>
> & {
  /** Only `report` accepts plugin objects. Elsewhere, specify the plugin's module. */
  plugins?: string | readonly GivenPlugin[]
}

export interface ReportOptions extends SettingOptions {
  /** The base directory for globs and paths. The default is `process.cwd()`. */
  cwd?: string
  /** Used instead of `process.env`. */
  env?: Readonly<Record<string, string | undefined>>
}

export interface ReporterOptions extends ReportOptions {
  /**
   * Whether to send anything from this machine. The default is `RAILGATE_SEND` or, if that is not set, true only in CI.
   */
  send?: boolean
}

function toLine(value: string | number | boolean | object): string {
  if (typeof value !== 'object' && typeof value !== 'function') return String(value)
  if ('module' in value && typeof value.module === 'string') return JSON.stringify(value)
  throw new UserError(
    'plugins: only report() accepts a plugin object. Put the plugin in a module and specify its path.',
  )
}

/**
 * Converts options to strings, as the action and the CLI provide them, so that all settings are validated in one place.
 */
export function toRawSettings(options: SettingOptions): RawSettings {
  const keys: string[] = SETTING_ENTRIES.map(([key]) => key)
  const entries = Object.entries(options).flatMap(([key, value]) => {
    if (!keys.includes(key)) throw new UserError(`unknown option "${key}".${didYouMean(key, keys)}`)
    return value == null ? [] : [[key, [value].flat().map(toLine).join('\n')]]
  })
  return Object.fromEntries(entries) as RawSettings
}
