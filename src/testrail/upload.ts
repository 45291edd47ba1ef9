import { originKey } from '../job/identity.js'
import type { BuildRecord } from '../model/build-record.js'
import type { MappedTest } from '../model/mapping.js'
import type { CaseLink, Recording } from '../model/recording.js'
import { type Plan, type Run, STATUS_ID } from './api.js'
import { casesOfAbsentTests } from './cases/case-facts.js'
import { CaseIndexer } from './cases/case-index.js'
import { Catalogue } from './cases/catalogue.js'
import { Linker } from './cases/linker.js'
import { readHistory } from './history/read-history.js'
import { pageOf } from './pages.js'
import { type PreparedUpload, prepareUpload, retryWithCheckedIds } from './prepare-upload.js'
import { preview } from './preview.js'
import { attachedRecords, holderOf, type StoredRecord } from './records/list.js'
import { recordedTests } from './records/new-record.js'
import { postedRun } from './records/posted-runs.js'
import { type RecordPlace, storeRecord } from './records/store.js'
import {
  isAlreadyRecorded,
  linkToResults,
  markAlreadyPassed,
  measureCoverage,
  summarizeChanges,
} from './results/recorded.js'
import { resultRows } from './results/rows.js'
import { RunUploader } from './results/run-uploader.js'
import { waitBriefly } from './results/write-rows.js'
import { hasOtherFailures, verdictAllowsClosing } from './runs/close-if-passed.js'
import { correctDescriptions } from './runs/descriptions.js'
import { groupByRun, rowsOf, type RunResults } from './runs/group-by-run.js'
import { selectionWithoutResults } from './runs/idle-selection.js'
import { closedError, closeRunOrPlan, findClosedRuns, findRuns, openRuns } from './runs/open-runs.js'
import type { Selection } from './runs/run-target.js'
import type { Session } from './session.js'

interface LinkedRecord {
  record: BuildRecord
  links: Recording['links']
}

/** Uploads one job to TestRail. If it is interrupted, `outcome` and `buildRecord` still say what was done. */
export class Upload {
  private readonly linker: Linker
  private readonly indexer?: CaseIndexer
  private prepared?: PreparedUpload
  private plan?: Plan
  private uploaders: RunUploader[] = []
  private coverage: Recording['coverage']
  private previewed?: Awaited<ReturnType<typeof preview>>
  private past?: Awaited<ReturnType<typeof readHistory>>
  /** It is read while the results are sent. */
  private history?: ReturnType<Upload['readHistory']>
  private readonly attached = new Map<string, Promise<StoredRecord[]>>()
  private cases: Recording['cases']
  /** Set once nothing that the record tells can change. */
  private final?: LinkedRecord
  private areResultsSent = false
  private isRecordStored = false
  /** TestRail refused to create one of the runs. */
  private lacksRuns = false

  constructor(
    private readonly session: Session,
    private readonly tests: MappedTest[],
    private readonly context: {
      /** The job's record without what TestRail adds to it. */
      unsent: BuildRecord
      /** The job has run before on this machine, or it sends a saved report. */
      isRepeated: boolean
    },
  ) {
    const catalogue = new Catalogue(session)
    // A trcli line and a live reporter match in ways of their own, which the index does not cover.
    this.indexer = session.job.trcli || session.live ? undefined : new CaseIndexer(session, catalogue)
    this.linker = new Linker(session, tests, catalogue, this.indexer)
  }

  async run(): Promise<void> {
    const { session, linker } = this
    const { settings, log } = session.job
    log.progress('Finding the cases in TestRail')
    const prepared = (this.prepared = await prepareUpload(session, linker))
    const closed = closedError(session)
    if (closed && (linker.drafts.length || settings.dryRun)) throw closed

    if (settings.dryRun) {
      const selections = await this.select(prepared)
      this.previewed = await preview(prepared, linker, selections)
      linker.reportUnusableIds()
      return this.compare(this.readHistory(prepared, selections))
    }
    if (linker.drafts.length) log.progress('Creating cases in TestRail')
    await linker.createCases()
    log.progress('Uploading results to TestRail')
    try {
      await this.upload(prepared)
    } finally {
      linker.reportUnusableIds()
    }
  }

  outcome(): Omit<Recording, 'problems'> {
    const { session, uploaders, previewed } = this
    const plan = previewed?.plan ?? this.plan
    const runs = previewed?.runs ?? uploaders.map(({ run }) => run.item)
    if (!this.tests.length && !runs.length && (this.areResultsSent || previewed)) {
      return {
        testrail: { status: 'off', reason: 'there is no test to record', runs: [], plan: null },
        links: new Map(),
      }
    }
    return {
      testrail: {
        status: this.status(),
        url: session.client.base,
        runs: runs.map(run => pageOf(session, 'runs', run)),
        plan: plan ? pageOf(session, 'plans', plan) : null,
        changes: previewed?.changes,
      },
      priorities: session.priorities,
      links: this.final?.links ?? this.links(),
      coverage: this.coverage,
      history: this.past?.history,
      cases: this.cases,
    }
  }

