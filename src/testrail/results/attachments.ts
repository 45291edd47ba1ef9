import { messageOf, UserError } from '../../lib/errors.js'
import { lettersAndDigits } from '../../map/attachments/distinct-names.js'
import type { Attachment } from '../../model/test.js'
import { readAttachment } from '../../read/read-attachment.js'
import type { Result, StoredAttachment } from '../api.js'
import { RejectedError, RetryableError } from '../client/errors.js'
import type { Session } from '../session.js'

/** Uploads the attachments that a result does not have yet. Returns a message for each failed upload. */
export async function attachFiles(session: Session, result: Result, attachments: Attachment[]): Promise<string[]> {
  const { client, job } = session
  const present = result.attachment_ids?.length ? await storedNames(session, result) : []
  if (present.length >= attachments.length) return []

  const failures: string[] = []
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
      failures.push(`${attachment.path ?? attachment.name} was not attached to its result: ${messageOf(error)}.`)
    }
  }
  return failures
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
