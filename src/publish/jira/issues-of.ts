import type { Job } from '../../job/job.js'
import { Issues } from './issues.js'

const issuesByJob = new WeakMap<Job, Issues>()

/**
 * Returns undefined unless `jira-project` is set and the job is online. The instance is cached per job, because a live
 * job calls this for every batch.
 */
export function issuesOf(job: Job): Issues | undefined {
  if (!job.settings.jiraProject || job.offline) return undefined
  if (!issuesByJob.has(job)) issuesByJob.set(job, new Issues(job))
  return issuesByJob.get(job)
}
