import type { Job } from '../job/job.js'
import { basicAuthorization, redactSecretsIn } from '../job/secrets.js'
import { messageOf, UserError } from '../lib/errors.js'
import type { Problem } from '../model/problem.js'
import type { TestRailSummary } from '../model/recording.js'
import { Client } from './client/client.js'
import { isRejected, RejectedError, RetryableError, UnavailableError } from './client/errors.js'
import { ProblemList } from './problem-list.js'
import { openSession, type Session } from './session.js'

/** People paste the address with a trailing slash, or that of a whole page. */
export function baseUrl(pasted: string): string {
  const { origin, pathname } = new URL(pasted)
  return origin + pathname.replace(/\/index\.php.*/i, '').replace(/\/+$/, '')
}

/** Does some work in the job's project. Whatever goes wrong there becomes a problem, so that the job goes on. */
export async function withTestRail<T>(
  job: Job,
  work: (session: Session) => Promise<T>,
  /** Null for work that only reads. */
  remedy: string | null = 'Run the step again',
): Promise<{ value?: T; problems: Problem[] }> {
  const notes = new ProblemList()
  let client: Client | undefined
  let value: T | undefined
  try {
    client = connect(job)
    value = await work(await openSession(job, client, notes))
  } catch (error) {
    notes.add(problemOf(error, job, remedy))
  } finally {
    await client?.close()
  }
  const { all: problems } = notes
  redactSecretsIn(problems, job.secrets)
  return { value, problems }
}

/** For a command that is of no use without TestRail's answer. */
export function asErrors(problems: Problem[]): Problem[] {
  return problems.map(problem =>
    problem.kind === 'delivery' ? { ...problem, level: 'error', kind: 'setup' } : problem,
  )
}

export function failedSummary({ settings }: Job): TestRailSummary {
  return { status: 'failed', url: baseUrl(settings.testrailUrl ?? ''), runs: [], plan: null }
}

export function connect({ settings, log }: Job): Client {
  const { testrailUrl = '', testrailUser, testrailApiKey = '', concurrency, timeout } = settings
  if (!testrailUser) {
    throw new UserError(
      'testrail-user: it is not set. Give the email of the user whom the API key belongs to.',
      'missing-credentials',
    )
  }
  return new Client({
    base: baseUrl(testrailUrl),
    authorization: `Basic ${basicAuthorization(testrailUser, testrailApiKey)}`,
    concurrency,
    timeoutMs: timeout * 1000,
    tell: message => log.progress(message),
  })
}

/** Words the error that ended a job's dealings with TestRail. Any other error is a bug, and is thrown on. */
function problemOf(error: unknown, { settings }: Job, remedy: string | null): Problem {
  if (error instanceof UserError) {
    const { message, code, subject } = error
    return { level: 'error', kind: 'setup', message, ...(code && { code, subject }) }
  }
  if (isRejected(error, 403)) {
    const message = `${error.message}. Check that the run is open, and that the user's role may add runs, cases and results.`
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
    message: remedy ? `${cause}. ${remedy}: it adds only what is missing.` : `${cause}.`,
  }
}
