import { UserError } from '../../model/problem.js'
import type { Plan, Run } from '../api.js'
import type { Session } from '../session.js'
import { type Destination, listNamed, needsPlan, type OpenRun, type Selection } from './run-target.js'
import { createRun, findRun } from './plain-run.js'
import { createPlan, createRunInPlan, findPlan, findRunInPlan, getPlan, runNameWithSuite } from './plan.js'

/** What exists already of the job's plan and runs. */
export interface Found {
  plan?: Plan
  runs: Map<Selection, Run | undefined>
}

export async function findRuns(destination: Destination, selections: Selection[]): Promise<Found> {
  if (needsPlan(destination, selections)) return inPlan(destination, await findPlan(destination), selections)
  const runs = selections.map(
    async selection => [selection, selection.suite.id ? await findRun(destination, selection) : undefined] as const,
  )
  return { runs: new Map(await Promise.all(runs)) }
}

/** The newest closed run or plan of the job's name: an earlier go of this very job may have closed it. */
export async function findClosedRuns(destination: Destination, selections: Selection[]): Promise<Found> {
  const { session, naming } = destination
  const [only] = selections
  if (only && !needsPlan(destination, selections)) {
    const runs = await listNamed<Run>(session, 'runs', {
      name: naming.run,
      suiteId: only.suite.id,
      closed: true,
      newest: true,
    })
    return { runs: new Map([[only, runs.at(-1)]]) }
  }
  const plan = (await listNamed<Plan>(session, 'plans', { name: naming.plan, closed: true, newest: true })).at(-1)
  return inPlan(destination, plan && (await getPlan(session, plan.id)), selections)
}

function inPlan(destination: Destination, plan: Plan | undefined, selections: Selection[]): Found {
  return {
    plan,
    runs: new Map(selections.map(selection => [selection, plan && findRunInPlan(destination, plan, selection)])),
  }
}

export function newRunName(destination: Destination, { suite }: Selection, found: Found): string {
  const hasOtherSuites = [...found.runs.keys()].some(other => other.suite !== suite)
  return hasOtherSuites ? runNameWithSuite(destination, suite) : destination.naming.run
}

/** Creates what `found` lacks. */
export async function openRuns(destination: Destination, found: Found): Promise<{ plan?: Plan; runs: OpenRun[] }> {
  let plan = found.plan ?? (needsPlan(destination, [...found.runs.keys()]) ? await createPlan(destination) : undefined)
  const runs: OpenRun[] = []
  // One after another, so that a plan lists its entries in the order of the tests.
  for (const [selection, run] of found.runs) {
    const name = newRunName(destination, selection, found)
    // The run may have to join an entry that was just made.
    if (plan && !run && selection.configIds.length && runs.length) plan = await getPlan(destination.session, plan.id)
    const create = () =>
      plan ? createRunInPlan(destination, { plan, selection, name }) : createRun(destination, selection)
    const opened = run ? { item: run, fresh: false } : await create()
    destination.session.text.observe(opened.item.description)
    runs.push({ ...opened, selection })
  }
  const existing = found.plan ?? (plan ? undefined : [...found.runs.values()][0])
  if (existing && !existing.is_completed) await joinMilestone(destination, existing)
  return { plan, runs }
}

/** An existing run or plan keeps a milestone that it has. */
async function joinMilestone(destination: Destination, existing: Run | Plan): Promise<void> {
  const { session, naming } = destination
  const isRun = 'suite_id' in existing
  if (!naming.milestone || existing.milestone_id || (isRun && existing.plan_id)) return
  const body = { milestone_id: await destination.milestoneId(), description: existing.description ?? undefined }
  await session.client.writeOnce(() => session.client.post(`update_${isRun ? 'run' : 'plan'}/${existing.id}`, body))
  // Later updates carry the milestone along.
  existing.milestone_id = body.milestone_id ?? null
}

export function closedError({ givenRun, givenPlan }: Session): UserError | undefined {
  const given = givenRun ?? givenPlan
  if (!given?.is_completed) return undefined
  const noun = givenRun ? 'run' : 'plan'
  return new UserError(
    `${noun}-id: the ${noun} R${given.id} "${given.name}" is closed, and TestRail cannot reopen it. ` +
      `Name an open ${noun}, or leave ${noun}-id out to have one created.`,
  )
}

export async function closeRunOrPlan({ client, notes }: Session, run: Run, plan: Plan | undefined): Promise<void> {
  if (!plan && run.plan_id) {
    const message =
      `close: the run R${run.id} is part of a plan, and TestRail closes only whole plans. ` +
      `Set plan-id to ${run.plan_id} instead of run-id to close the plan.`
    return notes.add({ level: 'warning', message })
  }
  const [noun, { id, is_completed }] = plan ? ['plan', plan] : ['run', run]
  if (is_completed) return
  await client.writeOnce<unknown>(
    () => client.post(`close_${noun}/${id}`),
    async () => (await client.get<Run | Plan>(`get_${noun}/${id}`)).is_completed || undefined,
  )
}
