import { addTo, groupBy } from '../../lib/collections.js'
import { UserError } from '../../lib/errors.js'
import { list, nameKey } from '../../lib/text/words.js'
import type { MappedTest } from '../../model/mapping.js'
import type { CaseLink } from '../../model/recording.js'
import { fullName, withoutBrowserVersion } from '../../model/test.js'
import type { Suite } from '../api.js'
import { asName, candidatesFor } from '../names.js'
import type { Session } from '../session.js'
import { sectionFinder } from '../trcli/find-section.js'
import { waysOfMatcher } from '../trcli/matcher.js'
import { automationIdField, fitAutomationId } from './automation-id.js'
import { linkFacts } from './case-facts.js'
import { caseBody } from './case-fields.js'
import { CaseIndexer } from './case-index.js'
import { Catalogue, type SuiteContents } from './catalogue.js'
import { CaseCreator, type Draft } from './create-cases.js'
import { matchCaseNames } from './match-case-names.js'
import { BUCKET, casesOfClass, matchCases, outrankedIds } from './match-cases.js'
import { matchGroups } from './match-groups.js'
import { matchScenarios } from './match-scenarios.js'
import { casesInOtherSuites } from './other-suites.js'
import { hasFeatureFiles } from './section-sources.js'
import { parentPath, pathKey, underParent } from './sections.js'
import { NEW_SUITE, Suites } from './suites.js'

interface Placement {
  /** Ids given by the test or found by matching. Some may not exist. */
  caseIds: number[]
  draft?: Draft
  inBucket?: boolean
  foundBy?: string
  section?: string[]
}

/** Links each test to its cases: the cases that it names, a matching case, or a new case. */
export class Linker {
  /** Without the tests that are tagged `@no-map`. */
  readonly tests: MappedTest[]
  drafts: Draft[] = []
  /** A case could not be drafted because of an invalid field. */
  private hasInvalidDrafts = false
  private readonly suites: Suites
  /** The part of the only suite that is read, if an index made it unnecessary to read it all. */
  private indexed?: SuiteContents
  private readonly placements = new Map<MappedTest, Placement>()
  /** The tests that name no case, by the suite in which their cases are looked for. */
  private toMatch = new Map<Suite | undefined, MappedTest[]>()
  private namedIds: number[]
  private readonly namesSuites: boolean
  /** The suite for tests whose rules name none. Unchecked ids are assumed to be in it. */
  defaultSuite: Suite | undefined

  constructor(
    private readonly session: Session,
    all: MappedTest[],
    readonly catalogue = new Catalogue(session),
    private readonly indexer?: CaseIndexer,
  ) {
    const tests = (this.tests = all.filter(({ mapping }) => !mapping.noMap))
    this.suites = new Suites(session)
    this.namesSuites = session.job.rules.namesSuites || tests.some(({ mapping }) => mapping.suite)
    this.namedIds = [...new Set(tests.flatMap(({ mapping }) => mapping.caseIds))]
    for (const mapped of tests) {
      if (mapped.mapping.caseIds.length) this.placements.set(mapped, { caseIds: mapped.mapping.caseIds })
    }
  }

  /** Whether every case that a test names or needs exists. */
  get isComplete(): boolean {
    return !this.catalogue.unusable.size && !this.hasInvalidDrafts && this.drafts.every(draft => draft.caseId)
  }

  /** Read-only. Ids stay unchecked if that saves requests, because creating the run also checks them. */
  async findCases(): Promise<void> {
    this.defaultSuite = await this.findDefaultSuite()
    const withoutIds = this.tests.filter(mapped => !this.placements.has(mapped))
    this.toMatch = groupBy(withoutIds, ({ mapping }) => {
      if (mapping.suite) return this.suites.ofRule(mapping.suite)
      if (!this.defaultSuite) throw this.suites.ambiguousSuiteError()
      return this.defaultSuite
    })
    if (this.defaultSuite?.id && withoutIds.length && !this.namesSuites) {
      const lookup = { unnamed: withoutIds, guessed: this.tests.filter(({ mapping }) => mapping.prefersAutomationId) }
      this.indexed = await this.indexer?.read(this.defaultSuite.id, lookup, this.tests.length)
    }
    await this.preferAutomationIds(this.toMatch)
    for (const mapped of this.toMatch.get(undefined) ?? []) this.placements.set(mapped, { caseIds: [] })
    await Promise.all([...this.toMatch].map(async ([suite, tests]) => suite && this.findInSuite(suite, tests)))
    if (this.namesSuites && this.drafts.length && !this.session.givenRun) await this.reuseCasesOfOtherSuites()

    const { settings } = this.session.job
    const hasReadSuite = withoutIds.length > 0 && !this.indexer?.wasUsed
    if (hasReadSuite || this.namesSuites || settings.dryRun || !this.defaultSuite?.id) await this.checkIds()
  }

