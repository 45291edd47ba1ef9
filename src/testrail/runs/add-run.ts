import type { TestRailPage } from '../../model/recording.js'
import { Suites } from '../cases/suites.js'
import { userId } from '../fields.js'
import { pageOf } from '../pages.js'
import type { Session } from '../session.js'
import { applyRunFlags, type RunFlags } from '../trcli/update-run.js'
import { correctDescriptions } from './descriptions.js'
import { closedError, closeRunOrPlan, findRuns, openRuns } from './open-runs.js'
import { resolveRunTarget } from './run-target.js'
import { updateExistingRun } from './start-run.js'

/**
 * Implements trcli's `add_run`. Unlike with `start`, no `finish` prunes the run, so it gets only the requested cases.
 */
export async function addRun(
  session: Session,
  flags: RunFlags & { caseIds: number[]; close: boolean },
): Promise<TestRailPage | undefined> {
  const suites = new Suites(session)
  const suite = suites.fallback
  const closed = closedError(session)
  if (closed || !suite) throw closed ?? suites.ambiguousSuiteError()

  const { assignee } = session.job.settings
  const assigneeId = assignee ? await userId(assignee, session) : undefined
  const target = { ...(await resolveRunTarget(session, false)), shared: Boolean(flags.includeAll), assigneeId }
  const selection = { suite, caseIds: flags.includeAll ? [] : flags.caseIds, configIds: target.configIds }
  const [run] = (await openRuns(target, await findRuns(target, [selection]))).runs
  if (!run) return undefined
  if (!run.fresh) await updateExistingRun(target, run)
  await correctDescriptions(session)
  await applyRunFlags(session, run, flags)
  if (flags.close) await closeRunOrPlan(session, run.item)
  return pageOf(session, 'runs', run.item)
}
