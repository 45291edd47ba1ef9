import type { Job } from '../../job/job.js'
import { whyTestRailIsOff } from '../../job/testrail-off.js'
import { judge } from '../../judge/judge.js'
import type { MappedTest } from '../../model/mapping.js'
import type { Recording } from '../../model/recording.js'
import type { Results } from '../../model/test.js'
import { issuesOf } from '../../publish/jira/issues-of.js'
import { baselineFromFile } from '../../read/baseline-file.js'
import type { Session } from '../../testrail/session.js'
import { isGreen } from '../exit-code.js'
import { targetOf } from '../saved-job.js'

type Upload = (
  results: Results<MappedTest>,
  job: Job,
  extras: Partial<Pick<Session, 'client' | 'defects' | 'baselineFile' | 'hasPassed'>>,
) => Promise<Recording>

export interface RecordOptions {
  /** From `connectEarly`. */
  client?: Session['client']
  upload?: Upload
}

const uploadAll: Upload = async (results, job, extras) =>
  (await import(/* webpackChunkName: 'testrail' */ '../../testrail/record.js')).record(results, job, extras)

/**
 * Requests the projects while the result files are read. Suites and runs must wait, because other jobs change them
 * meanwhile. The caller closes the client.
 */
export async function connectEarly(job: Job): Promise<RecordOptions['client']> {
  const { settings } = job
  // The connection would not outlast a download of artifacts.
  if (job.offline || whyTestRailIsOff(settings) || !settings.testrailUser || settings.fromArtifacts?.length)
    return undefined
  const { connect } = await import(/* webpackChunkName: 'testrail-client' */ '../../testrail/client/job-client.js')
  const client = connect(job)
  client.prefetch('get_projects')
  return client
}

/** Records the results in TestRail and their failures in Jira, and gets the baseline. */
export async function recordResults(
  mapped: Results<MappedTest>,
  job: Job,
  { client, upload = uploadAll }: RecordOptions = {},
): Promise<Recording> {
  const fromFile = await baselineFromFile(job)
  const issues = await issuesOf(job)
  const defects = await issues?.file(mapped.tests)
  const reason = whyTestRailIsOff(job.settings) ?? job.offline
  const hasPassed = (soFar: Recording) =>
    isGreen(judge({ ...mapped, recording: { ...soFar, defects, history: soFar.history ?? fromFile } }, job))
  const recording: Recording = reason
    ? { testrail: { status: 'off', reason, runs: [], plan: null }, links: new Map(), problems: [] }
    : await upload(mapped, job, { client, defects, baselineFile: fromFile?.baseline, hasPassed })
  if (defects) await issues?.labelCases(defects, recording.links)
  const inJira = (await issues?.close(mapped.tests)) ?? []
  return {
    ...recording,
    defects,
    history: recording.history ?? fromFile,
    testrail: { ...recording.testrail, target: targetOf(job) },
    problems: [...inJira, ...recording.problems],
  }
}
