import { groupBy } from '../../lib/collections.js'
import { fields } from '../../lib/json.js'
import type { Section } from '../../testrail/api.js'
import { duplicateNumberer } from '../duplicate-sections.js'

interface Placed {
  section: Section
  /** Duplicate names are numbered. */
  path: string[]
}

/** Returns sections in TestRail's display order, parents before children. */
export function inTreeOrder(sections: Section[]): Placed[] {
  const children = groupBy(sections.toSorted(byDisplayOrder), ({ parent_id }) => parent_id ?? 0)
  const below = (parentId: number, parent: string[]): Placed[] => {
    const numbered = duplicateNumberer()
    return (children.get(parentId) ?? []).flatMap(section => {
      const path = [...parent, numbered(section.name)]
      return [{ section, path }, ...below(section.id, path)]
    })
  }
  return below(0, [])
}

export function byDisplayOrder(a: object, b: object): number {
  return Number(fields(a).display_order ?? 0) - Number(fields(b).display_order ?? 0)
}
