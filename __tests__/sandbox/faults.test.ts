import { expect, test } from '@jest/globals'
import { numbered } from '../support/junit.js'
import { session } from './session.js'

const addSuite = request => request('add_suite/1', { name: 'API' })

test.each([
  ['429', 429, 'json', 0],
  ['409', 409, 'json', 0],
  ['413', 413, 'html', 0],
  ['403-html', 403, 'html', 0],
  ['404-html', 404, 'html', 0],
  ['500', 500, 'json', 0],
  ['500-after', 500, 'json', 1],
  ['504-after', 504, 'html', 1],
  ['html', 200, 'html', 0],
  ['html-after', 200, 'html', 1],
])('%s returns %i in %s, and writes %i', async (kind, status, type, written) => {
  const { request, sandbox } = await session({ faults: [{ kind, method: 'add_suite' }] })
  const response = await addSuite(request)
  expect([response.status, response.headers.get('content-type')]).toEqual([status, expect.stringContaining(type)])
  expect(response.headers.get('retry-after')).toBe(kind === '429' ? '1' : null)
  expect(sandbox.store.suites.size - 1).toBe(written)
})

test.each([
  ['drop', 0],
  ['drop-after', 1],
  ['cut', 0],
  ['cut-after', 1],
])('%s breaks the connection, and writes %i', async (kind, written) => {
  const { request, sandbox } = await session({ faults: [{ kind, method: 'add_suite' }] })
  await expect(addSuite(request).then(response => response.text())).rejects.toThrow()
  expect(sandbox.store.suites.size - 1).toBe(written)
})

test('a fault affects its own methods, after `skip` requests and as many `times` as asked', async () => {
  const { status } = await session({ faults: [{ kind: '503', method: 'get_case*', skip: 1, times: 2 }] })
  const statuses = []
  for (const path of ['get_case/1', 'get_projects', 'get_case/1', 'get_case_types', 'get_case/1'])
    statuses.push(await status(path))
  expect(statuses).toEqual([200, 200, 503, 503, 200])
})

test('a rejected row stays rejected, in any batch', async () => {
  const { status } = await session({ faults: [{ kind: 'row', method: 'add_cases' }] })
  const add = (...titles) => status('add_cases/1', { cases: titles.map(title => ({ title })) })
  expect([await add('a', 'b', 'c'), await add('a', 'c'), await add('b')]).toEqual([400, 200, 400])
})

test('a batch that is rejected half way leaves its first rows', async () => {
  const { status, sandbox } = await session({ faults: [{ kind: 'partial', method: 'add_cases' }] }, 0)
  expect(await status('add_cases/1', { cases: [...'abcd'].map(title => ({ title })) })).toBe(400)
  expect(sandbox.store.cases.all().map(row => row.title)).toEqual(['a', 'b'])
})

test('a slow write is applied after a later one', async () => {
  const { api, sandbox } = await session()
  let release
  const arrived = sandbox.inject({ kind: 'slow', method: 'update_case', delay: new Promise(done => (release = done)) })
  const slow = api('update_case/1', { title: 'Sent first' })
  await arrived
  await api('update_case/1', { title: 'Sent second' })
  release()
  await slow
  expect((await api('get_case/1')).title).toBe('Sent first')
})

test('random faults depend only on their seed', async () => {
  const statusesOf = async seed => {
    const { status } = await session({ randomFaults: { rate: 0.5, seed, kinds: ['500', '503'] } })
    const statuses = []
    for (const path of numbered(20, () => 'get_projects')) statuses.push(await status(path))
    return statuses
  }
  const first = await statusesOf(1)
  expect(new Set(first)).toEqual(new Set([200, 500, 503]))
  expect(await statusesOf(1)).toEqual(first)
  expect(await statusesOf(2)).not.toEqual(first)
})

test('latency delays each reply', async () => {
  const { status } = await session({ latencyMs: 80 })
  const sent = performance.now()
  await status('get_projects')
  expect(performance.now() - sent).toBeGreaterThan(75)
})
