import type { Attachment, Test } from '../../../model/test.js'

export type ReadAttachment = (attachment: Attachment) => Promise<Uint8Array | undefined>

export interface Screenshots {
  /** The `data:` URL of each embedded image. */
  embedded: Map<Attachment, string>
  /** True if an image was not embedded because of a size limit. */
  overBudget: boolean
  /** Where an attachment can be opened, if not in the folder next to the page. */
  linkTo?: (attachment: Attachment) => string | undefined
}

/** Base64 adds a third to this size, and the page still fits in an email. */
export const BUDGET_MB = 12
const BUDGET = BUDGET_MB * 1024 * 1024
const MAX_IMAGE_BYTES = BUDGET / 4

// SVG is excluded because it can contain scripts.
const SIGNATURES: [type: string, start: RegExp][] = [
  ['image/png', /^89504e470d0a1a0a/],
  ['image/jpeg', /^ffd8ff/],
  ['image/gif', /^474946383[79]61/],
  ['image/webp', /^52494646.{8}57454250/],
]

/** These files are large and are never images, so they are not read. */
const RECORDING = /\.(webm|mp4|mov|zip|har)$/i

/** Embeds the tests' images in the order given, until the size limit is reached. */
export async function embedScreenshots(tests: Test[], read: ReadAttachment): Promise<Screenshots> {
  const screenshots: Screenshots = { embedded: new Map(), overBudget: false }
  let remainingBytes = BUDGET
  for (const attachment of tests.flatMap(test => test.attachments)) {
    const content = RECORDING.test(attachment.name) ? undefined : await read(attachment)
    if (!content) continue
    const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength)
    const type = SIGNATURES.find(([, start]) => start.test(bytes.toString('hex', 0, 12)))?.[0]
    if (!type) continue
    screenshots.overBudget ||= bytes.length > Math.min(remainingBytes, MAX_IMAGE_BYTES)
    if (bytes.length > MAX_IMAGE_BYTES) continue
    if (bytes.length > remainingBytes) break
    remainingBytes -= bytes.length
    screenshots.embedded.set(attachment, `data:${type};base64,${bytes.toString('base64')}`)
  }
  return screenshots
}
