import { deflateRawSync, inflateRawSync } from 'node:zlib'
import { fields, type Fields } from '../../lib/json.js'

/** Both are stored in TestRail: a change would make what is there unreadable. */
interface Packing {
  /** Opens each word. */
  prefix: string
  /** Primes the compression with what all such data repeats. */
  dictionary: Buffer
}

/** Short enough to wrap in TestRail's pages. */
const WORD = /.{1,64}/g
const ESCAPES: Record<string, string> = { Z: 'Za', '+': 'Zb', '/': 'Zc', '=': '' }
const UNESCAPES: Record<string, string> = { Za: 'Z', Zb: '+', Zc: '/' }
const MOST_UNPACKED_BYTES = 64 * 2 ** 20

/** Data as words of letters and digits alone, which survive Markdown and rich text alike. */
export function toWords(data: object, { prefix, dictionary }: Packing): string {
  const base64 = deflateRawSync(JSON.stringify(data), { dictionary }).toString('base64')
  const letters = base64.replace(/[Z+/=]/g, character => ESCAPES[character] ?? '')
  return (letters.match(WORD) ?? []).map(word => prefix + word).join(' ')
}

/** Undefined when the words were changed by hand. */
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
    return fields(JSON.parse(inflateRawSync(bytes, { dictionary, maxOutputLength: MOST_UNPACKED_BYTES }).toString()))
  } catch {
    return undefined
  }
}
