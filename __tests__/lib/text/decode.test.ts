import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { decodeText } from '../../../src/lib/text/decode.js'

const TEXT = 'name: café “crème” €5\nnext: line\n'
const utf16le = text => Buffer.from(text, 'utf16le')
const declared = encoding => `<?xml version="1.0" encoding="${encoding}"?>`

test.each([
  ['UTF-8 with a BOM', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16 LE with a BOM', utf16le(`\uFEFF${TEXT}`)],
  ['UTF-16 LE without a BOM', utf16le(TEXT)],
  ['UTF-16 BE with a BOM', utf16le(`\uFEFF${TEXT}`).swap16()],
  ['UTF-16 BE without a BOM', utf16le(TEXT).swap16()],
  ['Windows-1252', Buffer.from('name: caf\xE9 \x93cr\xE8me\x94 \x805\nnext: line\n', 'latin1')],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
])('%s gives the same text as clean UTF-8', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT)
})

test.each([
  ['ISO-8859-2', Buffer.from([0xb3]), 'ł'],
  ['UTF-16', Buffer.from('é'), 'é'],
  ['ISO-8859-1', Buffer.from('é'), 'é'],
  ['UTF-8', Buffer.from([0xe9]), 'é'],
  ['no-such-encoding', Buffer.from([0xe9]), 'é'],
])('a declaration of %s is used only if it matches the bytes', (encoding, bytes, text) => {
  expect(decodeText(Buffer.concat([Buffer.from(declared(encoding)), bytes]))).toBe(declared(encoding) + text)
})

test('one invalid byte does not corrupt the rest of a UTF-8 file', () => {
  expect(decodeText(Buffer.concat([Buffer.from('café '), Buffer.from([0xeb])]))).toBe('café ë')
})

test('any bytes give text without carriage returns', () => {
  fc.assert(
    fc.property(fc.uint8Array(), bytes => !decodeText(bytes).includes('\r')),
    { seed: 1 },
  )
})
