import { checkAt } from '../../lib/errors.js'
import { once } from '../../lib/once.js'
import { shortSha } from '../../model/build.js'
import { PAGE_SIZE, type Plan, type Run, type Suite } from '../api.js'
import type { Created } from '../create-once.js'
import { ambiguousName } from '../names.js'
import type { Session } from '../session.js'
import { fitList } from '../text/limits.js'
import { configurationIds } from './configurations.js'
import { ensureMilestone } from './milestone.js'
import { isMadeByHand, type Naming, namingOf, warnOfLongNames } from './naming.js'

/** The cases that the job reports for one suite and one configuration. */
export interface Selection {
  suite: Suite
  caseIds: number[]
  configIds: number[]
  /** There are no results to post, so a run of any configuration can be used. */
  anyConfiguration?: boolean
  /** The run that people prepared for these cases. */
  run?: Run
}

export type OpenRun = Created<Run> & { selection: Selection }

/** Where results go, according to the settings. Resolving it writes nothing. */
export interface RunTarget {
  session: Session
  naming: Naming
  /** From the `configurations` setting. A test's own configurations override them. */
  configIds: number[]
  /** Several jobs write to the runs. A new run then includes all cases, so that no job has to change the selection. */
  shared: boolean
  /** `start` chose the cases, and a new run contains only those. */
  chosen?: boolean
  assigneeId?: number
  /** Creates a missing milestone. */
  milestoneId(): Promise<number | undefined>
}

export async function resolveRunTarget(
  session: Session,
  shared = Boolean(session.job.build.shard),
): Promise<RunTarget> {
  const naming = namingOf(session.job, shared)
  warnOfLongNames(session)
  const { milestone } = naming
  const milestoneId = once(async () =>
    milestone
      ? session.problems.unlessRefused(`The milestone "${milestone}" was not set`, () =>
          ensureMilestone(session, milestone),
        )
      : undefined,
  )
  return { session, naming, shared, milestoneId, configIds: session.givenRun ? [] : await configurationIds(session) }
}

export function needsPlan({ session, configIds, shared }: RunTarget, selections: Selection[]): boolean {
  const { givenRun, givenPlan, job } = session
  const byRules = shared && (job.rules.namesSuites || job.rules.namesConfigurations)
  const byTests = selections.length > 1 || selections.some(selection => selection.configIds.length)
  return !givenRun && Boolean(givenPlan || job.settings.plan || configIds.length || byTests || byRules)
}

/** The cases and the assignee of a new run. */
export function selectionFields({ session, shared, chosen, assigneeId }: RunTarget, { caseIds }: Selection) {
  const cases = shared && !chosen ? { include_all: true } : { include_all: false, case_ids: caseIds }
  const { runRefs } = session.job.settings
  const refs = runRefs && fitList(runRefs, { field: "a run's references" }, session)
  return { ...cases, assignedto_id: assigneeId, refs }
}

/**
 * How many runs to search for a name that contains the commit. Projects keep thousands of open runs of older commits.
 */
const MAX_RECENT_RUNS = 4 * PAGE_SIZE

interface Search {
  name: string
  suiteId?: number
  closed?: boolean
  /** Search only the newest page, which contains anything that was just created or closed. */
  newest?: boolean
}

/** The one open run or plan with a given name. Of duplicates that parallel jobs created, all jobs use the oldest. */
export async function findOpen<T extends Run | Plan>(
  session: Session,
  noun: 'run' | 'plan',
  search: Search,
): Promise<T | undefined> {
  const named = await listNamed<T>(session, `${noun}s`, search)
  if (named.length < 2 || !named.some(isMadeByHand)) return named[0]
  return checkAt(noun, () => {
    throw ambiguousName(noun, search.name, named, `Set ${noun}-id, or rename or close the others in TestRail.`)
  })
}

/** The runs or plans with a given name, oldest first. TestRail cannot filter by name. */
export async function listNamed<T extends Run | Plan>(
  session: Session,
  kind: 'runs' | 'plans',
  search: Search,
): Promise<T[]> {
  const { client, project, job } = session
  const containsCommit = Boolean(job.build.commit) && search.name.includes(shortSha(job.build))
  const limit = search.newest ? 1 : containsCommit ? MAX_RECENT_RUNS : Infinity
  const newestFirst = (soFar: T[]) => (soFar[0]?.id ?? 0) > (soFar.at(-1)?.id ?? 0)
  const listed = await client.list<T>(
    `get_${kind}/${project.id}`,
    { is_completed: search.closed ? 1 : 0 },
    { stopWhen: soFar => soFar.length >= limit && newestFirst(soFar) },
  )

  if (kind === 'runs' && !search.closed && !search.newest)
    session.newestOpenRunId = listed.reduce((most, { id }) => Math.max(most, id), 0)
  const inSuite = (item: T) => !search.suiteId || ('suite_id' in item && item.suite_id === search.suiteId)
  return listed.filter(item => item.name === search.name && inSuite(item)).sort((a, b) => a.id - b.id)
}
