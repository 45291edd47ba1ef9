import { groupBy } from '../../lib/collections.js'
import { messageOf } from '../../lib/errors.js'
import type { Result } from '../api.js'
import { halves, inBatches } from '../client/batches.js'
import { isRejected, RetryableError } from '../client/errors.js'
import { hasFourByteCharacter, payloadErrorAfter, type PayloadErrorCheck } from '../client/payload-errors.js'
import type { Session } from '../session.js'
import { fingerprintIn } from './fingerprint.js'
import type { PostedResults } from './posted-results.js'
import type { ResultRow } from './rows.js'

/** After this many refusals of one shape and no success, the fault is in the shape: it lacks a required field, say. */
const HOPELESS = 25

/** Posts rows in batches, each exactly once, and isolates those that TestRail refuses so that the rest arrive. */
export class Poster {
  readonly refused = new Map<ResultRow, string>()
  private readonly accepted: ResultRow[][] = []
  private readonly acceptedShapes = new Set<string>()
  private readonly refusalsByShape = new Map<string, number>()
  /** Rows that got a 500 and are not worth splitting. They wait until the others have shown that TestRail works. */
  private readonly suspects: ResultRow[][] = []

  constructor(
    private readonly session: Session,
    private readonly posted: PostedResults,
    /** Narrows rows to those whose case the run holds. Costs requests, so it is asked only after a refusal. */
    private readonly inRun: (rows: ResultRow[]) => Promise<ResultRow[]>,
  ) {}

  async post(rows: ResultRow[]): Promise<void> {
    const batches = inBatches(this.posted.missing(rows), this.session.job.settings.maxRequest)
    await Promise.all(batches.map(batch => this.isolate(batch, 2)))
    while (this.suspects.length) await Promise.all(this.suspects.splice(0).map(batch => this.tryLast(batch)))
  }

  private async isolate(batch: ResultRow[], serverErrors: number): Promise<void> {
    if (!batch.length) return
    try {
      await this.send(batch, payloadErrorAfter(serverErrors))
    } catch (error) {
      if (!isAboutTheRows(error)) throw error
      const missing = this.posted.missing(batch)
      const rows = isRejected(error, 400) ? await this.inRun(missing) : missing
      // In turn, so that an outage splits little.
      for (const part of rows.length < missing.length ? [rows] : this.narrow(rows, error)) await this.isolate(part, 1)
    }
  }

  /** The smaller batches that are worth sending after `rows` failed together. */
  private narrow(rows: ResultRow[], error: unknown): ResultRow[][] {
    if (error instanceof RetryableError) {
      const kinds = groupBy(rows, row => hasFourByteCharacter(row.body))
      if (rows.length > 1 && !kinds.has(true)) return halves(rows)
      this.suspects.push(kinds.get(true) ?? rows)
      return kinds.size > 1 ? [kinds.get(false) ?? []] : []
    }
    if (rows.length > 1 && isRejected(error, 413)) return halves(rows)

    const shapes = groupBy(rows, shapeOf)
    if (shapes.size > 1) return [...shapes.values()]
    const [shape = ''] = shapes.keys()
    const refusals = this.refusalsByShape.get(shape) ?? 0
    if (rows.length > 1 && (refusals < HOPELESS || this.hasAccepted(shape))) return halves(rows)
    this.refusalsByShape.set(shape, refusals + 1)
    this.refuse(rows, messageOf(error))
    return []
  }

  private async tryLast(batch: ResultRow[]): Promise<void> {
    const bodies = batch.map(row => row.body)
    const isFourByte = hasFourByteCharacter(bodies)
    // While nothing at all is accepted, TestRail is at fault rather than the row, and the timeout decides.
    const blame =
      isFourByte || this.posted.newestId ? this.session.client.payloadErrorCheck(bodies) : payloadErrorAfter(Infinity)
    try {
      await this.send(batch, blame)
    } catch (error) {
      if (!isAboutTheRows(error)) throw error
      if (!(error instanceof RetryableError)) return this.isolate(batch, 1)
      const cause = isFourByte ? ". It holds a character such as an emoji, which TestRail's database may not store" : ''
      this.refuse(this.posted.missing(batch), error.message + cause)
    }
  }

  /** Gives the fault back once the rows are to blame for it. */
  private async send(batch: ResultRow[], blame: PayloadErrorCheck): Promise<void> {
    const { client } = this.session
    const { posted } = this
    const newestBefore = posted.newestId
    const write = async () => {
      const rows = posted.missing(batch)
      if (!rows.length) return true
      const results = rows.map(row => row.body)
      const stored = await client.post<Result[]>(`add_results_for_cases/${posted.runId}`, { results })
      if (!acknowledges(stored, rows)) await posted.read(newestBefore)
      else rows.forEach((row, index) => stored[index] && posted.note(row.fingerprint, stored[index]))
      return true
    }
    await client.writeOnce(write, async fault => {
      await posted.read(newestBefore)
      if (!posted.missing(batch).length) return true
      if (blame(fault)) throw fault
      return undefined
    })
    this.refuse(posted.missing(batch), 'TestRail answered without acknowledging it')
    this.accepted.push(batch)
  }

  /** Shapes are worked out only here, so that an upload without refusals pays nothing for them. */
  private hasAccepted(shape: string): boolean {
    for (const row of this.accepted.splice(0).flat()) this.acceptedShapes.add(shapeOf(row))
    return this.acceptedShapes.has(shape)
  }

  private refuse(rows: ResultRow[], reason: string): void {
    for (const row of rows) this.refused.set(row, reason)
  }
}

/** One result for each row, in its place. A server that cuts comments short leaves only the order to go by. */
function acknowledges(stored: Result[], rows: ResultRow[]): boolean {
  const isOwn = ({ fingerprint }: ResultRow, result?: Result) =>
    result?.id && (result.comment?.includes(fingerprint) || !fingerprintIn(result.comment))
  return stored.length === rows.length && rows.every((row, index) => isOwn(row, stored[index]))
}

/** Rows of one shape have the same status and the same fields filled in. */
function shapeOf({ body }: ResultRow): string {
  return [body.status_id, Object.keys(body).filter(key => body[key] !== undefined)].join()
}

function isAboutTheRows(error: unknown): boolean {
  return isRejected(error, 400, 413, 422) || error instanceof RetryableError
}
