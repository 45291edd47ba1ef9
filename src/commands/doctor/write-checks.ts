import type { Job } from '../../job/job.js'
import { messageOf, UserError } from '../../lib/errors.js'
import type { MappedTest } from '../../model/mapping.js'
import { RejectedError, RetryableError, UnavailableError } from '../../testrail/client/errors.js'
import { connect } from '../../testrail/client/job-client.js'
import { ProblemList } from '../../testrail/problem-list.js'
import type { Session } from '../../testrail/session.js'
import { type Checked, failed, type Finding, skipped } from './finding.js'
import { MANUAL_CLEAN_UP, removeScratchRun, scratchJob } from './scratch-run.js'
import { REMEDIES, WriteProbe } from './write-probe.js'

/** `message` has no private data. `details` has TestRail's own words, which may. */
export type WriteChecked = Checked & { details?: string[] }

interface Step {
  name: string
  remedy: string
  /** Returns undefined if an earlier step that this one needs has failed. */
  run(probe: WriteProbe): Promise<Finding> | undefined
}

const STEPS: Step[] = [
  { name: 'case', remedy: REMEDIES.case, run: probe => probe.findCase() },
  { name: 'run', remedy: REMEDIES.run, run: probe => probe.found && probe.addRun(probe.found) },
  { name: 'result', remedy: REMEDIES.result, run: probe => probe.run && probe.addResult(probe.run) },
  {
    name: 'formatted text',
    remedy: REMEDIES.text,
    run: probe => probe.run && probe.posted && probe.readText(probe.run, probe.posted),
  },
  {
    name: 'screenshot',
    remedy: REMEDIES.screenshot,
    run: probe => probe.run && probe.posted && probe.attachScreenshot(probe.run, probe.posted.result),
  },
  { name: 'build record', remedy: REMEDIES.record, run: probe => probe.run && probe.storeAndDownloadRecord(probe.run) },
]
const CLEAN_UP = 'clean-up'
const OUTAGE = 'TestRail stopped responding.'

export function skippedWriteChecks(reason: string): WriteChecked[] {
  return [...STEPS.map(({ name }) => name), CLEAN_UP].map(name => ({ name, ...skipped(reason) }))
}

/** Writes to a scratch run, and removes it whatever happens. */
export async function checkWrites(opened: Session, tests: MappedTest[]): Promise<WriteChecked[]> {
  const job = scratchJob(opened.job)
  const session = { ...opened, job, givenRun: undefined, givenPlan: undefined, problems: new ProblemList() }
  const probe = new WriteProbe(session, tests)
  const interruption = new AbortController()
  const stopListening = job.onInterrupt?.(() => {
    job.log.info('Stopping. The scratch run is removed first.')
    interruption.abort()
    // Until the run is known, its request must finish, because the reply has the id.
    if (probe.run) void session.client.close()
  })
  const checks: WriteChecked[] = []
  try {
    await runSteps({ probe, session, signal: interruption.signal }, checks)
  } finally {
    checks.push(await cleanUp(probe, session).finally(stopListening))
  }
  return checks
}

async function runSteps(
  { probe, session, signal }: { probe: WriteProbe; session: Session; signal: AbortSignal },
  checks: WriteChecked[],
): Promise<void> {
  const isInterrupted = () => signal.aborted
  let stopped: string | undefined
  for (const step of STEPS) {
    const { name, remedy } = step
    if (stopped) {
      checks.push({ name, ...skipped(stopped) })
      continue
    }
    session.job.log.progress(`Checking: ${name}`)
    session.problems = new ProblemList()
    const details: string[] = []
    let finding: Finding | undefined
    try {
      if (!isInterrupted()) finding = await step.run(probe)
    } catch (error) {
      details.push(detailOf(error))
      if (isOutage(error)) stopped = 'needs a response from TestRail'
      finding = failed(stopped ? `${OUTAGE} Check its status and your network, and try again.` : `It failed. ${remedy}`)
    }
    if (isInterrupted() && finding?.status !== 'ok') {
      stopped = 'interrupted'
      checks.push({ name, ...failed('Interrupted. Run the command again.') })
    } else {
      const problems = session.problems.all.map(({ message }) => message)
      checks.push(withDetails({ name, ...(finding ?? skipped('needs the checks above')) }, [...details, ...problems]))
    }
  }
}

/** Uses a new connection, because the first one rejects every request after it has given up. */
async function cleanUp({ run, hasRequestedRun }: WriteProbe, session: Session): Promise<WriteChecked> {
  if (!hasRequestedRun) return { name: CLEAN_UP, ...skipped('nothing was written') }
  const client = connect(session.job)
  try {
    return { name: CLEAN_UP, ...(await removeScratchRun({ ...session, client }, run?.fresh ? run.item.id : undefined)) }
  } catch (error) {
    const message = `${isOutage(error) ? `${OUTAGE} ` : ''}The run may still be open. ${MANUAL_CLEAN_UP}`
    return withDetails({ name: CLEAN_UP, ...failed(message) }, [detailOf(error)])
  } finally {
    await client.close()
  }
}

/** The HTTP status is the only part of TestRail's reply that is safe to publish. */
function withDetails(check: Checked, details: string[]): WriteChecked {
  if (!details.length) return check
  const status = check.status === 'ok' ? undefined : /\bHTTP \d{3}\b/.exec(details.join())?.[0]
  return { ...check, message: status ? `${check.message} (${status})` : check.message, details }
}

function isOutage(error: unknown): boolean {
  return error instanceof UnavailableError || error instanceof RetryableError
}

/** Any other error is a bug, and is rethrown. */
function detailOf(error: unknown): string {
  if (isOutage(error) || error instanceof RejectedError || error instanceof UserError) return messageOf(error)
  throw error
}

export function rejectDryRun({ settings }: Job): void {
  if (!settings.write || !settings.dryRun) return
  throw new UserError(
    'write: this cannot be combined with dry-run, which writes nothing to TestRail. Remove one of the two.',
  )
}
