import { nameKey } from '../../lib/text/words.js'
import type { Milestone } from '../api.js'
import { createOne } from '../create-once.js'
import { findNamed } from '../names.js'
import type { Session } from '../session.js'
import { listMilestones } from '../tables.js'

export async function findMilestone({ tables }: Session, name: string): Promise<Milestone | undefined> {
  const milestones = await tables.milestones()
  const open = milestones.filter(milestone => !milestone.is_completed)
  return findNamed(open, name) ?? findNamed(milestones, name)
}

export async function ensureMilestone(session: Session, name: string): Promise<number> {
  const { client, project } = session
  const found = await findMilestone(session, name)
  if (found) return found.id
  const { item } = await createOne<Milestone>(session, {
    noun: 'milestone',
    write: () => client.post(`add_milestone/${project.id}`, { name }),
    list: async () => (await listMilestones(client, project.id)).filter(other => nameKey(other.name) === nameKey(name)),
    remove: duplicate => client.post(`delete_milestone/${duplicate.id}`),
  })
  return item.id
}
