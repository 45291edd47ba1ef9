import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { contents, JOBS, runStep, seedHistory, spawnStep, step, workspace } from '../support/jobs.js'
import { numbered } from '../support/junit.js'
import { railgate, testRail } from '../support/railgate.js'

async function seeded(options = {}) {
  const sandbox = await testRail(options)
  seedHistory(sandbox)
  return sandbox
}

async function undisturbed(steps, options = {}) {
  const sandbox = await seeded(options)
  for (const each of steps) await runStep(sandbox, each)
  return contents(sandbox)
}

async function killAt(sandbox, each, fault) {
  const struck = sandbox.inject(fault)
  const running = spawnStep(sandbox, each)
  await Promise.race([struck, running])
  running.child.kill('SIGKILL')
  expect([fault, (await running).code]).toEqual([fault, null])
}

// Each step is killed before and after each of the named writes in turn, and started again each time.
const KILLS = [
  [
    'new cases',
    [
      'add_section add_cases add_milestone add_run add_results_for_cases add_attachment_to_result add_attachment_to_run close_run',
    ],
  ],
  [
    'new suites',
    ['add_suite add_case add_plan add_plan_entry add_attachment_to_plan close_plan'],
    { bulkCases: false, textFormat: 'html' },
  ],
  ['an existing run', ['update_run']],
  ['an existing entry', ['update_plan update_plan_entry']],
  ['an existing configuration', ['update_run_in_plan_entry']],
  ['a further configuration', ['add_run_to_plan_entry']],
  [
    'shards',
    [
      'add_attachment_to_run',
      'add_results_for_cases add_attachment_to_result add_attachment_to_run',
      '',
      'update_run add_attachment_to_run',
    ],
  ],
]

test('a job that is killed at each of its writes, and run again, adds only what is missing', async () => {
  const killing = KILLS.map(async ([name, kills, options]) => {
    const sandbox = await seeded(options)
    let last
    for (const [index, each] of JOBS[name].entries()) {
      for (const method of kills[index].match(/\w+/g) ?? []) {
        for (const kind of ['hang', 'hang-after']) await killAt(sandbox, each, { kind, method })
      }
      last = kills[index] ? (await spawnStep(sandbox, each)).report : await runStep(sandbox, each)
    }
    expect([name, last.testrail.status, last.problems]).toEqual([name, 'uploaded', []])
    expect({ name, ...contents(sandbox) }).toEqual({ name, ...(await undisturbed(JOBS[name], options)) })
  })
  await Promise.all(killing)
}, 180_000)

test.each([
  ['answers 503', { kind: '503', method: '*' }],
  ['hangs at every write', { kind: 'hang', method: 'add_*' }],
])('when TestRail %s midway, the gates are judged and the saved report delivers the rest', async (_, outage) => {
  const settings = { unmapped: 'create', maxRequest: '1000', concurrency: '1', close: 'true' }
  const job = step('report', settings, workspace(numbered(12, n => `sum ${n}`)))
  const sandbox = await seeded()
  let batches = 0
  sandbox.beforeRequest(method => {
    if (method === 'add_results_for_cases' && ++batches === 2) void sandbox.inject({ ...outage, times: Infinity })
  })
  const { code, cwd, report } = await spawnStep(sandbox, { ...job, settings: { ...settings, timeout: '3' } })

  expect([code, report.verdict, report.testrail.status]).toEqual([1, 'failed', 'partial'])
  expect(report.problems).toMatchObject([{ message: expect.stringMatching(/unavailable: no progress for/) }])
  const advice = /"railgate (report .+?)"/.exec(report.problems[0].message)[1].split(' ')
  expect(JSON.parse(readFileSync(join(cwd, advice[1]), 'utf8')).tests).toHaveLength(12)
  expect(sandbox.store.attachments.size).toBe(0)

  sandbox.recover()
  const send = () => railgate([...advice, '--close'], { cwd, env: sandbox.env })
  expect((await send()).report).toMatchObject({ testrail: { status: 'uploaded' }, problems: [] })
  const writes = sandbox.writes()
  await send()
  expect(sandbox.writes()).toEqual(writes)
  expect(contents(sandbox)).toEqual(await undisturbed([job]))
})

test('the sandbox command rehearses faults', async () => {
  const flags = ['--fault', '502-after:add_run', '--fault', 'row:add_results_*', '--no-bulk-cases', '--latency', '2']
  const serving = railgate(['sandbox', ...flags, '--rate-limit', '500', '--fault-rate', '0.05', '--seed', '4'])
  try {
    const printed = await new Promise(resolve => serving.child.stdout.once('data', resolve))
    const env = Object.fromEntries(Array.from(printed.matchAll(/export (\w+)=(.+)/g), match => match.slice(1)))
    const job = step('report', { unmapped: 'create', timeout: '12' }, workspace(['pays', 'lists', 'sums']))
    const { testrail, problems } = await runStep({ env }, job)
    expect(testrail).toMatchObject({ status: 'partial', runs: [{ id: 1 }] })
    expect(problems).toMatchObject([{ message: expect.stringContaining('"Shop › lists"') }])
  } finally {
    serving.child.kill()
  }
})

test.each([
  ['boom:add_run', '429-bare, 500'],
  ['502:add_rnu', 'Did you mean "add_run"?'],
])('the sandbox command refuses the fault %s', async (fault, advice) => {
  const { code, stderr } = await railgate(['sandbox', '--fault', fault])
  expect([code, stderr]).toEqual([2, expect.stringContaining(advice)])
})
