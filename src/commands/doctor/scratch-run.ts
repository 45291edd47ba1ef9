import { randomUUID } from 'node:crypto'
import type { Job } from '../../job/job.js'
import type { Build } from '../../model/build.js'
import { SCRATCH_RUN } from '../../model/stored-text.js'
import type { Run } from '../../testrail/api.js'
import { isRejected } from '../../testrail/client/errors.js'
import { closeRunOrPlan } from '../../testrail/runs/open-runs.js'
import { listNamed } from '../../testrail/runs/run-target.js'
import type { Session } from '../../testrail/session.js'
import { failed, type Finding, ok, warning } from './finding.js'

/** With a space, so that no branch has this name. */
const IDENTITY = 'railgate doctor'

export const MANUAL_CLEAN_UP = `Look for a run whose name starts with "${SCRATCH_RUN}", and delete it.`

/**
 * A job that shares nothing with the real build. Its run has a unique name, and a key that makes the search for a
 * baseline skip it, so no other job reads it.
 */
export function scratchJob(job: Job): Job {
  const id = randomUUID().slice(0, 13)
  const build: Build = {
    commit: '',
    branch: IDENTITY,
    pullRequest: null,
    baseBranch: '',
    id,
    attempt: 1,
    url: '',
    environment: '',
    workflow: IDENTITY,
    job: IDENTITY,
    matrix: '',
    repositoryUrl: '',
    startedAt: job.build.startedAt,
  }
  const settings = {
    ...job.settings,
    run: `${SCRATCH_RUN} ${id}`,
    description: 'This run only checked the setup. No test ran, and you can delete it.',
    runId: undefined,
    planId: undefined,
    plan: undefined,
    milestone: undefined,
    configurations: undefined,
    runRefs: undefined,
  }
  return { ...job, build, settings }
}

/** `ownId` is from the reply to `add_run`. A run that was only found by its name is closed, never deleted. */
export async function removeScratchRun(session: Session, ownId: number | undefined): Promise<Finding> {
  const { client, job } = session
  if (ownId) {
    try {
      await client.writeOnce(() => client.post(`delete_run/${ownId}`))
      return ok('the run was deleted')
    } catch (error) {
      if (!isRejected(error, 400, 403)) throw error
    }
  }
  const named = async (closed: boolean) =>
    listNamed<Run>(session, 'runs', { name: job.settings.run ?? '', closed, newest: true })
  const open = await named(false)
  if (!open.length && !(await named(true)).length) return ok(ownId ? 'the run was deleted' : 'no run was left')

  for (const run of open) await closeRunOrPlan(session, run).catch(ignoreRejection)
  if ((await named(false)).length) return failed(`The run was neither deleted nor closed. ${MANUAL_CLEAN_UP}`)
  return ownId
    ? ok('the run was closed, because this user cannot delete runs; jobs do not need to')
    : warning(`The reply to add_run was lost, so the run was closed instead of deleted. ${MANUAL_CLEAN_UP}`)
}

function ignoreRejection(error: unknown): void {
  if (!isRejected(error, 400, 403)) throw error
}
