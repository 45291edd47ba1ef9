import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, test } from '@jest/globals'
import { select } from '../../src/commands/select.js'
import { prepareJob } from '../../src/commands/prepare-job.js'
import { folderWith } from '../support/folder.js'
import { startJira } from '../support/jira.js'
import { SILENT } from '../support/log.js'
import { railgate, ROOT, testRail } from '../support/railgate.js'

/** C1 passed, C2 failed, C3 names an open bug, C4 a story and a closed bug, and C5 is not in the run. */
async function nightly() {
  const [sandbox, jira] = [await testRail(), await startJira()]
  const [bug, story, closed] = [{}, { issuetype: { name: 'Story' } }, { closed: true }].map(jira.add)
  sandbox.seed(['a', 'b', { title: 'c', refs: bug }, { title: 'd', refs: `${story}, ${closed}` }, 'e'])
  const { id } = sandbox.call('add_run/1', { name: 'Nightly', suite_id: 1, include_all: false, case_ids: [1, 2, 3, 4] })
  sandbox.call(`add_results_for_cases/${id}`, {
    results: [
      { case_id: 1, status_id: 1 },
      { case_id: 2, status_id: 5 },
    ],
  })
  return { sandbox, jira, id, env: { ...sandbox.env, ...jira.env } }
}

const selected = async (env, given, plugins?) =>
  select(await prepareJob(given, { cwd: folderWith({}), env, log: SILENT }, plugins))

test("Jira's project may be named in lower case", async () => {
  const { env } = await nightly()
  expect((await selected(env, { run: 'Nightly', jiraProject: 'shop' })).text).toBe('C2\nC4')
})

test('select lists what is left to run, and why the rest is not', async () => {
  const { env, id, sandbox } = await nightly()
  const { text, data } = await selected(env, { run: 'Nightly' })
  expect(text).toBe('C2\nC4')
  expect(data.skipped.map(({ reason }) => reason)).toEqual([
    `C1 already passed in the run R${id}.`,
    'The defect SHOP-1 is still open.',
  ])

  const { stdout } = await railgate(['select', '--run-id', String(id), '--grep'], { env })
  expect(['a C1', 'b C2', 'd C4', 'x C22'].filter(name => new RegExp(stdout.trim()).test(name))).toEqual([
    'b C2',
    'd C4',
  ])
  expect(sandbox.writes()).toEqual([])
})

test('in a plan, a case runs until it has passed in every run', async () => {
  const sandbox = await testRail()
  sandbox.seed(['a', 'b'])
  const plan = sandbox.call('add_plan/1', { name: 'Release', entries: [{ suite_id: 1 }, { suite_id: 1 }] })
  const pass = (entry, case_id) =>
    sandbox.call(`add_results_for_cases/${plan.entries[entry].runs[0].id}`, { results: [{ case_id, status_id: 1 }] })
  pass(0, 1)
  pass(1, 1)
  pass(1, 2)
  expect((await selected(sandbox.env, { planId: String(plan.id) })).text).toBe('C2')
})

test('with nothing left to run, the pattern matches no test', async () => {
  const { env } = await nightly()
  const { text } = await selected(env, { run: 'Nightly', grep: 'true' }, [{ shouldRun: () => false }])
  expect(new RegExp(text).test('b C2')).toBe(false)
})

test('a service that is down keeps no test from running', async () => {
  const { env, jira, sandbox } = await nightly()
  jira.faults['POST search/jql'] = 500
  expect((await selected(env, { run: 'Nightly' })).text).toBe('C2\nC3\nC4')
  await sandbox.close()
  const { text, problems } = await selected(env, { run: 'Nightly', grep: 'true', timeout: '1' })
  expect(text).toBe('.*')
  expect(problems.map(({ level }) => level)).toEqual(['warning', 'warning'])
})

test("shouldRun works inside Jest's sandbox, with one look-up for all test files", async () => {
  const { env, id, jira, sandbox } = await nightly()
  const suite = `
    const { shouldRun } = require(${JSON.stringify(`${ROOT}dist/railgate.cjs`)})
    const asked = ['a C1', { cases: [1, 'C2'] }, { tags: ['@C5'] }, 'no id', 'see SHOP-1', 'see SHOP-12', 'slow']
    for (const each of asked) {
      const { run, reason } = shouldRun(each, { plugins: './quick.js' })
      ;(run ? test : test.skip)(run ? 'runs' : reason, () => {})
    }`
  const cwd = folderWith({
    'package.json': '{ "jest": { "transform": {} } }',
    'quick.js': 'exports.shouldRun = ({ name }) => ({ run: name !== "slow", reason: "Too slow." })',
    'a.test.js': suite,
    'b.test.js': suite,
  })
  const jest = [`${ROOT}node_modules/jest/bin/jest.js`, '-i', '--json']
  const { stdout } = await promisify(execFile)(process.execPath, jest, { cwd, env: { ...env, TESTRAIL_RUN_ID: id } })
  const titles = [
    `C1 already passed in the run R${id}.`,
    'runs',
    `C5 is not in the run R${id}.`,
    'runs',
    'The defect SHOP-1 is still open.',
    'runs',
    'Too slow.',
  ]
  expect(JSON.parse(stdout).testResults.map(file => file.assertionResults.map(({ title }) => title))).toEqual([
    titles,
    titles,
  ])
  expect(sandbox.requests.filter(({ method }) => method === 'get_tests')).toHaveLength(1)
  expect(jira.requests).toEqual(['GET serverInfo', 'POST search/jql'])
}, 30_000)
