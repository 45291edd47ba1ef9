import type { Job } from '../job/job.js'
import type { Problem } from '../model/problem.js'
import type { Report } from '../model/report.js'

/** One place that a report goes to. It may throw or hang: neither holds up any other. */
export interface Destination {
  publish(report: Report, context: PublishContext): Promise<PublishResult>
}

export interface PublishContext {
  job: Job
  /** What earlier destinations saved in the output folder. */
  files: readonly SavedFile[]
  /** Aborted once the destination has gone for `timeout` seconds without progress. */
  signal: AbortSignal
  /** Starts that wait anew; `extraMs` lengthens it for one long step. */
  progressed: (extraMs?: number) => void
}

export interface SavedFile {
  /** Absolute. */
  path: string
  bytes: number
}

export interface PublishResult {
  /** What later destinations and the saved report should know. */
  changes?: Partial<Pick<Report, 'tests' | 'artifactUrl' | 'verdict' | 'gates'>>
  files?: SavedFile[]
  problems?: Problem[]
}
