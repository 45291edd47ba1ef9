import type { Job } from '../../job/job.js'
import type { Issues } from './issues.js'

const ofJobs = new WeakMap<Job, Issues>()

/** Nothing unless `jira-project` asks for issues. The same for each call, since a live job comes with every batch. */
export async function issuesOf(job: Job): Promise<Issues | undefined> {
  if (!job.settings.jiraProject || job.offline) return undefined
  if (!ofJobs.has(job)) ofJobs.set(job, new (await import('./issues.js')).Issues(job))
  return ofJobs.get(job)
}
