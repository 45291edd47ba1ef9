// What passes between `shouldRun` and its thread.
import type { MessagePort } from 'node:worker_threads'
import type { ReportOptions } from '../../job/options.js'
import type { Decision } from '../../model/plugin.js'

/** A test that is about to run. Without `cases`, they are found in its name and tags, and by the rules. */
export interface Question {
  name?: string
  cases?: readonly (number | string)[]
  tags?: readonly string[]
}

export interface Reply extends Decision {
  /** A plugin failed under `onFailure: stop`. */
  stop?: boolean
  /** Not told before. */
  lines?: string[]
}

export interface Line {
  options: ReportOptions & Required<Pick<ReportOptions, 'cwd' | 'env'>>
  port: MessagePort
  /** Set to 1 when a reply waits at the port. */
  bell: Int32Array
}
