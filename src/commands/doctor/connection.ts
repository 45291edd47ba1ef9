import type { Job } from '../../job/job.js'
import { type ErrorCode, messageOf, UserError } from '../../lib/errors.js'
import type { MappedTest } from '../../model/mapping.js'
import type { Client } from '../../testrail/client/client.js'
import { isRejected, RejectedError, RetryableError, UnavailableError } from '../../testrail/client/errors.js'
import { baseUrl, connect } from '../../testrail/client/job-client.js'
import { ProblemList } from '../../testrail/problem-list.js'
import { openSession } from '../../testrail/session.js'
import { commandLine } from '../command-line.js'
import { type Checked, failed, ok, runChecks, skipped } from './finding.js'
import { PROJECT_CHECKS } from './project-checks.js'
import { checkWrites, skippedWriteChecks, type WriteChecked } from './write-checks.js'

const STAGES = ['TestRail URL', 'API', 'credentials', 'project'] as const
type Stage = (typeof STAGES)[number]

interface Failure {
  stage: Stage
  /** The stages that must have succeeded for TestRail to return this error. */
  proves: Stage[]
}

/** Opening a session tests all four stages at once. The error code shows which stage failed. */
const FAILURES: Partial<Record<ErrorCode, Failure>> = {
  'missing-credentials': { stage: 'credentials', proves: [] },
  'invalid-credentials': { stage: 'credentials', proves: ['TestRail URL'] },
  'api-disabled': { stage: 'API', proves: ['TestRail URL'] },
  'not-found': { stage: 'project', proves: ['TestRail URL', 'API', 'credentials'] },
}
const URL_FAILURE: Failure = { stage: 'TestRail URL', proves: [] }

/** Checks the connection to the project, and then the project's configuration. */
export async function checkTestRail(
  job: Job,
  tests: MappedTest[],
): Promise<{ checks: Checked[]; writeChecks?: WriteChecked[] }> {
  let client: Client | undefined
  try {
    requireConnection(job)
    client = connect(job)
    const session = await openSession(job, client, new ProblemList())
    const reached = STAGES.map(name => ({ name, ...passed(name, job, session.project.name) }))
    const checks = [...reached, ...(await runChecks(PROJECT_CHECKS, { session, tests }))]
    return { checks, writeChecks: job.settings.write ? await checkWrites(session, tests) : undefined }
  } catch (error) {
    const writeChecks = job.settings.write ? skippedWriteChecks('needs a connection to the project') : undefined
    return { checks: stoppedBy(causeOf(error), job), writeChecks }
  } finally {
    await client?.close()
  }
}

function requireConnection(job: Job): void {
  const { settings } = job
  if (!settings.testrailUrl) {
    throw new UserError(
      `testrail-url: this setting is missing. Set TESTRAIL_URL to the URL of any TestRail page, or try "${commandLine('sandbox', job)}".`,
    )
  }
  if (!settings.testrailApiKey) {
    throw new UserError(
      'testrail-api-key: this setting is missing. Set TESTRAIL_API_KEY to a key from My Settings > API Keys.',
      'missing-credentials',
    )
  }
}

function causeOf(error: unknown): UserError {
  if (error instanceof UserError) return error
  if (isRejected(error, 403)) {
    return new UserError(`project: ${error.message}. Give the user's role access to the project.`, 'not-found')
  }
  if (![UnavailableError, RetryableError, RejectedError].some(kind => error instanceof kind)) throw error
  return new UserError(
    `TestRail is not responding: ${messageOf(error)}. Check the URL, and that this machine can reach it.`,
  )
}

function stoppedBy({ code, message }: UserError, job: Job): Checked[] {
  const { stage, proves } = (code && FAILURES[code]) ?? URL_FAILURE
  const waiting = skipped(`needs the ${stage}`)
  return [
    ...STAGES.map(name => ({
      name,
      ...(name === stage ? failed(message) : proves.includes(name) ? passed(name, job) : waiting),
    })),
    ...PROJECT_CHECKS.map(({ name }) => ({ name, ...waiting })),
  ]
}

function passed(stage: Stage, { settings }: Job, project = '') {
  const found = {
    'TestRail URL': baseUrl(settings.testrailUrl ?? ''),
    API: 'enabled',
    credentials: 'accepted',
    project,
  }
  return ok(found[stage])
}
