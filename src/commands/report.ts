import type { Job } from '../job/job.js'
import { judge } from '../judge/judge.js'
import type { Report } from '../model/report.js'
import { mapResults } from './stages/map.js'
import { publishReport } from './stages/publish.js'
import { type ReadStage, readTests } from './stages/read.js'
import { connectEarly, recordResults } from './stages/record.js'

/** The main job. A live reporter passes its own steps, because it has connected and sent some results already. */
export async function report(
  given: Job,
  { connect = connectEarly, read = readTests, record = recordResults } = {},
): Promise<Report> {
  const client = await connect(given)
  let input: ReadStage | undefined
  try {
    const { job, results } = (input = await read(given))
    const mapped = await mapResults(results, job)
    const recording = await record(mapped, job, { client })
    const judged = judge({ ...mapped, recording }, job)
    return await publishReport(judged, job)
  } finally {
    await Promise.all([client?.close(), input?.cleanUp?.()])
  }
}
