// Deleting something in TestRail also deletes what it contains. These checks run just before each delete.

import type { Milestone, Plan, Result, Run, RunTest, Section, StoredAttachment, Suite } from './api.js'
import { isRejected } from './client/errors.js'
import type { Session } from './session.js'

const FIRST_PAGE = { stopWhen: () => true }
/** TestRail cannot list the results of a case, and a project can have thousands of open runs. */
const MAX_RUNS = 20
const MAX_PLANS = 5

async function hasNone({ client, project }: Session, kind: string, query: Record<string, number>): Promise<boolean> {
  return !(await client.list(`get_${kind}/${project.id}`, query, FIRST_PAGE)).length
}

function attachments({ client }: Session, kind: 'run' | 'plan', id: number): Promise<StoredAttachment[]> {
  return client.list<StoredAttachment>(`get_attachments_for_${kind}/${id}`).catch((error: unknown) => {
    // Runs and plans of an old server have no attachments.
    if (!isRejected(error, 400, 404)) throw error
    return []
  })
}

/** Whether the run has no result, comment or file, except the results in `own` and their files. */
export async function isEmptyRun(session: Session, id: number, own = new Set<number>()): Promise<boolean> {
  const [results, files] = await Promise.all([
    session.client.list<Result>(`get_results_for_run/${id}`),
    attachments(session, 'run', id),
  ])
  const ofResults = new Set(results.flatMap(result => result.attachment_ids ?? []).map(String))
  return results.every(result => own.has(result.id)) && files.every(file => ofResults.has(String(file.id)))
}

export async function isEmptyPlan(session: Session, { id }: Plan): Promise<boolean> {
  const [plan, files] = await Promise.all([
    session.client.get<Plan>(`get_plan/${id}`),
    attachments(session, 'plan', id),
  ])
  return !plan.entries?.length && !files.length
}

export async function isEmptyMilestone(session: Session, { id }: Milestone): Promise<boolean> {
  const { milestones } = await session.client.get<Milestone>(`get_milestone/${id}`)
  const filter = { milestone_id: id }
  return !milestones?.length && (await hasNone(session, 'runs', filter)) && hasNone(session, 'plans', filter)
}

export async function isEmptySuite(session: Session, { id }: Suite): Promise<boolean> {
  return (await hasNone(session, 'sections', { suite_id: id })) && hasNone(session, 'runs', { suite_id: id })
}

export async function isEmptySection(session: Session, suite_id: number, { id }: Section): Promise<boolean> {
  const sections = await session.client.list<Section>(`get_sections/${session.project.id}`, { suite_id })
  return !sections.some(({ parent_id }) => parent_id === id) && hasNone(session, 'cases', { suite_id, section_id: id })
}

/** The ids of the cases that got a result or comment in one of the newest open runs, at or after `since` (in seconds). */
export async function casesInUse({ client, project }: Session, suiteId: number, since: number): Promise<Set<number>> {
  const open = { is_completed: 0 }
  const [standalone, listed] = await Promise.all([
    client.list<Run>(`get_runs/${project.id}`, { ...open, suite_id: suiteId }, FIRST_PAGE),
    client.list<Plan>(`get_plans/${project.id}`, open, FIRST_PAGE),
  ])
  const plans = await Promise.all(listed.slice(0, MAX_PLANS).map(({ id }) => client.find<Plan>(`get_plan/${id}`)))
  const runs = [...standalone, ...plans.flatMap(plan => plan?.entries ?? []).flatMap(entry => entry.runs)]
    .filter(run => run.suite_id === suiteId && (run.include_all || (run.updated_on ?? since) >= since))
    .sort((a, b) => b.id - a.id)
  const inRun = async ({ id }: Run) => {
    const results = await client.list<Result>(`get_results_for_run/${id}`, { created_after: Math.max(0, since - 1) })
    const used = new Set(results.map(result => result.test_id))
    const tests = used.size ? await client.list<RunTest>(`get_tests/${id}`) : []
    return tests.filter(test => used.has(test.id)).map(test => test.case_id)
  }
  const unlessDeleted = (error: unknown) => {
    if (!isRejected(error, 400)) throw error
    return []
  }
  const caseIds = await Promise.all(runs.slice(0, MAX_RUNS).map(run => inRun(run).catch(unlessDeleted)))
  return new Set(caseIds.flat())
}
