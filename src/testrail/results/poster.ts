import { groupBy } from '../../lib/collections.js'
import { messageOf } from '../../model/problem.js'
import type { Result } from '../api.js'
import { halves, inBatches } from '../client/batches.js'
import { type Blame, blameAfter, hasFourByteCharacter } from '../client/payload-errors.js'
import { isRefusal, Unanswered } from '../client/errors.js'
import type { Session } from '../session.js'
import { fingerprintIn } from './fingerprint.js'
import type { Ledger } from './posted-results.js'
import type { Row } from './rows.js'

/** After this many refusals of one shape and no success, the fault is in the shape: it lacks a required field, say. */
const HOPELESS = 25

/** Posts rows in batches, each exactly once, and isolates those that TestRail refuses so that the rest arrive. */
export class Poster {
  readonly refused = new Map<Row, string>()
  private readonly accepted: Row[][] = []
  private readonly acceptedShapes = new Set<string>()
  private readonly refusalsByShape = new Map<string, number>()
  /** Rows that got a 500 and are not worth splitting. They wait until the others have shown that TestRail works. */
  private readonly suspects: Row[][] = []

  constructor(
    private readonly session: Session,
    private readonly ledger: Ledger,
    /** Narrows rows to those whose case the run holds. Costs requests, so it is asked only after a refusal. */
    private readonly inRun: (rows: Row[]) => Promise<Row[]>,
  ) {}

  async post(rows: Row[]): Promise<void> {
    const batches = inBatches(this.ledger.missing(rows), this.session.job.settings.maxRequest)
    await Promise.all(batches.map(batch => this.isolate(batch, 2)))
    while (this.suspects.length) await Promise.all(this.suspects.splice(0).map(batch => this.tryLast(batch)))
  }

  private async isolate(batch: Row[], serverErrors: number): Promise<void> {
    if (!batch.length) return
    try {
      await this.send(batch, blameAfter(serverErrors))
    } catch (error) {
      if (!isAboutTheRows(error)) throw error
      const missing = this.ledger.missing(batch)
      const rows = isRefusal(error, 400) ? await this.inRun(missing) : missing
      // In turn, so that an outage splits little.
      for (const part of rows.length < missing.length ? [rows] : this.narrow(rows, error)) await this.isolate(part, 1)
    }
  }

  /** The smaller batches that are worth sending after `rows` failed together. */
  private narrow(rows: Row[], error: unknown): Row[][] {
    if (error instanceof Unanswered) {
      const kinds = groupBy(rows, row => hasFourByteCharacter(row.body))
      if (rows.length > 1 && !kinds.has(true)) return halves(rows)
      this.suspects.push(kinds.get(true) ?? rows)
      return kinds.size > 1 ? [kinds.get(false) ?? []] : []
    }
    if (rows.length > 1 && isRefusal(error, 413)) return halves(rows)

    const shapes = groupBy(rows, shapeOf)
    if (shapes.size > 1) return [...shapes.values()]
    const [shape = ''] = shapes.keys()
    const refusals = this.refusalsByShape.get(shape) ?? 0
    if (rows.length > 1 && (refusals < HOPELESS || this.hasAccepted(shape))) return halves(rows)
    this.refusalsByShape.set(shape, refusals + 1)
    this.refuse(rows, messageOf(error))
    return []
  }

  private async tryLast(batch: Row[]): Promise<void> {
    const bodies = batch.map(row => row.body)
    const isFourByte = hasFourByteCharacter(bodies)
    // While nothing at all is accepted, TestRail is at fault rather than the row, and the timeout decides.
    const blame = isFourByte || this.ledger.newestId ? this.session.client.blame(bodies) : blameAfter(Infinity)
    try {
      await this.send(batch, blame)
    } catch (error) {
      if (!isAboutTheRows(error)) throw error
      if (!(error instanceof Unanswered)) return this.isolate(batch, 1)
      const cause = isFourByte ? ". It holds a character such as an emoji, which TestRail's database may not store" : ''
      this.refuse(this.ledger.missing(batch), error.message + cause)
    }
  }

  /** Gives the fault back once the rows are to blame for it. */
  private async send(batch: Row[], blame: Blame): Promise<void> {
    const { client } = this.session
    const { ledger } = this
    const newestBefore = ledger.newestId
    const write = async () => {
      const rows = ledger.missing(batch)
      if (!rows.length) return true
      const results = rows.map(row => row.body)
      const stored = await client.post<Result[]>(`add_results_for_cases/${ledger.runId}`, { results })
      if (!acknowledges(stored, rows)) await ledger.read(newestBefore)
      else rows.forEach((row, index) => stored[index] && ledger.note(row.fingerprint, stored[index]))
      return true
    }
    await client.writeOnce(write, async fault => {
      await ledger.read(newestBefore)
      if (!ledger.missing(batch).length) return true
      if (blame(fault)) throw fault
      return undefined
    })
    this.refuse(ledger.missing(batch), 'TestRail answered without acknowledging it')
    this.accepted.push(batch)
  }

  /** Shapes are worked out only here, so that an upload without refusals pays nothing for them. */
  private hasAccepted(shape: string): boolean {
    for (const row of this.accepted.splice(0).flat()) this.acceptedShapes.add(shapeOf(row))
    return this.acceptedShapes.has(shape)
  }

  private refuse(rows: Row[], reason: string): void {
    for (const row of rows) this.refused.set(row, reason)
  }
}

/** One result for each row, in its place. A server that cuts comments short leaves only the order to go by. */
function acknowledges(stored: Result[], rows: Row[]): boolean {
  const isOwn = ({ fingerprint }: Row, result?: Result) =>
    result?.id && (result.comment?.includes(fingerprint) || !fingerprintIn(result.comment))
  return stored.length === rows.length && rows.every((row, index) => isOwn(row, stored[index]))
}

/** Rows of one shape have the same status and the same fields filled in. */
function shapeOf({ body }: Row): string {
  return [body.status_id, Object.keys(body).filter(key => body[key] !== undefined)].join()
}

function isAboutTheRows(error: unknown): boolean {
  return isRefusal(error, 400, 413, 422) || error instanceof Unanswered
}
