import { groupBy } from '../../lib/collections.js'
import { count, list } from '../../lib/text/words.js'
import { changedFields } from '../../testrail/cases/compare-fields.js'
import { pathKey, titleKey } from '../../testrail/cases/sections.js'
import type { Session } from '../../testrail/session.js'
import type { Stored, Wanted } from './pair-cases.js'

/** Without the ids that are another TestRail's, by which unrelated cases would be overwritten. */
export function withOwnIds(wanted: Wanted[], stored: Stored[], { problems }: Session): Wanted[] {
  const byId = new Map(stored.map(each => [each.item.id, each]))
  const storedAt = groupBy(stored, ({ section, item }) => `${section}\n${titleKey(item.title)}`)
  const foreign = new Set<Wanted>()
  const taken = new Set<Stored>()
  const places = Array.from(
    groupBy(wanted, ({ spec }) => pathKey([...spec.section, spec.title])),
    ([place, namesakes]) => {
      const present = storedAt.get(place) ?? []
      const strays = namesakes.filter(({ spec }) => spec.caseId && !present.some(({ item }) => item.id === spec.caseId))
      return { namesakes, present, strays }
    },
  )
  // The suite has these very cases under other ids, or some of them after an import that was cut off.
  for (const { namesakes, present, strays } of places) {
    if (!strays.length || namesakes.length - strays.length >= present.length) continue
    for (const one of namesakes) foreign.add(one)
    for (const other of present) taken.add(other)
  }
  // Such an import may have given one namesake the id that the file has for another.
  for (const { namesakes, present, strays } of places) {
    const isWritten = ({ spec, body }: Wanted) => {
      const named = byId.get(spec.caseId ?? 0)
      return (!named || taken.has(named)) && present.some(({ item }) => !Object.keys(changedFields(body, item)).length)
    }
    if (strays.some(isWritten)) for (const one of namesakes) foreign.add(one)
  }
  const strangers = wanted.filter(one => {
    const { caseId = 0, title, section, isUnplaced } = one.spec
    const named = byId.get(caseId)
    if (!named || foreign.has(one)) return false
    const isAlike = isUnplaced || named.section === pathKey(section) || titleKey(named.item.title) === titleKey(title)
    return taken.has(named) || !isAlike
  })
  if (strangers.length) {
    const ids = list(strangers.map(({ spec }) => `C${spec.caseId}`))
    const message = `${count(strangers.length, 'id is', 'ids are')} not used, as TestRail has other cases there: ${ids}. To both rename and move a case, import twice.`
    problems.add({ level: 'warning', message })
  }
  for (const one of strangers) foreign.add(one)
  return wanted.map(one => (foreign.has(one) ? { ...one, spec: { ...one.spec, caseId: undefined } } : one))
}
