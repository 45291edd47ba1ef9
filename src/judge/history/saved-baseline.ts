import { readFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import type { Job } from '../../job/job.js'
import { amount, fields, objects, text, texts } from '../../lib/json.js'
import { savedReportIn, savedTest } from '../../read/saved-report.js'
import type { History } from '../../model/history.js'
import { UserError } from '../../model/problem.js'
import type { ReportedTest } from '../../model/report.js'
import { decodeText } from '../../lib/text/decode.js'
import { outlineOf } from './outline.js'

/** A file that is not there yet is no error: the first build has none. */
export async function readBaseline(path: string, { cwd, build }: Job): Promise<History> {
  const bytes = await readFile(resolve(cwd, path)).catch(() => undefined)
  if (!bytes) return { reason: `${path} does not exist.` }
  const tests = objects(parseReport(decodeText(bytes), path).tests).map((saved): ReportedTest => ({
    ...savedTest(saved, build),
    cases: texts(saved.cases).map(amount),
    priority: text(saved.priority) || null,
    unmapped: saved.unmapped === true,
    quarantined: saved.quarantined === true,
    ...(saved.known !== undefined && { known: { expired: fields(saved.known).expired === true } }),
  }))
  return { baseline: { name: path, ...outlineOf(tests), tests } }
}

function parseReport(json: string, path: string) {
  try {
    const report = savedReportIn(JSON.parse(json))
    if (report) return report
  } catch (error) {
    if (error instanceof UserError) throw new UserError(`baseline: ${path} ${error.message}`)
  }
  throw new UserError(`baseline: ${path} is no whole report of Railgate's. Name the report.json of an earlier build.`)
}
