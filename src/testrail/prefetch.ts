// Requests that do not depend on the tests, so that TestRail answers them while the result files are read.

import { baselineSource } from '../job/baseline-source.js'
import type { Job } from '../job/job.js'
import type { Project } from './api.js'
import { chooseProject } from './choose-project.js'
import type { Client } from './client/client.js'
import { connect } from './client/job-client.js'
import { toPage } from './client/paging.js'
import type { Prefetch } from './session.js'
import { needsCaseFields, needsCaseTypes, tablePaths } from './tables.js'

/** Other jobs create runs and suites meanwhile, so an old list would lead to duplicates. */
const MAX_LIST_AGE_MS = 2000

/** Starts the requests of `openSession`, which reports their errors. Pass the client to `record`, or close it. */
export function startRequests(job: Job): Client {
  const client = connect(job)
  const prefetchProject = (reply: unknown) => {
    const { items, more } = toPage<Project>(reply)
    if (more) return
    const project = chooseProject(items, job.settings.project, undefined)
    const paths = tablePaths(project.id)
    void client.prefetch(paths.suites, {}, MAX_LIST_AGE_MS)
    const needed = [paths.priorities, paths.resultFields]
    if (needsCaseFields(job)) needed.push(paths.caseFields)
    if (needsCaseTypes(job)) needed.push(paths.caseTypes)
    for (const path of needed) void client.prefetch(path)
    runLists(job)(client, project)
  }
  client
    .prefetch('get_projects')
    .then(prefetchProject)
    .catch(() => undefined)
  return client
}

/** The lists in which the job will look for its run and its baseline. They depend on nothing but the project. */
export function runLists(job: Job): Prefetch {
  const { runId, planId, plan, configurations } = job.settings
  return (client, { id }) => {
    const prefetch = (list: string, query = {}) => void client.prefetch(`get_${list}/${id}`, query, MAX_LIST_AGE_MS)
    if (!runId && !planId) prefetch(plan || configurations ? 'plans' : 'runs', { is_completed: 0 })
    if (job.build.shard || baselineSource(job).kind !== 'branch') return
    prefetch('runs')
    prefetch('plans')
  }
}
