import { relativePath } from '../lib/files/workspace-path.js'
import type { Job } from '../job/job.js'
import type { MappedTest } from '../model/mapping.js'
import type { Problem } from '../model/problem.js'
import type { Recording } from '../model/recording.js'
import { reportPath } from '../job/output-paths.js'
import { failedSummary, withTestRail } from './connect.js'
import type { Ahead } from './session.js'
import { Upload } from './upload.js'

/** Records the tests in TestRail. `unread` are the problems that cost tests, which a shard hands on to `finish`. */
export async function record(tests: MappedTest[], unread: Problem[], job: Job, ahead?: Ahead): Promise<Recording> {
  let upload: Upload | undefined
  const remedy = `Later, run the step again or "railgate report ${relativePath(job.cwd, reportPath(job))}"`
  const { problems } = await withTestRail(
    job,
    session => (upload = new Upload({ ...session, ahead }, tests, unread)).run(),
    remedy,
  )
  return { ...(upload?.outcome() ?? { testrail: failedSummary(job), links: new Map() }), problems }
}
