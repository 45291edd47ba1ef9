// Messages between `shouldRun` and its worker thread.
import type { MessagePort } from 'node:worker_threads'
import type { ReportOptions } from '../../job/options.js'
import type { Decision } from '../../model/plugin.js'

/** A test that is about to run. If `cases` is omitted, case ids come from its name, its tags and the rules. */
export interface Question {
  name?: string
  cases?: readonly (number | string)[]
  tags?: readonly string[]
}

export interface Reply extends Decision {
  /** A plugin failed under `onFailure: stop`. */
  stop?: boolean
  /** Log lines that have not been printed yet. */
  lines?: string[]
}

export interface WorkerChannel {
  options: ReportOptions & Required<Pick<ReportOptions, 'cwd' | 'env'>>
  port: MessagePort
  /** Set to 1 when a reply is waiting on the port. */
  signal: Int32Array
}
