// The public types for plugin authors.
import type { Build } from './build.js'
import type { Report, ReportedTest } from './report.js'
import type { Test } from './test.js'

export type PluginParams = Record<string, unknown>

export interface PluginContext {
  params: PluginParams
  build: Build
  cwd: string
  dryRun: boolean
  /** Writes a line to the job's log, with secrets redacted. */
  log: (message: string) => void
}

export interface EndContext extends PluginContext {
  /** The files saved in the output folder. Paths are absolute. */
  files: readonly { path: string; bytes: number }[]
  /** Aborted when the hook makes no progress for `timeout` seconds. */
  signal: AbortSignal
  /** Restarts the timeout. */
  progressed: () => void
}

/** A test that has not run yet. */
export interface Candidate {
  name: string
  cases: number[]
  tags: string[]
}

export interface Decision {
  run: boolean
  reason: string
}

type Awaitable<T> = T | Promise<T>

export interface Plugin {
  /** The name used in messages. Defaults to the module name. */
  name?: string
  onStart?(context: PluginContext): Awaitable<unknown>
  /** Runs before the rules. Change the test or return another one. Return `false` or `null` to drop it. */
  onTest?(test: Test, context: PluginContext): Awaitable<Test | false | null | void>
  /** Runs once, after the test is recorded. Under a live reporter, the build may not be judged yet. */
  onResult?(test: ReportedTest, context: PluginContext): Awaitable<unknown>
  onEnd?(report: Report, context: EndContext): Awaitable<unknown>
  /** Return `false` or `{ run: false }` to skip the test. */
  shouldRun?(test: Candidate, context: PluginContext): Awaitable<boolean | { run: boolean; reason?: string } | void>
  /** Returns the text to print instead of the default output. */
  render?(report: Report, context: PluginContext): Awaitable<string>
}

export type PluginFactory = (params: PluginParams) => Awaitable<Plugin>

export interface PluginEntry {
  /** A path or a package, resolved from the working directory. `report` also accepts the plugin itself. */
  module: string | Plugin | PluginFactory
  params?: PluginParams
  /** `continue` by default. */
  onFailure?: 'continue' | 'stop'
}

export type GivenPlugin = PluginEntry['module'] | PluginEntry

export const HOOKS = ['onStart', 'onTest', 'onResult', 'onEnd', 'shouldRun', 'render'] as const
export type Hook = (typeof HOOKS)[number]
