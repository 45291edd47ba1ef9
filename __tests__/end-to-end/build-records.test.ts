import { gunzipSync, gzipSync } from 'node:zlib'
import { describe, expect, test } from '@jest/globals'
import { digest } from '../../src/lib/text/digest.js'
import { MAX_RECORD_BYTES } from '../../src/testrail/records/format.js'
import { numbered } from '../support/junit.js'
import { commands, errorsOf, fails, recordsIn, shop, workflow } from '../support/workflow.js'

describe.each(['markdown', 'html'])('on a %s server', textFormat => {
  test('descriptions and comments hold readable text and one short key', async () => {
    const { sandbox, job } = await workflow({ textFormat })
    await job('start').start()
    await job('test').report([fails('C1 pays'), 'C2 lists', 'has no case'], { shard: '1/1' })
    await job('finish').finish()
    const texts = [sandbox.store.runs.get(1).description, ...sandbox.results().map(({ comment }) => comment)]

    expect(texts).toHaveLength(3)
    for (const text of texts) {
      const visible = text.replace(/<[^>]+>|\]\([^)]+\)/g, ' ').replace(/\b[0-9a-f]{40}\b/, 'commit')
      expect(visible.match(/\w{13,}/g)).toEqual([expect.stringMatching(/^rg\w{11,22}$/)])
      expect(visible.length).toBeLessThan(250)
    }
  })

  test('shards work with a role that may not attach files, and each says so once', async () => {
    const sandbox = await shop({ textFormat })
    sandbox.deny('add_attachment')
    const { start, report, finish } = commands(sandbox, { buildId: '7', maxComment: '1000' })
    const many = numbered(100, n => `checks ${digest([n], 16)}`)
    await start()
    const shard = () => report(['C2 lists', ...many], { shard: '1/2' })
    const notices = ({ problems }) => problems.filter(({ message }) => /attach/.test(message)).map(each => each.level)
    expect(notices(await shard())).toEqual(['notice'])
    const posted = sandbox.store.results.size
    expect([(await shard()).testrail.status, sandbox.store.results.size]).toEqual(['uploaded', posted])
    expect(errorsOf(await finish())).toEqual([expect.stringContaining('Shard 2/2 is missing')])

    await report(['C3 refunds', fails('has no case')], { shard: '2/2' })
    const finished = await finish({ close: 'true' })
    expect([finished.verdict, finished.totals.total, notices(finished)]).toEqual(['failed', 103, ['notice']])
    expect((await finish()).totals).toEqual(finished.totals)
    const run = sandbox.store.runs.get(1)
    expect([run.is_completed, [...run.tests.keys()], recordsIn(sandbox)]).toEqual([true, [2, 3], []])
    expect(sandbox.results().filter(({ comment }) => comment.length > 1000)).toEqual([])
  })
})

test('records are read by UUID and through a redirect, and storage gets no credentials', async () => {
  const { sandbox, job } = await workflow({ attachmentIds: 'uuid', attachmentRedirect: true })
  await job('test').report(['C1 pays', 'has no case'], { shard: '1/1' })
  for (const kind of ['503', 'cut', 'html']) void sandbox.inject({ kind, method: 'storage' })
  const { code, outputs } = await job('finish').finish()

  expect([code, outputs.total]).toEqual([0, '2'])
  expect(sandbox.storageRequests.map(({ hadCredentials }) => hadCredentials)).toEqual([false, false, false, false])
})

const rewritten = change => data => gzipSync(JSON.stringify({ ...JSON.parse(gunzipSync(data).toString()), ...change }))

test.each([
  ['cut short', data => data.subarray(0, 40), 'is damaged'],
  ['empty', () => Buffer.of(), 'could not be downloaded'],
  ['another file', () => Buffer.from('Notes'), 'is damaged'],
  ['without tests', rewritten({ tests: null }), 'is damaged'],
  ['of a newer version', rewritten({ version: 2 }), 'was written by a newer Railgate'],
  ['of a newer version with other keys', rewritten({ version: 2, tests: {} }), 'was written by a newer Railgate'],
  ['too large', () => Buffer.alloc(MAX_RECORD_BYTES + 1), 'is too large'],
  ['deleted', undefined, 'did not finish its upload'],
])('a record that is %s fails finish, until its stage runs again', async (_, damage, message) => {
  const sandbox = await shop()
  const { report, finish } = commands(sandbox, { buildId: '7' })
  await report(['C1 pays'], { checkName: 'api' })
  await report(['C2 lists'], { checkName: 'unit' })
  const [file] = recordsIn(sandbox)
  sandbox.store.attachments.delete(file.id)
  const added = damage && sandbox.call('add_attachment_to_run/1', { name: file.name, data: damage(file.data) })
  const finished = await finish({ close: 'true', timeout: '5' })
  expect([finished.verdict, errorsOf(finished)]).toEqual(['failed', [expect.stringContaining(message)]])

  sandbox.store.attachments.delete(added?.attachment_id)
  await report(['C1 pays'], { checkName: 'api' })
  expect(await finish()).toMatchObject({ verdict: 'passed', totals: { total: 2 } })
})

test.each(['', 'Checked by the QA team'])(
  'finish does not depend on the description, which is now "%s"',
  async text => {
    const sandbox = await shop()
    const { start, report, finish } = commands(sandbox, { buildId: '7' })
    await start()
    sandbox.call('update_run/1', { description: text })
    sandbox.call('add_result_for_case/1/4', { status_id: 1 })
    expect(errorsOf(await finish())).toEqual([expect.stringContaining('No shard or stage')])

    await report([fails('has no case')], { checkName: 'api' })
    await report(['C1 pays'], { checkName: 'unit' })
    expect(await finish()).toMatchObject({ verdict: 'failed', totals: { total: 3, failed: 1 } })
    expect(sandbox.store.runs.get(1).description ?? '').toBe(text)
  },
)
