import { expect, test } from '@jest/globals'
import { readFiles, suiteOf } from '../support/results.js'

const messages = async files => (await readFiles(files)).problems.map(({ level, message }) => `${level}: ${message}`)

test.each([
  ['{"tests": [{"title": "a \\" }', /is cut off/],
  ['[', /is cut off/],
  ['{"a": 1}\n{"b": 2,}', /is not well-formed JSON \(line 2: /],
  [`${'{"a":'.repeat(600)}1${'}'.repeat(600)}`, /has objects nested deeper than the limit of 500 levels/],
  ['name;status', /does not contain XML, JSON or TAP/],
  ['{"version": 2, "verdict": "passed", "build": {}, "tests": []}', /version 2.*Update Railgate/],
])('bad file %# is an error that names the file', async (content, message) => {
  expect(await messages({ 'out.json': content })).toEqual([
    expect.stringMatching(new RegExp(`^error: out.json .*${message.source}`)),
  ])
})

test('JSON of another kind is skipped with a notice, whatever it quotes', async () => {
  const files = {
    'package.json': JSON.stringify({ xml: `<?xml version="1.0"?>${suiteOf('')}` }),
    'sizes.json': '[1, 2]',
    'none.json': '[]',
    'tsconfig.json': '{ "strict": true, /* why */ }',
  }
  expect(await messages(files)).toEqual([expect.stringMatching(/^notice: Skipped 4 files/)])
})

test('colored TAP is recognized', async () => {
  const { tests } = await readFiles({ 'out.tap': '\x1b[31mnot ok 1 - pays\x1b[0m\n\x1b[2m1..1\x1b[0m\n' })
  expect(tests).toMatchObject([{ name: 'pays', status: 'failed' }])
})
