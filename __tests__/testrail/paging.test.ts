import { setImmediate } from 'node:timers/promises'
import { expect, test } from '@jest/globals'
import { paged } from '../../src/testrail/client/paging.js'
import { numbered } from '../support/junit.js'

/** A list on a server that notes what it was asked, and how many requests were under way at most. */
function listOf(total, size) {
  const items = numbered(total, id => ({ id }))
  const server = { items, offsets: [], open: 0, peak: 0, readPage }
  async function readPage(offset) {
    server.offsets.push(offset)
    server.peak = Math.max(server.peak, ++server.open)
    await setImmediate()
    server.open--
    return { items: items.slice(offset, offset + size), more: offset + size < total }
  }
  return server
}

test('a list is read whole, however wrong its expected length and page size are', async () => {
  for (const total of [0, 1, 9, 10, 11, 30, 95])
    for (const expected of [0, 5, 10, 30, 200])
      for (const pageSize of [undefined, 4, 10, 25])
        for (const isCounted of [false, true]) {
          const server = listOf(total, 10)
          expect(await paged(server.readPage, { expected, isCounted, pageSize, width: 3 })).toEqual(server.items)
          expect(server.peak).toBeLessThanOrEqual(3)
        }
})

test('the pages of a counted list are requested at once, and each of them once', async () => {
  const server = listOf(30, 10)
  await paged(server.readPage, { expected: 30, isCounted: true, pageSize: 10, width: 8 })
  expect([server.offsets, server.peak]).toEqual([[0, 10, 20], 3])
})

test('no further pages are requested after one has failed', async () => {
  const server = listOf(1000, 10)
  const readPage = async offset => (offset ? server.readPage(offset) : Promise.reject(new Error('refused')))
  await expect(paged(readPage, { expected: 1000, isCounted: true, pageSize: 10, width: 2 })).rejects.toThrow('refused')
  for (let turn = 0; turn < 20; turn++) await setImmediate()
  expect(server.offsets.length).toBeLessThanOrEqual(2)
})
