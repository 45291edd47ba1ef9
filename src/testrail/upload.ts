import { checkPriorities } from '../map/priority.js'
import type { MappedTest } from '../model/mapping.js'
import type { Problem } from '../model/problem.js'
import type { CaseLink, Recording } from '../model/recording.js'
import type { Plan } from './api.js'
import { Linker } from './cases/linker.js'
import { isRefusal } from './client/errors.js'
import { consultHistory } from './history/consult.js'
import { pageOf } from './pages.js'
import { preview } from './preview.js'
import { Delivery } from './results/run-uploader.js'
import { holdsAll, linkToResults, measureCoverage, whatChanged } from './results/recorded.js'
import { resultRows } from './results/rows.js'
import { resolveStatuses, type StatusOf } from './results/statuses.js'
import { configurationOfJob, configurationsOfTests } from './runs/configurations.js'
import { type Destination, destinationOf, type Selection } from './runs/run-target.js'
import { idleSelection } from './runs/idle-selection.js'
import { isForSeveralJobs } from './runs/naming.js'
import { closedError, closeRunOrPlan, findClosedRuns, findRuns, openRuns } from './runs/open-runs.js'
import { keepToChosenCases, type Reported, shareOut } from './runs/group-by-run.js'
import type { Session } from './session.js'

/** One job's way into TestRail. Wherever it is cut short, `outcome` tells how far it came. */
export class Upload {
  private readonly tests: MappedTest[]
  private linker?: Linker
  private statusOf?: StatusOf
  private configurationsOf: (mapped: MappedTest) => number[][] = () => [[]]
  private plan?: Plan
  private deliveries: Delivery[] = []
  private coverage: Recording['coverage']
  private previewed?: Awaited<ReturnType<typeof preview>>
  private finished = false
  private consulted?: Omit<Recording, 'problems'>

  constructor(
    private readonly session: Session,
    private readonly allTests: MappedTest[],
    private readonly unread: Problem[],
  ) {
    this.tests = allTests.filter(({ mapping }) => !mapping.keptOut)
  }

  async run(): Promise<void> {
    const { session } = this
    const { rules, settings, log } = session.job

    // All that can be wrong in the set-up is found before the first write.
    checkPriorities(rules, session.priorities)
    const linker = (this.linker = new Linker(session, this.tests))
    const [statusOf, destination] = await Promise.all([resolveStatuses(session, this.tests), destinationOf(session)])
    this.statusOf = statusOf
    this.configurationsOf = await configurationsOfTests(session, this.tests, destination.configIds)
    log.progress('Finding the cases in TestRail')
    await linker.findCases()
    const closed = closedError(session)
    if (closed && (linker.drafts.length || settings.dryRun)) throw closed

    if (settings.dryRun) {
      const selections = await this.select(destination, linker, statusOf)
      this.previewed = await preview(destination, linker, selections)
      linker.reportUnusableIds()
      return this.consultHistory(destination, selections, false)
    }
    if (linker.drafts.length) log.progress('Creating cases in TestRail')
    await linker.createCases()
    log.progress('Uploading results to TestRail')
    try {
      await this.upload(destination, linker, statusOf)
    } finally {
      linker.reportUnusableIds()
    }
  }

  private async upload(destination: Destination, linker: Linker, statusOf: StatusOf): Promise<void> {
    const { session } = this
    const { settings, build } = session.job
    await this.openRuns(destination, linker, statusOf).catch(async (error: unknown) => {
      // One unknown id refuses a whole selection: only now is it worth asking which.
      if (!isRefusal(error, 400) || !(await linker.checkIds())) throw error
      await this.openRuns(destination, linker, statusOf)
    })
    const { deliveries } = this
    if (build.shard || [this.plan, ...deliveries.map(({ run }) => run.item)].some(isForSeveralJobs)) {
      const [{ Part }, { deliverPart }] = [await import('./shared/part.js'), await import('./shared/deliver-part.js')]
      const configuration = await configurationOfJob(session, destination.configIds)
      const id = session.ahead?.newest.size ? session.ahead.part : undefined
      const part = new Part(session.job, { tests: this.allTests, unread: this.unread, configuration, id }, mapped =>
        linker.linkOf(mapped),
      )
      await deliverPart(session, part, deliveries)
    } else {
      await Promise.all(deliveries.map(delivery => delivery.deliver()))
    }
    await Promise.all(deliveries.map(delivery => delivery.account()))
    if (!build.shard) this.coverage = await measureCoverage(session, deliveries)
    this.finished = true
    if (!session.ahead) session.job.log.info(whatChanged(deliveries, linker))

    const owed = deliveries.some(({ ledger, rows }) =>
      ledger.missing(rows).some(row => !linker.catalogue.unusable.has(row.caseId)),
    )
    await this.consultHistory(
      destination,
      deliveries.map(({ run }) => run.selection),
      !owed && !this.unread.length,
    )
    if (settings.close && !build.shard) await this.close()
  }

