import { once } from '../../lib/once.js'
import type { RecordedResult } from '../../model/build-record.js'
import { fullName } from '../../model/test.js'
import { PAGE_SIZE, type RunTest, STATUS_ID } from '../api.js'
import type { Catalogue } from '../cases/catalogue.js'
import { isRejected, RejectedError } from '../client/errors.js'
import { extendRun } from '../runs/extend-run.js'
import type { OpenRun } from '../runs/run-target.js'
import { listTests } from '../runs/run-tests.js'
import type { Session } from '../session.js'
import { attachFiles } from './attachments.js'
import { type EarlierExecution, readEarlierResults } from './earlier-results.js'
import { PostedResults } from './posted-results.js'
import { Poster } from './poster.js'
import type { ResultRow } from './rows.js'
import { keptPasses, withoutSkipsOf, withoutSkipsOverManualResults } from './skips.js'
import { waitBriefly, writeRows } from './write-rows.js'

/** At least one competing job succeeds in each round, so this is enough for any realistic number of parallel jobs. */
const MAX_ROUNDS = 12

/** Uploads the results and attachments of one run, and tracks which were recorded. */
export class RunUploader {
  readonly posted: PostedResults
  /** The number of results that an earlier execution of this job recorded. */
  alreadyRecorded = 0
  /** The cases whose tests were skipped because they had passed in this run. */
  keptPasses = new Set<number>()
  private readonly rejected = new Map<ResultRow, string>()
  private readonly hasAllFiles = new Map<ResultRow, boolean>()
  /** Rows that TestRail stored with a different status than was sent. */
  private readonly altered = new Set<ResultRow>()

  private addedCases = false
  /** Why the run cannot get the cases that it lacks. */
  private refusal?: RejectedError
  /** After a refusal, the cases that the run has. */
  private available?: Set<number>

  constructor(
    private readonly context: { session: Session; catalogue: Catalogue; posted?: PostedResults },
    readonly run: OpenRun,
    public rows: ResultRow[],
  ) {
    this.posted = context.posted ?? new PostedResults(context.session.client, run.item.id)
  }

  get isComplete(): boolean {
    return !this.posted.missing(this.rows).length && !this.altered.size && [...this.hasAllFiles.values()].every(Boolean)
  }

  /** The results that another job could delete, for the build record. */
  get resultsAtRisk(): RecordedResult[] {
    return (this.isShared ? this.rows : []).flatMap(row => {
      const statusId = this.posted.resultOf(row)?.status_id
      const isSkip = row.tests.some(({ test }) => test.status === 'skipped') || undefined
      return statusId ? { runId: this.run.item.id, caseId: row.caseId, statusId, isSkip } : []
    })
  }

  /** Adds the cases to the run. Call it before posting results, because TestRail rejects an unknown id here. */
  async addCasesToRun(): Promise<void> {
    if (!this.isShared || this.refusal) return
    const { session, catalogue } = this.context
    const { item, selection } = this.run
    try {
      const { tests, replaced } = await extendRun(session, item, selection.caseIds)
      this.learn(tests)
      this.addedCases ||= Boolean(replaced)
    } catch (error) {
      if (!(error instanceof RejectedError)) throw error
      // The caller checks the ids and tries again.
      if (error.status === 400 && catalogue.unchecked(selection.caseIds).length) throw error
      this.refusal = error
      const tests = await session.problems.unlessRefused(`The cases of R${item.id} are unknown`, () =>
        listTests(session, item),
      )
      this.available = tests && new Set(this.learn(tests).map(test => test.case_id))
    }
  }

  /** Without `earlier`, all of an existing run's results are read. */
  async upload(earlier?: EarlierExecution): Promise<void> {
    if (!this.run.fresh) {
      const effect = 'Earlier results were not read, so a repeated upload may add results twice'
      await this.context.session.problems.unlessRefused(effect, () =>
        readEarlierResults(this.posted, this.rows, this.refusal ? undefined : earlier),
      )
      const { posted, context, run } = this
      this.keptPasses = await keptPasses(context.session, run.item, this.rows)
      const rows = withoutSkipsOf(this.keptPasses, this.rows)
      this.rows = await withoutSkipsOverManualResults(context.session, { run: run.item, posted }, rows)
      this.alreadyRecorded = this.rows.length - this.posted.missing(this.rows).length
    }

    await this.postUntilRecorded(this.rows)
  }

  /**
   * Call it after storing the build record. Another job's slow request may have deleted the results before that job
   * could find the record. Returns whether they were sent again.
   */
  async resendIfRemoved(): Promise<boolean> {
    if (!this.addedCases || this.refusal || (await this.areStillRecorded(this.rows))) return false
    await this.restoreCases()
    await this.posted.reload()
    await this.postUntilRecorded(this.rows)
    this.reportUnrecorded()
    return true
  }

  private async postUntilRecorded(rows: ResultRow[]): Promise<void> {
    const { session } = this.context
    for (let round = 1; ; round++) {
      const reading = this.run.fresh && !this.run.item.include_all && this.readPriorities()
      // The run's tests are read anyway, and their texts may show the format.
      const canShowMore =
        (!session.text.isKnown && !this.context.catalogue.hasSample) || rows.some(row => row.needsCase)
      const post = async () => {
        if (reading && canShowMore) await waitBriefly(reading)
        await this.postAndAttach(rows)
      }
      await Promise.all([post(), reading])
      if (!this.isShared || this.refusal) return
      if (this.addedCases) await session.client.waitForOtherJobs()
      if (await this.areStillRecorded(rows)) return
      const isRestored = await this.restoreCases()
      await this.posted.reload()
      if (!isRestored || round === MAX_ROUNDS) return
    }
  }

