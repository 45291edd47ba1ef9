import { UserError } from '../../lib/errors.js'
import { nameKey } from '../../lib/text/words.js'
import type { Milestone, Plan, Run } from '../api.js'
import { createOne } from '../create-once.js'
import { isEmptyMilestone } from '../empty-checks.js'
import { candidatesFor, findNamed, idIn, unknownId, withoutQuotes } from '../names.js'
import type { Session } from '../session.js'
import { listMilestones } from '../tables.js'

/** An existing milestone, or the names to create, outermost first, under an existing `parent`. */
interface WantedMilestone {
  id?: number
  parent?: Milestone
  missing: string[]
}

/** Read-only. A wrong milestone is an error, but must not cost the results: it is then left out. */
export async function lookUpMilestone(session: Session, wanted: string): Promise<WantedMilestone> {
  try {
    const milestones = await milestonesWithoutRace(session, wanted)
    const found = findNamed(milestones, wanted, 'milestone')
    if (found) return { id: found.id, missing: [] }

    const [outer = '', inner] = /^([^>]*[^>\s]) > ([^>]+)$/.exec(wanted)?.slice(1) ?? [wanted]
    const topLevel = milestones.filter(({ path }) => !path)
    const parent = inner ? findNamed(topLevel, outer, 'milestone') : undefined
    if (parent && inner) {
      const child = findNamed(parent.milestones ?? [], inner, 'milestone')
      return child ? { id: child.id, missing: [] } : { parent, missing: [withoutQuotes(inner)] }
    }
    if (idIn(outer, 'milestone') !== undefined) throw new UserError(unknownId('milestone', outer, milestones))
    return { missing: (inner ? [outer, inner] : [outer]).map(withoutQuotes) }
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    session.problems.add({ level: 'error', kind: 'setup', message: `milestone: ${error.message}` })
    return { missing: [] }
  }
}

/** Two jobs may have just created the same milestone, and one of them is about to delete its duplicate. */
async function milestonesWithoutRace({ tables, client, project }: Session, wanted: string): Promise<Milestone[]> {
  const milestones = await tables.milestones()
  if (candidatesFor(milestones, wanted, 'milestone').length < 2) return milestones
  await client.waitForOtherJobs()
  return listMilestones(client, project.id)
}

export async function ensureMilestone(session: Session, wanted: string): Promise<number | undefined> {
  const { client, project } = session
  const { id, parent, missing } = await lookUpMilestone(session, wanted)
  let innermost = id ?? parent?.id
  for (const name of missing) {
    const parent_id = innermost
    const isDuplicate = (other: Milestone) =>
      nameKey(other.name) === nameKey(name) && (other.parent_id ?? undefined) === parent_id
    const { item } = await createOne<Milestone>(session, {
      noun: 'milestone',
      write: () => client.post(`add_milestone/${project.id}`, { name, parent_id }),
      list: async () => (await listMilestones(client, project.id)).filter(isDuplicate),
      existing: await session.tables.milestones(),
      isEmpty: duplicate => isEmptyMilestone(session, duplicate),
      remove: duplicate => client.post(`delete_milestone/${duplicate.id}`),
    })
    innermost = item.id
  }
  return innermost
}

/** Whether an existing run or plan can be given the milestone. Warns if it stays in another one. */
export async function mayJoinMilestone(session: Session, wanted: string, existing: Run | Plan): Promise<boolean> {
  const noun = 'suite_id' in existing ? 'run' : 'plan'
  const planId = 'suite_id' in existing && existing.plan_id
  if (!existing.milestone_id && !planId) return true
  const { id, missing } = await lookUpMilestone(session, wanted)
  if (id ? id === existing.milestone_id : !missing.length) return false

  const present = (await session.tables.milestones()).find(each => each.id === existing.milestone_id)
  const reason = planId
    ? `takes its milestone from the plan R${planId}. Set the plan's milestone in TestRail.`
    : `already exists in the milestone "${present?.path ?? present?.name ?? existing.milestone_id}". ` +
      `Move it in TestRail, or use a different ${noun} for each milestone.`
  const message = `milestone: "${withoutQuotes(wanted)}" was not applied, because the ${noun} R${existing.id} "${existing.name}" ${reason}`
  session.problems.add({ level: 'warning', message })
  return false
}