  /** A shard holds too little to compare, and leaves that to `finish`. */
  private async consultHistory({ configIds }: Destination, selections: Selection[], complete: boolean): Promise<void> {
    if (this.session.job.build.shard) return
    const recording = (this.consulted = this.outcome())
    const opened = this.deliveries.map(({ run }) => run)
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
    const { session, deliveries, previewed } = this
    const plan = previewed?.plan ?? this.plan
    const runs = previewed?.runs ?? deliveries.map(({ run }) => run.item)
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
  private async select(destination: Destination, linker: Linker, statusOf: StatusOf): Promise<Reported[]> {
    const { session } = this
    const selections: Reported[] = []
    for (const { suite, configIds, byCase, drafts } of shareOut(this.tests, linker, this.configurationsOf)) {
      if (!byCase.size && !session.job.settings.dryRun) continue
      const rows = await resultRows(byCase, statusOf, session)
      selections.push({ suite, configIds, caseIds: [...byCase.keys()], rows, newCases: drafts.size })
    }
    const idle = selections.length ? undefined : await idleSelection(destination, linker.home)
    return idle ? [{ ...idle, rows: [] }] : selections
  }

  private async openRuns(destination: Destination, linker: Linker, statusOf: StatusOf): Promise<void> {
    const { session } = this
    const closed = closedError(session)
    if (closed) await linker.checkIds()
    const selections = await this.select(destination, linker, statusOf)
    this.deliveries = []
    if (!selections.length && !closed) return

    let found = await findRuns(destination, selections)
    for (const selection of selections)
      await keepToChosenCases({ session, linker }, selection, found.runs.get(selection))
    if (closed && !(await holdsAll(session, found, selections))) throw closed
    if (!closed && session.job.settings.close && ![...found.runs.values()].some(Boolean)) {
      const earlier = await findClosedRuns(destination, selections)
      if (await holdsAll(session, earlier, selections)) found = earlier
    }

    const { plan, runs } = await openRuns(destination, found)
    this.plan = plan
    const context = { session, catalogue: linker.catalogue }
    this.deliveries = runs.map((run, index) => new Delivery(context, run, selections[index]?.rows ?? []))
    await Promise.all(this.deliveries.map(delivery => delivery.holdCases()))
  }

  /** Closing cannot be undone, so it waits for what could still be sent. */
  private async close(): Promise<void> {
    const [first] = this.deliveries
    if (first && this.isComplete) await closeRunOrPlan(this.session, first.run.item, this.plan)
    else if (first)
      this.session.notes.undelivered('close: the run stays open, so that the missing results can still be sent.')
  }

  private get isComplete(): boolean {
    const allHaveRuns = this.tests.every(mapped => this.configurationsOf(mapped).length)
    return allHaveRuns && Boolean(this.linker?.isComplete) && this.deliveries.every(delivery => delivery.isComplete)
  }

  private status(): Recording['testrail']['status'] {
    if (this.previewed) return 'dry-run'
    if (this.finished && this.isComplete) return 'uploaded'
    return this.deliveries.some(({ ledger, rows }) => ledger.missing(rows).length < rows.length) ? 'partial' : 'failed'
  }

  private links(): Recording['links'] {
    const links = new Map<MappedTest, CaseLink>()
    for (const mapped of this.tests) {
      const link = this.linker?.linkOf(mapped)
      if (!link) continue
      if (this.previewed && (link.cases.length || link.newCase)) link.postedAs = this.statusOf?.(mapped)?.name
      links.set(mapped, link)
    }
    linkToResults(links, this.deliveries)
    return links
  }
}
