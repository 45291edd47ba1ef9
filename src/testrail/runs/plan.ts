import type { Plan, PlanEntry, Run, Suite } from '../api.js'
import { isRejected } from '../client/errors.js'
import { type Created, createOne } from '../create-once.js'
import { isEmptyPlan, isEmptyRun } from '../empty-checks.js'
import { shortText } from '../fields.js'
import type { Session } from '../session.js'
import { noteMarkdown } from './descriptions.js'
import { isMadeByHand, isSharedByJobs } from './naming.js'
import { findOpen, listNamed, type RunTarget, type Selection, selectionFields } from './run-target.js'

export function getPlan({ client }: Session, id: number): Promise<Plan> {
  return client.get<Plan>(`get_plan/${id}`)
}

export function runsOf(plan: Plan): Run[] {
  return (plan.entries ?? []).flatMap(entry =>
    entry.runs.map(run => ({ ...run, plan_id: plan.id, entry_id: entry.id })),
  )
}

export async function findPlan({ session, naming }: RunTarget): Promise<Plan | undefined> {
  const found = session.givenPlan ?? (await findOpen<Plan>(session, 'plan', { name: naming.plan }))
  return found && getPlan(session, found.id)
}

export async function createPlan(target: RunTarget): Promise<Plan> {
  const { session, naming } = target
  const { client, project, text } = session
  const wasUnknown = !text.isKnown
  const body = {
    name: naming.plan,
    description: text.write(naming.describe(naming.plan)),
    milestone_id: await target.milestoneId(),
  }
  const { item, fresh } = await createOne<Plan>(session, {
    noun: 'plan',
    write: () => client.post(`add_plan/${project.id}`, body),
    list: () => listNamed(session, 'plans', { name: naming.plan, newest: true }),
    isEmpty: duplicate => isEmptyPlan(session, duplicate),
    remove: duplicate => client.post(`delete_plan/${duplicate.id}`),
  })
  if (wasUnknown) noteMarkdown(session, { item, fresh }, naming.describe(naming.plan))
  return fresh ? item : getPlan(session, item.id)
}

export function findRunInPlan(target: RunTarget, plan: Plan, selection: Selection): Run | undefined {
  const { givenPlan, job } = target.session
  if (selection.run) return runsOf(plan).find(({ id }) => id === selection.run?.id)
  const [named] = runsWithSameName(target, plan, selection)
  if (named || !givenPlan || job.settings.run) return named
  // A plan that a person or `start` prepared already has runs, which may have other names.
  const prepared = runsForSelection(plan, selection).filter(run => isSharedByJobs(run) || isMadeByHand(run))
  return prepared.length === 1 || selection.anyConfiguration ? prepared[0] : undefined
}

interface NewPlanRun {
  plan: Plan
  selection: Selection
  name: string
}

export function createRunInPlan(target: RunTarget, wanted: NewPlanRun): Promise<Created<Run>> {
  const { session } = target
  let { plan } = wanted
  return createOne<Run>(session, {
    noun: 'run',
    write: () => addRun(target, { ...wanted, plan }),
    list: async () => runsWithSameName(target, (plan = await getPlan(session, plan.id)), wanted.selection),
    isEmpty: duplicate => isEmptyRun(session, duplicate.id),
    async remove(duplicate) {
      // Another job may have added its run to the entry.
      const { entries } = await getPlan(session, plan.id)
      const alone = entries?.find(entry => entry.id === duplicate.entry_id)?.runs.length === 1
      return session.client.post(
        alone ? `delete_plan_entry/${plan.id}/${duplicate.entry_id}` : `delete_run_from_plan_entry/${duplicate.id}`,
      )
    },
  })
}

/** In a plan with several suites, the runs would otherwise all have the same name. */
export function runNameWithSuite({ naming }: RunTarget, suite: Suite): string {
  return shortText(`${suite.name} · ${naming.run}`)
}

async function addRun(target: RunTarget, { plan, selection, name }: NewPlanRun): Promise<Run> {
  const { session, naming } = target
  const { configIds } = selection
  const { client, text } = session
  const run = { description: text.write(naming.describe(name)), ...selectionFields(target, selection) }
  const configured = { ...run, config_ids: configIds }
  const inEntry = (entry: PlanEntry, made: Run | undefined) =>
    ({ ...made, plan_id: plan.id, entry_id: entry.id }) as Run

  const sibling = plan.entries?.find(
    entry => entry.suite_id === selection.suite.id && entry.name === name && entry.runs[0]?.config_ids?.length,
  )
  if (sibling && configIds.length) {
    try {
      const reply = await client.post<PlanEntry | Run>(`add_run_to_plan_entry/${plan.id}/${sibling.id}`, configured)
      return inEntry(sibling, 'runs' in reply ? reply.runs.findLast(made => hasConfigs(made, configIds)) : reply)
    } catch (error) {
      // All runs of an entry must use the same configuration groups.
      if (!isRejected(error, 400, 404)) throw error
    }
  }
  const body = {
    suite_id: selection.suite.id,
    name,
    ...(configIds.length ? { ...configured, runs: [configured] } : run),
  }
  const entry = await client.post<PlanEntry>(`add_plan_entry/${plan.id}`, body)
  return inEntry(entry, entry.runs[0])
}

function runsWithSameName(target: RunTarget, plan: Plan, selection: Selection): Run[] {
  const names = [target.naming.run, runNameWithSuite(target, selection.suite)]
  return runsForSelection(plan, selection).filter(run => names.includes(run.name))
}

function runsForSelection(plan: Plan, { suite, configIds, anyConfiguration }: Selection): Run[] {
  const runs = runsOf(plan).filter(run => run.suite_id === suite.id && (anyConfiguration || hasConfigs(run, configIds)))
  return runs.sort((a, b) => a.id - b.id)
}

export function hasConfigs({ config_ids }: Run, configIds: number[]): boolean {
  return (config_ids ?? []).length === configIds.length && configIds.every(id => config_ids?.includes(id))
}
