import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { folderWith } from '../support/folder.js'
import { junit } from '../support/junit.js'
import { COMMIT, railgate, testRail } from '../support/railgate.js'

const entry = (name, case_ids, more = {}) => ({ suite_id: 1, name, include_all: false, case_ids, ...more })
const TWO_RUNS = [entry('Checkout', [1, 2]), entry('Search', [3, 4])]
const PLAN = ['--plan-id', '1', '--timeout', '2']
const RUN = ['--run-id', '1', '--timeout', '2']
const KEEP = ['--selection', 'keep']

async function prepared(entries = undefined) {
  const sandbox = await testRail()
  sandbox.seed(['Pays', 'Refunds', 'Finds', 'Sorts', { title: 'Logs in', priority: 'Critical' }])
  if (entries) sandbox.call('add_plan/1', { name: 'Release', entries })
  else sandbox.call('add_run/1', entry('Checkout', [1, 2]))
  return sandbox
}

/** Each run's name with the statuses that each of its cases was given. */
const runsIn = sandbox =>
  sandbox.store.runs
    .all()
    .map(run => [
      run.name,
      Object.fromEntries(
        Array.from(run.tests, ([id, { results }]) => [id, results.map(each => each.status_id).join()]),
      ),
    ])
const command = (sandbox, args, cwd = folderWith({})) =>
  railgate([...args, '--branch', 'main', '--commit', COMMIT], { cwd, env: sandbox.env })
const messages = ({ report }) => report.problems.map(({ message }) => message).join('\n')
const isClosed = sandbox => sandbox.store.runs.all().every(run => run.is_completed)

test('results go once to every run of a plan that holds their case, and the others to a new run', async () => {
  const sandbox = await prepared([entry('Checkout', [1, 2]), entry('Search', [1, 3, 4])])
  const results = junit(['C1 pays', { name: 'C3 finds', failure: 'no' }, 'C5 logs in'])
  const dry = await sandbox.report(results, [...PLAN, '--dry-run', '--json'])
  expect(dry.report.testrail.changes).toEqual([
    'Add 1 result to "Checkout".',
    'Add 2 results to "Search".',
    'Create the run "main @ a1b2c3d".',
    'Add 1 result to "main @ a1b2c3d".',
  ])
  await sandbox.report(results, PLAN)
  expect((await sandbox.report(results, PLAN)).report.testrail.status).toBe('uploaded')
  expect(runsIn(sandbox)).toEqual([
    ['Checkout', { 1: '1', 2: '' }],
    ['Search', { 1: '1', 3: '5', 4: '' }],
    ['main @ a1b2c3d', { 5: '1' }],
  ])
})

test('only the runs of the same configuration get a result', async () => {
  const inBrowsers = (name, ids) =>
    entry(name, ids, {
      config_ids: [1, 2],
      runs: [1, 2].map(id => ({ include_all: false, case_ids: ids, config_ids: [id] })),
    })
  const sandbox = await prepared([inBrowsers('Checkout', [1]), inBrowsers('Search', [3])])
  const results = junit(['C1 pays', 'C3 finds'])
  await sandbox.report(results, [...PLAN, '--configurations', 'Firefox'])
  expect(messages(await sandbox.report(results, [...PLAN, ...KEEP]))).toMatch(/other configurations.*Chrome/)
  expect(runsIn(sandbox).map(([, cases]) => cases)).toEqual([{ 1: '' }, { 1: '1' }, { 3: '' }, { 3: '1' }])
})

test('start, shards and finish use the prepared runs and add none', async () => {
  const sandbox = await prepared(TWO_RUNS)
  await command(sandbox, ['start', ...PLAN])
  for (const [index, names] of [['C1 pays', 'C3 finds'], ['C4 sorts'], ['C5 logs in']].entries())
    await sandbox.report(junit(names), [...PLAN, ...KEEP, '--shard', `${index + 1}/3`])
  const { code, report } = await command(sandbox, ['finish', ...PLAN, '--close', 'passed'])
  expect([code, report.totals.total, isClosed(sandbox)]).toEqual([0, 4, true])
  expect(runsIn(sandbox)).toEqual([
    ['Checkout', { 1: '1', 2: '' }],
    ['Search', { 3: '1', 4: '1' }],
  ])
})

