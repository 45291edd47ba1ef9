// What the JSON and YAML parsers share.
import type { Path } from './document.js'

/** Receives the structure and the errors that a parser finds. Positions are offsets into the text. */
export interface Listener {
  found: (path: Path, offset: number) => void
  fail: (offset: number, message: string) => never
}

/** Keeps values such as `1.10` and `007` as strings, because converting them to numbers would change them. */
export function numberAsWritten(value: number, written: string): number | string {
  return String(value) === written ? value : written
}
