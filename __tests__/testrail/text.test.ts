import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { fitAutomationId } from '../../src/testrail/cases/automation-id.js'
import { inBatches } from '../../src/testrail/client/batches.js'
import { fingerprint, fingerprintIn } from '../../src/testrail/results/fingerprint.js'
import { legacyFingerprint } from '../../src/job/legacy-identity.js'
import { elapsed } from '../../src/testrail/results/elapsed.js'
import { fitBlocks } from '../../src/testrail/text/fit-blocks.js'
import { RichText, unwrap } from '../../src/testrail/text/rich-text.js'
import { newTest } from '../../src/model/test.js'
import { BUILD } from '../support/rules.js'

const SEEDED = { seed: 2026, numRuns: 200 }
const MARK = 'rg0123456789abcdef0123'
const hostile = fc.string({
  unit: fc.constantFrom('<', '>', '&', 'amp;', '<p>', '"', "'", '\n', ' ', 'a', '💥', '*'),
  maxLength: 400,
  size: 'max',
})

test('text written for a rich-text server reads back as it was', () => {
  fc.assert(
    fc.property(hostile, text => unwrap(new RichText('html').paragraph(text)) === text.trim()),
    SEEDED,
  )
})

test('a comment never exceeds its limit, splits no character and keeps its fingerprint', () => {
  const block = fc.record({ kind: fc.constantFrom('text', 'code', 'strong'), text: hostile })
  const property = fc.property(
    fc.array(block),
    fc.constantFrom('html', 'markdown'),
    fc.integer({ min: 200, max: 900 }),
    (blocks, format, maxLength) => {
      const comment = fitBlocks(new RichText(format), { blocks, footer: { kind: 'text', text: MARK } }, maxLength)
      expect([comment.length <= maxLength, comment.isWellFormed(), fingerprintIn(comment)]).toEqual([true, true, MARK])
    },
  )
  fc.assert(property, SEEDED)
})

test('batches keep every row in order, within the size limit', () => {
  const property = fc.property(fc.array(hostile), texts => {
    const rows = texts.map(comment => ({ body: { comment } }))
    const batches = inBatches(rows, 2000)
    expect(batches.flat()).toEqual(rows)
    for (const batch of batches)
      expect(Buffer.byteLength(JSON.stringify({ results: batch.map(row => row.body) }))).toBeLessThanOrEqual(2000)
  })
  fc.assert(property, SEEDED)
})

test("Markdown syntax in a test's text is escaped", () => {
  expect(new RichText('markdown').paragraph('# test_login *is* [C1] <div>')).toBe(
    '\\# test_login \\*is\\* \\[C1\\] &lt;div>',
  )
})

test('elapsed is whole seconds, at least one', () => {
  expect([0, 35, 59_600, 3_725_000].map(elapsed)).toEqual(['1s', '1s', '1m', '1h 2m 5s'])
})

test('what is stored in TestRail stays the same from release to release', () => {
  const tests = [newTest({ name: 'pays', classname: 'Cart', status: 'failed', message: 'no', resultFile: 'a.xml' })]
  expect(legacyFingerprint(BUILD, 41, tests)).toBe('rg160a8661c16bb6479741')
  expect(fingerprint(BUILD, 41, tests)).toBe('rg69f4689e811334e391ab')
  expect(fitAutomationId('x'.repeat(300))).toBe(`${'x'.repeat(233)}…d24923841d98dcd5`)
})
