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
  /** Used instead of `body` when the case is created. */
  initial?: CaseBody
}

export interface Stored {
  item: Case
  /** Its section's `pathKey`. */
  section: string
  /** The case belongs to one of the tree's sources, so it counts as removed unless the tree contains it. */
  isManaged: boolean
  /** The case belongs to a feature file that was not read. A duplicate in another folder has the same automation id. */
  isFromUnreadFeature: boolean
}

interface Strategy {
  ofWanted: (wanted: Wanted) => string
  ofStored: (stored: Stored) => string
  /** A guess applies only to cases that would otherwise count as removed, and only if there is one candidate. */
  isGuess?: true
}

const stepsKey = (item: object) => stepTexts(item).join('\n')

/** Most reliable first. The later strategies find a scenario that was renamed or moved to another feature. */
const STRATEGIES: Strategy[] = [
  { ofWanted: ({ spec }) => String(spec.caseId ?? ''), ofStored: ({ item }) => String(item.id) },
  {
    ofWanted: ({ spec }) =>
      spec.automationId ? `${pathKey(spec.section)}\n${fitAutomationId(spec.automationId)}` : '',
    ofStored: ({ item, section }) => `${section}\n${automationIdOf(item)}`,
  },
  {
    ofWanted: ({ spec }) => fitAutomationId(spec.automationId ?? ''),
    ofStored: ({ item, isFromUnreadFeature }) => (isFromUnreadFeature ? '' : automationIdOf(item)),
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

/** Pairs each wanted case with its stored case, if there is one. Duplicates are paired in order. */
export function pairCases(wanted: Wanted[], stored: Stored[]): Map<Wanted, Stored> {
  const pairs = new Map<Wanted, Stored>()
  const free = new Set(stored.toSorted((a, b) => a.item.id - b.item.id))
  const remaining = () => wanted.filter(each => !pairs.has(each))
  const pair = (one: Wanted, other: Stored) => free.delete(other) && pairs.set(one, other)

  for (const { ofWanted, ofStored, isGuess } of STRATEGIES) {
    const unpaired = groupBy(remaining(), ofWanted)
    unpaired.delete('')
    if (!unpaired.size) continue
    const available = groupBy(
      [...free].filter(each => !isGuess || each.isManaged),
      ofStored,
    )
    for (const [key, group] of unpaired) {
      const candidates = available.get(key) ?? []
      if (isGuess && (group.length > 1 || candidates.length > 1)) continue
      group.forEach((one, index) => candidates[index] && pair(one, candidates[index]))
    }
  }

  // A scenario may be both renamed and edited. Pair two cases if they share most steps and no other in the section
  // does.
  const orphaned = groupBy(
    [...free].filter(({ isManaged }) => isManaged),
    ({ section }) => section,
  )
  for (const [section, unpaired] of groupBy(remaining(), ({ spec }) => pathKey(spec.section))) {
    for (const one of unpaired) {
      const [other, ...more] = (orphaned.get(section) ?? []).filter(each => free.has(each) && isAlike(one, each))
      if (other && !more.length && unpaired.filter(each => isAlike(each, other)).length === 1) pair(one, other)
    }
  }
  return pairs
}

function isAlike({ spec, body }: Wanted, { item }: Stored): boolean {
  const wantedSteps = stepTexts(body)
  const background = new Set(wantedSteps.splice(0, spec.steps?.filter(step => step.isBackground).length ?? 0))
  const storedSteps = new Set(stepTexts(item).filter(step => !background.has(step)))
  const shared = wantedSteps.filter(step => storedSteps.has(step)).length
  return shared >= 3 && shared >= 0.75 * Math.max(wantedSteps.length, storedSteps.size)
}