  buildRecord(): BuildRecord {
    return this.final?.record ?? this.recordWith(this.links())
  }

  private recordWith(links: Recording['links']): BuildRecord {
    const { session, uploaders, linker, tests } = this
    const runs = uploaders.map(({ run }) => run.item)
    const lastResultOf = ({ posted, rows }: RunUploader) =>
      rows.reduce((most, row) => Math.max(most, posted.resultOf(row)?.id ?? 0), 0)
    // A result for a case that does not exist can never be sent.
    const isUnsent = ({ posted, rows }: RunUploader) =>
      posted.missing(rows).some(row => !linker.catalogue.unusable.has(row.caseId))
    return {
      ...this.context.unsent,
      tests: recordedTests({ tests, links, configuration: session.givenRun?.config }, session.job.build),
      priorities: session.priorities,
      runIds: runs.map(({ id }) => id),
      suiteIds: [...new Set(runs.map(run => run.suite_id))],
      lastResultId: Math.max(0, ...uploaders.map(lastResultOf)),
      results: uploaders.flatMap(uploader => uploader.resultsAtRisk),
      postedRuns: uploaders.map(uploader => postedRun(uploader, Boolean(session.live))),
      isUploaded: this.areResultsSent && !this.lacksRuns && !uploaders.some(isUnsent),
      earlierBuilds: this.past?.earlierBuilds ?? [],
      caseIndex: this.indexer?.index,
    }
  }

  private async upload(prepared: PreparedUpload): Promise<void> {
    const { session, linker } = this
    const { settings, build, log } = session.job
    await retryWithCheckedIds(linker, () => this.openRuns(prepared))
    const { uploaders } = this
    const place = this.recordPlace()
    const isOwn = ({ origin, kind }: StoredRecord) =>
      origin === originKey(build) && (kind === 'job' || kind === 'shard')
    const isKnown = async () => Boolean((await place?.attached?.())?.some(isOwn))
    const earlier = this.context.isRepeated || session.live ? undefined : { isKnown }
    try {
      // Wait for all runs, so that an error in one does not end the upload to the others.
      const uploads = uploaders.map(uploader => uploader.upload(earlier))
      await Promise.allSettled(uploads)
      await Promise.all(uploads)
      await Promise.all(uploaders.map(uploader => uploader.finish()))
      this.areResultsSent = true
      await correctDescriptions(session)
      if (!session.live && this.tests.length) log.info(summarizeChanges(uploaders, linker))

      if (!build.shard)
        this.coverage = await session.problems.unlessRefused("The run's cases were not counted", () =>
          measureCoverage(session, uploaders),
        )
      await this.compare(this.history ?? this.readHistory(prepared, [], place))
    } catch (error) {
      // Rejected results or a wrong `baseline` must not hide this job from `finish`. The first error is the one to report.
      await this.storeRecord(place).catch(() => undefined)
      throw error
    }
    let stored = await this.storeRecord(place)
    const resent = await Promise.all(uploaders.map(uploader => uploader.resendIfRemoved()))
    if (resent.includes(true)) {
      this.attached.clear()
      stored = await this.storeRecord(this.recordPlace())
    }
    // A hook may still change the cases.
    if (!session.hooks) this.final = stored
    await session.hooks?.afterResults(
      session,
      linker,
      uploaders.map(({ run }) => run),
    )
    if (settings.close && !build.shard) await this.close()
  }

  private async storeRecord(place: RecordPlace | undefined): Promise<LinkedRecord> {
    const links = this.links()
    const record = this.recordWith(links)
    const store = async () => !place || (await storeRecord(this.session, record, place)) || place.isClosed
    this.isRecordStored = Boolean(await this.session.problems.unlessRefused('The build record was not stored', store))
    return { record, links }
  }

  private recordPlace(): RecordPlace | undefined {
    const runs = this.uploaders.map(({ run }) => run.item)
    const [first] = this.uploaders
    if (!first) return this.plan && this.lacksRuns ? { holder: { kind: 'plan', id: this.plan.id }, runs } : undefined
    return { ...this.placeOf(first.run.item), runs, isNew: first.run.fresh && !this.plan }
  }

  private placeOf(run: Run): RecordPlace {
    const holder = holderOf(run)
    const attached = () => {
      const listing = this.attached.get(holder.kind + holder.id) ?? attachedRecords(this.session, holder)
      this.attached.set(holder.kind + holder.id, listing)
      return listing
    }
    return { holder, runs: [run], isClosed: run.is_completed, attached }
  }

  /** A shard has too few tests to compare, and leaves that to `finish`. */
  private async readHistory({ target }: PreparedUpload, selections: Selection[], place?: RecordPlace) {
    const { session, tests } = this
    if (session.job.build.shard || !tests.length) return undefined
    const suiteIds = selections.map(({ suite }) => suite.id)
    return readHistory(session, { command: 'report', tests, configIds: target.configIds, suiteIds, place })
  }

