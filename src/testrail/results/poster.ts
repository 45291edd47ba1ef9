import { groupBy } from '../../lib/collections.js'
import { messageOf } from '../../lib/errors.js'
import { once } from '../../lib/once.js'
import type { Result } from '../api.js'
import { halves, inBatches } from '../client/batches.js'
import { isRejected, RejectedError, RetryableError } from '../client/errors.js'
import { hasFourByteCharacter, payloadErrorAfter, type PayloadErrorCheck } from '../client/payload-errors.js'
import { RefusedFields } from '../refused-fields.js'
import type { Session } from '../session.js'
import { roundTimes } from '../trcli/milliseconds.js'
import { fingerprintIn } from './fingerprint.js'
import type { PostedResults } from './posted-results.js'
import { resultFieldSet, type ResultRow } from './rows.js'

/** After this many rejections of one shape and no success, the shape is the cause, such as a missing required field. */
const MAX_REJECTIONS_PER_SHAPE = 25

/**
 * Posts each row exactly once, in batches. Isolates the rows that TestRail rejects, so that the others are recorded.
 */
export class Poster {
  readonly rejected = new Map<ResultRow, string>()
  private readonly accepted: ResultRow[][] = []
  private readonly acceptedShapes = new Set<string>()
  private readonly rejectionsByShape = new Map<string, number>()
  private readonly refusedFields = once(async () => new RefusedFields(this.session, await resultFieldSet(this.session)))
  /**
   * Rows that got HTTP 500 and are not worth splitting. They are retried after the other rows show that TestRail works.
   */
  private readonly deferred: ResultRow[][] = []

  constructor(
    private readonly session: Session,
    private readonly posted: PostedResults,
    /** Keeps the rows whose case is in the run. It needs extra requests, so it is called only after a rejection. */
    private readonly inRun: (rows: ResultRow[]) => Promise<ResultRow[]>,
  ) {}

  async post(rows: ResultRow[]): Promise<void> {
    const [first = [], ...batches] = inBatches(this.posted.missing(rows), this.session.job.settings.maxRequest)
    // A later execution looks only for the first batch to learn whether this one has posted anything.
    await this.isolate(first, 2)
    await Promise.all(batches.map(batch => this.isolate(batch, 2)))
    while (this.deferred.length) await Promise.all(this.deferred.splice(0).map(batch => this.retryDeferred(batch)))
  }

  private async isolate(batch: ResultRow[], serverErrors: number): Promise<void> {
    if (!batch.length) return
    const refused = await this.refusedFields()
    const knownBefore = refused.size
    for (const row of batch) row.body = refused.avoid(row.body)
    try {
      await this.send(batch, payloadErrorAfter(serverErrors))
    } catch (error) {
      if (!isRowError(error)) throw error
      // An earlier execution may have failed on the same row, and posted the others.
      if (this.posted.isPartial) await this.posted.read()
      const missing = this.posted.missing(batch)
      const rows = isRejected(error, 400) ? await this.inRun(missing) : missing
      if (isRejected(error, 400) && rows.length === missing.length && roundTimes(rows, this.session))
        return this.isolate(rows, 1)
      const [only, second] = rows
      if (only && !second && batch.length === 1 && isRejected(error, 400)) {
        // Another batch may have found the cause in the meantime.
        if (refused.size > knownBefore) return this.isolate(rows, 1)
        if (await this.resendWithoutField(only, error)) return
      } else if (only && !second && isRejected(error, 400)) return this.isolate(rows, 1)
      // Send the parts one at a time, so that an outage causes few splits.
      for (const part of rows.length < missing.length ? [rows] : this.narrow(rows, error)) await this.isolate(part, 1)
    }
  }

  private async resendWithoutField(row: ResultRow, error: RejectedError): Promise<boolean> {
    const send = (body: ResultRow['body']) => this.send([Object.assign(row, { body })], payloadErrorAfter(3))
    const { body } = row
    try {
      if (await (await this.refusedFields()).resend(body, error, send)) return true
    } catch (other) {
      if (!isRowError(other)) throw other
    }
    row.body = body
    return false
  }

