import type { MappedTest } from '../model/mapping.js'
import type { Problem } from '../model/problem.js'
import type { CaseLink, Recording } from '../model/recording.js'
import type { Plan } from './api.js'
import { Linker } from './cases/linker.js'
import { consultHistory } from './history/consult.js'
import { pageOf } from './pages.js'
import { prepareUpload, retryWithCheckedIds } from './prepare-upload.js'
import { preview } from './preview.js'
import { isAlreadyRecorded, linkToResults, measureCoverage, summarizeChanges } from './results/recorded.js'
import { resultRows } from './results/rows.js'
import { RunUploader } from './results/run-uploader.js'
import type { StatusOf } from './results/statuses.js'
import { configurationOfJob } from './runs/configurations.js'
import { groupByRun, restrictToChosenCases, type RunResults } from './runs/group-by-run.js'
import { selectionWithoutResults } from './runs/idle-selection.js'
import { isSharedByJobs } from './runs/naming.js'
import { closedError, closeRunOrPlan, findClosedRuns, findRuns, openRuns } from './runs/open-runs.js'
import type { RunTarget, Selection } from './runs/run-target.js'
import type { Session } from './session.js'

/** One job's way into TestRail. Wherever it is cut short, `outcome` tells how far it came. */
export class Upload {
  private readonly tests: MappedTest[]
  private readonly linker: Linker
  private statusOf?: StatusOf
  private configurationsOf: (mapped: MappedTest) => number[][] = () => [[]]
  private plan?: Plan
  private uploaders: RunUploader[] = []
  private coverage: Recording['coverage']
  private previewed?: Awaited<ReturnType<typeof preview>>
  private finished = false
  private consulted?: Omit<Recording, 'problems'>

  constructor(
    private readonly session: Session,
    private readonly allTests: MappedTest[],
    private readonly unread: Problem[],
  ) {
    this.linker = new Linker(session, allTests)
    this.tests = this.linker.tests
  }

  async run(): Promise<void> {
    const { session, linker } = this
    const { settings, log } = session.job
    log.progress('Finding the cases in TestRail')
    const { target, statusOf, configurationsOf } = await prepareUpload(session, linker)
    this.statusOf = statusOf
    this.configurationsOf = configurationsOf
    const closed = closedError(session)
    if (closed && (linker.drafts.length || settings.dryRun)) throw closed

    if (settings.dryRun) {
      const selections = await this.select(target, linker, statusOf)
      this.previewed = await preview(target, linker, selections)
      linker.reportUnusableIds()
      return this.consultHistory(target, selections, false)
    }
    if (linker.drafts.length) log.progress('Creating cases in TestRail')
    await linker.createCases()
    log.progress('Uploading results to TestRail')
    try {
      await this.upload(target, linker, statusOf)
    } finally {
      linker.reportUnusableIds()
    }
  }

  private async upload(target: RunTarget, linker: Linker, statusOf: StatusOf): Promise<void> {
    const { session } = this
    const { settings, build } = session.job
    await retryWithCheckedIds(linker, () => this.openRuns(target, linker, statusOf))
    const { uploaders } = this
    if (build.shard || [this.plan, ...uploaders.map(({ run }) => run.item)].some(isSharedByJobs)) {
      const [{ Part }, { deliverPart }] = [await import('./shared/part.js'), await import('./shared/deliver-part.js')]
      const configuration = await configurationOfJob(session, target.configIds)
      const id = session.live?.newest.size ? session.live.part : undefined
      const part = new Part(session.job, { tests: this.allTests, unread: this.unread, configuration, id }, mapped =>
        linker.linkOf(mapped),
      )
      await deliverPart(session, part, uploaders)
    } else {
      await Promise.all(uploaders.map(uploader => uploader.upload()))
    }
    await Promise.all(uploaders.map(uploader => uploader.finish()))
    if (!build.shard) this.coverage = await measureCoverage(session, uploaders)
    this.finished = true
    if (!session.live) session.job.log.info(summarizeChanges(uploaders, linker))

    const owed = uploaders.some(({ posted, rows }) =>
      posted.missing(rows).some(row => !linker.catalogue.unusable.has(row.caseId)),
    )
    await this.consultHistory(
      target,
      uploaders.map(({ run }) => run.selection),
      !owed && !this.unread.length,
    )
    if (settings.close && !build.shard) await this.close()
  }

