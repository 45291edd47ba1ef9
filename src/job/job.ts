import type { Build } from '../model/build.js'
import type { Plugins } from '../plugins/plugins.js'
import type { Rules } from '../model/rules.js'
import type { SettingKey, Settings } from './settings.js'
import type { World } from './runtime.js'

/** Everything that one run of a command works from. */
export interface Job extends World {
  /** The repository's root, as a real path. No result file can reach outside it. */
  workspace: string
  settings: Settings
  /** The settings that are the rules file's, and no input, argument or variable. */
  fromRules?: SettingKey[]
  rules: Rules
  build: Build
  /** Struck from everything that is logged, saved or sent. */
  secrets: string[]
  /** Why nothing may leave this machine. */
  offline?: string
  plugins?: Plugins
}
