import { groupBy } from '../../lib/collections.js'
import { count, list } from '../../lib/text/words.js'
import { changedFields } from '../../testrail/cases/compare-fields.js'
import { pathKey, titleKey } from '../../testrail/cases/sections.js'
import type { Session } from '../../testrail/session.js'
import type { Stored, Wanted } from './pair-cases.js'

/** Removes ids that come from another TestRail instance, because they would overwrite unrelated cases. */
export function withOwnIds(wanted: Wanted[], stored: Stored[], { problems }: Session): Wanted[] {
  const byId = new Map(stored.map(each => [each.item.id, each]))
  const storedAt = groupBy(stored, ({ section, item }) => `${section}\n${titleKey(item.title)}`)
  const foreign = new Set<Wanted>()
  const taken = new Set<Stored>()
  const places = Array.from(
    groupBy(wanted, ({ spec }) => pathKey([...spec.section, spec.title])),
    ([place, duplicates]) => {
      const present = storedAt.get(place) ?? []
      const mismatched = duplicates.filter(
        ({ spec }) => spec.caseId && !present.some(({ item }) => item.id === spec.caseId),
      )
      return { duplicates, present, mismatched }
    },
  )
  // The suite already has these cases under other ids, or has some of them after an interrupted import.
  for (const { duplicates, present, mismatched } of places) {
    if (!mismatched.length || duplicates.length - mismatched.length >= present.length) continue
    for (const one of duplicates) foreign.add(one)
    for (const other of present) taken.add(other)
  }
  // An interrupted import may have given one duplicate the id that the file uses for another.
  for (const { duplicates, present, mismatched } of places) {
    const isWritten = ({ spec, body }: Wanted) => {
      const named = byId.get(spec.caseId ?? 0)
      return (!named || taken.has(named)) && present.some(({ item }) => !Object.keys(changedFields(body, item)).length)
    }
    if (mismatched.some(isWritten)) for (const one of duplicates) foreign.add(one)
  }
  const conflicting = wanted.filter(one => {
    const { caseId = 0, title, section, isUnplaced } = one.spec
    const named = byId.get(caseId)
    if (!named || foreign.has(one)) return false
    const isAlike = isUnplaced || named.section === pathKey(section) || titleKey(named.item.title) === titleKey(title)
    return taken.has(named) || !isAlike
  })
  if (conflicting.length) {
    const ids = list(conflicting.map(({ spec }) => `C${spec.caseId}`))
    const message = `${count(conflicting.length, 'id is', 'ids are')} ignored, because of a conflict with different cases in TestRail: ${ids}. To both rename and move a case, import twice.`
    problems.add({ level: 'warning', message })
  }
  for (const one of conflicting) foreign.add(one)
  return wanted.map(one => (foreign.has(one) ? { ...one, spec: { ...one.spec, caseId: undefined } } : one))
}
