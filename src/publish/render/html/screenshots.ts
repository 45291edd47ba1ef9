import type { Attachment, Test } from '../../../model/test.js'

export type ReadAttachment = (attachment: Attachment) => Promise<Uint8Array | undefined>

export interface Screenshots {
  /** The `data:` address of each embedded picture. */
  embedded: Map<Attachment, string>
  /** A picture was left out for want of room. */
  overBudget: boolean
}

/** With base64's extra third, the page still fits in an email. */
export const BUDGET_MB = 12
const BUDGET = BUDGET_MB * 1024 * 1024
const LARGEST = BUDGET / 4

// No SVG: it is a document that can hold scripts, not a picture.
const SIGNATURES: [type: string, start: RegExp][] = [
  ['image/png', /^89504e470d0a1a0a/],
  ['image/jpeg', /^ffd8ff/],
  ['image/gif', /^474946383[79]61/],
  ['image/webp', /^52494646.{8}57454250/],
]

/** Large, and not worth reading to learn that they are no pictures. */
const RECORDING = /\.(webm|mp4|mov|zip|har)$/i

/** Embeds the tests' pictures in the order given, until the budget is spent. */
export async function embedScreenshots(tests: Test[], read: ReadAttachment): Promise<Screenshots> {
  const screenshots: Screenshots = { embedded: new Map(), overBudget: false }
  let room = BUDGET
  for (const attachment of tests.flatMap(test => test.attachments)) {
    const content = RECORDING.test(attachment.name) ? undefined : await read(attachment)
    if (!content) continue
    const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength)
    const type = SIGNATURES.find(([, start]) => start.test(bytes.toString('hex', 0, 12)))?.[0]
    if (!type) continue
    screenshots.overBudget ||= bytes.length > Math.min(room, LARGEST)
    if (bytes.length > LARGEST) continue
    if (bytes.length > room) break
    room -= bytes.length
    screenshots.embedded.set(attachment, `data:${type};base64,${bytes.toString('base64')}`)
  }
  return screenshots
}
