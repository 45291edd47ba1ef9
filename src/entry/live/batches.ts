import { randomBytes } from 'node:crypto'
import { describeError } from '../../commands/exit-code.js'
import type { Job } from '../../job/job.js'
import { UserError } from '../../lib/errors.js'
import type { MappedTest } from '../../model/mapping.js'
import type { Problem } from '../../model/problem.js'
import type { Defects, Recording } from '../../model/recording.js'
import type { Results } from '../../model/test.js'
import { issuesOf } from '../../publish/jira/issues-of.js'
import type { Result } from '../../testrail/api.js'
import { isRejected } from '../../testrail/client/errors.js'
import { withTestRail } from '../../testrail/connect.js'
import { LiveUpload } from '../../testrail/live-upload.js'
import { record } from '../../testrail/record.js'
import type { LiveUploadState, Session } from '../../testrail/session.js'
import type { BatchTimer } from './batch-timer.js'

/** For the last upload, when the runner has just waited out a whole timeout. */
const LAST_CHANCE_SECONDS = 5

/** A live job's dealings with TestRail: batches while the tests run, then the ordinary upload. */
export class Batches {
  private readonly live: LiveUploadState = {
    part: randomBytes(5).toString('hex'),
    newest: new Map(),
    resultIds: new Set(),
    newCases: new Set(),
  }
  private readonly problems: Problem[] = []
  private isDown = false

  constructor(
    private readonly job: Job,
    private readonly pace: BatchTimer,
  ) {}

  /** Ends with the run, and never rejects. After an outage it connects anew; a wrong set-up is left to the end to report. */
  async send(soFar: () => Promise<MappedTest[]>): Promise<void> {
    try {
      while (await this.pace.next()) {
        const { problems, value: ended } = await withTestRail(this.job, session => this.sendIn(session, soFar))
        if (ended || problems.at(-1)?.kind === 'setup') return
        this.isDown = this.pace.hasEnded
      }
    } catch (error) {
      this.problems.push({ level: 'warning', message: `Results waited for the run's end. ${describeError(error)}` })
    }
  }

  private async sendIn(session: Session, soFar: () => Promise<MappedTest[]>): Promise<true> {
    const upload = new LiveUpload({ ...session, live: this.live })
    do {
      const tests = await soFar()
      await upload.send(tests, await (await issuesOf(this.job))?.file(tests)).catch((error: unknown) => {
        // Later tests may yet settle what is unclear, such as the suite.
        if (!(error instanceof UserError)) throw error
      })
    } while (await this.pace.next())
    return true
  }

  async record(results: Results<MappedTest>, job: Job, defects?: Defects): Promise<Recording> {
    const { live } = this
    const timeout = Math.min(job.settings.timeout, this.isDown ? LAST_CHANCE_SECONDS : Infinity)
    const hasBegun = live.resultIds.size > 0 || live.newCases.size > 0
    const recording = await record(results, { ...job, settings: { ...job.settings, timeout } }, { live, defects })
    const { testrail, links, problems } = recording
    for (const link of links.values()) if (link.cases.some(id => live.newCases.has(id))) link.newCase = true
    if (testrail.status === 'failed' && hasBegun) testrail.status = 'partial'
    if (testrail.plan && live.plainRunId) problems.push(...(await this.withdraw(live.plainRunId, recording)))
    problems.push(...this.problems)
    return recording
  }

  /** The first tests needed no plan, and later ones did. Their run goes, if the plan has all that it holds. */
  private async withdraw(runId: number, { testrail }: Recording): Promise<Problem[]> {
    const { value: isGone } = await withTestRail(this.job, async ({ client }) => {
      const results = await client.list<Result>(`get_results_for_run/${runId}`)
      if (testrail.status !== 'uploaded' || results.some(({ id }) => !this.live.resultIds.has(id))) return false
      await client.writeOnce(() => client.post(`delete_run/${runId}`)).catch(unlessGone)
      return true
    })
    const message = `The first results went to the run R${runId} before a later test called for a plan. Set plan to have one from the start.`
    return isGone ? [] : [{ level: 'notice', message }]
  }
}

function unlessGone(error: unknown): void {
  if (!isRejected(error, 400)) throw error
}
