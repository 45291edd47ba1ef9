import { groupBy } from '../../lib/collections.js'
import type { Mapping } from '../../model/mapping.js'
import type { Case } from '../api.js'
import { automationIdOf, fitAutomationId } from './automation-id.js'
import type { SuiteContents } from './catalogue.js'
import { pathKey, sectionPaths, titleKey } from './sections.js'

/** What a case is found by. */
export type CaseIdentity = Pick<Mapping, 'automationId' | 'section' | 'title'>

export interface Match {
  /** One is a link; several are reported, never guessed between. */
  candidates: number[]
  by: string
}

interface Matching {
  /** Cases that tests name by id. */
  named: Set<number>
  /** A test without a case gets one, so other jobs may be creating the same ones right now. */
  creating: boolean
  /** The job is one of several that start together. */
  parallel: boolean
}

interface Entry {
  id: number
  automationId: string
  place: string
  title: string
}

interface Way {
  by: string
  keyOfCase: (entry: Entry) => string
  keyOfTest: (identity: CaseIdentity) => string
}

const WAYS: Way[] = [
  {
    by: 'automation id',
    keyOfCase: entry => entry.automationId,
    keyOfTest: identity => fitAutomationId(identity.automationId),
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

/** Finds the cases of tests that name none. A case that one test found in a surer way is not offered to another. */
export function matchCases<T extends CaseIdentity>(
  identities: T[],
  contents: SuiteContents,
  matching: Matching,
): Map<T, Match> {
  const matches = new Map<T, Match>()
  const paths = sectionPaths(contents.sections)
  let offered = contents.cases.map(item => toEntry(item, paths)).sort((a, b) => a.id - b.id)
  let open = identities

  for (const way of WAYS) {
    if (!open.length) break
    const index = groupBy(offered, way.keyOfCase)
    index.delete('')
    const taken = new Set(matching.named)
    open = open.filter(identity => {
      const found = index.get(way.keyOfTest(identity))
      if (!found) return true
      const candidates = (areRaceTwins(found, matching) ? found.slice(0, 1) : found).map(entry => entry.id)
      matches.set(identity, { candidates, by: way.by })
      for (const { id } of found) taken.add(id)
      return false
    })
    offered = offered.filter(entry => !taken.has(entry.id) && !isAnotherTests(entry, matching))
  }
  return matches
}

/** The cases of a class whose set-up failed, so that its tests never ran. Those with a result of their own stay out. */
export function casesOfClass(name: string, { cases }: SuiteContents, matches: Map<unknown, Match>): number[] {
  const reported = new Set([...matches.values()].flatMap(({ candidates }) => candidates))
  return cases.filter(item => automationIdOf(item).startsWith(`${name}.`) && !reported.has(item.id)).map(({ id }) => id)
}

function toEntry(item: Case, paths: Map<number, string>): Entry {
  const title = titleKey(item.title)
  return { id: item.id, automationId: automationIdOf(item), title, place: `${paths.get(item.section_id)}\n${title}` }
}

/**
 * A case whose automation id no test here has may be that of a test which ran elsewhere. Linking by its title would lend
 * its priority to a stranger, so it is left alone where the id reads `Class.title`, or where a new case is to be had.
 */
function isAnotherTests({ automationId, title }: Entry, { creating }: Matching): boolean {
  return Boolean(automationId) && (creating || titleKey(automationId).endsWith(`.${title}`))
}

/** Two jobs have just created the same case, and the one with the higher id is about to remove its own. */
function areRaceTwins([first, ...others]: Entry[], { creating, parallel }: Matching): boolean {
  if (!creating || !first || !(first.automationId || parallel)) return false
  return others.every(other => other.place === first.place && other.automationId === first.automationId)
}
