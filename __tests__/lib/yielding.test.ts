import { expect, test } from '@jest/globals'
import { forEachYielding } from '../../src/lib/yielding.js'

test('a long loop lets other work run, and keeps its order', async () => {
  const seen = []
  setImmediate(() => seen.push('other'))
  await forEachYielding([1, 2, 3], item => {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10)
    seen.push(item)
  })
  expect(seen).toEqual([1, 'other', 2, 3])
})
