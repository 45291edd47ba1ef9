import type { Build } from '../model/build.js'
import type { Candidate, Decision, Hook } from '../model/plugin.js'
import type { Problem } from '../model/problem.js'
import type { Report, ReportedTest } from '../model/report.js'
import type { Rules } from '../model/rules.js'
import type { Test } from '../model/test.js'
import type { Runtime } from './runtime.js'
import type { SettingKey, Settings } from './settings.js'
import type { TrcliOptions } from './trcli-options.js'

/** All the input for one run of a command. */
export interface Job extends Runtime {
  /** The real path of GitHub's workspace, or else of the repository's root. Result files cannot refer to files outside it. */
  workspace: string
  /** The real path of the repository's root, if it is a sub-folder of the workspace. */
  checkout?: string
  settings: Settings
  /** The settings whose value comes from the rules file, not from an input, argument or environment variable. */
  fromRules?: SettingKey[]
  rules: Rules
  /** Why the rules file could not be loaded, for a command that reports this itself. */
  rulesError?: string
  build: Build
  /** Warnings from detecting the build, which belong in the report. */
  problems?: Problem[]
  /** Redacted from everything that is logged, saved or sent. */
  secrets: string[]
  /** If set, nothing may be sent from this machine. The text is the reason. */
  offline?: string
  plugins?: PluginHost
  /** Set if the command line was written for trcli. */
  trcli?: TrcliOptions
}

/** The interface through which commands call the user's plugins. */
export interface PluginHost {
  /** The text that a `render` hook returned, which is printed instead of the usual report. */
  rendered?: string
  start(): Promise<void>
  applyOnTest(tests: Test[]): Promise<Test[]>
  /** Takes all tests so far, and calls `onResult` for the new ones. */
  applyOnResult(tests: ReportedTest[]): Promise<void>
  reasonToSkip(candidate: Candidate): Promise<Decision | undefined>
  hasHook(hook: Hook): boolean
  publish(report: Report, job: Job): Promise<Report>
  takeProblems(): Problem[]
}
