import { parse } from 'node:path'
import { readPieces } from '../../../lib/files/read-pieces.js'
import { decodePieces } from '../../../lib/text/decode.js'
import { parseXml } from '../../../read/xml.js'
import type { TrcliCommand } from './flags.js'

const ROOT_TAG = /<testsuites(?:\s+[\w.:-]+\s*=\s*(?:"[^"]*"|'[^']*'))*/

/** The suite that trcli takes from a result file: `<testsuites name>`, or the name of a Robot Framework file. */
export function suiteOfFile(command: TrcliCommand, path: string): string | undefined {
  if (command === 'parse_robot') return parse(path).name
  try {
    const [start = ''] = decodePieces(() => readPieces(path))()
    const [root] = parseXml(`${ROOT_TAG.exec(start)?.[0] ?? '<testsuites'}></testsuites>`)
    return root?.attributes.name?.trim() || undefined
  } catch {
    // The tests came from an artifact or a saved report, so their file is not here.
    return undefined
  }
}
