import { randomBytes } from 'node:crypto'
import { describeError } from '../../commands/exit-code.js'
import type { Job } from '../../job/job.js'
import type { MappedTest } from '../../model/mapping.js'
import { type Problem, UserError } from '../../model/problem.js'
import type { Recording } from '../../model/recording.js'
import type { Result } from '../../testrail/api.js'
import { isRefusal } from '../../testrail/client/errors.js'
import { withTestRail } from '../../testrail/connect.js'
import { EarlyUpload } from '../../testrail/live-upload.js'
import { record } from '../../testrail/record.js'
import type { Ahead, Session } from '../../testrail/session.js'
import type { Pace } from './batch-timer.js'

/** For the last upload, when the runner has just waited out a whole timeout. */
const LAST_CHANCE_SECONDS = 5

/** A live job's dealings with TestRail: batches while the tests run, then the ordinary upload. */
export class Batches {
  private readonly ahead: Ahead = {
    part: randomBytes(5).toString('hex'),
    newest: new Map(),
    resultIds: new Set(),
    newCases: new Set(),
  }
  private readonly problems: Problem[] = []
  private isDown = false

  constructor(
    private readonly job: Job,
    private readonly pace: Pace,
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
    const upload = new EarlyUpload({ ...session, ahead: this.ahead })
    do {
      await upload.send(await soFar()).catch((error: unknown) => {
        // Later tests may yet settle what is unclear, such as the suite.
        if (!(error instanceof UserError)) throw error
      })
    } while (await this.pace.next())
    return true
  }

  async record(tests: MappedTest[], unread: Problem[], job: Job): Promise<Recording> {
    const { ahead } = this
    const timeout = Math.min(job.settings.timeout, this.isDown ? LAST_CHANCE_SECONDS : Infinity)
    const hasBegun = ahead.resultIds.size > 0 || ahead.newCases.size > 0
    const recording = await record(tests, unread, { ...job, settings: { ...job.settings, timeout } }, ahead)
    const { testrail, links, problems } = recording
    for (const link of links.values()) if (link.cases.some(id => ahead.newCases.has(id))) link.newCase = true
    if (testrail.status === 'failed' && hasBegun) testrail.status = 'partial'
    if (testrail.plan && ahead.plainRunId) problems.push(...(await this.withdraw(ahead.plainRunId, recording)))
    problems.push(...this.problems)
    return recording
  }

  /** The first tests needed no plan, and later ones did. Their run goes, if the plan has all that it holds. */
  private async withdraw(runId: number, { testrail }: Recording): Promise<Problem[]> {
    const { value: isGone } = await withTestRail(this.job, async ({ client }) => {
      const results = await client.list<Result>(`get_results_for_run/${runId}`)
      if (testrail.status !== 'uploaded' || results.some(({ id }) => !this.ahead.resultIds.has(id))) return false
      await client.writeOnce(() => client.post(`delete_run/${runId}`)).catch(unlessGone)
      return true
    })
    const message = `The first results went to the run R${runId} before a later test called for a plan. Set plan to have one from the start.`
    return isGone ? [] : [{ level: 'notice', message }]
  }
}

function unlessGone(error: unknown): void {
  if (!isRefusal(error, 400)) throw error
}
