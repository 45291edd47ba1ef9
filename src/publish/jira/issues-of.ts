import type { Job } from '../../job/job.js'
import type { Issues } from './issues.js'

const issuesByJob = new WeakMap<Job, Issues>()

/**
 * Returns undefined unless `jira-project` is set and the job is online. The instance is cached per job, because a live
 * job calls this for every batch.
 */
export async function issuesOf(job: Job): Promise<Issues | undefined> {
  if (!job.settings.jiraProject || job.offline) return undefined
  const { Issues } = await import(/* webpackChunkName: 'destinations' */ './issues.js')
  if (!issuesByJob.has(job)) issuesByJob.set(job, new Issues(job))
  return issuesByJob.get(job)
}
