import type { BuildRecord } from '../../model/build-record.js'
import { type Run, type RunTest, STATUS_ID } from '../api.js'
import { RejectedError, RetryableError } from '../client/errors.js'
import type { Session } from '../session.js'
import { storeInComments } from './comments.js'
import { encodeRecord } from './format.js'
import { attachedRecords, commentedRecords, type Holder, type StoredRecord } from './list.js'
import { formatName, nameOfRecord, writerOfName } from './name.js'

export interface RecordPlace {
  holder: Holder
  /** The job's runs, one of which takes the record as comments if it cannot be attached. */
  runs: Run[]
  /** This job created the holder, so it cannot contain a record of this job. */
  isNew?: boolean
  isClosed?: boolean
  /** Lists the holder's attached records. Pass it to reuse an earlier request. */
  attached?: () => Promise<StoredRecord[]>
}

/** Attaches the record, unless the job's latest one says the same. Returns whether it is in TestRail. */
export async function storeRecord(session: Session, record: BuildRecord, place: RecordPlace): Promise<boolean> {
  const { holder, attached = () => attachedRecords(session, holder) } = place
  const name = nameOfRecord(record)
  /** The next file name, or undefined if the record is there already. */
  const nextName = (stored: StoredRecord[]) => {
    const own = stored.filter(each => writerOfName(each) === writerOfName(name)).sort((a, b) => b.number - a.number)
    return own[0]?.content === name.content ? undefined : formatName({ ...name, number: (own[0]?.number ?? 0) + 1 })
  }
  const existing = place.isNew ? [] : await attached()
  const fileName = nextName(existing)
  if (!fileName) return true
  if (place.isClosed) return false

  const bytes = encodeRecord(record)
  const rejection = await attach(session, holder, { name: fileName, bytes })
  if (!rejection) return true

  const commented = place.isNew ? [] : await commentedRecords(session, holder, Infinity)
  const commentName = nextName([...existing, ...commented])
  const carrier = commentName && (await findCarrier(session, place.runs))
  const isStored =
    !commentName || Boolean(carrier && (await storeInComments(session, carrier, { name: commentName, bytes })))
  const remedy = `Give the user's role permission to add attachments to ${holder.kind}s.`
  if (isStored) {
    const message = `The build record is stored in comments, because it could not be attached. ${rejection}. ${remedy}`
    session.problems.add({ level: 'notice', message })
  } else if (record.command !== 'start') {
    // A plan that `start` creates may have no test yet to comment on. Nothing is lost, because `start` has no results.
    session.problems.notSent(
      `The build record was not stored, so finish and later builds cannot see this job. ${rejection}. ${remedy}`,
    )
  }
  return isStored
}

/** Returns why TestRail did not take the file. */
async function attach(
  session: Session,
  holder: Holder,
  file: { name: string; bytes: Buffer },
): Promise<string | undefined> {
  const { client } = session
  const isPayloadError = client.payloadErrorCheck(file.name)
  try {
    await client.writeOnce(
      () =>
        client
          .upload(`add_attachment_to_${holder.kind}/${holder.id}`, file.name, () => Promise.resolve(file.bytes))
          .then(() => true),
      async error => {
        if ((await attachedRecords(session, holder)).some(each => formatName(each) === file.name)) return true
        if (isPayloadError(error)) throw error
        return undefined
      },
    )
    return undefined
  } catch (error) {
    if (error instanceof RejectedError || error instanceof RetryableError) return error.message
    throw error
  }
}

/** Prefers a test that has a result, because a comment would keep an untested one from being pruned. */
async function findCarrier({ client }: Session, runs: Run[]) {
  for (const status_id of [`${STATUS_ID.passed},${STATUS_ID.failed}`, undefined]) {
    for (const run of runs.filter(({ is_completed }) => !is_completed)) {
      const [test] = await client.list<RunTest>(`get_tests/${run.id}`, { status_id }, { stopWhen: () => true })
      if (test) return { run, caseId: test.case_id }
    }
  }
  return undefined
}
