import { checkPriorities } from '../map/priority.js'
import type { MappedTest } from '../model/mapping.js'
import { Linker } from './cases/linker.js'
import { isRejected } from './client/errors.js'
import { resolveStatuses, type StatusOf } from './results/statuses.js'
import { configurationsOfTests } from './runs/configurations.js'
import { PreparedRuns } from './runs/prepared-runs.js'
import { resolveRunTarget, type RunTarget } from './runs/run-target.js'
import type { Session } from './session.js'

/** Where each test's result goes, and with which status. */
export interface PreparedUpload {
  target: RunTarget
  preparedRuns: PreparedRuns
  statusOf: StatusOf
  /** The configuration ids of each run that gets the test's result. */
  configurationsOf: (mapped: MappedTest) => number[][]
}

/** Finds the tests' cases, statuses and configurations. Read-only, so an invalid setting is found before any write. */
export async function prepareUpload(
  session: Session,
  linker: Linker,
  earlier?: PreparedUpload,
): Promise<PreparedUpload> {
  const { tests } = linker
  checkPriorities(session.job.rules, session.priorities)
  const [statusOf, target] = await Promise.all([
    resolveStatuses(session, tests),
    earlier?.target ?? resolveRunTarget(session),
  ])
  const configurationsOf = await configurationsOfTests(session, tests, target.configIds)
  await linker.findCases()
  return { target, statusOf, configurationsOf, preparedRuns: earlier?.preparedRuns ?? new PreparedRuns(target) }
}

/** One unknown case id makes TestRail reject the entire selection. The ids are checked only then, which saves requests. */
export async function retryWithCheckedIds(linker: Linker, write: () => Promise<void>): Promise<void> {
  try {
    await write()
  } catch (error) {
    if (!isRejected(error, 400) || !(await linker.checkIds())) throw error
    await write()
  }
}
