import { messageOf, UserError } from '../../lib/errors.js'
import { lettersAndDigits } from '../../map/attachments/distinct-names.js'
import type { Attachment } from '../../model/test.js'
import { readAttachment } from '../../read/read-attachment.js'
import type { Result, StoredAttachment } from '../api.js'
import { RejectedError, RetryableError } from '../client/errors.js'
import type { Session } from '../session.js'

/** Puts the files that a result lacks onto it. Answers with a sentence for each that did not arrive. */
export async function attachFiles(session: Session, result: Result, attachments: Attachment[]): Promise<string[]> {
  const { client, job } = session
  const present = result.attachment_ids?.length ? await storedNames(session, result) : []
  if (present.length >= attachments.length) return []

  const failures: string[] = []
  // In turn, so that after a lost reply one more file on the result can only be this one.
  let held = present.length
  for (const attachment of attachments) {
    if (present.includes(lettersAndDigits(attachment.name))) continue
    const read = async () =>
      (await readAttachment(attachment, job.workspace)) ?? Promise.reject(new UserError('the file is gone'))
    const blame = client.payloadErrorCheck(attachment.name)
    try {
      await client.writeOnce(
        () => client.upload(`add_attachment_to_result/${result.id}`, attachment.name, read).then(() => true),
        async fault => {
          if ((await attachmentIds(session, result)).length > held) return true
          if (blame(fault)) throw fault
          return undefined
        },
      )
      held++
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
  const results = await client.list<Result>(`get_results/${test_id}`, {}, { inOrder: true, enough })
  return results.find(result => result.id === id)?.attachment_ids ?? []
}

async function storedNames({ client }: Session, { test_id, attachment_ids }: Result): Promise<string[]> {
  const ids = attachment_ids?.map(String) ?? []
  const stored = await client.list<StoredAttachment>(`get_attachments_for_test/${test_id}`)
  return stored.filter(({ id }) => ids.includes(String(id))).map(({ name }) => lettersAndDigits(name))
}
