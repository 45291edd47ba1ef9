import { groupBy } from '../../lib/collections.js'
import { messageOf } from '../../lib/errors.js'
import { once } from '../../lib/once.js'
import { type Case, PAGE_SIZE, type Suite } from '../api.js'
import { halves, inBatches } from '../client/batches.js'
import { isRejected, RejectedError, RetryableError } from '../client/errors.js'
import { toPage } from '../client/paging.js'
import { payloadErrorAfter } from '../client/payload-errors.js'
import { CreateOnce } from '../create-once.js'
import { casesInUse } from '../empty-checks.js'
import { RefusedFields } from '../refused-fields.js'
import type { Session } from '../session.js'
import { automationIdField, automationIdOf, fitAutomationId } from './automation-id.js'
import { type CaseBody, caseFieldSet } from './case-fields.js'
import type { Catalogue } from './catalogue.js'
import type { CaseIdentity } from './match-cases.js'
import { ensureSections, pathKey, titleKey, warnOfDuplicateSections } from './sections.js'

/** A case that has not been created yet. */
export interface Draft {
  suite: Suite
  identity: CaseIdentity
  body: CaseBody
  /** Set once it exists. */
  caseId?: number
}

interface PendingCase {
  key: string
  sectionId: number
  body: CaseBody
  draft: Draft
}

const CASES_PER_BATCH = 100

/** Creates each case exactly once, with its sections. Uses bulk requests if the server supports them. */
export class CaseCreator {
  /** `add_cases` is undocumented, so the first batch tests whether the server has it. */
  private bulkWorks: Promise<boolean> | undefined
  private inOrder = false
  private readonly refusedFields = once(async () => new RefusedFields(this.session, await caseFieldSet(this.session)))

  constructor(
    private readonly session: Session,
    private readonly catalogue: Catalogue,
  ) {}

  async create(suite: Suite, drafts: Draft[]): Promise<void> {
    const paths = drafts.map(draft => draft.identity.section)
    const { session, catalogue } = this
    warnOfDuplicateSections(session, (await catalogue.read(suite.id, 0)).sections, paths)
    await this.createAll(suite, drafts, await ensureSections({ session, catalogue }, suite.id, { paths }))
  }

  /** For cases that people read: keeps their order in each section, and allows duplicate titles. */
  createInOrder(suite: Suite, drafts: Draft[], sections: Map<string, number>): Promise<void> {
    this.inOrder = true
    return this.createAll(suite, drafts, sections)
  }

  private async createAll(suite: Suite, drafts: Draft[], sections: Map<string, number>): Promise<void> {
    const { session, catalogue } = this
    const hasAutomationId = Boolean(automationIdField(await session.tables.caseFields()))
    const keyOf = (item: Case) => duplicateKey(item.section_id, item.title, automationIdOf(item))
    const numbered = this.inOrder ? numberer() : (key: string) => key
    const { cases: existing } = await catalogue.read(suite.id, 0)
    const existingIds = new Set(existing.map(({ id }) => id))
    const wanted = drafts.flatMap((draft): PendingCase[] => {
      const { section, title, automationId } = draft.identity
      const sectionId = sections.get(pathKey(section))
      const stored = hasAutomationId ? fitAutomationId(automationId) : ''
      return sectionId
        ? [{ draft, sectionId, body: draft.body, key: numbered(duplicateKey(sectionId, title, stored)) }]
        : []
    })
    const bySection = groupBy(wanted, ({ sectionId }) => sectionId)

    const keys = new WeakMap<Case, string>()
    let newCases: Case[] = []
    const inUse = once(() => {
      const since = newCases.reduce((oldest, item) => Math.min(oldest, item.created_on ?? 0), Infinity)
      return casesInUse(session, suite.id, since)
    })
    const creation = new CreateOnce<Case>(session, {
      noun: 'case',
      keyOf: item => keys.get(item) ?? keyOf(item),
      list: async () => {
        const cases = await this.listAgain(suite, [...bySection.keys()], wanted.length)
        newCases = cases.filter(({ id }) => !existingIds.has(id)).sort((a, b) => a.id - b.id)
        const next = numberer()
        if (this.inOrder) for (const item of newCases) keys.set(item, next(keyOf(item)))
        return newCases
      },
      isEmpty: async (duplicate, asCreated) =>
        duplicate.updated_on === asCreated.updated_on && !(await inUse()).has(duplicate.id),
      remove: duplicate => session.client.post(`delete_case/${duplicate.id}`),
    })
    await Promise.all(
      Array.from(bySection.values(), rows =>
        this.each(inBatches(rows, session.job.settings.maxRequest, CASES_PER_BATCH), batch =>
          this.createBatch(batch, creation),
        ),
      ),
    )

    const resolved = await creation.resolveDuplicates()
    catalogue.addCases(Array.from(resolved.values(), ({ item }) => item))
    for (const { draft, key } of wanted) draft.caseId = resolved.get(key)?.item.id
  }

