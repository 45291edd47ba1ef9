import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { folderWith } from '../support/folder.js'
import { junit, numbered } from '../support/junit.js'
import { gitHub, railgate, testRail } from '../support/railgate.js'
import { reportInProcess } from '../support/in-process.js'

const NAMES = ['C1 lists @smoke', 'C2 pays @smoke', 'C3 refunds', 'C4 mails', 'has no case']
const GATES = `gates:
  - { maxNewFailures: 0 }
  - { maxPassRateDrop: 10 }
  - { maxDurationIncrease: 150 }
  - { priority: Critical, maxNewFailures: 0, maxPassRateDrop: 50, maxDurationIncrease: 10 }
  - { where: tag = smoke, maxPassRateDrop: 0 }`

/** `outcomes` has a letter for each of NAMES: `.` passes and `F` fails. Each test takes `time` seconds. */
const results = (outcomes, time = 0.1) =>
  junit(NAMES.map((name, index) => ({ name, time, failure: outcomes[index] === 'F' && 'no' })))
const changes = ({ tests }) => tests.map(({ change }) => change ?? '-')
const figures = ({ gates }) => gates.map(({ verdict, actual }) => `${verdict} ${actual}`)

async function seeded(options = {}) {
  const sandbox = await testRail(options)
  sandbox.seed(['Lists', { title: 'Pays', priority: 'Critical' }, { title: 'Refunds', priority: 'Critical' }, 'Mails'])
  let builds = 0
  const build = (files, given = {}) => {
    const buildId = String(++builds)
    return reportInProcess(sandbox, files, { branch: 'main', buildId, commit: buildId.padEnd(40, 'c'), ...given })
  }
  return Object.assign(sandbox, { build })
}

describe.each([
  ['runs', {}, {}],
  ['closed plans on a rich-text server', { textFormat: 'html' }, { configurations: 'Browser: Chrome', close: 'true' }],
  ['one run of a fixed name', {}, { run: 'Nightly', timeout: '2' }],
])('with history in %s', (_, options, inputs) => {
  test("a pull request is compared with main's last build", async () => {
    const [sandbox, github] = [await seeded(options), await gitHub()]
    const action = (xml, id, step = {}) =>
      github.action(
        { 'results.xml': xml, 'railgate.yml': GATES },
        {
          sandbox,
          inputs: { artifact: 'off', ...inputs, ...(step.event ? {} : { run: '' }) },
          ...step,
          env: { GITHUB_RUN_ID: id, ...(step.event && { GITHUB_REF_NAME: 'main', GITHUB_SHA: id.repeat(40) }) },
        },
      )
    const first = await action(results('F....'), '1', { event: 'push' })
    const second = await action(results('..FFF'), '2', { event: 'push' })
    const pull = await action(results('FFF.F', 0.25), '3')

    expect(figures(first.report).slice(0, 3)).toEqual(['failed 1', 'skipped null', 'skipped null'])
    expect(first.report.gates[1].reason).toBe('TestRail has no complete earlier run of this job on main.')
    expect(changes(second.report)).toEqual(['fixed', '-', 'new', 'new', 'new'])
    expect(changes(pull.report)).toEqual(['new', 'new', 'still-failing', 'fixed', 'still-failing'])
    expect(pull.report.baseline).toMatchObject({
      name: 'main @ 2222222',
      totals: { total: 5, passRate: 40, durationMs: 500 },
    })
    // All: 40% to 20%, 0.5 s to 1.25 s. Critical, with the failure of unknown priority: 33% to 0%, 0.3 s to 0.5 s. Smoke: 100% to 0%.
    expect(figures(pull.report)).toEqual([
      'failed 2',
      'failed 20',
      'passed 150',
      'failed 1',
      'passed 33.34',
      'failed 66.67',
      'failed 100',
    ])
    expect(pull.report.tests[0].flips).toEqual({ failed: 1, flaky: 0, of: 2, branch: 'main' })
  })
})

