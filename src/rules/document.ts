import { UserError } from '../lib/errors.js'
import { decodeText } from '../lib/text/decode.js'
import { parse as parseJson } from './json-syntax.js'
import type { Listener } from './syntax.js'
import { parse as parseYaml } from './yaml-syntax.js'

export type Path = readonly PropertyKey[]

/** A YAML or JSON file's data, with the line of every key and item. */
export interface Document {
  value: unknown
  /** Returns a location such as `railgate.yml:14`. */
  at: (path: Path) => string
}

export function readDocument(bytes: Uint8Array, file: string): Document {
  const text = decodeText(bytes)
  const offsets = new Map<string, number>()
  const lineAt = (offset: number) => text.slice(0, offset).split('\n').length
  const listener: Listener = {
    found(path, offset) {
      const earlier = offsets.get(JSON.stringify(path))
      if (earlier !== undefined) {
        const key = String(path.at(-1))
        listener.fail(offset, `duplicate key "${key}", first on line ${lineAt(earlier)}. Merge the two into one.`)
      }
      offsets.set(JSON.stringify(path), offset)
    },
    fail(offset, message) {
      throw new UserError(`${file}:${lineAt(offset)}: ${message}`)
    },
  }
  // A wrongly decoded name would match no test, or would be saved in TestRail.
  const garbled = text.indexOf('\uFFFD')
  if (garbled >= 0)
    listener.fail(garbled, 'this line contains a character that cannot be decoded. Save the file as UTF-8.')
  const isJson = /\.json[c5]?$/i.test(file) || (!/\.ya?ml$/i.test(file) && /^\s*[{[/]/.test(text))
  const parse = isJson ? parseJson : parseYaml
  const at = (path: Path): string => {
    const offset = offsets.get(JSON.stringify(path))
    return offset === undefined && path.length ? at(path.slice(0, -1)) : `${file}:${lineAt(offset ?? 0)}`
  }
  return { value: parse(text, listener), at }
}
