import type { Job } from '../../job/job.js'
import type { Report } from '../../model/report.js'
import type { PublishContext, PublishResult } from '../destination.js'
import { renderStatistics } from '../render/markdown/statistics.js'
import { renderSummary } from '../render/markdown/summary.js'
import { summaryTitle } from './names.js'

/** GitHub discards a step summary larger than 1 MiB. This leaves room for anything else that the step wrote. */
const MAX_BYTES = 1_000_000
const MAX_STATISTICS_BYTES = 200_000

export function jobSummary(report: Report, job: Job): string {
  const statistics = renderStatistics(report, MAX_STATISTICS_BYTES)
  const limit = MAX_BYTES - Buffer.byteLength(statistics)
  return renderSummary(report, { limit, title: summaryTitle(job) }) + statistics
}

export async function publish(report: Report, { job }: PublishContext): Promise<PublishResult> {
  await job.runner?.appendSummary(jobSummary(report, job))
  return {}
}
