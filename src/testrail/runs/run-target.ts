import { shortSha } from '../../model/build.js'
import { PAGE_SIZE, type Plan, type Run, SHORT_TEXT, type Suite } from '../api.js'
import type { Created } from '../create-once.js'
import type { Session } from '../session.js'
import { once } from '../tables.js'
import { configurationIds } from './configurations.js'
import { ensureMilestone } from './milestone.js'
import { type Naming, namingOf } from './naming.js'

/** The cases that the job reports of one suite, on one configuration. */
export interface Selection {
  suite: Suite
  caseIds: number[]
  configIds: number[]
  /** It brings no result, so a run of any configuration will do. */
  anyConfiguration?: boolean
}

export type OpenRun = Created<Run> & { selection: Selection }

/** What the settings say of where results go. Working it out writes nothing. */
export interface RunTarget {
  session: Session
  naming: Naming
  /** Those of the setting; a test's own override them. */
  configIds: number[]
  /** Several jobs will write to its runs. A new one then holds all cases, so that none has to change its selection. */
  shared: boolean
  /** `start` chose the cases, and a new run holds just those. */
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
  const milestoneId = once(async () => (naming.milestone ? ensureMilestone(session, naming.milestone) : undefined))
  return { session, naming, shared, milestoneId, configIds: session.givenRun ? [] : await configurationIds(session) }
}

export function needsPlan({ session, configIds, shared }: RunTarget, selections: Selection[]): boolean {
  const { givenRun, givenPlan, job } = session
  const byRules = shared && (job.rules.namesSuites || job.rules.namesConfigurations)
  const byTests = selections.length > 1 || selections.some(selection => selection.configIds.length)
  return !givenRun && Boolean(givenPlan || job.settings.plan || configIds.length || byTests || byRules)
}

/** What a new run holds, and whom it is assigned to. */
export function selectionFields({ session, shared, chosen, assigneeId }: RunTarget, { caseIds }: Selection) {
  const cases = shared && !chosen ? { include_all: true } : { include_all: false, case_ids: caseIds }
  return { ...cases, assignedto_id: assigneeId, refs: session.job.settings.runRefs?.slice(0, SHORT_TEXT) }
}

/** How far back a name that holds the commit is looked for: projects keep thousands of open runs of older commits. */
const RECENT = 4 * PAGE_SIZE

interface Search {
  name: string
  suiteId?: number
  closed?: boolean
  /** Only the newest page, where anything that was just created or closed is. */
  newest?: boolean
}

/** The runs or plans of a name, oldest first. TestRail cannot filter by name. */
export async function listNamed<T extends Run | Plan>(
  session: Session,
  kind: 'runs' | 'plans',
  search: Search,
): Promise<T[]> {
  const { client, project, job, text } = session
  const holdsCommit = Boolean(job.build.commit) && search.name.includes(shortSha(job.build))
  const most = search.newest ? 1 : holdsCommit ? RECENT : Infinity
  const newestFirst = (soFar: T[]) => (soFar[0]?.id ?? 0) > (soFar.at(-1)?.id ?? 0)
  const listed = await client.list<T>(
    `get_${kind}/${project.id}`,
    { is_completed: search.closed ? 1 : 0, suite_id: search.suiteId },
    { enough: soFar => soFar.length >= most && newestFirst(soFar) },
  )
  text.observe(listed[0]?.description)
  const inSuite = (item: T) => !search.suiteId || ('suite_id' in item && item.suite_id === search.suiteId)
  return listed.filter(item => item.name === search.name && inSuite(item)).sort((a, b) => a.id - b.id)
}
