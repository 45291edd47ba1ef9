// What a plugin's author sees.
import type { Build } from './build.js'
import type { Report, ReportedTest } from './report.js'
import type { Test } from './test.js'

export type PluginParams = Record<string, unknown>

export interface PluginContext {
  params: PluginParams
  build: Build
  cwd: string
  dryRun: boolean
  /** Writes a line to the job's log, with secrets struck out. */
  log: (message: string) => void
}

export interface EndContext extends PluginContext {
  /** What was saved in the output folder; paths are absolute. */
  files: readonly { path: string; bytes: number }[]
  /** Aborted once the hook has gone for `timeout` seconds without progress. */
  signal: AbortSignal
  /** Starts that wait anew. */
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
  /** As messages call it; by default its module. */
  name?: string
  onStart?(context: PluginContext): Awaitable<unknown>
  /** Before the rules. Change the test, or return another; `false` or `null` drops it. */
  onTest?(test: Test, context: PluginContext): Awaitable<Test | false | null | void>
  /** After the test was recorded and judged. */
  onResult?(test: ReportedTest, context: PluginContext): Awaitable<unknown>
  onEnd?(report: Report, context: EndContext): Awaitable<unknown>
  /** `false` or `{ run: false }` keeps the test from running. */
  shouldRun?(test: Candidate, context: PluginContext): Awaitable<boolean | { run: boolean; reason?: string } | void>
  /** The text to print in place of Railgate's own. */
  render?(report: Report, context: PluginContext): Awaitable<string>
}

export type PluginFactory = (params: PluginParams) => Awaitable<Plugin>

export interface PluginEntry {
  /** A path or a package, from the working directory; for `report`, also the plugin itself. */
  module: string | Plugin | PluginFactory
  params?: PluginParams
  /** `continue` by default. */
  onFailure?: 'continue' | 'stop'
}

export type GivenPlugin = PluginEntry['module'] | PluginEntry

export const HOOKS = ['onStart', 'onTest', 'onResult', 'onEnd', 'shouldRun', 'render'] as const
export type Hook = (typeof HOOKS)[number]
