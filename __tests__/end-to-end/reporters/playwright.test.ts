import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from '@jest/globals'
import { readResultFile } from '../../../src/read/read-file.js'
import { folderWith } from '../../support/folder.js'
import { PNG, railgate, ROOT, testRail } from '../../support/railgate.js'

const SHOP = `
const { existsSync } = require('node:fs')
const { test, expect } = require('@playwright/test')
const { attach, caseVerdict, comment, step } = require('railgate')

test.describe('cart', () => {
  test('[C1] adds', { tag: '@smoke', annotation: { type: 'issue', description: 'SHOP-1' } }, async () => {
    await test.step('Open', () => test.step('Log in', () => {}))
    step('Add a hat')
    comment('With the test card')
    attach('shot.png')
  })
  test('[C2] waits for the first result', () => expect.poll(() => existsSync('arrived'), { timeout: 20000 }).toBe(true))
  test('[C3][C4] mails', () => caseVerdict('C4', 'failed', 'No mail came'))
  test.skip('[C5] prints', () => {})
})
test.describe.serial('checkout', () => {
  test('[C6] pays', () => {})
  test('[C7] ships', async ({}, info) => {
    await info.attach('log', { body: 'attempt ' + info.retry, contentType: 'text/plain' })
    if (!info.retry) caseVerdict(7, 'failed')
    expect(info.retry).toBe(1)
  })
})
`

function project(files) {
  const cwd = folderWith({ 'shot.png': PNG, ...files })
  mkdirSync(join(cwd, 'node_modules'))
  symlinkSync(ROOT, join(cwd, 'node_modules/railgate'), 'junction')
  symlinkSync(join(ROOT, 'node_modules/@playwright'), join(cwd, 'node_modules/@playwright'), 'junction')
  return cwd
}

// The linked package is outside node_modules, so Playwright would otherwise compile it.
const config = (reporter, more = {}) =>
  `module.exports = ${JSON.stringify({ workers: 1, projects: [{ name: 'api' }], reporter, build: { external: ['**/dist/**'] }, ...more })}`

function playwright(args, cwd, env = {}) {
  const program = join(ROOT, 'node_modules/@playwright/test/cli.js')
  return railgate(args, { cwd, program, env })
}

const statuses = sandbox => Object.fromEntries(sandbox.store.tests.all().map(row => [row.case_id, row.status_id]))
const essence = ({ name, classname, suite, status, flaky, attempts, tags, properties, steps, attachments }) => ({
  ...{ name, classname, suite, status, flaky, tags, properties, steps },
  counts: [attempts.length, attachments.length],
})

test('results arrive while later tests run, and equal those of the JSON file', async () => {
  const sandbox = await testRail()
  sandbox.seed([...'abcdefg'])
  const reporters = [['line'], ['json', { outputFile: 'results.json' }], ['railgate/playwright']]
  const cwd = project({ 'shop.spec.js': SHOP, 'playwright.config.js': config(reporters, { retries: 1 }) })

  const running = playwright(['test'], cwd, { ...sandbox.env, CI: 'true' })
  while (!sandbox.results().length && running.child.exitCode === null) await sleep(20)
  writeFileSync(join(cwd, 'arrived'), '')
  const { code, report, stdout, stderr } = await running

  expect(statuses(sandbox)).toEqual({ 1: 1, 2: 1, 3: 1, 4: 5, 5: 4, 6: 1, 7: 1 })
  expect(sandbox.results()).toHaveLength(7)
  expect(sandbox.results()[0]).toMatchObject({
    comment: expect.stringContaining('With the test card'),
    attachment_ids: [expect.anything()],
  })
  const byName = tests => Object.fromEntries(tests.map(one => [one.name, essence(one)]))
  expect(byName(report.tests)).toEqual(byName((await readResultFile(join(cwd, 'results.json'), [])).tests))
  expect(byName(report.tests)['cart › [C1] adds'].steps.map(({ name }) => name)).toEqual([
    'Open',
    'Open › Log in',
    'Add a hat',
  ])
  expect([code, report.verdict, report.totals.flaky, report.problems]).toEqual([0, 'failed', 1, []])
  expect(stdout).toContain('4 passed')
  expect(stdout).not.toContain('Railgate')
  expect(stderr).toContain(report.testrail.runs[0].url)
}, 60_000)

test('a shard is reported as one, and under merge-reports the gates can decide', async () => {
  const sandbox = await testRail()
  sandbox.seed(['a'])
  const cwd = project({
    'a.spec.js': `require('@playwright/test').test('[C1] wobbles @quarantine', () => {
      require('railgate').attach('shot.png')
      throw new Error('no')
    })`,
    'b.spec.js': `require('@playwright/test').test('[C2] runs elsewhere', () => {})`,
    'playwright.config.js': config([['blob'], ['railgate/playwright']]),
    'merge.config.js': config([['railgate/playwright', { gatesDecide: true, send: true }]]),
    'railgate.yml': 'gates:\n  - maxFailures: 0\n',
  })
  const shard = await playwright(['test', '--shard=1/2'], cwd, sandbox.env)
  expect([shard.code, shard.report.build.shard, sandbox.requests]).toEqual([1, { index: 1, count: 2 }, []])
  expect(shard.stderr).toContain('RAILGATE_SEND')

  const merged = await playwright(['merge-reports', '-c', 'merge.config.js', 'blob-report'], cwd, sandbox.env)
  expect([merged.code, statuses(sandbox)]).toEqual([0, { 1: 5 }])
  expect(merged.report.tests[0]).toMatchObject({ classname: 'a.spec.js', file: 'a.spec.js', message: 'Error: no' })
  expect(merged.report.tests[0].attachments.map(({ name }) => name)).toContain('shot.png')
}, 60_000)

test('finish combines shards that sent their results while they ran', async () => {
  const sandbox = await testRail()
  sandbox.seed(['a', 'b'])
  const cwd = project({
    'a.spec.js': `require('@playwright/test').test('[C1] pays', () => {})`,
    'b.spec.js': `const { test } = require('@playwright/test')
      test('[C2] lists', () => {})`,
    'playwright.config.js': config([['railgate/playwright', { send: true }]]),
  })
  const env = { ...sandbox.env, GITLAB_CI: 'true', CI_PIPELINE_ID: '7', CI_COMMIT_SHA: 'a'.repeat(40) }
  const finish = () => railgate(['finish'], { env })
  await playwright(['test', '--shard=1/2'], cwd, env)
  expect((await finish()).stderr).toContain('Shard 2/2 is missing')
  await playwright(['test', '--shard=2/2'], cwd, env)
  expect((await finish()).report).toMatchObject({ verdict: 'passed', totals: { passed: 2 }, problems: [] })
}, 60_000)

test('a file that does not load is an error in the report', async () => {
  const reporters = [['railgate/playwright', { gatesDecide: true }]]
  const cwd = project({ 'a.spec.js': 'throw new Error("broken")', 'playwright.config.js': config(reporters) })
  const { code, report } = await playwright(['test'], cwd)
  expect([code, report.tests[0]]).toMatchObject([1, { status: 'error', message: 'Error: broken' }])
}, 60_000)