  /** The smaller batches that are worth sending after `rows` failed together. */
  private narrow(rows: ResultRow[], error: unknown): ResultRow[][] {
    if (error instanceof RetryableError) {
      const kinds = groupBy(rows, row => hasFourByteCharacter(row.body))
      if (rows.length > 1 && !kinds.has(true)) return halves(rows)
      this.deferred.push(kinds.get(true) ?? rows)
      return kinds.size > 1 ? [kinds.get(false) ?? []] : []
    }
    if (rows.length > 1 && isRejected(error, 413)) return halves(rows)

    const shapes = groupBy(rows, shapeOf)
    if (shapes.size > 1) return [...shapes.values()]
    const [shape = ''] = shapes.keys()
    const rejections = this.rejectionsByShape.get(shape) ?? 0
    if (rows.length > 1 && (rejections < MAX_REJECTIONS_PER_SHAPE || this.hasAccepted(shape))) return halves(rows)
    this.rejectionsByShape.set(shape, rejections + 1)
    this.reject(rows, messageOf(error))
    return []
  }

  private async retryDeferred(batch: ResultRow[]): Promise<void> {
    const bodies = batch.map(row => row.body)
    const isFourByte = hasFourByteCharacter(bodies)
    // If no result has been accepted, assume an outage rather than a bad row, and retry until the timeout.
    const isPayloadError =
      isFourByte || this.posted.newestId ? this.session.client.payloadErrorCheck(bodies) : payloadErrorAfter(Infinity)
    try {
      await this.send(batch, isPayloadError)
    } catch (error) {
      if (!isRowError(error)) throw error
      if (!(error instanceof RetryableError)) return this.isolate(batch, 1)
      const cause = isFourByte
        ? ". The result contains a character, such as an emoji, that TestRail's database may not support"
        : ''
      this.reject(this.posted.missing(batch), error.message + cause)
    }
  }

  /** Retries until `isPayloadError` shows that the rows cause the error, and then throws it. */
  private async send(batch: ResultRow[], isPayloadError: PayloadErrorCheck): Promise<void> {
    const { client } = this.session
    const { posted } = this
    const newestBefore = posted.newestId
    const write = async () => {
      const rows = posted.missing(batch)
      if (!rows.length) return true
      const results = rows.map(row => row.body)
      const stored = await client.post<Result[]>(`add_results_for_cases/${posted.runId}`, { results })
      if (!acknowledges(stored, rows)) await posted.read(newestBefore)
      else rows.forEach((row, index) => stored[index] && posted.add(row.fingerprint, stored[index]))
      return true
    }
    await client.writeOnce(write, async error => {
      await posted.read(newestBefore)
      if (!posted.missing(batch).length) return true
      if (isPayloadError(error)) throw error
      return undefined
    })
    this.reject(posted.missing(batch), "TestRail's response did not confirm the result")
    this.accepted.push(batch)
  }

  /** Shapes are computed only here, so that they do not slow down an upload without rejections. */
  private hasAccepted(shape: string): boolean {
    for (const row of this.accepted.splice(0).flat()) this.acceptedShapes.add(shapeOf(row))
    return this.acceptedShapes.has(shape)
  }

  private reject(rows: ResultRow[], reason: string): void {
    for (const row of rows) this.rejected.set(row, reason)
  }
}

/**
 * Whether the response has one result for each row, in order. If the server truncates comments, only the order is
 * known.
 */
function acknowledges(stored: Result[], rows: ResultRow[]): boolean {
  const isOwn = ({ fingerprint }: ResultRow, result?: Result) =>
    result?.id && (result.comment?.includes(fingerprint) || !fingerprintIn(result.comment))
  return stored.length === rows.length && rows.every((row, index) => isOwn(row, stored[index]))
}

/** Rows of one shape have the same status and the same fields filled in. */
function shapeOf({ body }: ResultRow): string {
  return [body.status_id, Object.keys(body).filter(key => body[key] !== undefined)].join()
}

function isRowError(error: unknown): boolean {
  return isRejected(error, 400, 413, 422) || error instanceof RetryableError
}
