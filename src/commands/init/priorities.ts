import type { Job } from '../../job/job.js'
import { redactSecretsIn } from '../../job/secrets.js'
import { whyTestRailIsOff } from '../../job/testrail-off.js'
import { messageOf } from '../../lib/errors.js'
import type { Problem } from '../../model/problem.js'
import { NO_RULES } from '../../model/rules.js'
import type { ApiPriority } from '../../testrail/api.js'
import type { Client } from '../../testrail/client/client.js'
import { connect } from '../../testrail/client/job-client.js'

const DEFAULT_NAMES = NO_RULES.priorities
const MAX_WAIT_SECONDS = 10

/** The priorities, highest first, for the starter gates. A gate on a priority that TestRail lacks would fail every build. */
export async function readPriorities(job: Job): Promise<{ names: string[]; problems: Problem[] }> {
  const { settings } = job
  if (whyTestRailIsOff(settings)) return { names: DEFAULT_NAMES, problems: [] }
  let client: Client | undefined
  try {
    client = connect({ ...job, settings: { ...settings, timeout: Math.min(settings.timeout, MAX_WAIT_SECONDS) } })
    const priorities = await client.list<ApiPriority>('get_priorities')
    const names = priorities.toSorted((a, b) => b.priority - a.priority).map(({ name }) => name)
    return { names, problems: [] }
  } catch (error) {
    const message = `The gates use the priorities Critical and High, because TestRail's priorities could not be read: ${messageOf(error).replace(/\.$/, '')}. Run doctor to check them.`
    const problems: Problem[] = [{ level: 'warning', message }]
    redactSecretsIn(problems, job.secrets)
    return { names: DEFAULT_NAMES, problems }
  } finally {
    await client?.close()
  }
}
