import type { Job } from '../job/job.js'
import { MissingPermission } from '../lib/github/missing-permission.js'
import { type Problem, messageOf } from '../model/problem.js'
import type { Report } from '../model/report.js'
import { count } from '../lib/text/words.js'
import { type Destination, type Receipt, type SavedFile } from './destination.js'
import { OUTPUT_FOLDER, type Registered, STAGES } from './destinations.js'
import { withoutEmbeddedBytes } from './folder/attachments.js'
import { saveRecord } from './folder/output-folder.js'
import { permissionProblems } from './github/permissions.js'

/** How far publishing has come. */
interface Progress {
  job: Job
  files: SavedFile[]
  delivered: Set<string>
}

/** The longest delay that a timer takes. */
export const MOST_MS = 2 ** 31 - 1

/** Sends the report to every destination that applies, and returns it with their links and problems. */
export async function publish(report: Report, job: Job, stages = STAGES): Promise<Report> {
  const delivered = new Set<string>()
  let files: SavedFile[] = []
  let saved: Report | undefined

  for (const stage of stages) {
    const allowed = stage.filter(each => (each.inDryRun ?? !job.settings.dryRun) && (each.local ?? !job.offline))
    const due = allowed.filter(each => each.applies(job, delivered))
    const receipts = await deliverStage(due, report, { job, files, delivered })
    report = receipts.reduce(amended, report)
    files = files.concat(receipts.flatMap(receipt => receipt.files ?? []))
    if (delivered.has(OUTPUT_FOLDER)) saved ??= report
  }

  if (!saved) return { ...report, tests: withoutEmbeddedBytes(report.tests) }
  if (saved === report) return report
  return saveRecord(report, job).then(
    () => report,
    (error: unknown) => amended(report, { problems: [undelivered('report.json', error)] }),
  )
}

async function deliverStage(stage: Registered[], report: Report, progress: Progress): Promise<Receipt[]> {
  const receipts: Receipt[] = []
  const missing = new Map<string, string>()
  const failed = (name: string, error: unknown): Receipt => {
    const own = stage.find(each => each.name === name)?.failed?.(report, error)
    if (own) return own
    if (!(error instanceof MissingPermission)) return { problems: [undelivered(name, error)] }
    missing.set(name, error.permission)
    return {}
  }

  // One by one: Jest cannot link two modules at once that share an import.
  const loaded = new Map<string, Destination>()
  for (const { name, load } of stage) {
    await load().then(
      destination => loaded.set(name, destination),
      (error: unknown) => receipts.push(failed(name, error)),
    )
  }

  const deliveries = [...loaded].map(async ([name, destination]) => {
    try {
      const receipt = await deliverInTime(destination, report, progress)
      progress.delivered.add(name)
      return receipt
    } catch (error) {
      return failed(name, error)
    }
  })
  return [...receipts, ...(await Promise.all(deliveries)), { problems: permissionProblems(missing, progress.job) }]
}

/** The same object when the receipt changes nothing. */
export function amended(report: Report, { changes, problems = [] }: Receipt): Report {
  return changes || problems.length > 0 ? { ...report, ...changes, problems: report.problems.concat(problems) } : report
}

async function deliverInTime(destination: Destination, report: Report, { job, files }: Progress): Promise<Receipt> {
  const { timeout } = job.settings
  const abort = new AbortController()
  const stalled = new Error(`no progress in ${count(timeout, 'second')}. Run the job again, or raise "timeout"`)
  let timer: NodeJS.Timeout | undefined
  try {
    return await new Promise((resolve, reject) => {
      const progressed = (extraMs = 0) => {
        clearTimeout(timer)
        if (!abort.signal.aborted) timer = setTimeout(reject, Math.min(timeout * 1000 + extraMs, MOST_MS), stalled)
      }
      progressed()
      destination.deliver(report, { job, files, signal: abort.signal, progressed }).then(resolve, reject)
    })
  } finally {
    clearTimeout(timer)
    abort.abort()
  }
}

function undelivered(name: string, error: unknown): Problem {
  const message = `Could not publish ${name}: ${messageOf(error).replace(/\.$/, '')}.`
  return { level: 'warning', kind: 'delivery', message }
}
