import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { folderWith } from '../support/folder.js'
import { junit } from '../support/junit.js'
import { COMMIT, PNG, railgate, testRail } from '../support/railgate.js'

const FILES = {
  'results.xml': junit([{ name: 'pays', failure: 'no' }, 'lists', { name: 'waits', skipped: 'later' }]),
  'shots/pays.png': PNG,
  'railgate.yml': `
attachments: shots/**
rules:
  always: { testSuiteSection: Web > Shop, resultFields: { browser: "{{env.BROWSER}}" } }
  name = lists: { case: C1 }
statuses: { skipped: Blocked }`,
}
const FLAGS = ['--unmapped', 'create', '--run', 'On {{env.BROWSER}}', '--expose-env', 'BROWSER', '--build-id', '7']
const SAVED = 'railgate-report/report.json'

test('a report that could not be sent is sent later from anywhere, whole and once', async () => {
  const [down, sandbox] = [await testRail(), await testRail()]
  await down.close()
  sandbox.seed(['Lists'])
  const first = await down.report(FILES, [...FLAGS, '--timeout', '1'], { BROWSER: 'Firefox' })
  expect(first.report.testrail.status).toBe('failed')
  const elsewhere = folderWith({})
  cpSync(join(first.cwd, 'railgate-report'), join(elsewhere, 'railgate-report'), { recursive: true })

  const send = () => railgate(['report', SAVED], { cwd: elsewhere, env: sandbox.env })
  await send()
  const { report } = await send()

  expect(report).toMatchObject({
    build: { commit: COMMIT, id: '7' },
    testrail: { status: 'uploaded' },
    totals: first.report.totals,
  })
  expect(sandbox.store.runs.all()).toMatchObject([{ name: 'On Firefox' }])
  expect(sandbox.cases().map(({ section }) => section)).toEqual(['Shop', 'Web > Shop', 'Web > Shop'])
  expect(
    sandbox.results().map(result => [result.status_id, result.custom_browser, result.attachment_ids.length]),
  ).toEqual([
    [5, 'Firefox', 1],
    [1, 'Firefox', 0],
    [2, 'Firefox', 0],
  ])
})

test('sending a report that had arrived, beside its rules and files, writes nothing', async () => {
  const sandbox = await testRail()
  sandbox.seed(['Lists'])
  const { cwd } = await sandbox.report(FILES, FLAGS, { BROWSER: 'Firefox' })
  const writes = sandbox.writes()
  const { report } = await railgate([SAVED, '--timeout', '5'], { cwd, env: sandbox.env })

  expect(sandbox.writes()).toEqual(writes)
  expect(report.tests[0].attachments).toHaveLength(1)
  expect(readFileSync(join(cwd, 'railgate-report', report.tests[0].attachments[0].saved))).toEqual(PNG)
})

test.each([
  [[], 'Saved'],
  [['--run', 'Nightly'], 'Nightly'],
])("a saved report's run is overridden by a flag, but not by the rules file: %j", async (flags, name) => {
  const sandbox = await testRail()
  sandbox.seed(['Lists'])
  const cwd = folderWith({ 'results.xml': junit(['C1 lists']), 'railgate.yml': 'run: Nightly' })
  await railgate(['results.xml', '--run', 'Saved'], { cwd })
  await railgate([SAVED, ...flags], { cwd, env: sandbox.env })
  expect(sandbox.store.runs.all()).toMatchObject([{ name }])
})

test('a report that lacked a result file does not pass when it is sent again', async () => {
  const cwd = folderWith({ 'good.xml': junit(['lists']), 'empty.xml': '' })
  await railgate(['*.xml'], { cwd })
  const { code, report } = await railgate([SAVED], { cwd })
  expect([code, report.verdict]).toEqual([2, 'failed'])
})
