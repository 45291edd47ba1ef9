import type { TestRailPage } from '../../model/recording.js'
import { Suites } from '../cases/suites.js'
import { userId } from '../fields.js'
import { pageOf } from '../pages.js'
import type { Session } from '../session.js'
import { closedError, findRuns, openRuns } from './open-runs.js'
import { resolveRunTarget } from './run-target.js'
import { bringUpToDate } from './start-run.js'

/** trcli's `add_run`. Unlike `start`, it expects no `finish` to prune, so the run holds only what is asked for. */
export async function addRun(session: Session, cases: number[] | 'all'): Promise<TestRailPage | undefined> {
  const suites = new Suites(session)
  const suite = suites.fallback
  const refusal = closedError(session)
  if (refusal || !suite) throw refusal ?? suites.ambiguity()

  const { assignee } = session.job.settings
  const assigneeId = assignee ? await userId(assignee, session) : undefined
  const target = { ...(await resolveRunTarget(session, false)), shared: cases === 'all', assigneeId }
  const selection = { suite, caseIds: cases === 'all' ? [] : cases, configIds: target.configIds }
  const [run] = (await openRuns(target, await findRuns(target, [selection]))).runs
  if (run && !run.fresh) await bringUpToDate(target, run)
  return run && pageOf(session, 'runs', run.item)
}
