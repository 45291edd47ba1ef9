import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { byCause } from '../../../src/publish/render/causes.js'
import { sampleTest } from '../../support/sample-report.js'

const failing = messages => messages.map(message => sampleTest({ status: 'failed', message }))
const sizes = (amount, message) =>
  byCause(failing(Array.from({ length: amount }, (_, n) => message(n)))).map(cause => cause.tests.length)

test.each([
  ['ports', n => `Error: connect ECONNREFUSED 127.0.0.1:${5400 + n}`],
  ['ids', n => `Order ${['3f2b8c1e-77aa-4c', 'deadbeefcafe', 'ord_9Xk'][n]} is locked`],
  ['timestamps', n => `Token expired at 2026-03-0${n + 1}T09:30:00Z`],
  ['paths', n => `ENOENT: no such file, open '${['/srv/a.json', 'C:\\data\\b.json', 'lib/c'][n]}'`],
])('messages that differ only in %s share a cause', (_, message) => {
  expect(sizes(3, message)).toEqual([3])
})

test.each([
  ['no message', () => ''],
  ['a bare error type', () => 'java.lang.AssertionError'],
  ['"Test failed"', () => 'Test failed.'],
  ['a matcher alone', () => 'Error: expect(received).toBe(expected)\n    at run (a.js:1:1)'],
  ['a matcher with other values', n => `expect(received).toBe(expected)\n\nExpected: ${n}\nReceived: 0`],
  ['different comparisons', n => `AssertionError: expected ${n} to be 2`],
  ['different sentences in Japanese', n => `${'あいうえおかきくけこさし'[n]}が3件ありません`],
])('%s is not a shared cause', (_, message) => {
  expect(sizes(12, message)).toEqual(Array(12).fill(1))
})

test.each(['expected 503 to be 200', 'expect(received).toBe(expected)\n\nExpected: 200\nReceived: 503'])(
  'an identical comparison is a cause only when many share it: %j',
  message => {
    expect(sizes(9, () => message)).toHaveLength(9)
    expect(sizes(10, () => message)).toEqual([10])
  },
)

test('every test is listed once, and the first stays first', () => {
  const message = fc.oneof(fc.constantFrom('', '__proto__', 'refused 1', 'refused 2', 'expected 1'), fc.string())
  const property = fc.property(fc.array(message, { maxLength: 60, size: 'max' }), messages => {
    const tests = failing(messages)
    const indexes = byCause(tests).flatMap(cause => cause.tests.map(each => tests.indexOf(each)))
    expect(indexes[0] ?? 0).toBe(0)
    expect(indexes.sort((one, other) => one - other)).toEqual([...tests.keys()])
  })
  fc.assert(property, { seed: 5, numRuns: 100 })
})
