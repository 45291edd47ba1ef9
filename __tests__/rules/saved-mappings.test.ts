import { expect, test } from '@jest/globals'
import { rulesFrom } from '../support/rules.js'

const FILES = {
  'cases.yml': 'pays in a café: C7\nrefunds: [C8, C9]\n',
  'cases.json': '{\n"pays in a café": "C7",\n"refunds": [8, 9]\n}\n',
}

test.each([
  ['a BOM', text => `\uFEFF${text}`],
  ['CRLF', text => text.replaceAll('\n', '\r\n')],
  ['UTF-16', text => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['Latin-1', text => Buffer.from(text, 'latin1')],
])('a mappings file saved with %s gives the same cases', async (_, save) => {
  for (const [name, text] of Object.entries(FILES)) {
    const { mappings } = await rulesFrom({ 'railgate.yml': `mappings: ${name}`, [name]: save(text) })
    expect(Object.fromEntries(Array.from(mappings, ([key, { ids }]) => [key, ids]))).toEqual({
      'pays in a café': [7],
      refunds: [8, 9],
    })
  }
})
