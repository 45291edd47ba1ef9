// Release 1.0 stored what jobs tell each other as compressed words in comments and descriptions. This folder only reads them.

import { inflateRawSync } from 'node:zlib'
import { fields, type Fields } from '../../lib/json.js'
import { fromWords } from '../text/words.js'

const MAX_UNPACKED_BYTES = 64 * 2 ** 20

/** Returns undefined if someone edited the words. `dictionary` is part of the stored format. */
export function unpackWords(
  words: string,
  { prefix, dictionary }: { prefix: string; dictionary: Buffer },
): Fields | undefined {
  try {
    const json = inflateRawSync(fromWords(words, prefix), { dictionary, maxOutputLength: MAX_UNPACKED_BYTES })
    return fields(JSON.parse(json.toString()))
  } catch {
    return undefined
  }
}
