import type { Job } from '../job/job.js'
import { judge } from '../judge/judge.js'
import type { Report } from '../model/report.js'
import { mapResults } from './stages/map.js'
import { publishReport } from './stages/publish.js'
import { readTests } from './stages/read.js'
import { recordResults } from './stages/record.js'

/** The main job. A live reporter passes its own `read` and `record`, because it has sent some results already. */
export async function report(given: Job, { read = readTests, record = recordResults } = {}): Promise<Report> {
  const { job, results, cleanUp } = await read(given)
  try {
    const mapped = await mapResults(results, job)
    const recording = await record(mapped, job)
    const judged = judge({ ...mapped, recording }, job)
    return await publishReport(judged, job)
  } finally {
    await cleanUp?.()
  }
}
