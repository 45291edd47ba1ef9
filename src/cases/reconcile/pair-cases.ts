import { groupBy } from '../../lib/collections.js'
import type { Case } from '../../testrail/api.js'
import { automationIdOf, fitAutomationId } from '../../testrail/cases/automation-id.js'
import type { CaseBody } from '../../testrail/cases/case-fields.js'
import { stepTexts } from '../../testrail/cases/compare-fields.js'
import { pathKey, titleKey } from '../../testrail/cases/sections.js'
import type { CaseSpec } from '../case-tree.js'

export interface Wanted {
  spec: CaseSpec
  body: CaseBody
  /** In place of `body`, for a case that is created. */
  initial?: CaseBody
}

export interface Stored {
  item: Case
  /** Its section's `pathKey`. */
  section: string
  /** A source of the tree keeps it, so it has left unless the tree has it. */
  isKept: boolean
  /** It is a scenario of a feature file that was not read, whose namesake in another folder has the same automation id. */
  isOthers: boolean
}

interface Way {
  ofWanted: (wanted: Wanted) => string
  ofStored: (stored: Stored) => string
  /** A guess: only among the cases that would otherwise have left, and only where there is one candidate. */
  isGuess?: true
}

const stepsKey = (item: object) => stepTexts(item).join('\n')

/** Surest first. The later ones find a scenario again that was renamed, or moved to another feature. */
const WAYS: Way[] = [
  { ofWanted: ({ spec }) => String(spec.caseId ?? ''), ofStored: ({ item }) => String(item.id) },
  {
    ofWanted: ({ spec }) =>
      spec.automationId ? `${pathKey(spec.section)}\n${fitAutomationId(spec.automationId)}` : '',
    ofStored: ({ item, section }) => `${section}\n${automationIdOf(item)}`,
  },
  {
    ofWanted: ({ spec }) => fitAutomationId(spec.automationId ?? ''),
    ofStored: ({ item, isOthers }) => (isOthers ? '' : automationIdOf(item)),
  },
  {
    ofWanted: ({ spec }) => pathKey([...spec.section, spec.title]),
    ofStored: ({ item, section }) => `${section}\n${titleKey(item.title)}`,
  },
  {
    ofWanted: ({ spec, body }) => stepsKey(body) && `${titleKey(spec.title)}\n${stepsKey(body)}`,
    ofStored: ({ item }) => `${titleKey(item.title)}\n${stepsKey(item)}`,
    isGuess: true,
  },
  {
    ofWanted: ({ spec, body }) => stepsKey(body) && `${pathKey(spec.section)}\n${stepsKey(body)}`,
    ofStored: ({ item, section }) => `${section}\n${stepsKey(item)}`,
    isGuess: true,
  },
  { ofWanted: ({ body }) => stepsKey(body), ofStored: ({ item }) => stepsKey(item), isGuess: true },
  { ofWanted: ({ spec }) => titleKey(spec.title), ofStored: ({ item }) => titleKey(item.title), isGuess: true },
]

/** Gives each wanted case the stored one that it is, if any. Namesakes pair in their order. */
export function pairCases(wanted: Wanted[], stored: Stored[]): Map<Wanted, Stored> {
  const pairs = new Map<Wanted, Stored>()
  const free = new Set(stored.toSorted((a, b) => a.item.id - b.item.id))
  const open = () => wanted.filter(each => !pairs.has(each))
  const pair = (one: Wanted, other: Stored) => free.delete(other) && pairs.set(one, other)

  for (const { ofWanted, ofStored, isGuess } of WAYS) {
    const seekers = groupBy(open(), ofWanted)
    seekers.delete('')
    if (!seekers.size) continue
    const offered = groupBy(
      [...free].filter(each => !isGuess || each.isKept),
      ofStored,
    )
    for (const [key, group] of seekers) {
      const candidates = offered.get(key) ?? []
      if (isGuess && (group.length > 1 || candidates.length > 1)) continue
      group.forEach((one, index) => candidates[index] && pair(one, candidates[index]))
    }
  }

  // Renamed and edited at once: in its section, each is the only one that shares most of its steps with the other.
  const left = groupBy(
    [...free].filter(({ isKept }) => isKept),
    ({ section }) => section,
  )
  for (const [section, seekers] of groupBy(open(), ({ spec }) => pathKey(spec.section))) {
    for (const one of seekers) {
      const [other, ...more] = (left.get(section) ?? []).filter(each => free.has(each) && isAlike(one, each))
      if (other && !more.length && seekers.filter(each => isAlike(each, other)).length === 1) pair(one, other)
    }
  }
  return pairs
}

function isAlike({ spec, body }: Wanted, { item }: Stored): boolean {
  const mine = stepTexts(body)
  const background = new Set(mine.splice(0, spec.steps?.filter(step => step.isBackground).length ?? 0))
  const theirs = new Set(stepTexts(item).filter(step => !background.has(step)))
  const shared = mine.filter(step => theirs.has(step)).length
  return shared >= 3 && shared >= 0.75 * Math.max(mine.length, theirs.size)
}
