import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { collectSecrets, redactSecretsIn } from '../../src/job/secrets.js'
import { truncateEnd, truncateMiddle } from '../../src/lib/text/cut.js'
import { redactSecrets } from '../../src/lib/text/redact.js'
import { streamXml } from '../../src/read/xml-stream.js'
import { suiteOf, testsIn } from '../support/results.js'

// No other text in these tests has Greek letters, so a single one is a leak.
const SECRET = 'αβγδεζηθικ'
const LEAK = /[α-κ]/
const secrets = collectSecrets({ testrailApiKey: SECRET }, {})

const withSecretAt = (offset, length) => '.'.repeat(offset) + SECRET + '.'.repeat(length - offset)
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index)

/** The offsets at which the secret touches either side of a cut that keeps about `kept` characters. */
const roundCuts = (kept, length) => [kept / 2, length - kept / 2].flatMap(cut => range(cut - 35, cut + 35))

test('no part of a secret survives a cut, at any offset', () => {
  const property = fc.property(fc.integer({ min: 1, max: 130 }), fc.nat(120), (max, length) => {
    const texts = range(0, length).map(offset => withSecretAt(offset, length))
    const cut = texts.flatMap(text => [truncateEnd(text, max), truncateMiddle(text, max)])
    expect(redactSecrets(cut.join('\n'), secrets)).not.toMatch(LEAK)
  })
  fc.assert(property, { seed: 1 })
})

test.each([
  ['output', roundCuts(20_000, 21_000), 21_000, text => `<system-out>${text}</system-out>`],
  ['a message taken from the details', range(980, 1010), 1100, text => `<failure>${text}</failure>`],
])('%s in a result file', async (_, offsets, length, element) => {
  const testcases = offsets.map(at => `<testcase name="${at}">${element(withSecretAt(at, length))}</testcase>`)
  const tests = await testsIn(suiteOf(testcases.join('')))
  redactSecretsIn(tests, secrets)
  expect(tests).toHaveLength(offsets.length)
  expect(tests.filter(test => LEAK.test(JSON.stringify(test))).map(({ name }) => name)).toEqual([])
})

test('streamed output, with the secret split between two pieces', async () => {
  for (const offset of roundCuts(30_000, 40_000)) {
    const text = withSecretAt(offset, 40_000)
    const pieces = [
      `<testcase><system-out>${text.slice(0, offset + 5)}`,
      `${text.slice(offset + 5)}</system-out></testcase>`,
    ]
    const kept = (await streamXml(pieces))[0].children[0].text
    expect(kept).toContain('characters cut')
    expect(LEAK.test(redactSecrets(kept, secrets))).toBe(false)
  }
})
