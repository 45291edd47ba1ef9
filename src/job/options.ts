import { UserError } from '../lib/errors.js'
import { didYouMean } from '../lib/text/suggest.js'
import type { GivenPlugin } from '../model/plugin.js'
import { type RawSettings, SETTING_ENTRIES, type SettingKey } from './settings.js'

/** The command's settings, in camelCase. */
export type SettingOptions = Partial<
  Record<Exclude<SettingKey, 'plugins'>, string | number | boolean | readonly string[]>
> & {
  /** Only `report` takes a plugin itself; elsewhere its module must be named. */
  plugins?: string | readonly GivenPlugin[]
}

export interface ReportOptions extends SettingOptions {
  /** Where globs and paths start; the process's by default. */
  cwd?: string
  /** In place of `process.env`. */
  env?: Readonly<Record<string, string | undefined>>
}

export interface ReporterOptions extends ReportOptions {
  /** Whether anything leaves the machine. By default as `RAILGATE_SEND` says, else only in CI. */
  send?: boolean
}

function toLine(value: string | number | boolean | object): string {
  if (typeof value !== 'object' && typeof value !== 'function') return String(value)
  if ('module' in value && typeof value.module === 'string') return JSON.stringify(value)
  throw new UserError('plugins: only report() takes a plugin itself. Put it in a module, and give its path.')
}

/** Options as the text that both doors hand in, so that one place checks them all. */
export function toRawSettings(options: SettingOptions): RawSettings {
  const keys: string[] = SETTING_ENTRIES.map(([key]) => key)
  const entries = Object.entries(options).flatMap(([key, value]) => {
    if (!keys.includes(key)) throw new UserError(`unknown option "${key}".${didYouMean(key, keys)}`)
    return value == null ? [] : [[key, [value].flat().map(toLine).join('\n')]]
  })
  return Object.fromEntries(entries) as RawSettings
}
