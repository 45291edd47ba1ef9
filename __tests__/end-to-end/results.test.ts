import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { folderWith } from '../support/folder.js'
import { junit, numbered } from '../support/junit.js'
import { PNG, railgate, testRail } from '../support/railgate.js'

test("a result carries status, time, text, steps, version and fields, as trcli's properties give them", async () => {
  const sandbox = await testRail()
  sandbox.seed([{ title: 'Pays', template: 'steps' }, 'Lists', 'Waits'])
  const properties = [
    ['test_id', 'C1'],
    ['testrail_result_comment', 'Paid by card'],
    ['testrail_result_step', 'passed:Open the cart'],
    ['testrail_result_step', 'failed:Pay'],
    ['testrail_result_field', 'version:1.2'],
    ['testrail_result_field', 'custom_browser:Chrome'],
  ]
  await sandbox.report(
    junit([
      { name: 'pays', time: 105.2, failure: 'declined', details: 'at pay.js:1', properties },
      { name: 'C2 lists', time: 0.035 },
      { name: 'C3 waits', skipped: 'no data' },
    ]),
  )

  expect(sandbox.results()).toMatchObject([
    {
      status_id: 5,
      elapsed: '1m 45s',
      version: '1.2',
      custom_browser: 'Chrome',
      comment: expect.stringMatching(/^Paid by card\s+Shop › pays: failed\s+declined\s+at pay\.js:1/),
      custom_step_results: [
        { content: 'Open the cart', status_id: 1 },
        { content: 'Pay', status_id: 5 },
      ],
    },
    { status_id: 1, elapsed: '1s', version: 'a1b2c3d' },
    { status_id: 4, comment: expect.stringContaining('no data') },
  ])
})

test('the rules choose statuses, assignees and fields; a field that TestRail lacks does not affect the others', async () => {
  const sandbox = await testRail()
  sandbox.seed(['Pays', 'Waits'])
  const files = {
    'results.xml': junit([
      { name: 'C1 pays @needs-data', failure: 'no' },
      { name: 'C2 waits', skipped: 'later' },
    ]),
    'railgate.yml': `
rules: { always: { assignee: ${sandbox.user}, resultFields: { browser: "{{env.BROWSER}}", brwser: x } } }
statuses: { tag = needs-data: deferred, skipped: none }`,
  }
  const { stderr } = await sandbox.report(files, ['--expose-env', 'BROWSER'], { BROWSER: 'Firefox' })

  expect(sandbox.results()).toMatchObject([{ case_id: 1, status_id: 6, assignedto_id: 1, custom_browser: 'Firefox' }])
  expect(stderr).toMatch(/without "brwser".*Did you mean "browser"/)
})

test('a case of several tests gets the worst, and a test of several cases their highest priority', async () => {
  const sandbox = await testRail()
  sandbox.seed([
    { title: 'Pays', priority: 'Low' },
    { title: 'Mails', priority: 'High' },
  ])
  const { report } = await sandbox.report(junit(['[C1, C2] by card', { name: '[C1] by voucher', failure: 'expired' }]))

  expect(sandbox.results()).toMatchObject([
    {
      case_id: 1,
      status_id: 5,
      comment: expect.stringMatching(/failed +.*by voucher\n +passed +.*by card[^]*expired/),
    },
    { case_id: 2, status_id: 1 },
  ])
  expect(report.tests.map(({ priority }) => priority)).toEqual(['High', 'Low'])
})

test('a rich-text server is recognised, and keeps markup and whitespace of a failure', async () => {
  const sandbox = await testRail({ textFormat: 'html' })
  sandbox.seed(['Pays'])
  await sandbox.report(junit([{ name: 'C1 pays', failure: 'no <div>', details: 'no <div>\n   |  &' }]))
  expect(sandbox.results()[0].comment).toMatch(/<pre>no &lt;div&gt;\n {3}\| {2}&amp;<\/pre>/)
})

test('long comments are cut in the middle, and batches keep to max-request', async () => {
  const sandbox = await testRail({ maxRequestBytes: 3000 })
  sandbox.seed(numbered(10, n => `Case ${n}`))
  const details = `first line\n${'é middle\n'.repeat(5000)}last line`
  const tests = numbered(10, n => ({ name: `C${n} fails`, failure: 'first line', details }))
  await sandbox.report(junit(tests), ['--max-comment', '600', '--max-request', '3000'])

  expect(sandbox.requests.filter(({ status }) => status !== 200)).toEqual([])
  expect(sandbox.results()).toHaveLength(10)
  for (const { comment } of sandbox.results()) {
    expect(comment.length).toBeLessThanOrEqual(600)
    expect(comment).toMatch(/first line[^]*characters cut[^]*last line[^]*rg[0-9a-f]{20}$/)
  }
})

test("every attempt's screenshot goes to its own test, once, and no file from outside does", async () => {
  const sandbox = await testRail()
  sandbox.seed(['Login', 'Login fails'])
  const outside = folderWith({ 'private.png': PNG })
  const named = ['.env', '.git/config', 'link.png', join(outside, 'private.png'), '../private.png']
  const cwd = folderWith({
    'results.xml': junit([
      {
        name: 'login',
        failure: 'no',
        properties: [['test_id', '1'], ...named.map(path => ['testrail_attachment', path])],
      },
      { name: 'login fails', failure: 'no', properties: [['test_id', '2']] },
    ]),
    'shots/Shop -- login fails (failed).png': PNG,
    'shots/Shop -- login fails (failed) (attempt 2).png': PNG,
    '.env': 'KEY=1',
    '.git/config': '[core]',
  })
  symlinkSync(join(outside, 'private.png'), join(cwd, 'link.png'))
  const report = () => railgate(['results.xml', '--attachments', 'shots/**'], { cwd, env: sandbox.env })
  await report()
  await report()

  expect(sandbox.results().map(result => result.attachment_ids.length)).toEqual([0, 2])
})