  /** A shard holds too little to compare, and leaves that to `finish`. */
  private async consultHistory({ configIds }: RunTarget, selections: Selection[], complete: boolean): Promise<void> {
    if (this.session.job.build.shard) return
    const recording = (this.consulted = this.outcome())
    const opened = this.uploaders.map(({ run }) => run)
    const [runs, fresh] = [opened.map(({ item }) => item), opened.every(run => run.fresh)]
    await consultHistory(this.session, {
      tests: this.allTests,
      recording,
      configIds,
      suiteIds: selections.map(({ suite }) => suite.id),
      runs,
      plan: this.plan,
      complete,
      fresh,
    })
  }

  outcome(): Omit<Recording, 'problems'> {
    if (this.consulted) return this.consulted
    const { session, uploaders, previewed } = this
    const plan = previewed?.plan ?? this.plan
    const runs = previewed?.runs ?? uploaders.map(({ run }) => run.item)
    return {
      testrail: {
        status: this.status(),
        url: session.client.base,
        runs: runs.map(run => pageOf(session, 'runs', run)),
        plan: plan ? pageOf(session, 'plans', plan) : null,
        changes: previewed?.changes,
      },
      priorities: session.priorities,
      links: this.links(),
      coverage: this.coverage,
    }
  }

  /** The cases that the tests lead to, by suite and configuration, with their results. */
  private async select(target: RunTarget, linker: Linker, statusOf: StatusOf): Promise<RunResults[]> {
    const { session } = this
    const selections: RunResults[] = []
    for (const { suite, configIds, byCase, drafts } of groupByRun(this.tests, linker, this.configurationsOf)) {
      if (!byCase.size && !session.job.settings.dryRun) continue
      const rows = await resultRows(byCase, statusOf, session)
      selections.push({ suite, configIds, caseIds: [...byCase.keys()], rows, newCases: drafts.size })
    }
    const idle = selections.length ? undefined : await selectionWithoutResults(target, linker.defaultSuite)
    return idle ? [{ ...idle, rows: [] }] : selections
  }

  private async openRuns(target: RunTarget, linker: Linker, statusOf: StatusOf): Promise<void> {
    const { session } = this
    const closed = closedError(session)
    if (closed) await linker.checkIds()
    const selections = await this.select(target, linker, statusOf)
    this.uploaders = []
    if (!selections.length && !closed) return

    let found = await findRuns(target, selections)
    for (const selection of selections)
      await restrictToChosenCases({ session, linker }, selection, found.runs.get(selection))
    if (closed && !(await isAlreadyRecorded(session, found, selections))) throw closed
    if (!closed && session.job.settings.close && ![...found.runs.values()].some(Boolean)) {
      const earlier = await findClosedRuns(target, selections)
      if (await isAlreadyRecorded(session, earlier, selections)) found = earlier
    }

    const { plan, runs } = await openRuns(target, found)
    this.plan = plan
    const context = { session, catalogue: linker.catalogue }
    this.uploaders = runs.map((run, index) => new RunUploader(context, run, selections[index]?.rows ?? []))
    await Promise.all(this.uploaders.map(uploader => uploader.addCasesToRun()))
  }

  /** Closing cannot be undone, so it waits for what could still be sent. */
  private async close(): Promise<void> {
    const [first] = this.uploaders
    if (first && this.isComplete) await closeRunOrPlan(this.session, first.run.item, this.plan)
    else if (first)
      this.session.problems.notSent('close: the run stays open, so that the missing results can still be sent.')
  }

  private get isComplete(): boolean {
    const allHaveRuns = this.tests.every(mapped => this.configurationsOf(mapped).length)
    return allHaveRuns && Boolean(this.linker?.isComplete) && this.uploaders.every(uploader => uploader.isComplete)
  }

  private status(): Recording['testrail']['status'] {
    if (this.previewed) return 'dry-run'
    if (this.finished && this.isComplete) return 'uploaded'
    return this.uploaders.some(({ posted, rows }) => posted.missing(rows).length < rows.length) ? 'partial' : 'failed'
  }

  private links(): Recording['links'] {
    const links = new Map<MappedTest, CaseLink>()
    for (const mapped of this.tests) {
      const link = this.linker?.linkOf(mapped)
      if (!link) continue
      if (this.previewed && (link.cases.length || link.newCase)) link.postedAs = this.statusOf?.(mapped)?.name
      links.set(mapped, link)
    }
    linkToResults(links, this.uploaders)
    return links
  }
}
