import { report } from '../../commands/report.js'
import { recordResults } from '../../commands/stages/record.js'
import type { Job } from '../../job/job.js'
import { redactSecretsIn } from '../../job/secrets.js'
import { whyTestRailIsOff } from '../../job/testrail-off.js'
import { scaleOf } from '../../judge/judge.js'
import { reportedTest } from '../../judge/reported-test.js'
import { pairAttachments } from '../../map/attachments/pair-attachments.js'
import { mapTests } from '../../map/map-tests.js'
import type { MappedTest } from '../../model/mapping.js'
import type { Problem } from '../../model/problem.js'
import type { Recording } from '../../model/recording.js'
import type { Report } from '../../model/report.js'
import { isFailure, type Test, type TestOutcome } from '../../model/test.js'
import { normalizeTest } from '../../read/normalize.js'
import { locateSources } from '../../read/source/locate.js'
import { addRepositoryPaths } from '../../read/source/repository-paths.js'
import { BatchTimer, DEFAULT_TIMING } from './batch-timer.js'
import { Batches } from './batches.js'

/** Runs `report` on tests that arrive one at a time. Tests stay in arrival order, because fingerprints depend on it. */
export class LiveJob {
  private readonly waiting: Test[] = []
  private readonly tests: Test[] = []
  /**
   * Copies of the tests, with their attachments checked. `end` checks the originals, because only then have all files
   * been written.
   */
  private readonly forBatches: Test[] = []
  private readonly problems = new Map<string, Problem>()
  private hasFailure = false
  private readonly timer: BatchTimer
  private readonly batches: Promise<Batches | undefined>

  constructor(
    private readonly job: Job,
    timing = DEFAULT_TIMING,
  ) {
    this.timer = new BatchTimer(timing)
    this.batches = this.sendBatches()
    // `end` reports this error.
    this.batches.catch(() => {})
  }

  add(test: Test): void {
    this.hasFailure ||= isFailure(test)
    this.waiting.push(test)
    this.timer.testAdded()
  }

  async end(outcome?: TestOutcome): Promise<Report> {
    const { tests, job } = this
    // A failure explains a failed run even if a plugin has dropped its test.
    if (outcome !== undefined && !(outcome === 'failure' && this.hasFailure))
      job.settings = { ...job.settings, testOutcome: [...(job.settings.testOutcome ?? []), outcome] }
    this.timer.end()
    const batches = await this.batches
    await this.takeWaiting()
    const problems = [...this.problems.values(), ...(await pairAttachments(tests, job))]
    return report(job, {
      connect: () => Promise.resolve(undefined),
      read: () => Promise.resolve({ job, results: { tests, problems } }),
      record: mapped => recordResults(mapped, job, { upload: batches?.record.bind(batches) }),
    })
  }

  private async sendBatches(): Promise<Batches | undefined> {
    const { job } = this
    if (job.offline || job.settings.dryRun) return undefined
    if (whyTestRailIsOff(job.settings)) return this.callPluginsWithoutTestRail().then(() => undefined)
    const batches = new Batches(job, this.timer, (tests, recording) => this.callOnResult(tests, recording))
    await batches.send(() => this.mappedSoFar())
    return batches
  }

  private async callPluginsWithoutTestRail(): Promise<void> {
    const { plugins } = this.job
    await plugins?.start()
    const off: Recording = { testrail: { status: 'off', runs: [], plan: null }, links: new Map(), problems: [] }
    while (plugins?.hasHook('onResult') && (await this.timer.next()))
      await this.callOnResult(await this.mappedSoFar(), off)
  }

  private async callOnResult(tests: MappedTest[], recording: Recording): Promise<void> {
    const { plugins, rules } = this.job
    if (!plugins?.hasHook('onResult')) return
    const context = { scale: scaleOf(recording, rules), isUnread: false }
    await plugins.applyOnResult(tests.map(mapped => reportedTest(mapped, recording, context)))
  }

  private async mappedSoFar(): Promise<MappedTest[]> {
    const { job } = this
    const copies = (await this.takeWaiting()).map(test => ({ ...test }))
    await pairAttachments(copies, { ...job, settings: { ...job.settings, attachments: [] } })
    for (const copy of copies) this.forBatches.push(copy)
    return mapTests(this.forBatches, job).tests
  }

  /** Prepares the waiting tests in the same way as tests that are read from a result file. */
  private async takeWaiting(): Promise<Test[]> {
    const { secrets, workspace } = this.job
    const taken = this.waiting.splice(0)
    taken.forEach(normalizeTest)
    redactSecretsIn(taken, secrets)
    for (const problem of await locateSources(taken, workspace)) this.problems.set(problem.message, problem)
    // Messages show `resultFile` as the test's origin, and relative attachment paths are resolved from it.
    for (const test of taken) test.resultFile ||= (test.inRepository && test.file) || 'The test run'
    addRepositoryPaths(taken, this.job)
    const kept = (await this.job.plugins?.applyOnTest(taken)) ?? taken
    for (const test of kept) this.tests.push(test)
    return kept
  }
}
