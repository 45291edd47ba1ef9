import type { Job } from '../../job/job.js'
import type { Report } from '../../model/report.js'
import type { PublishContext, PublishResult } from '../destination.js'
import { renderSummary } from '../render/markdown/summary.js'
import { summaryTitle } from './names.js'

/** GitHub drops a step's summary of more than 1 MiB whole; this leaves room for what else the step wrote. */
const MOST_BYTES = 1_000_000

export function jobSummary(report: Report, job: Job): string {
  return renderSummary(report, { limit: MOST_BYTES, title: summaryTitle(job) })
}

export async function publish(report: Report, { job }: PublishContext): Promise<PublishResult> {
  await job.runner?.appendSummary(jobSummary(report, job))
  return {}
}
