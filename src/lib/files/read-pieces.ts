import { closeSync, openSync, readSync } from 'node:fs'

/** Small enough for the garbage collector to free the text of each piece quickly. */
const PIECE_BYTES = 32 * 1024
const MAX_CHARACTER_BYTES = 4

/** Reads a file in pieces that never split a UTF-8 character. Each piece is overwritten by the next. */
export function* readPieces(path: string, size = PIECE_BYTES): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(size + MAX_CHARACTER_BYTES)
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