test('only a complete build of the same branch, job and environment is a baseline', async () => {
  const sandbox = await seeded()
  await sandbox.build(results('F....'))
  for (const other of [
    { branch: 'contributor:main' },
    { environment: 'live' },
    { checkName: 'E2E' },
    { matrix: 'linux' },
    { configurations: 'OS: Linux' },
  ]) {
    await sandbox.build(results('.F...'), other)
  }
  await sandbox.build({ 'results.xml': results('.F...'), 'cut.xml': '' })
  await sandbox.build(results('.F...'), { shard: '1/2' })
  const report = await sandbox.build(results('FF...'), { branch: 'feature', baseline: 'main' })
  expect(changes(report).slice(0, 2)).toEqual(['still-failing', 'new'])
})

test('a renamed test is known by its case, and a failure does not hide behind another on a shared case', async () => {
  const sandbox = await seeded()
  const fails = name => ({ name, failure: 'no' })
  await sandbox.build(junit([fails('C1 old name'), fails('C2 by card'), 'C2 by voucher']))
  const report = await sandbox.build(junit([fails('C1 new name'), 'C2 by card', fails('C2 by voucher')]))
  expect(changes(report)).toEqual(['still-failing', 'fixed', 'new'])
})

test('a failure that comes and goes says how often, and a steady quarantined test can come back', async () => {
  const sandbox = await seeded()
  const tests = n =>
    junit([
      { name: 'C1 flips', failure: n % 5 === 3 && 'no' },
      { name: 'C2 broke', failure: n > 20 && 'no' },
      'C3 rests @quarantine',
    ])
  for (let n = 1; n <= 22; n++) await sandbox.build(tests(n))
  const report = await sandbox.build(tests(23))

  expect(report.tests.map(({ flips }) => flips)).toEqual([
    { failed: 4, flaky: 0, of: 20, branch: 'main' },
    undefined,
    undefined,
  ])
  expect(report.tests[2].greenFor).toBe(20)
})

test('finding the baseline costs a bounded number of requests', async () => {
  const sandbox = await seeded()
  numbered(3000, n => sandbox.call('add_run/1', { suite_id: 1, name: `Run ${n}`, include_all: false }))
  await sandbox.build(results('.....'))
  expect(sandbox.requests.filter(({ method }) => method === 'get_runs').length).toBeLessThanOrEqual(13)
})

test('a run that people filled serves as the baseline by its id', async () => {
  const sandbox = await seeded()
  sandbox.call('add_run/1', { suite_id: 1, name: 'By hand' })
  sandbox.call('add_results_for_cases/1', {
    results: [1, 5, 5].map((status_id, index) => ({ case_id: index + 1, status_id })),
  })
  const report = await sandbox.build(results('FF...'), { baseline: 'R1' })
  expect(changes(report)).toEqual(['new', 'still-failing', 'fixed', '-', '-'])
})

test('finish compares all shards with the last finished build', async () => {
  const sandbox = await seeded()
  const sharded = async (commit, failing) => {
    for (const n of [1, 2])
      await sandbox.build(junit([{ name: `C${n} runs`, failure: failing.includes(n) && 'no' }]), {
        commit,
        buildId: commit,
        shard: `${n}/2`,
      })
    return (await railgate(['finish', '--branch', 'main', '--commit', commit], { env: sandbox.env })).report
  }
  await sharded('aaaaaaa', [1])
  expect(changes(await sharded('bbbbbbb', [1, 2]))).toEqual(['still-failing', 'new'])
})

test('with TestRail off, a report.json is the baseline', async () => {
  const run = (files, flags = []) =>
    railgate(['results.xml', ...flags], { cwd: folderWith({ 'railgate.yml': GATES, ...files }) })
  const first = await run({ 'results.xml': results('F....') }, ['--baseline', 'main.json'])
  const saved = readFileSync(join(first.cwd, 'railgate-report/report.json'))
  const second = await run({ 'results.xml': results('F....'), 'main.json': saved }, ['--baseline', 'main.json'])
  const broken = await run({ 'results.xml': results('F....'), 'main.json': '{' }, ['--baseline', 'main.json'])

  expect([first.code, first.report.gates[1].reason]).toEqual([1, 'main.json does not exist.'])
  expect([second.code, second.report.tests[0].change, figures(second.report).at(-1)]).toEqual([
    0,
    'still-failing',
    'passed 0',
  ])
  expect([broken.code, broken.stderr]).toEqual([
    2,
    expect.stringContaining('baseline: main.json is not a valid Railgate report'),
  ])
})
