import type { Job } from '../job/job.js'
import { requireTestRail } from '../job/testrail-off.js'
import { judge } from '../judge/judge.js'
import { mapTests } from '../map/map-tests.js'
import type { Report } from '../model/report.js'
import { NO_RULES } from '../model/rules.js'
import { baselineFromFile } from '../read/baseline-file.js'
import { gather } from '../testrail/finish/gather.js'
import { publishReport } from './stages/publish.js'

/** Judges all that shards and stages recorded in the run, and publishes the one verdict. */
export async function finish(job: Job): Promise<Report> {
  requireTestRail(
    job.settings,
    'finish reads the results from TestRail',
    'Or merge the result files with from-artifacts.',
  )
  await job.plugins?.start()
  const fromFile = await baselineFromFile(job)
  // The rules were applied when the tests were recorded.
  const { tests, recording } = await gather(job, recorded => mapTests(recorded, { ...job, rules: NO_RULES }).tests)
  recording.history ??= fromFile
  const judged = judge({ tests, recording, problems: [] }, job)
  return publishReport(judged, job)
}