  /** Lists the changed sections or the entire suite, whichever takes fewer requests. */
  private async listAgain({ id }: Suite, sectionIds: number[], added: number): Promise<Case[]> {
    const before = (await this.catalogue.read(id, 0)).cases.length
    if (sectionIds.length > before / PAGE_SIZE)
      return this.catalogue.listCases({ suite_id: id }, { expected: before + added })
    const sections = sectionIds.map(section_id => this.catalogue.listCases({ suite_id: id, section_id }))
    return (await Promise.all(sections)).flat()
  }

  private async createBatch(batch: PendingCase[], creation: CreateOnce<Case>): Promise<void> {
    if (batch.length > 1) {
      const probe = this.bulkWorks
      if (!probe) await (this.bulkWorks = this.createInBulk(batch, creation))
      else if (await probe) await this.createInBulk(batch, creation)
    }
    await this.each(
      batch.filter(({ key }) => !creation.has(key)),
      wanted => this.createSingle(wanted, creation),
    )
  }

  private async each<T>(items: T[], create: (item: T) => Promise<void>): Promise<void> {
    if (this.inOrder) for (const item of items) await create(item)
    else await Promise.all(items.map(create))
  }

  private async createInBulk(batch: PendingCase[], creation: CreateOnce<Case>): Promise<boolean> {
    const write = async (missing: PendingCase[]) => {
      const cases = missing.map(({ body }) => body)
      return toPage<Case>(await this.session.client.post(`add_cases/${missing[0]?.sectionId}`, { cases })).items
    }
    try {
      await creation.create(batch, write, payloadErrorAfter(3))
      return true
    } catch (error) {
      if (!isCaseError(error)) throw error
      const missing = batch.filter(({ key }) => !creation.has(key))
      if (isRejected(error, 413) && missing.length > 3) {
        const [first = [], second = []] = halves(missing)
        return (await this.createInBulk(first, creation)) && this.createInBulk(second, creation)
      }
      return !isRejected(error, 400, 403, 404, 405)
    }
  }

  private async createSingle(wanted: PendingCase, creation: CreateOnce<Case>): Promise<void> {
    const { client, problems } = this.session
    const refused = await this.refusedFields()
    const send = (body: CaseBody) => {
      const write = async () => [await client.post<Case>(`add_case/${wanted.sectionId}`, body)]
      return creation.create([wanted], write, client.payloadErrorCheck(body))
    }
    try {
      const body = refused.avoid(wanted.body)
      await send(body).catch(async (error: unknown) => {
        if (!isRejected(error, 400) || !(await refused.resend(body, error, send))) throw error
      })
    } catch (error) {
      if (!isCaseError(error)) throw error
      if (isRejected(error, 403))
        return problems.refused(error, 'These cases were not created', [`"${wanted.body.title}"`])
      const remedy = isRejected(error, 400) ? ' Give required fields a value under customFields in the rules file.' : ''
      problems.notSent(
        `The case "${wanted.body.title}" was not created. ${messageOf(error)}.${remedy}`,
        'cases that were not created',
      )
    }
  }
}

function isCaseError(error: unknown): boolean {
  return error instanceof RejectedError || error instanceof RetryableError
}

function duplicateKey(sectionId: number, title: string, automationId: string): string {
  return `${sectionId}\n${titleKey(title)}\n${automationId}`
}

/** Numbers duplicate keys to make them unique. */
function numberer(): (key: string) => string {
  const counts = new Map<string, number>()
  return key => `${key}\n${counts.set(key, (counts.get(key) ?? 0) + 1).get(key)}`
}
