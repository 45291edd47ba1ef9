import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { folderWith } from '../support/folder.js'
import { junit } from '../support/junit.js'
import { railgate, testRail } from '../support/railgate.js'

const RESULTS = { 'results.xml': junit(['lists', { name: 'pays', failure: 'no' }]) }
const login = ({ url, user, apiKey }) => ['-h', url, '-u', user, '-k', apiKey, '--project', 'Webshop']

test("trcli's line creates cases and a run, and exits 0 on a failed test unless there are gates", async () => {
  const sandbox = await testRail()
  const parent = sandbox.call('add_section/1', { suite_id: 1, name: 'Automated' })
  const line = ['-y', ...login(sandbox), '-b', '50', 'parse_junit', '-f', 'results.xml', '--title', 'Nightly']
  const more = [
    '--case-fields',
    'priority_id:7',
    '--result-fields',
    'version:1.2',
    '--section-id',
    `${parent.id}`,
    '--test-run-ref',
    'SHOP-1',
    '-a',
    sandbox.user,
    '--close-run',
  ]
  const { code } = await railgate([...line, ...more], { cwd: folderWith(RESULTS) })

  expect(code).toBe(0)
  expect(sandbox.cases()).toMatchObject(
    ['lists', 'pays'].map(title => ({
      title,
      section: 'Automated > Shop',
      priority: 'High',
      custom_automation_id: `Shop.${title}`,
    })),
  )
  expect(sandbox.store.runs.all()).toMatchObject([{ name: 'Nightly', refs: 'SHOP-1', is_completed: true }])
  expect(sandbox.results()).toMatchObject([
    { version: '1.2', assignedto_id: null },
    { status_id: 5, assignedto_id: 1 },
  ])
  const gated = await railgate(line, { cwd: folderWith({ ...RESULTS, 'railgate.yml': 'gates: [{ maxFailures: 0 }]' }) })
  expect(gated.code).toBe(1)
})

test('add_run passes its run on through the config file, beside TR_CLI variables', async () => {
  const sandbox = await testRail()
  sandbox.seed(['Lists', 'Pays', 'Manual', 'Left out'])
  const cwd = folderWith({
    ...RESULTS,
    'config.yml': `host: ${sandbox.url}\nproject: Webshop\ncase_result_statuses:\n  failure: 2`,
  })
  const env = { TR_CLI_USERNAME: sandbox.user, TR_CLI_KEY: sandbox.apiKey, TR_CLI_PARSE_JUNIT_FILE: 'results.xml' }
  await railgate(['-c', 'config.yml', 'add_run', '--title', 'Release', '--run-case-ids', '1,3', '-f', 'config.yml'], {
    cwd,
    env,
  })
  expect(readFileSync(join(cwd, 'config.yml'), 'utf8')).toMatch(/\ntitle: "Release"\nrun_id: 1\n$/)
  await railgate(['-n', '-c', 'config.yml', 'parse_junit'], { cwd, env })

  expect(sandbox.store.runs.all().map(run => [...run.tests.keys()].sort())).toEqual([[1, 2, 3]])
  expect(sandbox.results().map(result => result.status_id)).toEqual([1, 2])
})

test.each([
  [['add_run', '--run-start-date', '12/24/2026'], /--run-start-date: Railgate does not support.*edit the run/],
  [['add_run', '--clear-run-description'], /--clear-run-description: Railgate does not support/],
  [['add_run', '--run-refs-action', 'delete'], /--run-refs-action: .*Pass --run-id/],
  [['parse_junit', '--case-matcher', 'title'], /--case-matcher: .*auto, name or property/],
  [['parse_junit', '--suite-id', 'Master'], /--suite-id: "Master" is not an id/],
  [['parse_junit', '--update-existing-cases', 'maybe'], /--update-existing-cases: .*yes or no/],
  [['parse_robot', '--special-parser', 'saucectl'], /--special-parser: Railgate does not support/],
  [['parse_junit', '--made-up=secret-value'], /unknown option '--made-up'/],
  [['parse_junit', '-f', 'results.xml'], /needs TestRail/],
])('%j is refused by name', async (args, message) => {
  const { code, stderr } = await railgate(args)
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)])
})