  /** Returns whether any id was still unchecked. */
  async checkIds(ids = this.namedIds): Promise<boolean> {
    const unchecked = this.catalogue.unchecked(ids)
    await this.catalogue.check(unchecked, this.defaultSuite?.id || undefined)
    const { fixed } = this.suites
    const { givenRun, job } = this.session
    // With `selection: keep`, a case of another suite is just one more case that the run does not contain.
    if (fixed && (givenRun ? job.settings.selection !== 'keep' : !this.namesSuites)) {
      const foreign = ids.filter(id => (this.catalogue.suiteOf(id) ?? fixed.id) !== fixed.id)
      for (const id of foreign) this.catalogue.unusable.set(id, `it is not in the suite "${fixed.name}"`)
    }
    return unchecked.length > 0
  }

  async createCases(): Promise<void> {
    const creator = new CaseCreator(this.session, this.catalogue)
    const creating = [...groupBy(this.drafts, draft => draft.suite)].map(async ([suite, drafts]) => {
      const missing = suite.id === NEW_SUITE ? await this.createSuite(suite, drafts) : drafts
      if (missing.length) await creator.create(suite, missing)
    })
    await Promise.all(creating)
  }

  casesOf(mapped: MappedTest): number[] {
    const { caseIds = [], draft } = this.placements.get(mapped) ?? {}
    return draft?.caseId ? [draft.caseId] : caseIds.filter(id => !this.catalogue.unusable.has(id))
  }

  /** Whether the test's cases are final, so that later tests cannot change them. */
  isSettled(mapped: MappedTest): boolean {
    const { foundBy, inBucket } = this.placements.get(mapped) ?? {}
    // A later test may be a better match for a case that was found only by its title.
    return foundBy !== 'title' && !mapped.mapping.isTentative && !inBucket && !mapped.test.standsFor
  }

  draftOf(mapped: MappedTest): Draft | undefined {
    return this.placements.get(mapped)?.draft
  }

  suiteOf(caseId: number): Suite | undefined {
    const suiteId = this.catalogue.suiteOf(caseId)
    return suiteId === undefined ? this.defaultSuite : this.session.suites.find(suite => suite.id === suiteId)
  }

  /** The link as it is known so far. Undefined for a test that was not looked up. */
  linkOf(mapped: MappedTest): CaseLink | undefined {
    const placement = this.placements.get(mapped)
    if (!placement) return undefined
    const { draft, inBucket, foundBy, section } = placement
    const cases = this.casesOf(mapped)
    if (inBucket) return { cases, unmapped: true }
    const known = cases.map(id => this.catalogue.caseOf(id))
    if (draft && this.session.job.settings.dryRun) {
      known.push({
        priorityId: draft.body.priority_id ?? this.session.defaultPriorityId ?? 0,
        typeId: Number(draft.body.type_id),
      })
    }
    const link: CaseLink = Object.assign(
      { cases },
      linkFacts(known.map(each => each && this.session.describeCase(each))),
      { unmapped: !cases.length && !draft && !mapped.test.needsNoCase },
    )
    if (draft) link.newCase = true
    else if (foundBy) link.foundBy = foundBy
    if (section) link.section = section
    return link
  }

  reportUnusableIds(): void {
    for (const mapped of this.tests) {
      const { test, mapping } = mapped
      if (this.placements.get(mapped)?.foundBy) continue
      for (const id of mapping.caseIds) {
        const reason = this.catalogue.unusable.get(id)
        if (!reason) continue
        this.session.problems.notSent(
          `${test.resultFile}: "${fullName(test)}" names the case C${id} (from ${mapping.caseSource ?? 'its id'}), but ${reason}. ` +
            'Correct or remove the id.',
          'unknown case ids',
          { code: 'unknown-case', subject: fullName(test) },
        )
      }
    }
  }

