import { isUtf8 } from 'node:buffer'

const SAMPLE_BYTES = 1024

/** Bytes 0x80 to 0x9F. Some Node versions decode Windows-1252 as Latin-1, which has control characters there. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ'

const UTF8_SEQUENCE_OR_BYTE = /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}|[\x80-\xFF]/g

/** Decodes a file piece by piece. Called without a piece, it returns any buffered text. */
type Decoder = (bytes?: Buffer) => string
/** Each call reads the file from the start, in pieces that never split a UTF-8 character. */
type Pieces = () => Iterable<Buffer>

/** Decodes a file in any supported encoding, removes byte order marks and converts line endings to `\n`. */
export function decodeText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  return [...decodePieces(() => [buffer])()].join('')
}

/** Like `decodeText`, but in pieces. Each call of the returned function starts from the beginning. */
export function decodePieces(read: Pieces): () => Generator<string> {
  const newDecoder = decoderFor(read)
  return function* () {
    const decode = newDecoder()
    let pending = ''
    for (const bytes of read()) {
      // Concatenated files also have byte order marks in the middle.
      const text = pending + decode(bytes).replaceAll('\uFEFF', '')
      // The rest of a line ending may be in the next piece.
      pending = ['\r\r', '\r'].find(end => text.endsWith(end)) ?? ''
      yield withPlainLineEnds(text.slice(0, text.length - pending.length))
    }
    const rest = pending + decode()
    if (rest) yield withPlainLineEnds(rest)
  }
}

function withPlainLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\r?\n|\r/g, '\n') : text
}

// The bytes take precedence over an XML declaration, which is not updated when a file is saved in another encoding.
function decoderFor(read: Pieces): () => Decoder {
  const [first = Buffer.alloc(0)] = read()
  const utf16 = utf16Encoding(first)
  if (utf16) return standard(utf16)
  const declared = first.toString('utf8', 0, 3) === '\uFEFF' ? pieceByPiece(asMixed) : declaredIn(first)
  if (isAllUtf8(read())) return pieceByPiece(asMixed)
  return declared ?? pieceByPiece(isMostlyUtf8(read()) ? asMixed : asWindows1252)
}

function standard(encoding: string): () => Decoder {
  return () => {
    const decoder = new TextDecoder(encoding)
    return bytes => decoder.decode(bytes, { stream: Boolean(bytes) })
  }
}

function pieceByPiece(decode: (bytes: Buffer) => string): () => Decoder {
  return () => bytes => (bytes ? decode(bytes) : '')
}

function isAllUtf8(pieces: Iterable<Buffer>): boolean {
  for (const bytes of pieces) if (!isUtf8(bytes)) return false
  return true
}

function utf16Encoding(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  // Without a byte order mark, detect UTF-16 by the zero bytes in its ASCII characters.
  const pairs = Math.min(bytes.length, SAMPLE_BYTES) >> 1
  let balance = 0
  for (let pair = 0; pair < pairs; pair++) balance += Number(bytes[2 * pair + 1] === 0) - Number(bytes[2 * pair] === 0)
  if (Math.abs(balance) <= pairs / 4) return undefined
  return balance > 0 ? 'utf-16le' : 'utf-16be'
}

function declaredIn(bytes: Buffer): (() => Decoder) | undefined {
  const label = /<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)/i.exec(bytes.toString('latin1', 0, SAMPLE_BYTES))?.[1]
  if (!label) return undefined
  try {
    const { encoding } = new TextDecoder(label)
    if (encoding.startsWith('utf-')) return undefined
    return encoding === 'windows-1252' ? pieceByPiece(asWindows1252) : standard(encoding)
  } catch {
    // Ignore an unknown encoding.
    return undefined
  }
}

/** A few invalid bytes in captured output must not corrupt every name in a UTF-8 file. */
function isMostlyUtf8(pieces: Iterable<Buffer>): boolean {
  let balance = 0
  for (const bytes of pieces) {
    const text = bytes.toString('utf8')
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index)
      if (code > 0x7f) balance += code === 0xfffd ? -1 : 4
    }
  }
  return balance > 0
}

/** Decodes valid sequences as UTF-8, and all other bytes as Windows-1252. */
function asMixed(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString('utf8')
  return bytes.toString('latin1').replace(UTF8_SEQUENCE_OR_BYTE, found => {
    const part = Buffer.from(found, 'latin1')
    return part.length > 1 ? part.toString('utf8') : asWindows1252(part)
  })
}

function asWindows1252(bytes: Buffer): string {
  return bytes.toString('latin1').replace(/[\x80-\x9F]/g, byte => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80))
}
