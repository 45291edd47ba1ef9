import { readFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import { baselineSource } from '../job/baseline-source.js'
import type { Job } from '../job/job.js'
import { UserError } from '../lib/errors.js'
import { fields, numberOrZero, objects, text, texts } from '../lib/json.js'
import { decodeText } from '../lib/text/decode.js'
import { summarizeBuild } from '../model/build-summary.js'
import type { History } from '../model/history.js'
import type { ReportedTest } from '../model/report.js'
import { savedReportIn, savedTest } from './saved-report.js'

/**
 * Reads the baseline if the setting is a report.json. A missing file is not an error, because the first build has none.
 */
export async function baselineFromFile(job: Job): Promise<History | undefined> {
  const source = baselineSource(job)
  return source.kind === 'file' ? readBaseline(source.path, job) : undefined
}

async function readBaseline(path: string, { cwd, build }: Job): Promise<History> {
  const bytes = await readFile(resolve(cwd, path)).catch(() => undefined)
  if (!bytes) return { reason: `${path} does not exist.` }
  const tests = objects(parseReport(decodeText(bytes), path).tests).map((saved): ReportedTest => ({
    ...savedTest(saved, build),
    cases: texts(saved.cases).map(numberOrZero),
    priority: text(saved.priority) || null,
    unmapped: saved.unmapped === true,
    job: text(saved.job) || undefined,
    configuration: text(saved.configuration) || undefined,
    quarantined: saved.quarantined === true,
    ...(saved.known !== undefined && { known: { expired: fields(saved.known).expired === true } }),
  }))
  const hasVariants = tests.some(({ job, configuration }) => job ?? configuration)
  return { baseline: { name: path, ...summarizeBuild(tests, hasVariants), tests, hasVariants } }
}

function parseReport(json: string, path: string) {
  try {
    const report = savedReportIn(JSON.parse(json))
    if (report) return report
  } catch (error) {
    if (error instanceof UserError) throw new UserError(`baseline: ${path} ${error.message}`)
  }
  throw new UserError(`baseline: ${path} is not a valid Railgate report. Use the report.json of an earlier build.`)
}