  /** Returns the cases to create in it. Another job may have created and filled the suite since the tests were matched. */
  private async createSuite(suite: Suite, drafts: Draft[]): Promise<Draft[]> {
    const effect = `The suite "${suite.name}" and its cases were not created`
    await this.session.problems.unlessRefused(effect, () => this.suites.create(suite))
    if (suite.id === NEW_SUITE) return []
    if (!(await this.contentsOf(suite)).cases.length) return drafts
    this.drafts = this.drafts.filter(draft => draft.suite !== suite)
    const withoutCases = this.toMatch.get(suite)?.filter(mapped => !this.casesOf(mapped).length)
    await this.findInSuite(suite, withoutCases ?? [])
    return this.drafts.filter(draft => draft.suite === suite)
  }

  private async reuseCasesOfOtherSuites(): Promise<void> {
    const { session, catalogue, drafts } = this
    const placements = [...this.placements.values()]
    const inUse = new Set(placements.flatMap(({ caseIds }) => caseIds))
    const own = drafts.filter(({ identity }) => identity !== BUCKET)
    const found = await casesInOtherSuites({ session, catalogue }, own, inUse)
    for (const placement of placements) {
      const id = placement.draft && found.get(placement.draft)
      if (id) Object.assign(placement, { caseIds: [id], draft: undefined, foundBy: 'automation id' })
    }
    for (const draft of found.keys()) drafts.splice(drafts.indexOf(draft), 1)
  }

  /** Under a trcli line, the result file names the suite. It is created only if no test names an existing case. */
  private async findDefaultSuite(): Promise<Suite | undefined> {
    const { job, suites } = this.session
    const name = job.trcli?.suiteOfFile
    const { fixed, fallback } = this.suites
    if (fixed || fallback?.id || (fallback && !name)) return fallback
    const ofFile = () => (name ? this.suites.ofRule(asName(name)) : undefined)
    if (suites.some(suite => name && nameKey(suite.name) === nameKey(name))) return ofFile()
    const known = (await this.suiteOfNamedCases()) ?? this.suites.ofPlan
    return known ?? (job.settings.unmapped === 'create' ? ofFile() : undefined)
  }

  /**
   * In "compiles C2 code", C2 is no id. Moves such tests to those that are matched, if a case has their automation id.
   * Only a trcli line reads a suite just for this.
   */
  private async preferAutomationIds(toMatch: Map<Suite | undefined, MappedTest[]>): Promise<void> {
    const { job, suites, tables, problems } = this.session
    const unsure = this.tests.filter(({ mapping }) => mapping.prefersAutomationId)
    if (!unsure.length || !(job.trcli ?? toMatch.size) || !automationIdField(await tables.caseFields())) return
    const bySuite = groupBy(
      unsure,
      ({ mapping }) =>
        (mapping.suite ? candidatesFor(suites, mapping.suite, 'suite')[0] : undefined) ?? this.defaultSuite,
    )
    for (const [suite, tests] of bySuite) {
      if (!suite?.id || !(job.trcli || toMatch.has(suite))) continue
      for (const mapped of outrankedIds(tests, await this.contentsOf(suite))) {
        this.placements.delete(mapped)
        addTo(toMatch, suite, mapped)
        const ids = list(mapped.mapping.caseIds.map(id => `C${id}`))
        const message = `"${fullName(mapped.test)}" is matched by its automation id, not to ${ids} (from ${mapped.mapping.caseSource}). To change this, set its case in a rule.`
        problems.add({ level: 'notice', message }, 'tests that are matched by their automation id')
      }
    }
    this.namedIds = [...new Set([...this.placements.values()].flatMap(({ caseIds }) => caseIds))]
  }

  private async contentsOf(suite: Suite): Promise<SuiteContents> {
    return this.indexed ?? this.catalogue.read(suite.id, this.tests.length)
  }

  private async suiteOfNamedCases(): Promise<Suite | undefined> {
    for (const ids of [this.namedIds.slice(0, 1), this.namedIds]) {
      await this.catalogue.check(ids)
      const found = ids.find(id => this.catalogue.suiteOf(id))
      if (found) return this.suiteOf(found)
    }
    return undefined
  }

