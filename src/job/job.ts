import type { Build } from '../model/build.js'
import type { Candidate, Decision, Hook } from '../model/plugin.js'
import type { Problem } from '../model/problem.js'
import type { Report } from '../model/report.js'
import type { Rules } from '../model/rules.js'
import type { Test } from '../model/test.js'
import type { Runtime } from './runtime.js'
import type { SettingKey, Settings } from './settings.js'

/** Everything that one run of a command works from. */
export interface Job extends Runtime {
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
  plugins?: PluginHost
}

/** What commands ask of the user's plugins. */
export interface PluginHost {
  /** The text that a `render` hook returned, which is printed instead of the usual report. */
  rendered?: string
  start(): Promise<void>
  applyOnTest(tests: Test[]): Promise<Test[]>
  reasonToSkip(candidate: Candidate): Promise<Decision | undefined>
  hasHook(hook: Hook): boolean
  publish(report: Report, job: Job): Promise<Report>
  takeProblems(): Problem[]
}
