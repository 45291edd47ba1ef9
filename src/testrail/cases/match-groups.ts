import { addTo, groupBy } from '../../lib/collections.js'
import type { MappedTest, OwnTitle } from '../../model/mapping.js'
import { declarationOf } from '../../model/test.js'
import type { SuiteContents } from './catalogue.js'
import { type CaseIdentity, type Entry, freeCases, type Match, type Matching } from './match-cases.js'
import { sectionNames, titleKey } from './sections.js'

interface Scope extends Matching {
  /** All tests of the job, also those that name their cases. */
  all: MappedTest[]
  /** The path of `parent-section`. */
  parent: string[]
  /** The job has only some of the suite's tests. */
  isShard: boolean
}

type Nested = MappedTest & { mapping: { own: OwnTitle } }
type Placed = Entry & { path: string[] }

/** Some formats join the groups with spaces, so paths are compared as plain words. */
const wordsOf = (path: string[]) => path.map(titleKey).join(' ')

/**
 * Matches tests inside groups by their own titles: first in the section with the same path, then in one whose path
 * ends in the same way, then anywhere. A case that fits tests of different groups is matched to none of them.
 */
export function matchGroups(
  tests: MappedTest[],
  contents: SuiteContents,
  matches: Map<CaseIdentity, Match>,
  scope: Scope,
): void {
  // Where the name is only the title, a match by that name has not taken the groups into account.
  let open = tests.filter(isNested).filter(({ mapping }) => {
    const match = matches.get(mapping)
    return !match || (match.by === 'title' && mapping.title === mapping.own.title)
  })
  if (!open.length) return
  for (const { mapping } of open) matches.delete(mapping)

  const paths = sectionNames(contents.sections)
  const cases = freeCases(contents, scope).map(entry => ({ ...entry, path: paths.get(entry.sectionId) ?? [] }))
  const byPath = groupBy(cases, ({ path, title }) => wordsOf([...path, title]))
  const inSection = (path: string[], title: string) => byPath.get(wordsOf([...scope.parent, ...path, title])) ?? []

  const match = (by: string, find: (test: Nested) => Placed[]) => {
    const surer = [...matches.values()].filter(other => by === 'title' || other.by !== 'title')
    const taken = new Set(surer.flatMap(({ candidates }) => candidates))
    const claims = new Map<number, Set<string>>()
    const found = open.map(mapped => {
      const candidates = find(mapped).flatMap(({ id }) => (taken.has(id) ? [] : id))
      for (const id of candidates) claims.set(id, (claims.get(id) ?? new Set()).add(declarationOf(mapped.test)))
      return candidates
    })
    for (const [identity, other] of matches) if (other.candidates.some(id => claims.has(id))) matches.delete(identity)
    open = open.filter(({ mapping }, index) => {
      const candidates = found[index] ?? []
      if (!candidates.length || candidates.some(id => claims.get(id)?.size !== 1)) return true
      matches.set(mapping, { candidates, by })
      return false
    })
  }

  match('section and title', ({ mapping: { own } }) => inSection(own.groups, own.title))

  const byEnd = new Map<string, Placed[]>()
  for (const item of open.length ? cases : [])
    item.path.forEach((_, start) => addTo(byEnd, wordsOf([...item.path.slice(start), item.title]), item))
  match('title', ({ mapping: { own } }) => byEnd.get(wordsOf([...own.groups, own.title])) ?? [])

  // The remaining matches leave out some groups, so they are made only for a title that no other test has.
  const isUnique = uniqueTitles(scope.all)
  open = open.filter(isUnique)
  match('title', ({ mapping: { own, section } }) => {
    const inner = own.groups.map((_, start) => inSection(own.groups.slice(start), own.title))
    return [byPath.get(wordsOf([...section, own.title])), ...inner].find(found => found?.length) ?? []
  })

  const byTitle = groupBy(cases, ({ title }) => title)
  const groups = new Set(scope.all.flatMap(({ test }) => test.groups?.map(titleKey) ?? []))
  match('title', mapped =>
    (byTitle.get(titleKey(mapped.mapping.own.title)) ?? []).filter(item => mayBelongTo(mapped, item, groups, scope)),
  )
}

function isNested(mapped: MappedTest): mapped is Nested {
  return mapped.mapping.own !== undefined
}

function uniqueTitles(all: MappedTest[]): (test: Nested) => boolean {
  const byTitle = groupBy(all, ({ mapping }) => titleKey(mapping.own?.title ?? mapping.title))
  const shared = new Set<string>()
  for (const [title, tests] of byTitle) {
    if (tests.length > 1 && groupBy(tests, ({ test }) => declarationOf(test)).size > 1) shared.add(title)
  }
  return ({ mapping }) => !shared.has(titleKey(mapping.own.title))
}

/** Whether nothing shows that a case with the test's title belongs to a test of another group. */
function mayBelongTo({ mapping }: Nested, item: Placed, groupsOfJob: Set<string>, { isShard, parent }: Scope): boolean {
  const own = mapping.own.groups.map(titleKey)
  const sections = item.path.map(titleKey).filter((name, depth) => name !== titleKey(parent[depth] ?? ''))
  if (sections.some(name => groupsOfJob.has(name) && !own.includes(name))) return false
  if (mapping.title === mapping.own.title) return true
  // `Checkout > Vouchers` is not the section of `Basket > Vouchers`.
  const isNamesake = own.length > 1 && sections.at(-1) === own.at(-1)
  return !isShard && !isNamesake && !titleKey(item.automationId).endsWith(item.title)
}