  private async compare(history: ReturnType<Upload['readHistory']>): Promise<void> {
    const { session, tests } = this
    const past = await history
    if (!past) return
    const baseline = past.history?.baseline ?? session.baselineFile
    this.cases = await casesOfAbsentTests({ session, catalogue: this.linker.catalogue }, baseline, tests)
    // Set last: without the cases, a test whose case was deleted would count as missing.
    this.past = past
  }

  /** Groups the results by suite and configuration. */
  private async select({ target, statusOf, configurationsOf, preparedRuns }: PreparedUpload): Promise<RunResults[]> {
    const { session, linker } = this
    const selections: RunResults[] = []
    for (const { suite, configIds, byCase, drafts } of groupByRun(linker.tests, linker, configurationsOf)) {
      if (!byCase.size && !session.job.settings.dryRun) continue
      const rows = await resultRows(byCase, statusOf, session)
      selections.push({ suite, configIds, caseIds: [...byCase.keys()], rows, newCases: drafts.size })
    }
    const empty = selections.length ? undefined : await selectionWithoutResults(target, linker.defaultSuite)
    return preparedRuns.assign(empty ? [{ ...empty, rows: [] }] : selections, linker)
  }

  private async openRuns(prepared: PreparedUpload): Promise<void> {
    const { session, linker } = this
    const { target } = prepared
    const closed = closedError(session)
    if (closed) await linker.checkIds()
    const selections = await this.select(prepared)
    this.uploaders = []
    if (!selections.length && !closed) return

    let found = await findRuns(target, selections)
    for (const selection of selections)
      await prepared.preparedRuns.restrict(selection, found.runs.get(selection), linker)
    if (closed && !(await isAlreadyRecorded(session, found, selections))) throw closed
    if (!closed && session.job.settings.close && ![...found.runs.values()].some(Boolean)) {
      const earlier = await findClosedRuns(target, selections)
      if (await isAlreadyRecorded(session, earlier, selections)) found = earlier
    }
    const existing = [...found.runs.values()].find(Boolean)
    this.history ??= this.readHistory(prepared, selections, existing && this.placeOf(existing))
    // An error is thrown where the history is needed, after the results.
    this.history.catch(() => undefined)
    const [{ plan, runs }] = await Promise.all([openRuns(target, found), !existing && this.sampleTexts(selections)])
    this.plan = plan
    const context = { session, catalogue: linker.catalogue }
    this.uploaders = runs.map(
      run => new RunUploader(context, run, rowsOf(selections.find(each => each === run.selection))),
    )
    this.lacksRuns = runs.length < found.runs.size
    await Promise.all(this.uploaders.map(uploader => uploader.addCasesToRun()))
  }

  /** While the run is created, a page of cases shows the text format, so that the results need not wait for its tests. */
  private async sampleTexts([first]: RunResults[]): Promise<void> {
    if (this.session.text.isKnown || !first?.rows.length || this.session.job.build.shard) return
    await waitBriefly(this.linker.catalogue.readSample(first.suite.id))
  }

  /** Closing cannot be undone, so the run stays open while anything can still be sent. */
  private async close(): Promise<void> {
    const { session, uploaders } = this
    const item = this.plan ?? uploaders[0]?.run.item
    if (!item) return
    if (!this.isComplete)
      return session.problems.notSent('close: the run stays open, so that the missing results can still be sent.')
    if (item.is_completed || !verdictAllowsClosing(session, this.outcome())) return
    const failures = uploaders.flatMap(({ rows }) => rows).filter(row => row.body.status_id === STATUS_ID.failed)
    if (session.job.settings.close === 'passed' && (await hasOtherFailures(session, item, failures.length))) return
    await closeRunOrPlan(session, item)
  }

  private get isComplete(): boolean {
    const { linker, prepared, uploaders } = this
    const allHaveRuns = !this.lacksRuns && linker.tests.every(mapped => prepared?.configurationsOf(mapped).length)
    return this.isRecordStored && allHaveRuns && linker.isComplete && uploaders.every(uploader => uploader.isComplete)
  }

  private status(): Recording['testrail']['status'] {
    if (this.previewed) return 'dry-run'
    if (this.isComplete) return 'uploaded'
    return this.uploaders.some(({ posted, rows }) => posted.missing(rows).length < rows.length) ? 'partial' : 'failed'
  }

  private links(): Recording['links'] {
    const links = new Map<MappedTest, CaseLink>()
    for (const mapped of this.linker.tests) {
      const link = this.linker.linkOf(mapped)
      if (!link) continue
      if (this.previewed && (this.previewed.posted.has(mapped) || this.linker.draftOf(mapped)))
        link.postedAs = this.prepared?.statusOf(mapped)?.name
      links.set(mapped, link)
    }
    linkToResults(links, this.uploaders)
    markAlreadyPassed(links, this.uploaders)
    return links
  }
}
