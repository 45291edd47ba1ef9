import { describeError } from '../../commands/exit-code.js'
import type { Job } from '../../job/job.js'
import { UserError } from '../../lib/errors.js'
import type { MappedTest } from '../../model/mapping.js'
import type { Problem } from '../../model/problem.js'
import type { Recording, TestRailSummary } from '../../model/recording.js'
import type { Results } from '../../model/test.js'
import { issuesOf } from '../../publish/jira/issues-of.js'
import { isRejected } from '../../testrail/client/errors.js'
import { withTestRail } from '../../testrail/connect.js'
import { isEmptyRun } from '../../testrail/empty-checks.js'
import { LiveUpload } from '../../testrail/live-upload.js'
import { record } from '../../testrail/record.js'
import type { LiveUploadState, Session } from '../../testrail/session.js'
import type { BatchTimer } from './batch-timer.js'

/** The timeout of the final upload if the test runner has just waited for a full timeout. */
const OUTAGE_TIMEOUT_SECONDS = 5

/** Uploads a live job's results to TestRail: in batches while the tests run, then with the normal upload at the end. */
export class Batches {
  private readonly live: LiveUploadState = {
    resultIds: new Set(),
    newCases: new Set(),
  }
  private readonly problems: Problem[] = []
  private isDown = false

  constructor(
    private readonly job: Job,
    private readonly timer: BatchTimer,
    private readonly onSent: (tests: MappedTest[], recording: Recording) => Promise<void>,
  ) {}

  /**
   * Resolves when the run ends, and never rejects. Reconnects after an outage. On a configuration error it stops, and
   * the final upload reports the error.
   */
  async send(testsSoFar: () => Promise<MappedTest[]>): Promise<void> {
    try {
      while (await this.timer.next()) {
        const { problems, value: ended } = await withTestRail(this.job, session =>
          this.sendInSession(session, testsSoFar),
        )
        if (ended || problems.at(-1)?.kind === 'setup') return
        this.isDown = this.timer.hasEnded
      }
    } catch (error) {
      this.problems.push({
        level: 'warning',
        message: `Results could not be sent until the test run ended. ${describeError(error)}`,
      })
    }
  }

  private async sendInSession(session: Session, testsSoFar: () => Promise<MappedTest[]>): Promise<true> {
    const upload = new LiveUpload({ ...session, live: this.live })
    const issues = await issuesOf(this.job)
    do {
      const tests = await testsSoFar()
      const links = await upload.send(tests, await issues?.file(tests)).catch((error: unknown) => {
        // Later tests may resolve what is still ambiguous, such as the suite.
        if (!(error instanceof UserError)) throw error
      })
      if (!links) continue
      const testrail: TestRailSummary = { status: 'uploaded', runs: [], plan: null }
      const settled = tests.filter(mapped => links.has(mapped) || mapped.mapping.noMap)
      await this.onSent(settled, { testrail, links, priorities: session.priorities, problems: [] })
    } while (await this.timer.next())
    return true
  }

  async record(
    results: Results<MappedTest>,
    job: Job,
    extras: Pick<Session, 'defects' | 'baselineFile' | 'hasPassed'>,
  ): Promise<Recording> {
    const { live } = this
    const timeout = Math.min(job.settings.timeout, this.isDown ? OUTAGE_TIMEOUT_SECONDS : Infinity)
    const hasWritten = live.resultIds.size > 0 || live.newCases.size > 0
    const recording = await record(results, { ...job, settings: { ...job.settings, timeout } }, { live, ...extras })
    const { testrail, links, problems } = recording
    for (const link of links.values()) if (link.cases.some(id => live.newCases.has(id))) link.newCase = true
    if (testrail.status === 'failed' && hasWritten) testrail.status = 'partial'
    if (testrail.plan && live.plainRunId) problems.push(...(await this.deleteReplacedRun(live.plainRunId, recording)))
    problems.push(...this.problems)
    return recording
  }

  /**
   * Handles a run that was created before a later test required a plan. Deletes the run if the plan contains all of its
   * results.
   */
  private async deleteReplacedRun(runId: number, { testrail }: Recording): Promise<Problem[]> {
    const { value: isDeleted, problems } = await withTestRail(this.job, session => {
      const remove = async () => {
        if (testrail.status !== 'uploaded' || !(await isEmptyRun(session, runId, this.live.resultIds))) return false
        await session.client.post(`delete_run/${runId}`)
        return true
      }
      return session.problems.unlessRefused(`The run R${runId} was not deleted`, () =>
        session.client.writeOnce(remove).catch(ignoreAlreadyDeleted),
      )
    })
    const message = `The first results were sent to run R${runId}, before a later test required a plan. Set "plan" to use a plan from the start.`
    return isDeleted ? [] : [{ level: 'notice', message }, ...problems.filter(({ level }) => level !== 'error')]
  }
}

function ignoreAlreadyDeleted(error: unknown): true {
  if (!isRejected(error, 400)) throw error
  return true
}
