import type { MappedTest } from '../model/mapping.js'
import type { Defects, Recording } from '../model/recording.js'
import type { Run } from './api.js'
import { Catalogue } from './cases/catalogue.js'
import { Linker } from './cases/linker.js'
import { type PreparedUpload, prepareUpload, retryWithCheckedIds } from './prepare-upload.js'
import { PostedResults } from './results/posted-results.js'
import { linkToResults } from './results/recorded.js'
import { resultRows } from './results/rows.js'
import { RunUploader } from './results/run-uploader.js'
import { isSkip } from './results/skips.js'
import { correctDescriptions } from './runs/descriptions.js'
import { groupByRun, rowsOf, type RunResults } from './runs/group-by-run.js'
import { closedError, findRuns, openRuns } from './runs/open-runs.js'
import type { RunTarget, Selection } from './runs/run-target.js'
import type { LiveUploadState, Session } from './session.js'

type Share = Selection & { byCase: Map<number, MappedTest[]> }

interface Target {
  run: Run
  posted: PostedResults
  /** How many tests each case had when it was last posted. */
  counts: Map<number, number>
  /** This job created the run. */
  fresh: boolean
}

/**
 * Sends results while tests are still running. It builds the same rows as the final upload, which therefore adds only
 * what is missing and reports any problems.
 */
export class LiveUpload {
  private readonly catalogue: Catalogue
  private readonly targets = new Map<number, Target>()
  private readonly bySelection = new Map<string, Target>()
  private prepared?: PreparedUpload
  /** Those of the present batch. */
  private uploaders: RunUploader[] = []

  constructor(private readonly session: Session & { live: LiveUploadState }) {
    this.catalogue = new Catalogue(session)
  }

  /**
   * Takes all tests so far, since a test's case may depend on the others. Posts the cases that have gained a test, and
   * returns the links of the tests whose cases are certain.
   */
  async send(soFar: MappedTest[], defects?: Defects): Promise<Recording['links']> {
    const links: Recording['links'] = new Map()
    this.uploaders = []
    const session = { ...this.session, defects }
    if (closedError(session)) return links
    const linker = new Linker(session, soFar, this.catalogue)
    this.prepared = await prepareUpload(session, linker, this.prepared)
    const { target: destination, statusOf, configurationsOf, preparedRuns } = this.prepared
    await this.createCases(linker)
    const settled = linker.tests.filter(mapped => linker.isSettled(mapped))
    await retryWithCheckedIds(linker, async () => {
      const grouped: Share[] = groupByRun(settled, linker, configurationsOf)
        .filter(({ byCase }) => byCase.size)
        .map(share => ({ ...share, caseIds: [...share.byCase.keys()] }))
      const shares = await preparedRuns.assign(grouped, linker)
      if (shares.some(share => !this.bySelection.has(keyOf(share)))) await this.open(destination, shares)
      for (const share of shares) {
        const target = this.bySelection.get(keyOf(share))
        const own = new Set(share.caseIds)
        const due = new Map(
          [...share.byCase].filter(([id, { length }]) => own.has(id) && target?.counts.get(id) !== length),
        )
        if (!target || !due.size) continue
        const reported = { ...share, caseIds: [...due.keys()], rows: await resultRows(due, statusOf, session) }
        await preparedRuns.restrict(reported, target.run, linker)

        await this.deliver(target, reported)
        for (const [id, { length }] of due) target.counts.set(id, length)
      }
    })
    await correctDescriptions(session)
    for (const mapped of settled) {
      const link = linker.linkOf(mapped)
      if (link) links.set(mapped, link)
    }
    linkToResults(links, this.uploaders)
    return links
  }

  private async createCases(linker: Linker): Promise<void> {
    await linker.createCases()
    for (const { caseId } of linker.drafts) if (caseId) this.session.live.newCases.add(caseId)
    if (linker.drafts.length) this.catalogue.clearSuiteCache()
  }

  private async open(destination: RunTarget, shares: Share[]): Promise<void> {
    const { client, live } = this.session
    const { plan, runs } = await openRuns(destination, await findRuns(destination, shares))

    for (const { item: run, fresh, selection } of runs) {
      let target = this.targets.get(run.id)
      if (!target) {
        target = { run, posted: new PostedResults(client, run.id), counts: new Map(), fresh }
        if (!fresh) await target.posted.read()
        else if (!plan && !destination.shared) live.plainRunId = run.id
        this.targets.set(run.id, target)
      }
      this.bySelection.set(keyOf(selection), target)
    }
  }

  private async deliver({ run, posted, fresh }: Target, selection: RunResults): Promise<void> {
    const { session, catalogue } = this
    // People may be testing in the run, so skips wait for the final upload, which reads their latest statuses.
    const rows = rowsOf(selection).filter(row => fresh || !isSkip(row))
    // If the job runs again, an early result that a later one has replaced must not come back.
    const missing = rows.filter(row => !posted.anyResultOf(row))
    const uploader = new RunUploader({ session, catalogue, posted }, { item: run, fresh: false, selection }, missing)
    this.uploaders.push(uploader)
    try {
      await uploader.addCasesToRun()
      await uploader.postAndAttach(missing)
    } finally {
      for (const row of missing) {
        const result = posted.resultOf(row)
        if (result) session.live.resultIds.add(result.id)
      }
    }
  }
}

function keyOf({ suite, configIds, run }: Selection): string {
  return `${suite.id} ${configIds.join()} ${run?.id ?? ''}`
}
