import { UserError } from '../../lib/errors.js'
import type { Plan, Run } from '../api.js'
import { isRejected } from '../client/errors.js'
import type { Session } from '../session.js'
import { noteMarkdown } from './descriptions.js'
import { mayJoinMilestone } from './milestone.js'
import { createRun, findRun } from './plain-run.js'
import { createPlan, createRunInPlan, findPlan, findRunInPlan, getPlan, runNameWithSuite } from './plan.js'
import { listNamed, needsPlan, type OpenRun, type RunTarget, type Selection } from './run-target.js'

/** The job's plan and runs that already exist. */
export interface ExistingRuns {
  plan?: Plan
  runs: Map<Selection, Run | undefined>
}

export async function findRuns(target: RunTarget, selections: Selection[]): Promise<ExistingRuns> {
  if (needsPlan(target, selections)) return inPlan(target, await findPlan(target), selections)
  const runs = selections.map(
    async selection => [selection, selection.suite.id ? await findRun(target, selection) : undefined] as const,
  )
  return { runs: new Map(await Promise.all(runs)) }
}

/** The newest closed run or plan with the job's name. An earlier execution of this job may have closed it. */
export async function findClosedRuns(target: RunTarget, selections: Selection[]): Promise<ExistingRuns> {
  const { session, naming } = target
  const [only] = selections
  if (only && !needsPlan(target, selections)) {
    const runs = await listNamed<Run>(session, 'runs', {
      name: naming.run,
      suiteId: only.suite.id,
      closed: true,
      newest: true,
    })
    return { runs: new Map([[only, runs.at(-1)]]) }
  }
  const plan = (await listNamed<Plan>(session, 'plans', { name: naming.plan, closed: true, newest: true })).at(-1)
  return inPlan(target, plan && (await getPlan(session, plan.id)), selections)
}

function inPlan(target: RunTarget, plan: Plan | undefined, selections: Selection[]): ExistingRuns {
  return {
    plan,
    runs: new Map(selections.map(selection => [selection, plan && findRunInPlan(target, plan, selection)])),
  }
}

export function newRunName(target: RunTarget, { suite }: Selection, found: ExistingRuns): string {
  const hasOtherSuites = [...found.runs.keys()].some(other => other.suite !== suite)
  return hasOtherSuites ? runNameWithSuite(target, suite) : target.naming.run
}

/** Creates the plan and runs that are missing from `found`. */
export async function openRuns(target: RunTarget, found: ExistingRuns): Promise<{ plan?: Plan; runs: OpenRun[] }> {
  let plan = found.plan ?? (needsPlan(target, [...found.runs.keys()]) ? await createPlan(target) : undefined)
  const runs: OpenRun[] = []
  // One after another, so that a plan lists its entries in the order of the tests.
  for (const [selection, run] of found.runs) {
    const name = newRunName(target, selection, found)
    // The run may have to join an entry that was just made.
    if (plan && !run && selection.configIds.length && runs.length) plan = await getPlan(target.session, plan.id)
    const unlessOnlyThisRun = (error: unknown) => {
      // The plan's other runs can still get their results.
      if (!plan || !isRejected(error, 403)) throw error
      target.session.problems.refused(
        error,
        'These runs were not added to the plan, so their results were not recorded',
        [`"${name}"`],
      )
    }
    const create = () => (plan ? createRunInPlan(target, { plan, selection, name }) : createRun(target, selection))
    const wasUnknown = !target.session.text.isKnown
    const opened = run ? { item: run, fresh: false } : await create().catch(unlessOnlyThisRun)
    if (!opened) continue
    if (!run && wasUnknown)
      noteMarkdown(target.session, opened, target.naming.describe(plan ? name : target.naming.run))
    runs.push({ ...opened, selection })
  }
  const existing = found.plan ?? (plan ? undefined : [...found.runs.values()][0])
  if (existing && !existing.is_completed) await joinMilestone(target, existing)
  return { plan, runs }
}

/** Sets the milestone, unless the run or plan already has one. */
async function joinMilestone(target: RunTarget, existing: Run | Plan): Promise<void> {
  const { session, naming } = target
  const isRun = 'suite_id' in existing
  const { milestone } = naming
  if (!milestone) return
  const mayJoin = () => mayJoinMilestone(session, milestone, existing)
  if (!(await session.problems.unlessRefused(`The milestone "${milestone}" was not set`, mayJoin))) return
  const milestone_id = await target.milestoneId()
  if (!milestone_id) return
  const { client, problems } = session
  const noun = isRun ? 'run' : 'plan'
  const join = async () => {
    // The description has to be sent too, and a person may have just edited it.
    const now = await client.get<Run | Plan>(`get_${noun}/${existing.id}`)
    if (now.milestone_id) return
    await client.post(`update_${noun}/${existing.id}`, { milestone_id, description: now.description ?? undefined })
  }
  await problems.unlessRefused(`R${existing.id} was not added to the milestone "${naming.milestone}"`, () =>
    client.writeOnce(join),
  )
}

export function closedError({ givenRun, givenPlan }: Session): UserError | undefined {
  const given = givenRun ?? givenPlan
  if (!given?.is_completed) return undefined
  const noun = givenRun ? 'run' : 'plan'
  return new UserError(
    `${noun}-id: the ${noun} R${given.id} "${given.name}" is closed, and TestRail cannot reopen it. ` +
      `Use an open ${noun}, or remove ${noun}-id to create a new one.`,
  )
}

export async function closeRunOrPlan({ client, problems }: Session, item: Run | Plan | undefined): Promise<void> {
  if (!item || item.is_completed) return
  const run = 'suite_id' in item ? item : undefined
  if (run?.plan_id) {
    const message =
      `close: the run R${run.id} is part of a plan, and TestRail can only close the entire plan. ` +
      `Set plan-id to ${run.plan_id} instead of run-id to close the plan.`
    return problems.add({ level: 'warning', message })
  }
  const [noun, id] = [run ? 'run' : 'plan', item.id]
  await problems.unlessRefused(`The ${noun} R${id} was not closed`, () =>
    client.writeOnce<unknown>(
      () => client.post(`close_${noun}/${id}`),
      async () => (await client.get<Run | Plan>(`get_${noun}/${id}`)).is_completed || undefined,
    ),
  )
}
