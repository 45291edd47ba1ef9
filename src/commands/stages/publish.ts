import type { Job } from '../../job/job.js'
import { redactSecretsIn } from '../../job/secrets.js'
import type { Report } from '../../model/report.js'
import { publish } from '../../publish/publish.js'

/** Sends the report to every destination, including the plugins. */
export function publishReport(report: Report, job: Job): Promise<Report> {
  // The baseline and the records of other jobs may have been stored without this job's `mask`.
  const { tests, missing, gates, safeguards, problems } = report
  if (job.settings.mask) redactSecretsIn({ tests, missing, gates, safeguards, problems }, job.secrets)
  return job.plugins?.publish(report, job) ?? publish(report, job)
}
