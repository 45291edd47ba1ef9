import type { Run, Suite } from '../api.js'
import { runConfigurations } from './configurations.js'
import { findPlan, runsOf } from './plan.js'
import { listNamed, needsPlan, type RunTarget, type Selection } from './run-target.js'

/** Chooses the run in which a shard or stage without results records that it ran. Other jobs need no run. */
export async function selectionWithoutResults(
  target: RunTarget,
  home: Suite | undefined,
): Promise<Selection | undefined> {
  const { session, naming } = target
  const plan = needsPlan(target, []) ? await findPlan(target) : undefined
  const standaloneRuns = async () =>
    session.givenRun ? [session.givenRun] : listNamed<Run>(session, 'runs', { name: naming.run })
  const [run] = plan ? runsOf(plan) : await standaloneRuns()
  if (!session.job.build.shard && !plan && !run) return undefined

  const suite = session.suites.find(({ id }) => id === run?.suite_id) ?? (home?.id ? home : session.suites[0])
  const [configIds = []] = await runConfigurations(session, target.configIds)
  return suite && { suite, configIds, anyConfiguration: !configIds.length, caseIds: [] }
}
