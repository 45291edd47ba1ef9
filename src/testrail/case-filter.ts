import { checkAt, UserError } from '../lib/errors.js'
import { findPriority, unknownPriority } from '../map/priority.js'
import type { Priority } from '../model/mapping.js'
import type { Named } from './api.js'
import { requireNamed } from './names.js'
import type { Session } from './session.js'

/** The `priority` and `type` settings, checked against TestRail. An empty list matches every case. */
export async function caseFilter(session: Session) {
  const { priority = [], type = [] } = session.job.settings
  const [priorities, types] = [prioritiesNamed(priority, session), await typesNamed(type, session)]
  const allows = (wanted: Pick<Partial<Named>, 'id'>[], id: number) =>
    !wanted.length || wanted.some(each => each.id === id)
  return {
    priorities,
    types,
    fits: (each: { priorityId: number; typeId: number }) =>
      allows(priorities, each.priorityId) && allows(types, each.typeId),
  }
}

/** Resolves priority names. `P1` is the highest, as elsewhere, and a plain number is an id. */
export function prioritiesNamed(names: string[], { priorities: scale }: Session): Priority[] {
  return names.map(name => {
    const priority = findPriority(name, scale) ?? findPriority(`#${name}`, scale)
    if (!priority) throw new UserError(unknownPriority({ name, at: 'priority' }, scale))
    return priority
  })
}

export async function typesNamed(names: string[], { tables }: Session): Promise<Named[]> {
  const known = names.length ? await tables.caseTypes() : []
  return names.map(name => checkAt('type', () => requireNamed(known, name, 'case type')))
}
