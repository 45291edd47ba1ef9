import { deflateRawSync, inflateRawSync } from 'node:zlib'
import { fields, type Fields } from '../../lib/json.js'

/** Both values are part of the stored format. Changing them would make existing data in TestRail unreadable. */
interface Packing {
  /** The start of each word. */
  prefix: string
  /** A preset compression dictionary of the strings that this data usually contains. */
  dictionary: Buffer
}

/** Short enough to wrap in TestRail's pages. */
const WORD = /.{1,64}/g
const ESCAPES: Record<string, string> = { Z: 'Za', '+': 'Zb', '/': 'Zc', '=': '' }
const UNESCAPES: Record<string, string> = { Za: 'Z', Zb: '+', Zc: '/' }
const MAX_UNPACKED_BYTES = 64 * 2 ** 20

/** Encodes data as words of only letters and digits, which neither Markdown nor rich text changes. */
export function toWords(data: object, { prefix, dictionary }: Packing): string {
  const base64 = deflateRawSync(JSON.stringify(data), { dictionary }).toString('base64')
  const letters = base64.replace(/[Z+/=]/g, character => ESCAPES[character] ?? '')
  return (letters.match(WORD) ?? []).map(word => prefix + word).join(' ')
}

/** Returns undefined if someone edited the words. */
export function fromWords(words: string, { prefix, dictionary }: Packing): Fields | undefined {
  const letters = words
    .split(/\s+/)
    .map(word => word.slice(prefix.length))
    .join('')
  const bytes = Buffer.from(
    letters.replace(/Z[a-c]/g, escape => UNESCAPES[escape] ?? ''),
    'base64',
  )
  try {
    return fields(JSON.parse(inflateRawSync(bytes, { dictionary, maxOutputLength: MAX_UNPACKED_BYTES }).toString()))
  } catch {
    return undefined
  }
}