  /** Reads the priorities that are still unknown, and reports what was not recorded. */
  async finish(): Promise<void> {
    await this.readPriorities()
    this.reportUnrecorded()
  }

  /** Whether another job could overwrite the run's case selection with one that lacks this job's cases. */
  private get isShared(): boolean {
    const { fresh, item } = this.run
    return !fresh && !item.include_all && !item.is_completed
  }

  /** A case that was deleted in the meantime cannot be added again. It is reported with the other missing results. */
  private async restoreCases(): Promise<boolean> {
    try {
      await this.addCasesToRun()
      return true
    } catch (error) {
      if (!isRejected(error, 400)) throw error
      return false
    }
  }

  /** Posts once, without checking whether another job's change to the run removed the results. */
  async postAndAttach(rows: ResultRow[]): Promise<void> {
    const { session, catalogue } = this.context
    const casesInRun = once(
      async () => new Set(this.learn(await listTests(session, this.run.item)).map(test => test.case_id)),
    )
    const poster = new Poster(session, this.posted, async batch => {
      const inRun = await casesInRun()
      return batch.filter(row => inRun.has(row.caseId))
    })
    const sent = this.posted.missing(rows).filter(row => this.available?.has(row.caseId) ?? true)
    const unread = catalogue.unchecked(sent.filter(row => row.needsCase).map(row => row.caseId))
    if (unread.length && this.run.item.include_all) await waitBriefly(catalogue.check(unread, this.run.item.suite_id))
    await writeRows(sent, catalogue)
    await poster.post(sent)
    for (const row of sent) {
      const result = this.posted.resultOf(row)
      if (result && (result.status_id ?? undefined) !== row.body.status_id) this.altered.add(row)
    }
    for (const [row, reason] of poster.rejected) this.rejected.set(row, reason)

    const uploads = rows
      .filter(row => row.attachments.length)
      .map(async row => {
        const result = this.posted.resultOf(row)
        if (result) this.hasAllFiles.set(row, await attachFiles(session, result, row.attachments))
      })
    await Promise.all(uploads)
  }

  private async areStillRecorded(rows: ResultRow[]): Promise<boolean> {
    const { session } = this.context

    const tests = new Map((await listTests(session, this.run.item)).map(test => [test.case_id, test]))
    return rows.every(row => {
      const [test, result] = [tests.get(row.caseId), this.posted.resultOf(row)]
      return result
        ? test?.id === result.test_id && test.status_id !== STATUS_ID.untested
        : test && this.rejected.has(row)
    })
  }

  private async readPriorities(): Promise<void> {
    await this.context.session.problems.unlessRefused("The cases' priorities were not read", () => this.readCases())
  }

  private async readCases(): Promise<void> {
    const { session, catalogue } = this.context
    const { item, selection } = this.run
    if (!catalogue.unchecked(selection.caseIds).length) return
    if (this.refusal) return catalogue.check(selection.caseIds, item.suite_id)
    if (!item.include_all) return void this.learn(await listTests(session, item))

    // The run contains the entire suite, so skip its untested cases.
    const isLarge = (item.passed_count ?? 0) + this.rows.length > 2 * PAGE_SIZE
    // A shard judges no passed test, and cannot list its own without those of the other shards. `finish` reads them.
    const rows = session.job.build.shard && isLarge ? this.rows.filter(row => !isPlainPass(row)) : this.rows
    const ids = rows === this.rows ? selection.caseIds : rows.map(row => row.caseId)
    const statuses = new Set(rows.map(row => row.body.status_id))
    if (rows !== this.rows) statuses.delete(STATUS_ID.passed)
    const query = { status_id: [...statuses].join(',') }
    if (statuses.size)
      this.learn(await session.client.list<RunTest>(`get_tests/${item.id}`, query, { expected: rows.length }))
    await catalogue.check(ids, item.suite_id)
  }

  private learn(tests: RunTest[]): RunTest[] {
    this.context.catalogue.addRunTests(this.run.item.suite_id, tests)
    return tests
  }

  private reportUnrecorded(): void {
    const { session, catalogue } = this.context
    const { item, selection } = this.run
    for (const row of this.posted.missing(this.rows)) {
      if ((catalogue.suiteOf(row.caseId) ?? item.suite_id) !== item.suite_id) {
        catalogue.unusable.set(row.caseId, `it is not in the suite "${selection.suite.name}"`)
      }
      // Such an id is reported once, with its test.
      if (catalogue.unusable.has(row.caseId)) continue
      const names = row.tests.slice(0, 1).map(({ test }) => fullName(test))
      if (this.refusal && !this.rejected.has(row)) {
        const effect = `These cases were not added to R${item.id}, so their results were not recorded`
        session.problems.refused(this.refusal, effect, [`C${row.caseId} "${names.join()}"`])
        continue
      }
      const reason = this.rejected.get(row) ?? `The run R${item.id} does not contain the case`
      session.problems.notSent(
        `The result of "${names.join()}" (C${row.caseId}) was not recorded. ${reason}. Fix the cause and run the step again.`,
        'results that were not recorded',
      )
    }
    for (const { caseId, status } of this.altered) {
      session.problems.notSent(
        `The result of C${caseId} was sent as ${status}, but TestRail stored a different status. Check it in R${item.id}.`,
        'results that TestRail changed',
      )
    }
  }
}

function isPlainPass({ tests, body }: ResultRow): boolean {
  return body.status_id === STATUS_ID.passed && tests.every(({ test }) => test.status === 'passed' && !test.flaky)
}
