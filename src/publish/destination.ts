import type { Job } from '../job/job.js'
import type { SavedFile } from '../lib/files/write.js'
import type { Problem } from '../model/problem.js'
import type { Report } from '../model/report.js'

/** A place where a report is published. If it throws or hangs, the other destinations are still published. */
export interface Destination {
  publish(report: Report, context: PublishContext): Promise<PublishResult>
}

export interface PublishContext {
  job: Job
  /** The files that earlier destinations saved in the output folder. */
  files: readonly SavedFile[]
  /** Aborted when the destination has made no progress for `timeout` seconds. */
  signal: AbortSignal
  /** Restarts the timeout. `extraMs` extends it for one long step. */
  progressed: (extraMs?: number) => void
}

export interface PublishResult {
  /** Changes to the report, for later destinations and the saved report. */
  changes?: Partial<Pick<Report, 'tests' | 'artifactUrl' | 'pageUrl' | 'checkUrl' | 'verdict' | 'gates'>>
  files?: SavedFile[]
  problems?: Problem[]
}
