import type { Job } from '../job/job.js'
import { reportPath } from '../job/output-paths.js'
import { relativePath } from '../lib/files/workspace-path.js'
import type { MappedTest } from '../model/mapping.js'
import type { Recording } from '../model/recording.js'
import type { Results } from '../model/test.js'
import { failedSummary, withTestRail } from './connect.js'
import type { Session } from './session.js'
import { Upload } from './upload.js'

/** Records the tests in TestRail. It returns how far it came, whatever went wrong there. */
export async function record(
  { tests, problems: met }: Results<MappedTest>,
  job: Job,
  extras: Pick<Session, 'live' | 'defects'>,
): Promise<Recording> {
  let upload: Upload | undefined
  const unread = met.filter(({ kind }) => kind === 'results')
  const remedy = `Later, run the step again or "railgate report ${relativePath(job.cwd, reportPath(job))}"`
  const { problems } = await withTestRail(
    job,
    session => (upload = new Upload({ ...session, ...extras }, tests, unread)).run(),
    remedy,
  )
  return { ...(upload?.outcome() ?? { testrail: failedSummary(job), links: new Map() }), problems }
}
