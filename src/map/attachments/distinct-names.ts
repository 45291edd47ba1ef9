import { posix } from 'node:path'
import type { Attachment } from '../../model/test.js'
import { pathParts } from './convention.js'

/**
 * Removes duplicate files and gives each file a unique name. Uploads are identified by name, a server may keep only the
 * letters and digits of a name, and every attempt of a Playwright test writes a `test-failed-1.png`.
 */
export function withDistinctNames(attachments: Attachment[]): Attachment[] {
  const files = new Set<string | undefined>()
  const lastNumbers = new Map<string, number>()
  const distinct: Attachment[] = []
  for (const attachment of attachments) {
    const file = attachment.path ?? `${attachment.name}\0${attachment.base64}`
    if (files.has(file)) continue
    files.add(file)
    const wanted = pathParts(attachment.name).at(-1) ?? 'attachment'
    const { name: stem, ext } = posix.parse(wanted)
    let [name, number] = [wanted, lastNumbers.get(lettersAndDigits(wanted)) ?? 1]
    while (lastNumbers.has(lettersAndDigits(name))) name = `${stem} (${++number})${ext}`
    lastNumbers.set(lettersAndDigits(name), 1).set(lettersAndDigits(wanted), number)
    distinct.push({ ...attachment, name })
  }
  return distinct
}

export function lettersAndDigits(name: string): string {
  return name.toLowerCase().replace(/[^a-z0-9]+/g, '')
}