  private async findInSuite(suite: Suite, all: MappedTest[]): Promise<void> {
    const { job, problems } = this.session
    const mode = job.settings.unmapped
    const contents = suite.id === NEW_SUITE ? { cases: [], sections: [] } : await this.contentsOf(suite)

    const titled = matchCaseNames(all, contents, this.session)
    for (const [mapped, caseIds] of titled) this.placements.set(mapped, { caseIds, foundBy: 'id as a title' })
    const tests = all.filter(mapped => !titled.has(mapped))
    const matching = {
      named: new Set([this.namedIds, ...titled.values()].flat()),
      creating: mode === 'create' || mode === 'bucket',
      parallel: Boolean(job.build.matrix || job.build.shard),
      ways: await waysOfMatcher(this.session),
    }
    const parent = parentPath(job.settings.parentSection, contents.sections)
    const byName = job.trcli && sectionFinder(parent, contents.sections)
    const placed = tests.map(mapped => underParent(parent, mapped)).map(mapped => byName?.(mapped) ?? mapped)
    const matches = matchCases([...placed.map(({ mapping }) => mapping), BUCKET], contents, matching)
    const scope = { ...matching, all: this.tests, parent, isShard: Boolean(job.build.shard) }
    if (!job.trcli) matchGroups(placed, contents, matches, scope)
    if (!matching.ways && hasFeatureFiles(contents.sections)) {
      matchScenarios(placed, contents, matches)
    }
    const drafts = new Map<string, Draft | undefined>()

    for (const [index, original] of tests.entries()) {
      const mapped = placed[index] ?? original
      const { candidates = [], by } = matches.get(mapped.mapping) ?? {}
      const needsCase = !candidates.length && !mapped.test.needsNoCase
      let placement: Placement = { caseIds: candidates.length === 1 ? candidates : [], foundBy: by }
      if (mapped.test.standsFor) {
        placement.caseIds = casesOfClass(mapped.test.standsFor, contents, matches)
        if (placement.caseIds.length) placement.foundBy = 'class'
      } else if (candidates.length > 1) {
        const message =
          `"${fullName(mapped.test)}" was not recorded: ${list(candidates.map(id => `C${id}`))} all match its ${by}. ` +
          'Add the correct id to the test name, or set its case in a rule.'
        problems.add({ level: 'warning', message }, 'tests with several candidate cases')
      } else if (needsCase && mode === 'create') {
        placement.draft = await this.draftOnce(drafts, { suite, identity: mapped.mapping }, mapped)
      } else if (needsCase && mode === 'bucket') {
        const caseIds = matches.get(BUCKET)?.candidates.slice(0, 1) ?? []
        const draft = caseIds.length ? undefined : await this.draftOnce(drafts, { suite, identity: BUCKET })
        placement = { caseIds, draft, inBucket: true }
      }
      if (mapped !== original) placement.section = mapped.mapping.section
      this.placements.set(original, placement)
    }
  }

  /** Tests that a later job could not distinguish share one new case. */
  private async draftOnce(
    drafts: Map<string, Draft | undefined>,
    { suite, identity }: Omit<Draft, 'body'>,
    origin?: MappedTest,
  ) {
    // No run that people prepared can contain a case that does not exist yet.
    if (this.session.job.settings.selection === 'keep') return undefined
    const key = automationIdField(await this.session.tables.caseFields())
      ? fitAutomationId(withoutBrowserVersion(identity.automationId))
      : pathKey([...identity.section, identity.title])
    if (drafts.has(key)) return drafts.get(key)
    try {
      const draft = { suite, identity, body: await caseBody(identity, origin, this.session) }
      drafts.set(key, draft)
      this.drafts.push(draft)
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      drafts.set(key, undefined)
      this.hasInvalidDrafts = true
      const place = this.session.job.rules.file ?? origin?.test.resultFile
      this.session.problems.add(
        {
          level: 'error',
          kind: 'setup',
          message: `${place}: the case "${identity.title}" was not created: ${error.message}`,
        },
        'invalid case fields',
      )
    }
    return drafts.get(key)
  }
}
