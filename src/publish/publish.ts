import type { Job } from '../job/job.js'
import { messageOf } from '../lib/errors.js'
import type { SavedFile } from '../lib/files/write.js'
import { MissingPermissionError } from '../lib/github/missing-permission.js'
import { count, list } from '../lib/text/words.js'
import type { Problem } from '../model/problem.js'
import type { Report } from '../model/report.js'
import type { Destination, PublishResult } from './destination.js'
import { type DestinationEntry, DESTINATIONS, OUTPUT_FOLDER } from './destinations.js'
import { withoutEmbeddedBytes } from './folder/attachments.js'
import { saveReportFiles } from './folder/output-folder.js'

/** What has been published so far. */
interface Progress {
  job: Job
  files: SavedFile[]
  delivered: Set<string>
}

/** The longest delay that `setTimeout` accepts. */
export const MAX_TIMER_MS = 2 ** 31 - 1

/** Sends the report to every destination that applies, and returns it with their links and problems. */
export async function publish(report: Report, job: Job, phases = DESTINATIONS): Promise<Report> {
  const delivered = new Set<string>()
  let files: SavedFile[] = []
  let saved: Report | undefined

  const last = phases.flat().filter(each => each.isLast)
  const applicable = (phase: DestinationEntry[]) =>
    phase
      .filter(each => (each.inDryRun ?? !job.settings.dryRun) && (each.local ?? !job.offline))
      .filter(each => each.applies(job, delivered))

  for (const phase of phases) {
    const destinations = applicable(phase.filter(each => !each.isLast))
    const results = await publishPhase(destinations, report, { job, files, delivered })
    report = results.reduce(withResult, report)
    files = files.concat(results.flatMap(result => result.files ?? []))
    if (delivered.has(OUTPUT_FOLDER)) saved ??= report
  }

  report = await saveChanges(report, saved, job)
  return (await publishPhase(applicable(last), report, { job, files, delivered })).reduce(withResult, report)
}

async function saveChanges(report: Report, saved: Report | undefined, job: Job): Promise<Report> {
  if (!saved) return { ...report, tests: withoutEmbeddedBytes(report.tests) }
  if (saved === report) return report
  return saveReportFiles(report, job).then(
    () => report,
    (error: unknown) => withResult(report, { problems: [publishProblem('report.json', error)] }),
  )
}

async function publishPhase(phase: DestinationEntry[], report: Report, progress: Progress): Promise<PublishResult[]> {
  const missing = new Map<string, string>()
  const failed = (destination: DestinationEntry, error: unknown): PublishResult => {
    const { name } = destination
    const custom = destination.failed?.(report, error)
    if (custom) return custom
    if (!(error instanceof MissingPermissionError)) return { problems: [publishProblem(name, error)] }
    missing.set(name, error.permission)
    return {}
  }

  const deliveries = new Map<string | undefined, Promise<PublishResult>>()
  const deliver = async (destination: DestinationEntry) => {
    const { changes } = (await deliveries.get(destination.after)) ?? {}
    try {
      const result = await publishWithTimeout(destination, withResult(report, { changes }), progress)
      progress.delivered.add(destination.name)
      return result
    } catch (error) {
      return failed(destination, error)
    }
  }
  const started = phase.map(destination => {
    const delivery = deliver(destination)
    deliveries.set(destination.name, delivery)
    return delivery
  })
  return [...(await Promise.all(started)), { problems: permissionProblems(missing, progress.job) }]
}

/** Returns the same report object if the result changes nothing. */
export function withResult(report: Report, { changes, problems = [] }: PublishResult): Report {
  return changes || problems.length > 0 ? { ...report, ...changes, problems: report.problems.concat(problems) } : report
}

async function publishWithTimeout(
  destination: Destination,
  report: Report,
  { job, files }: Progress,
): Promise<PublishResult> {
  const { timeout } = job.settings
  const abort = new AbortController()
  const stalled = new Error(`no progress in ${count(timeout, 'second')}. Run the job again, or increase "timeout"`)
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

function publishProblem(name: string, error: unknown): Problem {
  const message = `Could not publish ${name}: ${messageOf(error).replace(/\.$/, '')}.`
  return { level: 'warning', kind: 'delivery', message }
}

/** Returns one warning for all missing permissions. `missing` maps each destination to the permission it needs. */
function permissionProblems(missing: ReadonlyMap<string, string>, job: Job): Problem[] {
  if (missing.size === 0) return []
  const skipped = `Could not publish ${list([...missing.keys()].sort())}`
  const permissions = list([...missing.values()].sort().map(permission => `"${permission}"`))
  const source = readOnlySource(job)
  if (source) {
    const message = `${skipped}: GitHub gives ${source} a read-only token, without ${permissions}.`
    return [{ level: 'warning', message }]
  }
  const message = job.settings.githubToken
    ? `${skipped}: the token does not have ${permissions}. Add the missing permissions to the job's "permissions".`
    : `${skipped}: there is no GitHub token. Set "github-token" or GITHUB_TOKEN to a token with ${permissions}.`
  return [{ level: 'warning', kind: 'delivery', message }]
}

/** Names the trigger if GitHub itself makes the token read-only, which the workflow cannot change. */
function readOnlySource({ env, build }: Job): string | undefined {
  if (env.GITHUB_ACTOR === 'dependabot[bot]') return 'Dependabot'
  const runsInBase = ['pull_request_target', 'workflow_run'].includes(env.GITHUB_EVENT_NAME ?? '')
  return build.branch.includes(':') && !runsInBase ? 'pull requests from forks' : undefined
}
