import { describe, expect, test } from '@jest/globals'
import { ids, session } from './session.js'

const data = Buffer.from([0, 255, 13, 10, 200, 1])

/** Run 1 stands alone and has result 1. Run 2 is in plan 1. */
async function withRuns(options = {}) {
  const started = await session(options)
  const { sandbox, send } = started
  sandbox.call('add_run/1', { suite_id: 1, name: 'Nightly' })
  sandbox.call('add_result_for_case/1/1', { status_id: 1 })
  sandbox.call('add_plan/1', { name: 'Release', entries: [{ suite_id: 1 }] })
  return {
    ...started,
    upload(target, name = 'record.json') {
      const body = new FormData()
      body.append('attachment', new Blob([data]), name)
      return send(`add_attachment_to_${target}`, { method: 'POST', body })
    },
    download: async id => Buffer.from(await (await send(`get_attachment/${id}`)).arrayBuffer()),
    names: async target => ids((await started.api(`get_attachments_for_${target}`)).attachments, 'name'),
  }
}

test.each([
  ['number', /^\d+$/],
  ['uuid', /^[\da-f-]{36}$/],
])('runs and plans list and serve their files, with ids of type %s', async (attachmentIds, pattern) => {
  const { sandbox, upload, download, api, names } = await withRuns({ attachmentIds })
  for (const target of ['run/1', 'run/2', 'plan/1']) {
    const { attachment_id: id } = await (await upload(target)).json()
    expect(`${id}`).toMatch(pattern)
    expect((await api(`get_attachments_for_${target}`)).attachments).toMatchObject([
      { id, name: 'record.json', size: 6, created_on: expect.any(Number) },
    ])
    expect(await download(id)).toEqual(data)
    const page = await fetch(`${sandbox.url}/index.php?/${target.replace('/', 's/view/')}`)
    expect(await page.text()).toContain(`/attachments/get/${id}"`)
    expect((await fetch(`${sandbox.url}/index.php?/attachments/get/${id}`)).status).toBe(200)
  }
  await upload('result/1', 'failed.png')
  expect(await names('run/1')).toEqual(['record.json', 'failed.png'])
  expect((await api('get_attachments_for_run/1&limit=1'))._links.next).toContain('offset=1')
  expect(sandbox.store.attachments.all().map(file => [file.run_id, file.plan_id, file.result_id])).toEqual([
    [1, null, null],
    [2, null, null],
    [null, 1, null],
    [1, null, 1],
  ])
})

describe.each(['run/1', 'plan/1'])('%s', target => {
  test('takes no file once it is closed, and still lists its own', async () => {
    const { upload, api, names } = await withRuns()
    await upload(target)
    await api(`close_${target}`)
    expect((await upload(target)).status).toBe(403)
    expect(await names(target)).toEqual(['record.json'])
  })

  test('loses its files when it is deleted', async () => {
    const { upload, api, status } = await withRuns()
    await upload(target)
    await api(`delete_${target}`)
    expect(await status('get_attachment/1')).toBe(400)
  })

  test('keeps a file whose reply was lost', async () => {
    const { upload, names } = await withRuns({ faults: [{ kind: 'drop-after', method: 'add_attachment_*' }] })
    await expect(upload(target)).rejects.toThrow()
    expect(await names(target)).toEqual(['record.json'])
  })
})

test.each([
  ['get_attachment', false],
  ['get_attachment', true],
  ['storage', true],
])('faults on %s affect a download (redirect: %s)', async (method, attachmentRedirect) => {
  const faults = ['cut', 'cut-after', 'html'].map(kind => ({ kind, method }))
  const { upload, download } = await withRuns({ attachmentRedirect, faults })
  await upload('run/1')
  await expect(download(1)).rejects.toThrow()
  await expect(download(1)).rejects.toThrow()
  expect(String(await download(1))).toContain('<html>')
  expect(await download(1)).toEqual(data)
})

test('storage is on another origin, and rejects credentials', async () => {
  const { sandbox, upload, send } = await withRuns({ attachmentRedirect: true })
  await upload('run/1')
  const link = (await send('get_attachment/1', { redirect: 'manual' })).headers.get('location')
  expect(new URL(link).origin).not.toBe(sandbox.url)
  expect(Buffer.from(await (await fetch(link)).arrayBuffer())).toEqual(data)
  await fetch(link, { headers: { authorization: 'Basic eDp5' } })
  expect(sandbox.storageRequests).toEqual([
    { hadCredentials: false, status: 200 },
    { hadCredentials: true, status: 400 },
  ])
})

test('a restricted role gets 403 over HTTP, until the method is allowed again', async () => {
  const { sandbox, upload, status, names } = await withRuns({ denied: ['add_attachment'] })
  const refused = await upload('run/1')
  expect([refused.status, await refused.json()]).toEqual([403, { error: expect.stringContaining('permissions') }])
  sandbox.call('add_attachment_to_run/1', { name: 'manual.txt', data })
  sandbox.allow('*')
  await upload('run/1')
  expect(await names('run/1')).toEqual(['manual.txt', 'record.json'])

  sandbox.deny('get_run')
  expect([await status('get_run/1'), await status('get_runs/1')]).toEqual([403, 200])
  expect(() => sandbox.deny('add_atachment')).toThrow('no API method starts with "add_atachment"')
})
