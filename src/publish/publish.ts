import type { Job } from '../job/job.js'
import { messageOf } from '../lib/errors.js'
import { MissingPermissionError } from '../lib/github/missing-permission.js'
import { count } from '../lib/text/words.js'
import type { Problem } from '../model/problem.js'
import type { Report } from '../model/report.js'
import type { Destination, PublishResult, SavedFile } from './destination.js'
import { type DestinationEntry, DESTINATIONS, OUTPUT_FOLDER } from './destinations.js'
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
export const MAX_TIMER_MS = 2 ** 31 - 1

/** Sends the report to every destination that applies, and returns it with their links and problems. */
export async function publish(report: Report, job: Job, stages = DESTINATIONS): Promise<Report> {
  const delivered = new Set<string>()
  let files: SavedFile[] = []
  let saved: Report | undefined

  for (const stage of stages) {
    const allowed = stage.filter(each => (each.inDryRun ?? !job.settings.dryRun) && (each.local ?? !job.offline))
    const due = allowed.filter(each => each.applies(job, delivered))
    const receipts = await deliverStage(due, report, { job, files, delivered })
    report = receipts.reduce(withResult, report)
    files = files.concat(receipts.flatMap(receipt => receipt.files ?? []))
    if (delivered.has(OUTPUT_FOLDER)) saved ??= report
  }

  if (!saved) return { ...report, tests: withoutEmbeddedBytes(report.tests) }
  if (saved === report) return report
  return saveRecord(report, job).then(
    () => report,
    (error: unknown) => withResult(report, { problems: [undelivered('report.json', error)] }),
  )
}

async function deliverStage(stage: DestinationEntry[], report: Report, progress: Progress): Promise<PublishResult[]> {
  const receipts: PublishResult[] = []
  const missing = new Map<string, string>()
  const failed = (name: string, error: unknown): PublishResult => {
    const own = stage.find(each => each.name === name)?.failed?.(report, error)
    if (own) return own
    if (!(error instanceof MissingPermissionError)) return { problems: [undelivered(name, error)] }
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
export function withResult(report: Report, { changes, problems = [] }: PublishResult): Report {
  return changes || problems.length > 0 ? { ...report, ...changes, problems: report.problems.concat(problems) } : report
}

async function deliverInTime(
  destination: Destination,
  report: Report,
  { job, files }: Progress,
): Promise<PublishResult> {
  const { timeout } = job.settings
  const abort = new AbortController()
  const stalled = new Error(`no progress in ${count(timeout, 'second')}. Run the job again, or raise "timeout"`)
  let timer: NodeJS.Timeout | undefined
  try {
    return await new Promise((resolve, reject) => {
      const progressed = (extraMs = 0) => {
        clearTimeout(timer)
        if (!abort.signal.aborted) timer = setTimeout(reject, Math.min(timeout * 1000 + extraMs, MAX_TIMER_MS), stalled)
      }
      progressed()
      destination.publish(report, { job, files, signal: abort.signal, progressed }).then(resolve, reject)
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
