import { setImmediate } from 'node:timers/promises'
import { baselineSource } from '../job/baseline-source.js'
import { originKey } from '../job/identity.js'
import type { Job } from '../job/job.js'
import { reportPath } from '../job/output-paths.js'
import { relativePath } from '../lib/files/workspace-path.js'
import { once } from '../lib/once.js'
import type { MappedTest } from '../model/mapping.js'
import type { Recording } from '../model/recording.js'
import { isReadingProblem } from '../model/safeguard.js'
import type { Results } from '../model/test.js'
import { failedSummary, withTestRail } from './connect.js'
import { pastTests } from './history/run-baseline.js'
import { readLocalRecords, saveLocalRecord } from './records/local.js'
import { newRecord, recordedTests } from './records/new-record.js'
import { testsBeforeRetry } from './records/retried.js'
import type { Prefetch, Session } from './session.js'
import { Upload } from './upload.js'

/** Other jobs create runs meanwhile, so an old list would lead to duplicates. */
const MAX_RUN_LIST_AGE_MS = 2000

/** Records the tests in TestRail. Whatever goes wrong there, it returns how far it came. */
export async function record(
  results: Results<MappedTest>,
  job: Job,
  { client, ...extras }: Partial<Pick<Session, 'client' | 'live' | 'defects' | 'baselineFile' | 'hasPassed' | 'hooks'>>,
): Promise<Recording> {
  const { tests } = results
  const { build, settings } = job
  const unsent = newRecord('report', job, {
    tests: recordedTests({ tests }, build),
    problems: results.problems.filter(isReadingProblem),
    testOutcome: settings.testOutcome,
  })
  const { records: local } = await readLocalRecords(job)
  const beforeRetry = testsBeforeRetry(tests, local, build)
  const isRepeated =
    local.some(each => originKey(each.build) === originKey(build)) || tests.some(({ test }) => test.earlier)
  // Saved before any write, because the job may be killed or TestRail may be down. The first requests need not wait for it.
  const save = once(async () => void (settings.dryRun || (await saveLocalRecord(unsent, job))))

  let upload: Upload | undefined
  const remedy = `Later, run the step again or "railgate report ${relativePath(job.cwd, reportPath(job))}"`
  const uploading = withTestRail(
    job,
    async session => {
      await save()
      await extras.hooks?.before(session)
      await (upload = new Upload({ ...session, ...extras }, tests, { unsent, isRepeated })).run()
    },
    remedy,
    { client, prefetch: runLists(job) },
  )
  const [{ problems }] = await Promise.all([uploading, setImmediate().then(save)])
  if (upload && !settings.dryRun) await saveLocalRecord(upload.buildRecord(), job)
  const outcome: Omit<Recording, 'problems'> = upload?.outcome() ?? { testrail: failedSummary(job), links: new Map() }
  return { ...outcome, beforeRetry: pastTests(beforeRetry, outcome.priorities ?? []), problems }
}

/** The lists in which the job will look for its run and its baseline. They depend on nothing but the project. */
function runLists(job: Job): Prefetch {
  const { runId, planId, plan, configurations } = job.settings
  return (client, { id }) => {
    const prefetch = (list: string, query = {}) => client.prefetch(`get_${list}/${id}`, query, MAX_RUN_LIST_AGE_MS)
    if (!runId && !planId) prefetch(plan || configurations ? 'plans' : 'runs', { is_completed: 0 })
    if (job.build.shard || baselineSource(job).kind !== 'branch') return
    prefetch('runs')
    prefetch('plans')
  }
}
