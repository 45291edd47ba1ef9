import { messageOf, UserError } from '../../lib/errors.js'
import { lettersAndDigits } from '../../map/attachments/distinct-names.js'
import type { Attachment } from '../../model/test.js'
import { readAttachment } from '../../read/read-attachment.js'
import type { Result, StoredAttachment } from '../api.js'
import { isRejected, RejectedError, RetryableError } from '../client/errors.js'
import type { Session } from '../session.js'

/** Uploads the attachments that a result does not have yet, and reports each failure. Returns whether it has all. */
export async function attachFiles(session: Session, result: Result, attachments: Attachment[]): Promise<boolean> {
  const { client, job, problems } = session
  const present = result.attachment_ids?.length
    ? await problems.unlessRefused('The files of earlier results were not checked', () => storedNames(session, result))
    : []
  if (!present) return false
  if (present.length >= attachments.length) return true

  let hasAll = true
  // Upload one at a time, so that after a lost response an extra attachment can only be the current one.
  let storedCount = present.length
  for (const attachment of attachments) {
    if (present.includes(lettersAndDigits(attachment.name))) continue
    const read = async () =>
      (await readAttachment(attachment, job.workspace)) ?? Promise.reject(new UserError('the file no longer exists'))
    const isPayloadError = client.payloadErrorCheck(attachment.name)
    try {
      await client.writeOnce(
        () => client.upload(`add_attachment_to_result/${result.id}`, attachment.name, read).then(() => true),
        async error => {
          if ((await attachmentIds(session, result)).length > storedCount) return true
          if (isPayloadError(error)) throw error
          return undefined
        },
      )
      storedCount++
    } catch (error) {
      if (!(error instanceof RejectedError || error instanceof RetryableError || error instanceof UserError))
        throw error
      hasAll = false
      const name = attachment.path ?? attachment.name
      if (isRejected(error, 400, 403)) problems.refused(error, 'These files were not attached to their results', [name])
      else
        problems.notSent(`${name} was not attached to its result: ${messageOf(error)}.`, 'files that were not attached')
    }
  }
  return hasAll
}

async function attachmentIds({ client }: Session, { id, test_id }: Result): Promise<(number | string)[]> {
  const enough = (soFar: Result[]) => soFar.some(result => result.id === id)
  const results = await client.list<Result>(`get_results/${test_id}`, {}, { inOrder: true, stopWhen: enough })
  return results.find(result => result.id === id)?.attachment_ids ?? []
}

async function storedNames({ client }: Session, { test_id, attachment_ids }: Result): Promise<string[]> {
  const ids = attachment_ids?.map(String) ?? []
  const stored = await client.list<StoredAttachment>(`get_attachments_for_test/${test_id}`)
  return stored.filter(({ id }) => ids.includes(String(id))).map(({ name }) => lettersAndDigits(name))
}
