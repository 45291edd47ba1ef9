import type { Job } from '../../job/job.js'
import { type ErrorCode, messageOf, UserError } from '../../lib/errors.js'
import type { MappedTest } from '../../model/mapping.js'
import type { Client } from '../../testrail/client/client.js'
import { isRejected, RejectedError, RetryableError, UnavailableError } from '../../testrail/client/errors.js'
import { baseUrl, connect } from '../../testrail/connect.js'
import { ProblemList } from '../../testrail/problem-list.js'
import { openSession } from '../../testrail/session.js'
import { commandLine } from '../command-line.js'
import { type Checked, failed, ok, runChecks, skipped } from './finding.js'
import { PROJECT_CHECKS } from './project-checks.js'

const STAGES = ['TestRail URL', 'API', 'credentials', 'project'] as const
type Stage = (typeof STAGES)[number]

interface Fault {
  stage: Stage
  /** The stages that worked, or TestRail would not have said this. */
  proves: Stage[]
}

/** Opening a session passes all four stages at once, and its error tells where it stopped. */
const FAULTS: Partial<Record<ErrorCode, Fault>> = {
  'missing-credentials': { stage: 'credentials', proves: [] },
  'invalid-credentials': { stage: 'credentials', proves: ['TestRail URL'] },
  'api-disabled': { stage: 'API', proves: ['TestRail URL'] },
  'project-not-found': { stage: 'project', proves: ['TestRail URL', 'API', 'credentials'] },
}
const AT_THE_URL: Fault = { stage: 'TestRail URL', proves: [] }

/** Checks the way to the project, and then the project. */
export async function checkTestRail(job: Job, tests: MappedTest[]): Promise<Checked[]> {
  let client: Client | undefined
  try {
    requireConnection(job)
    client = connect(job)
    const session = await openSession(job, client, new ProblemList())
    const reached = STAGES.map(name => ({ name, ...passed(name, job, session.project.name) }))
    return [...reached, ...(await runChecks(PROJECT_CHECKS, { session, tests }))]
  } catch (error) {
    return stoppedBy(causeOf(error), job)
  } finally {
    await client?.close()
  }
}

function requireConnection(job: Job): void {
  const { settings } = job
  if (!settings.testrailUrl) {
    throw new UserError(
      `testrail-url: it is not set. Set TESTRAIL_URL to the address of any TestRail page, or try "${commandLine('sandbox', job)}".`,
    )
  }
  if (!settings.testrailApiKey) {
    throw new UserError(
      'testrail-api-key: it is not set. Set TESTRAIL_API_KEY to a key from My Settings > API Keys.',
      'missing-credentials',
    )
  }
}

function causeOf(error: unknown): UserError {
  if (error instanceof UserError) return error
  if (isRejected(error, 403)) {
    return new UserError(`project: ${error.message}. Give the user's role access to the project.`, 'project-not-found')
  }
  if (![UnavailableError, RetryableError, RejectedError].some(kind => error instanceof kind)) throw error
  return new UserError(
    `TestRail does not answer: ${messageOf(error)}. Check the address, and that this machine can reach it.`,
  )
}

function stoppedBy({ code, message }: UserError, job: Job): Checked[] {
  const { stage, proves } = (code && FAULTS[code]) ?? AT_THE_URL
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
    API: 'switched on',
    credentials: 'accepted',
    project,
  }
  return ok(found[stage])
}
