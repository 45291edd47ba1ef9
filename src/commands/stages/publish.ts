import type { Job } from '../../job/job.js'
import type { Report } from '../../model/report.js'
import { publish } from '../../publish/publish.js'

/** Sends the report to every destination, including the plugins. */
export function publishReport(report: Report, job: Job): Promise<Report> {
  return job.plugins?.publish(report, job) ?? publish(report, job)
}
