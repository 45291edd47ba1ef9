import type { Job } from '../job/job.js'
import { redactSecretsIn } from '../job/secrets.js'
import { messageOf, UserError } from '../lib/errors.js'
import type { Problem } from '../model/problem.js'
import type { TestRailSummary } from '../model/recording.js'
import type { Client } from './client/client.js'
import { isRejected, RejectedError, RetryableError, UnavailableError } from './client/errors.js'
import { baseUrl, connect } from './client/job-client.js'
import { permissionHint } from './permissions.js'
import { ProblemList } from './problem-list.js'
import { openSession, type Prefetch, type Session } from './session.js'

/** Runs `work` in the job's project. TestRail errors are returned as problems, so that the job can continue. */
export async function withTestRail<T>(
  job: Job,
  work: (session: Session) => Promise<T>,
  /** How to retry after an outage, such as `Run the step again`. Pass it only if `work` writes. A dry run omits it. */
  remedy?: string,
  /** `client` is one that has started its requests already. It is closed here. */
  { client, prefetch }: { client?: Client; prefetch?: Prefetch } = {},
): Promise<{ value?: T; problems: Problem[] }> {
  const problemList = new ProblemList()
  let value: T | undefined
  try {
    client ??= connect(job)
    value = await work(await openSession(job, client, problemList, prefetch))
  } catch (error) {
    problemList.add(problemOf(error, job, remedy))
  } finally {
    await client?.close()
  }
  const { all: problems } = problemList
  redactSecretsIn(problems, job.secrets)
  return { value, problems }
}

/** For a command that cannot work without a response from TestRail. */
export function asErrors(problems: Problem[]): Problem[] {
  return problems.map(problem =>
    problem.kind === 'delivery' ? { ...problem, level: 'error', kind: 'setup' } : problem,
  )
}

export function failedSummary({ settings }: Job): TestRailSummary {
  return { status: 'failed', url: baseUrl(settings.testrailUrl ?? ''), runs: [], plan: null }
}

/** Converts a TestRail error to a Problem. Any other error is a bug, and is rethrown. */
function problemOf(error: unknown, { settings }: Job, remedy: string | undefined): Problem {
  if (error instanceof UserError) {
    const { message, code, subject } = error
    return { level: 'error', kind: 'setup', message, ...(code && { code, subject }) }
  }
  if (isRejected(error, 403)) {
    const message = `${error.message}. ${permissionHint(error)}`
    return { level: 'error', kind: 'setup', message }
  }
  if (![UnavailableError, RetryableError, RejectedError].some(kind => error instanceof kind)) throw error
  const cause =
    error instanceof RejectedError
      ? error.message
      : `TestRail at ${baseUrl(settings.testrailUrl ?? '')} is unavailable: ${messageOf(error)}`
  return {
    level: 'warning',
    kind: 'delivery',
    message: remedy && !settings.dryRun ? `${cause}. ${remedy}. This adds only what is missing.` : `${cause}.`,
  }
}
