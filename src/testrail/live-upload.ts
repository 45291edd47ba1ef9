import { checkPriorities } from '../map/priority.js'
import type { MappedTest } from '../model/mapping.js'
import type { Plan, Run } from './api.js'
import { Catalogue } from './cases/catalogue.js'
import { Linker } from './cases/linker.js'
import { isRefusal } from './client/errors.js'
import { Ledger } from './results/posted-results.js'
import { Delivery } from './results/run-uploader.js'
import { resultRows, type Row } from './results/rows.js'
import { resolveStatuses } from './results/statuses.js'
import { configurationsOfTests } from './runs/configurations.js'
import { type Destination, destinationOf, type Selection } from './runs/run-target.js'
import { isForSeveralJobs } from './runs/naming.js'
import { closedError, findRuns, openRuns } from './runs/open-runs.js'
import { keepToChosenCases, type Reported, shareOut } from './runs/group-by-run.js'
import type { Ahead, Session } from './session.js'
import { addParcels } from './shared/deliver-part.js'
import { Part } from './shared/part.js'

type Share = Selection & { byCase: Map<number, MappedTest[]> }

interface Target {
  run: Run
  ledger: Ledger
  /** How many tests each case had when it was last posted. */
  posted: Map<number, number>
}

/**
 * Sends results ahead, while tests still run. It makes the very rows that the whole upload will make at the end, which
 * therefore adds only what is missing, and is left to report whatever went wrong here.
 */
export class EarlyUpload {
  private readonly catalogue: Catalogue
  private readonly targets = new Map<number, Target>()
  private readonly bySelection = new Map<string, Target>()
  private destination?: Destination
  private plan?: Plan

  constructor(private readonly session: Session & { ahead: Ahead }) {
    this.catalogue = new Catalogue(session)
  }

  /** Takes all tests so far, since a test's case may depend on the others. Posts the cases that have gained a test. */
  async send(soFar: MappedTest[]): Promise<void> {
    const { session } = this
    if (closedError(session)) return
    checkPriorities(session.job.rules, session.priorities)
    const tests = soFar.filter(({ mapping }) => !mapping.keptOut)
    const destination = (this.destination ??= await destinationOf(session))
    const statusOf = await resolveStatuses(session, tests)
    const configurationsOf = await configurationsOfTests(session, tests, destination.configIds)
    const linker = await this.link(tests)
    const settled = tests.filter(mapped => linker.isSettled(mapped))

    const post = async () => {
      const shares = shareOut(settled, linker, configurationsOf)
        .filter(({ byCase }) => byCase.size)
        .map(share => ({ ...share, caseIds: [...share.byCase.keys()] }))
      if (shares.some(share => !this.bySelection.has(keyOf(share)))) await this.open(destination, shares)
      for (const share of shares) {
        const target = this.bySelection.get(keyOf(share))
        const due = new Map([...share.byCase].filter(([id, { length }]) => target?.posted.get(id) !== length))
        if (!target || !due.size) continue
        const reported = { ...share, caseIds: [...due.keys()], rows: await resultRows(due, statusOf, session) }
        await keepToChosenCases({ session, linker }, reported, target.run)
        if (this.isPart) this.addParcels(reported.rows, soFar, linker)
        await this.deliver(target, reported)
        for (const [id, { length }] of due) target.posted.set(id, length)
      }
    }
    await post().catch(async (error: unknown) => {
      // One unknown id refuses a whole selection.
      if (!isRefusal(error, 400) || !(await linker.checkIds())) throw error
      await post()
    })
  }

  private async link(tests: MappedTest[]): Promise<Linker> {
    const linker = new Linker(this.session, tests, this.catalogue)
    await linker.findCases()
    await linker.createCases()
    for (const { caseId } of linker.drafts) if (caseId) this.session.ahead.newCases.add(caseId)
    if (linker.drafts.length) this.catalogue.forgetContents()
    return linker
  }

  private async open(destination: Destination, shares: Share[]): Promise<void> {
    const { client, ahead } = this.session
    const { plan, runs } = await openRuns(destination, await findRuns(destination, shares))
    this.plan = plan
    for (const { item: run, fresh, selection } of runs) {
      let target = this.targets.get(run.id)
      if (!target) {
        target = { run, ledger: new Ledger(client, run.id), posted: new Map() }
        if (!fresh) await target.ledger.read()
        else if (!plan && !destination.shared) ahead.plainRunId = run.id
        this.targets.set(run.id, target)
      }
      this.bySelection.set(keyOf(selection), target)
    }
  }

  private get isPart(): boolean {
    const runs = Array.from(this.targets.values(), ({ run }) => run)
    return Boolean(this.session.job.build.shard) || [this.plan, ...runs].some(isForSeveralJobs)
  }

  private addParcels(rows: Row[], tests: MappedTest[], linker: Linker): void {
    const { job, ahead } = this.session
    // The rest is the receipt's, which comes only at the end.
    const contents = { tests, unread: [], configuration: '', id: ahead.part }
    addParcels(this.session, new Part(job, contents, mapped => linker.linkOf(mapped)), rows)
  }

  private async deliver({ run, ledger }: Target, selection: Reported): Promise<void> {
    const { session, catalogue } = this
    const { rows } = selection
    const missing = ledger.missing(rows)
    const delivery = new Delivery({ session, catalogue, ledger }, { item: run, fresh: false, selection }, missing)
    try {
      await delivery.holdCases()
      await delivery.postAndAttach(missing)
    } finally {
      for (const row of missing) {
        const result = ledger.resultOf(row)
        if (!result) continue
        session.ahead.newest.set(result.test_id, result.id)
        session.ahead.resultIds.add(result.id)
      }
    }
  }
}

function keyOf({ suite, configIds }: Selection): string {
  return `${suite.id} ${configIds.join()}`
}
