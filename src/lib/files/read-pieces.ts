import { closeSync, openSync, readSync } from 'node:fs'

/** Small enough for the garbage collector to take each piece's text back at once. */
const PIECE_BYTES = 32 * 1024
const LONGEST_CHARACTER = 4

/** A file's bytes, in pieces that split no UTF-8 character. Each is overwritten by the next. */
export function* readPieces(path: string, size = PIECE_BYTES): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(size + LONGEST_CHARACTER)
  const file = openSync(path, 'r')
  try {
    for (let position = 0, length; (length = readSync(file, buffer, { position })); position += length) {
      if (length === buffer.length) length = characterStart(buffer, size)
      yield buffer.subarray(0, length)
    }
  } finally {
    closeSync(file)
  }
}

function characterStart(bytes: Buffer, from: number): number {
  const offset = bytes.subarray(from).findIndex(byte => byte >> 6 !== 0b10)
  return offset < 0 ? bytes.length : from + offset
}
