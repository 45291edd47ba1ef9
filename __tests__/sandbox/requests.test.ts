import { describe, expect, test } from '@jest/globals'
import { startSandbox } from '../../src/sandbox/sandbox.js'
import { ids, session } from './session.js'

describe('requests', () => {
  test('a wrong key is a 401 with an error in JSON', async () => {
    const { send } = await session()
    const response = await send('get_projects', { headers: { authorization: `Basic ${btoa('ci@example.com:no')}` } })
    expect([response.status, await response.json()]).toEqual([401, { error: expect.any(String) }])
  })

  test.each([
    ['get_nothing', 404],
    ['constructor', 404],
    ['get_case/99', 400],
    ['get_case', 400],
    ['get_cases/1?suite_id=1', 400],
    ['get_cases/1&suite_id=1&limit=251', 400],
    ['get_cases/1&suite_id=1&offset=-1', 400],
    ['get_runs/1&is_completed=false', 400],
  ])('%s is a %i', async (path, expected) => {
    expect(await (await session()).status(path)).toBe(expected)
  })

  test('reads are GET, and writes are POST with well-formed JSON', async () => {
    const { send, sandbox } = await session()
    const post = (body, type = 'application/json') => ({ method: 'POST', headers: { 'content-type': type }, body })
    const responses = [
      await send('get_projects', post('{}')),
      await send('delete_case/1'),
      await send('add_case/1', post('{"title":"A"}', 'text/plain')),
      await send('add_case/1', post('{"title":')),
      await send('add_case/1', post('{"title":"half an emoji \\ud83d"}')),
    ]
    expect(ids(responses, 'status')).toEqual([400, 400, 400, 400, 400])
    expect(sandbox.store.cases.size).toBe(3)
  })

  test('a delete returns an empty body', async () => {
    expect(await (await session()).api('delete_case/1')).toBe('')
  })

  test('an API that is switched off returns 403', async () => {
    expect(await (await session({ apiEnabled: false })).status('get_projects')).toBe(403)
  })

  test('a sub-path install responds only under its path, and links there', async () => {
    const { api, sandbox } = await session({ basePath: 'testrail/' })
    expect(sandbox.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/testrail$/)
    expect((await api('get_project/1')).url).toBe(`${sandbox.url}/index.php?/projects/overview/1`)
    expect((await fetch(new URL('/index.php?/api/v2/get_projects', sandbox.url))).status).toBe(404)
  })

  test('an old server prints its banner before the JSON', async () => {
    const { request } = await session({ loginBanner: true })
    expect(await (await request('get_case/1')).text()).toMatch(/^USER AUTHENTICATION SUCCESSFUL!\n\{/)
  })

  test('a body past the limit is a 413', async () => {
    const { status } = await session({ maxRequestBytes: 100 })
    expect(await status('add_case/1', { title: 'A', custom_steps: 'x'.repeat(500_000) })).toBe(413)
    expect(await status('add_case/1', { title: 'A' })).toBe(200)
  })

  test('an old database fails on an emoji, but not on other non-ASCII text', async () => {
    const { status } = await session({ rejectFourByteCharacters: true })
    expect(await status('add_case/1', { title: 'A', custom_steps_separated: [{ content: '🎉' }] })).toBe(500)
    expect(await status('add_case/1', { title: '支払い ✓' })).toBe(200)
  })

  test.each([
    [true, expect.stringMatching(/^\d+$/)],
    [false, null],
  ])('past the rate limit nothing is applied (Retry-After: %s)', async (retryAfter, header) => {
    const { request, sandbox } = await session({ rateLimit: { requests: 1, windowMs: 600_000, retryAfter } })
    await request('delete_case/1')
    const refused = await request('delete_case/2')
    expect([refused.status, refused.headers.get('retry-after')]).toEqual([429, header])
    expect([...sandbox.store.cases.keys()]).toEqual([2, 3])
  })

  test('HTTP requests are logged, and in-process calls are checked but not logged', async () => {
    const { api, sandbox } = await session()
    expect(() => sandbox.call('add_case/1', {})).toThrow('Field :title is a required field.')
    await api('add_case/1', { title: 'A' })
    expect(sandbox.requests).toEqual([{ method: 'add_case', path: 'add_case/1', bytes: 13, status: 200 }])
    expect(sandbox.connections).toBe(1)
  })

  test('a port that is taken fails the start', async () => {
    const { sandbox } = await session()
    await expect(startSandbox({ port: Number(new URL(sandbox.url).port) })).rejects.toMatchObject({
      code: 'EADDRINUSE',
    })
  })
})

describe('lists', () => {
  test('come 250 a page, with links that keep the filters', async () => {
    const { api } = await session({}, 260)
    const first = await api('get_cases/1&suite_id=1')
    const next = '/api/v2/get_cases/1&suite_id=1&limit=250&offset=250'
    expect(first).toMatchObject({ offset: 0, limit: 250, size: 250, _links: { next, prev: null } })
    const last = await api(next.replace('/api/v2/', ''))
    expect(last).toMatchObject({ size: 10, _links: { next: null, prev: expect.stringMatching(/offset=0$/) } })
    expect(last.cases[0].id).toBe(251)
  })

  test('show a write that came between two reads', async () => {
    const { api } = await session()
    await api('get_cases/1&suite_id=1')
    await api('delete_case/2')
    expect(ids((await api('get_cases/1&suite_id=1')).cases)).toEqual([1, 3])
  })

  test('are one bare array on an old server', async () => {
    expect(await (await session({ paging: false }, 260)).api('get_cases/1&suite_id=1')).toHaveLength(260)
  })
})