test("tests without ids find the cases of a baseline's runs", async () => {
  const sandbox = await testRail()
  const project = sandbox.call('add_project', { name: 'Versions', suite_mode: 2 })
  const master = sandbox.store.suites.where(suite => suite.project_id === project.id)[0]
  const section = sandbox.call(`add_section/${project.id}`, { suite_id: master.id, name: 'Shop' })
  for (const title of ['pays', 'finds']) sandbox.call(`add_case/${section.id}`, { title })
  const suite_id = sandbox.addBaseline('Version 1', project.id)
  const entries = [entry('Checkout', [3], { suite_id }), entry('Search', [4], { suite_id })]
  sandbox.call(`add_plan/${project.id}`, { name: 'Release', entries })
  await sandbox.report(junit(['pays', 'finds']), PLAN)
  expect(runsIn(sandbox)).toEqual([
    ['Checkout', { 3: '1' }],
    ['Search', { 4: '1' }],
  ])
})

test('the dry run and the log name the cases that are added to a run', async () => {
  const sandbox = await prepared()
  const results = junit(['C1 pays', 'C3 finds', 'C4 sorts'])
  const added = '2 cases to the run R1 "Checkout": C3 and C4.'
  expect((await sandbox.report(results, [...RUN, '--dry-run', '--json'])).report.testrail.changes).toContain(
    `Add ${added}`,
  )
  const { stdout, stderr } = await sandbox.report(results, RUN)
  expect(stdout + stderr).toContain(`added ${added}`)
})

test.each([
  ['run', RUN, undefined],
  ['plan', PLAN, TWO_RUNS],
])('selection: keep changes no %s, judges the other tests, and still closes', async (_, flags, entries) => {
  const sandbox = await prepared(entries)
  const [foreign] = sandbox.seed(['Elsewhere'], sandbox.call('add_suite/1', { name: 'API' }).id)
  const files = {
    'results.xml': junit(['C1 pays', { name: 'C5 logs in', failure: 'no' }, `C${foreign} elsewhere`, 'is new']),
    'railgate.yml': 'unmapped: create\ngates: [{ priority: Critical, maxFailures: 0 }]',
  }
  const ended = await sandbox.report(files, [...flags, ...KEEP, '--close'])
  expect(messages(ended)).toMatch(/no result was recorded: C5/)
  expect(messages(ended)).toMatch(/no result was recorded: .*C6/)
  expect([ended.code, ended.report.testrail.status, isClosed(sandbox)]).toEqual([1, 'uploaded', true])
  expect(ended.report.tests[1]).toMatchObject({ priority: 'Critical', blocking: true })
  expect([runsIn(sandbox)[0], sandbox.store.runs.size]).toEqual([['Checkout', { 1: '1', 2: '' }], entries?.length ?? 1])
  expect(sandbox.store.cases.size).toBe(6)
})

test("a skip leaves a person's status, and the upload is still complete", async () => {
  const sandbox = await prepared()
  sandbox.call('add_result_for_case/1/1', { status_id: 1, comment: 'Seen by hand' })
  sandbox.call('add_result_for_case/1/2', { comment: 'Only a comment' })
  const results = junit(['C1 pays', 'C2 refunds'].map(name => ({ name, skipped: 'later' })).concat('C3 finds'))
  for (let time = 0; time < 2; time++)
    expect(messages(await sandbox.report(results, RUN))).toMatch(/keeps the status .* R1: C1\./)
  const { report } = await command(sandbox, ['finish', ...RUN, '--close'])
  expect([report.testrail.status, isClosed(sandbox)]).toEqual(['uploaded', true])
  expect(runsIn(sandbox)).toEqual([['Checkout', { 1: '1', 2: ',4', 3: '1' }]])
})

test.each([
  ['a green build', ['C1 pays'], false, true],
  ['a red build', [{ name: 'C1 pays', failure: 'no' }], false, false],
  ["a person's failure", ['C1 pays'], true, false],
])('close: passed after %s, in report and in finish', async (_, tests, hasManualFailure, closes) => {
  for (const isFinish of [false, true]) {
    const sandbox = await prepared()
    if (hasManualFailure) sandbox.call('add_result_for_case/1/2', { status_id: 5 })
    const close = [...RUN, '--close', 'passed']
    let ended = await sandbox.report(junit(tests), isFinish ? RUN : close)
    if (isFinish) ended = await command(sandbox, ['finish', ...close])
    expect([isClosed(sandbox), messages(ended).includes('stays open')]).toEqual([closes, !closes])
  }
})

test('start creates the folder of the dotenv file, and no run if the file cannot be written', async () => {
  const sandbox = await testRail()
  const cwd = folderWith({ file: '' })
  expect((await command(sandbox, ['start', '--dotenv', 'file/ids'], cwd)).code).toBe(2)
  expect(sandbox.store.runs.size).toBe(0)
  await command(sandbox, ['start', '--dotenv', 'new/folder/ids'], cwd)
  expect(readFileSync(join(cwd, 'new/folder/ids'), 'utf8')).toBe('TESTRAIL_RUN_ID=1\n')
})
