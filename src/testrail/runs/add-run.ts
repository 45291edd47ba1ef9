import type { TestRailPage } from '../../model/recording.js'
import { Suites } from '../cases/suites.js'
import { userId } from '../fields.js'
import { pageOf } from '../pages.js'
import type { Session } from '../session.js'
import { correctDescriptions } from './descriptions.js'
import { closedError, findRuns, openRuns } from './open-runs.js'
import { resolveRunTarget } from './run-target.js'
import { updateExistingRun } from './start-run.js'

/**
 * Implements trcli's `add_run`. Unlike with `start`, no `finish` prunes the run, so it gets only the requested cases.
 */
export async function addRun(session: Session, cases: number[] | 'all'): Promise<TestRailPage | undefined> {
  const suites = new Suites(session)
  const suite = suites.fallback
  const closed = closedError(session)
  if (closed || !suite) throw closed ?? suites.ambiguousSuiteError()

  const { assignee } = session.job.settings
  const assigneeId = assignee ? await userId(assignee, session) : undefined
  const target = { ...(await resolveRunTarget(session, false)), shared: cases === 'all', assigneeId }
  const selection = { suite, caseIds: cases === 'all' ? [] : cases, configIds: target.configIds }
  const [run] = (await openRuns(target, await findRuns(target, [selection]))).runs
  if (run && !run.fresh) await updateExistingRun(target, run)
  await correctDescriptions(session)
  return run && pageOf(session, 'runs', run.item)
}
