import type { Case, RunTest, Section } from '../api.js'
import type { Paging } from '../client/paging.js'
import type { Session } from '../session.js'

export interface SuiteContents {
  cases: Case[]
  sections: Section[]
}

/** Up to this many ids are requested one by one. For more, reading the suite takes fewer requests. */
const MAX_SINGLE_LOOKUPS = 50

/** A cache of the project's cases. It is filled from every response and requests only what is missing. */
export class Catalogue {
  private readonly known = new Map<
    number,
    { suiteId: number; priorityId: number; typeId: number; templateId?: number }
  >()
  /** Ids that this job cannot use, each with the reason. */
  readonly unusable = new Map<number, string>()
  private readonly contents = new Map<number, Promise<SuiteContents>>()

  /** A page of cases has been read, whose texts show whether the instance uses HTML. */
  hasSample = false

  constructor(private readonly session: Session) {}

  /** Reads the suite's first page. For most suites, that is all of their cases. */
  async readSample(suiteId: number): Promise<void> {
    if (!this.hasSample) await this.listCases({ suite_id: suiteId }, { stopWhen: () => true })
  }

  suiteOf(caseId: number): number | undefined {
    return this.known.get(caseId)?.suiteId
  }

  caseOf(caseId: number): { priorityId: number; typeId: number; templateId?: number } | undefined {
    return this.known.get(caseId)
  }

  /** The ids that have not been checked yet. */
  unchecked(ids: Iterable<number>): number[] {
    return [...new Set(ids)].filter(id => !this.known.has(id) && !this.unusable.has(id))
  }

  addCases(cases: Case[]): void {
    for (const { id, suite_id, priority_id, type_id, template_id } of cases)
      this.known.set(id, { suiteId: suite_id, priorityId: priority_id, typeId: type_id, templateId: template_id })
  }

  /** A run's tests include the priorities of their cases, which avoids reading the suite. */
  addRunTests(suiteId: number, tests: RunTest[]): void {
    for (const { case_id, priority_id, type_id, template_id } of tests)
      this.known.set(case_id, { suiteId, priorityId: priority_id, typeId: type_id, templateId: template_id })
  }

  read(suiteId: number, expected: number): Promise<SuiteContents> {
    const reading =
      this.contents.get(suiteId) ??
      Promise.all([this.listCases({ suite_id: suiteId }, { expected }), this.listSections(suiteId)]).then(
        ([cases, sections]) => ({ cases, sections }),
      )
    this.contents.set(suiteId, reading)
    return reading
  }

  /** Call after adding cases, if the job will match tests again. */
  clearSuiteCache(): void {
    this.contents.clear()
  }

  async listCases(
    filter: { suite_id: number; section_id?: number; updated_after?: number },
    paging?: Paging<Case>,
  ): Promise<Case[]> {
    const { client, project } = this.session
    const listed = await client.list<Case>(`get_cases/${project.id}`, filter, paging)
    const cases = listed.filter(item => !item.is_deleted)
    this.hasSample ||= !filter.section_id && !filter.updated_after
    this.addCases(cases)
    return cases
  }

  listSections(suiteId: number): Promise<Section[]> {
    const { client, project } = this.session
    return client.list<Section>(`get_sections/${project.id}`, { suite_id: suiteId })
  }

  /** Finds out which of the ids exist, looking in `likelySuite` first. */
  async check(ids: number[], likelySuite?: number): Promise<void> {
    const suiteIds = new Set([likelySuite ?? [], this.session.suites.map(suite => suite.id)].flat())
    let suitesLeft = suiteIds.size
    for (const suiteId of suiteIds) {
      const remaining = this.unchecked(ids).length
      if (this.contents.has(suiteId)) await this.contents.get(suiteId)
      else if (remaining > MAX_SINGLE_LOOKUPS) await this.listCases({ suite_id: suiteId }, { expected: remaining })
      else {
        // Most suites fit on one page, so one request can check all the ids.
        if (remaining > 2 && suiteId === likelySuite)
          await this.listCases({ suite_id: suiteId }, { stopWhen: () => true })
        break
      }
      suitesLeft--
    }
    await Promise.all(
      this.unchecked(ids).map(async id =>
        this.storeLookup(id, suitesLeft ? await this.session.client.find<Case>(`get_case/${id}`) : undefined),
      ),
    )
  }

  private storeLookup(id: number, found: Case | undefined): void {
    const { suites, project } = this.session
    if (found && !found.is_deleted && suites.some(suite => suite.id === found.suite_id)) this.addCases([found])
    else this.unusable.set(id, `the project "${project.name}" has no such case`)
  }
}
