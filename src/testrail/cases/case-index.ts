// To match a few tests, a job would read a whole suite. Its build record says which cases were of interest, so the next
// build reads only those, and the cases that have changed since. Both then match the tests to the same cases.

import { groupBy } from '../../lib/collections.js'
import { digest } from '../../lib/text/digest.js'
import type { CaseIndex } from '../../model/build-record.js'
import type { MappedTest } from '../../model/mapping.js'
import { withoutBrowserVersion } from '../../model/test.js'
import { type Case, PAGE_SIZE } from '../api.js'
import { latestRecord } from '../history/latest-record.js'
import type { Session } from '../session.js'
import { automationIdOf, fitAutomationId } from './automation-id.js'
import { Catalogue, type SuiteContents } from './catalogue.js'
import { BUCKET } from './match-cases.js'
import { hasFeatureFiles } from './section-sources.js'
import { titleKey } from './sections.js'

/** Each related case needs a request. */
const MAX_RELATED_CASES = 25
const MIN_SUITE_SIZE = 4 * PAGE_SIZE
/** A case that is restored, or moved here from another suite, may not count as changed. */
const MAX_AGE_SECONDS = 24 * 3600

/** The tests whose cases depend on the suite's contents. */
export interface Lookup {
  /** Without an id. */
  unnamed: MappedTest[]
  /** With an id that a case with their automation id would outrank. */
  guessed: MappedTest[]
}

export class CaseIndexer {
  /** For this job's build record. */
  index?: CaseIndex
  /** The suite was not read, so the catalogue knows only a few of its cases. */
  wasUsed = false

  constructor(
    private readonly session: Session,
    private readonly catalogue: Catalogue,
  ) {}

  /** The suite's contents, or as much of them as can affect these tests. */
  async read(suiteId: number, lookup: Lookup, expected: number): Promise<SuiteContents> {
    const isPlain = lookup.unnamed.every(({ test, mapping }) => !test.standsFor && !mapping.caseNames)
    if (!isPlain || lookup.unnamed.length > MAX_RELATED_CASES) return this.catalogue.read(suiteId, expected)
    const earlier = await this.earlierIndex(suiteId, lookup)
    return (earlier && (await this.readChanges(earlier, lookup))) ?? this.readAll(suiteId, lookup, expected)
  }

  private async earlierIndex(suiteId: number, lookup: Lookup): Promise<CaseIndex | undefined> {
    const index = (await latestRecord(this.session, lookup.unnamed.length + lookup.guessed.length))?.caseIndex
    const age = this.session.client.serverTime - (index?.readAt ?? 0)
    const known = new Set(index?.tests)
    const isValid =
      index?.suiteId === suiteId && index.caseIds.length <= MAX_RELATED_CASES && age >= 0 && age < MAX_AGE_SECONDS
    return isValid && keysOf(lookup).every(key => known.has(key)) ? index : undefined
  }

  private async readChanges(earlier: CaseIndex, lookup: Lookup): Promise<SuiteContents | undefined> {
    const { session, catalogue } = this
    const { suiteId } = earlier
    const since = session.client.serverTime - 1
    const [changed, known, sections] = await Promise.all([
      catalogue.listCases({ suite_id: suiteId, updated_after: earlier.since }),
      Promise.all(earlier.caseIds.map(id => session.client.find<Case>(`get_case/${id}`))),
      catalogue.listSections(suiteId),
    ])
    const present = known.flatMap(item => (item?.suite_id === suiteId && !item.is_deleted ? item : []))
    const cases = [...new Map([...present, ...changed].map(item => [item.id, item])).values()]
    // The index leaves out a case that has the automation id of the very test that names it.
    const guessedIds = new Set(lookup.guessed.map(automationKeyOf))
    const isInDoubt = changed.some(item => guessedIds.has(automationKeyOfCase(item))) || hasFeatureFiles(sections)
    const related = relatedCases(cases, lookup)
    if (isInDoubt || related.length > MAX_RELATED_CASES) return undefined

    catalogue.addCases(related)
    this.wasUsed = true
    this.index = { ...earlier, tests: keysOf(lookup), since, caseIds: related.map(({ id }) => id) }
    return { cases: related, sections }
  }

  private async readAll(suiteId: number, lookup: Lookup, expected: number): Promise<SuiteContents> {
    const { client, job } = this.session
    const readAt = client.serverTime
    const contents = await this.catalogue.read(suiteId, expected)
    if (!readAt || job.settings.dryRun || contents.cases.length < MIN_SUITE_SIZE || hasFeatureFiles(contents.sections))
      return contents

    let [since, { cases }] = [readAt - 1, contents]
    // Times are whole seconds. After an import in this very second, every later build would read all of it again.
    if (cases.filter(({ updated_on = 0 }) => updated_on > since).length > PAGE_SIZE) {
      const listedSince = since
      since = await client.waitForNextSecond()
      const changed = await this.catalogue.listCases({ suite_id: suiteId, updated_after: listedSince })
      cases = [...new Map([...cases, ...changed].map(item => [item.id, item])).values()]
    }
    const caseIds = relatedCases(cases, lookup).map(({ id }) => id)
    if (caseIds.length <= MAX_RELATED_CASES) this.index = { suiteId, readAt, since, tests: keysOf(lookup), caseIds }
    return contents
  }
}

/** Every case that any way of matching could give one of these tests. */
function relatedCases(cases: Case[], { unnamed, guessed }: Lookup): Case[] {
  const titles = [...unnamed.flatMap(titlesOf), titleKey(BUCKET.title)]
  const ofUnnamed = new Set([...unnamed.map(automationKeyOf), BUCKET.automationId])
  const ofGuessed = groupBy(guessed, automationKeyOf)
  const byAutomationId = groupBy(cases, automationKeyOfCase)
  return cases.filter(item => {
    const [key, title] = [automationKeyOfCase(item), titleKey(item.title)]
    const isOnlyOwn =
      byAutomationId.get(key)?.length === 1 &&
      ofGuessed.get(key)?.every(({ mapping }) => mapping.caseIds.includes(item.id))
    if (ofUnnamed.has(key) || (ofGuessed.has(key) && !isOnlyOwn)) return true
    // A format may have joined the test's groups to its title.
    return titles.some(each => ` ${each}`.endsWith(` ${title}`) || title.endsWith(` ${each}`))
  })
}

function titlesOf({ mapping }: MappedTest): string[] {
  return [mapping.title, mapping.own?.title ?? []].flat().map(titleKey)
}

function automationKeyOf({ mapping }: MappedTest): string {
  return withoutBrowserVersion(fitAutomationId(mapping.automationId))
}

function automationKeyOfCase(item: Case): string {
  return withoutBrowserVersion(automationIdOf(item))
}

function keysOf({ unnamed, guessed }: Lookup): string[] {
  return [
    ...unnamed.map(mapped => digest([automationKeyOf(mapped), titlesOf(mapped)], 10)),
    ...guessed.map(mapped => digest([automationKeyOf(mapped), mapped.mapping.caseIds], 10)),
  ]
}
