import { expect, test } from '@jest/globals'
import { ids, session } from './session.js'

async function withRun(options = {}) {
  const started = await session({ defaultTemplate: 'steps', ...options })
  started.sandbox.call('add_run/1', { suite_id: 1, include_all: false, case_ids: [1, 2] })
  return started
}

test('a batch is returned in order, and listed newest first', async () => {
  const { api } = await withRun()
  const results = [
    { case_id: 2, status_id: 5, elapsed: '1m 45s', custom_browser: 'Chrome' },
    { case_id: 1, status_id: 6, custom_step_results: [{ content: 'Pay', status_id: 3 }] },
    { case_id: 2, comment: 'Looking into it' },
  ]
  const added = await api('add_results_for_cases/1', { results })
  expect(added).toMatchObject([
    { test_id: 2, elapsed: '1m 45s', custom_browser: 'Chrome' },
    { test_id: 1, custom_step_results: [{ content: 'Pay', status_id: 3 }] },
    { test_id: 2, status_id: null },
  ])
  expect(added[0]).not.toHaveProperty('case_id')
  expect(ids((await api('get_results_for_run/1')).results)).toEqual([3, 2, 1])
  expect(ids((await api('get_results_for_run/1&status_id=5,6')).results)).toEqual([2, 1])
  expect(ids((await api('get_results_for_case/1/2')).results)).toEqual([3, 1])
  expect(ids((await api('get_tests/1&status_id=5')).tests)).toEqual([2])
  expect(await api('get_run/1')).toMatchObject({ failed_count: 1, custom_status1_count: 1, untested_count: 0 })
})

test('a new server adds case_id', async () => {
  const { api } = await withRun({ resultsHaveCaseId: true })
  expect(await api('add_results/1', { results: [{ test_id: 2, status_id: 1 }] })).toMatchObject([{ case_id: 2 }])
})

test.each([
  { case_id: 3 },
  { status_id: 3 },
  { status_id: 99 },
  { status_id: null },
  { elapsed: '0s' },
  { elapsed: '0.035s' },
  { elapsed: 5 },
  { version: 'x'.repeat(251) },
  { defects: 'x'.repeat(251) },
  { assignedto_id: 99 },
  { quality_rating: 5 },
  { custom_step_results: [{ content: 'Pay', status_id: 99 }] },
])('one row with %j rejects the batch, and nothing is written', async fault => {
  const { status, sandbox } = await withRun()
  const good = { case_id: 1, status_id: 1 }
  expect(await status('add_results_for_cases/1', { results: [good, { ...good, ...fault }] })).toBe(400)
  expect(sandbox.store.results.size).toBe(0)
})

test('an instance can require elapsed and a custom field', async () => {
  const { status } = await withRun({ requireElapsed: true, resultFields: [{ name: 'browser', required: true }] })
  expect(await status('add_result/1', { status_id: 1, elapsed: '1s' })).toBe(400)
  expect(await status('add_result/1', { comment: 'Seen', elapsed: '1s' })).toBe(400)
  expect(await status('add_result/1', { comment: 'Seen', custom_browser: 'Chrome' })).toBe(400)
  expect(await status('add_result/1', { status_id: 1, custom_browser: 'Chrome' })).toBe(400)
  expect(await status('add_result/1', { status_id: 1, elapsed: '1s', custom_browser: 'Chrome' })).toBe(200)
})

test('an attachment is one multipart file in the field "attachment", and keeps its name and bytes', async () => {
  const { api, send, status } = await withRun()
  await api('add_result/1', { status_id: 5 })
  const bytes = Buffer.from([0x89, 0x0d, 0x0a, 0x2d, 0x2d, 0x00, 0xff])
  const upload = (...fields) => {
    const body = new FormData()
    for (const field of fields) body.append(field, new Blob([bytes]), 'Größe 支払い (failed).png')
    return send('add_attachment_to_result/1', { method: 'POST', body })
  }
  expect((await upload('file')).status).toBe(400)
  expect((await upload('attachment', 'attachment')).status).toBe(400)
  expect(await status('add_attachment_to_result/1', {})).toBe(400)
  expect(await (await upload('attachment')).json()).toEqual({ attachment_id: 1 })
  expect((await api('get_results/1')).results[0].attachment_ids).toEqual([1])
  expect(await api('get_attachments_for_test/1')).toMatchObject([
    { name: 'Größe 支払い (failed).png', size: 7, result_id: 1 },
  ])
  expect(Buffer.from(await (await send('get_attachment/1')).arrayBuffer())).toEqual(bytes)
})
