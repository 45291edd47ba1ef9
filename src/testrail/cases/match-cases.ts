import { groupBy } from '../../lib/collections.js'
import type { Mapping } from '../../model/mapping.js'
import { withoutBrowserVersion } from '../../model/test.js'
import type { Case } from '../api.js'
import { automationIdOf, fitAutomationId } from './automation-id.js'
import type { SuiteContents } from './catalogue.js'
import { pathKey, sectionPaths, titleKey } from './sections.js'

/** The values used to find a case. */
export type CaseIdentity = Pick<Mapping, 'automationId' | 'section' | 'title'>

/** The catch-all case of `unmapped: bucket`. */
export const BUCKET: CaseIdentity = {
  title: 'Unmapped automated tests',
  section: ['Automated'],
  automationId: 'railgate.unmapped',
}

export interface Match {
  /** A single candidate is linked. Several candidates are reported, and none is chosen. */
  candidates: number[]
  by: string
}

export interface Matching {
  /** Cases that tests name by id. */
  named: Set<number>
  /** Missing cases are created, so other jobs may be creating the same cases right now. */
  creating: boolean
  /** The job is one of several that start together. */
  parallel: boolean
  /** If set, the only ways in which a case may be found. */
  ways?: Way[]
}

export interface Entry {
  id: number
  sectionId: number
  automationId: string
  place: string
  title: string
}

export type Way = 'automation id' | 'section and title' | 'title'

interface Strategy {
  by: Way
  keyOfCase: (entry: Entry) => string
  keyOfTest: (identity: CaseIdentity) => string
  narrow?: (found: Entry[], identity: CaseIdentity) => Entry[]
}

const STRATEGIES: Strategy[] = [
  {
    by: 'automation id',
    keyOfCase: entry => withoutBrowserVersion(entry.automationId),
    keyOfTest: identity => withoutBrowserVersion(fitAutomationId(identity.automationId)),
    narrow: ofOneBrowserVersion,
  },
  {
    by: 'section and title',
    keyOfCase: entry => entry.place,
    keyOfTest: identity => pathKey([...identity.section, identity.title]),
  },
  {
    by: 'title',
    keyOfCase: entry => entry.title,
    keyOfTest: identity => titleKey(identity.title),
  },
]

/** Finds the cases of tests without ids. A case matched by a more reliable strategy is not matched again. */
export function matchCases<T extends CaseIdentity>(
  identities: T[],
  contents: SuiteContents,
  matching: Matching,
): Map<T, Match> {
  const matches = new Map<T, Match>()
  const paths = sectionPaths(contents.sections)
  let available = contents.cases.map(item => toEntry(item, paths)).sort((a, b) => a.id - b.id)
  let unmatched = identities

  for (const strategy of STRATEGIES) {
    if (!unmatched.length) break
    if (matching.ways && !matching.ways.includes(strategy.by)) continue
    const index = groupBy(available, strategy.keyOfCase)
    index.delete('')
    const taken = new Set(matching.named)
    unmatched = unmatched.filter(identity => {
      const alike = index.get(strategy.keyOfTest(identity))
      if (!alike) return true
      const found = strategy.narrow?.(alike, identity) ?? alike
      const candidates = (areConcurrentDuplicates(found, matching) ? found.slice(0, 1) : found).map(entry => entry.id)
      matches.set(identity, { candidates, by: strategy.by })
      for (const { id } of found) taken.add(id)
      return false
    })
    available = available.filter(entry => !taken.has(entry.id) && !belongsToAnotherTest(entry, matching))
  }
  return matches
}

/** The tests whose automation id is that of a case which they do not name. */
export function outrankedIds<T extends { mapping: Mapping }>(tests: T[], { cases }: SuiteContents): T[] {
  const index = groupBy(cases, automationIdOf)
  index.delete('')
  return tests.filter(({ mapping }) =>
    index.get(fitAutomationId(mapping.automationId))?.every(({ id }) => !mapping.caseIds.includes(id)),
  )
}

/** The cases of a class whose tests never ran because its setup failed. Excludes cases that have their own result. */
export function casesOfClass(name: string, { cases }: SuiteContents, matches: Map<unknown, Match>): number[] {
  const reported = new Set([...matches.values()].flatMap(({ candidates }) => candidates))
  return cases.filter(item => automationIdOf(item).startsWith(`${name}.`) && !reported.has(item.id)).map(({ id }) => id)
}

/** The cases that no test names, and whose automation id does not show them to be another test's. */
export function freeCases({ cases, sections }: SuiteContents, matching: Matching): Entry[] {
  const paths = sectionPaths(sections)
  const entries = cases.map(item => toEntry(item, paths))
  return entries.filter(entry => !matching.named.has(entry.id) && !belongsToAnotherTest(entry, matching))
}

/** Release 1.0 created a case for each version of a browser. The newest one has the latest results. */
function ofOneBrowserVersion(found: Entry[], { automationId }: CaseIdentity): Entry[] {
  if (found.length < 2) return found
  const byId = groupBy(found, entry => entry.automationId)
  return byId.get(fitAutomationId(automationId)) ?? [...byId.values()].at(-1) ?? found
}

function toEntry(item: Case, paths: Map<number, string>): Entry {
  const title = titleKey(item.title)
  return {
    id: item.id,
    sectionId: item.section_id,
    automationId: automationIdOf(item),
    title,
    place: `${paths.get(item.section_id)}\n${title}`,
  }
}

/**
 * A case with an unmatched automation id may belong to a test that ran elsewhere. Matching it by title would give its
 * priority to an unrelated test. So it is skipped if the id has the form `Class.title`, or if a new case can be
 * created.
 */
function belongsToAnotherTest({ automationId, title }: Entry, { creating }: Matching): boolean {
  return Boolean(automationId) && (creating || titleKey(automationId).endsWith(`.${title}`))
}

/** Two jobs have just created the same case, and the job whose case has the higher id is about to delete it. */
function areConcurrentDuplicates([first, ...others]: Entry[], { creating, parallel }: Matching): boolean {
  if (!creating || !first || !(first.automationId || parallel)) return false
  return others.every(other => other.place === first.place && other.automationId === first.automationId)
}
