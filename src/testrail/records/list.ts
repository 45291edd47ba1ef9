import { UserError } from '../../lib/errors.js'
import { once } from '../../lib/once.js'
import type { BuildRecord } from '../../model/build-record.js'
import { PAGE_SIZE, type Result, type Run, type StoredAttachment } from '../api.js'
import { Client } from '../client/client.js'
import { isRejected, RejectedError, RetryableError } from '../client/errors.js'
import { getPlan, runsOf } from '../runs/plan.js'
import type { Session } from '../session.js'
import { recordsInComments } from './comments.js'
import { decodeRecord, MAX_RECORD_BYTES } from './format.js'
import { parseName, type RecordName } from './name.js'

/** The run or plan that records are attached to. */
export interface Holder {
  kind: 'run' | 'plan'
  id: number
}

/** A record in TestRail that has not been downloaded. */
export interface StoredRecord extends RecordName {
  /** In seconds. */
  createdOn: number
  /** Throws a UserError that completes the sentence "The record …". */
  load(): Promise<BuildRecord>
}

/** The runs of a plan share the plan, so that one request lists all of their records. */
export function holderOf(run: Run): Holder {
  return run.plan_id ? { kind: 'plan', id: run.plan_id } : { kind: 'run', id: run.id }
}

/** Returns none if this server or this user's role has no such attachments. */
export async function attachedRecords(
  { client }: Session,
  { kind, id }: Holder,
  onForbidden?: (error: unknown) => void,
): Promise<StoredRecord[]> {
  const files = await client.list<StoredAttachment>(`get_attachments_for_${kind}/${id}`).catch((error: unknown) => {
    if (!isRejected(error, 400, 403, 404)) throw error
    if (isRejected(error, 403)) onForbidden?.(error)
    return []
  })
  return files.flatMap(file => {
    // A run also lists the files of its results, which tests can name as they like.
    const name = !file.result_id && parseName(file.name)
    return name ? { ...name, createdOn: file.created_on ?? 0, load: once(() => download(client, file)) } : []
  })
}

async function download(client: Client, { id, size = 0 }: StoredAttachment): Promise<BuildRecord> {
  if (size > MAX_RECORD_BYTES) throw new UserError('is too large')
  // A gateway's page or a download that broke off is worth another try. A file that is damaged in TestRail is not.
  const isWhole = (bytes: Buffer) => (size ? bytes.length === size : bytes[0] === 0x1f)
  try {
    return decodeRecord(await client.download(`get_attachment/${id}`, isWhole))
  } catch (error) {
    if (error instanceof RejectedError || error instanceof RetryableError) {
      throw new UserError(`could not be downloaded: ${error.message}`)
    }
    throw error
  }
}

/** The records that are in comments, because TestRail rejected them as files. `pages` limits the results that are read. */
export async function commentedRecords(session: Session, { kind, id }: Holder, pages: number): Promise<StoredRecord[]> {
  const runIds = kind === 'run' ? [id] : runsOf(await getPlan(session, id)).map(run => run.id)
  const paging = { inOrder: true, stopWhen: (soFar: Result[]) => soFar.length >= pages * PAGE_SIZE }
  const results = await Promise.all(
    runIds.map(runId => session.client.list(`get_results_for_run/${runId}`, {}, paging)),
  )
  return recordsInComments(results.flat())
}
