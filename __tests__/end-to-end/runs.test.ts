import { expect, test } from '@jest/globals'
import { junit } from '../support/junit.js'
import { testRail } from '../support/railgate.js'

async function seeded(options = {}) {
  const sandbox = await testRail(options)
  sandbox.seed(['Lists', 'Pays', 'Refunds'])
  return sandbox
}

test('a run takes its name, description and milestone from templates', async () => {
  const sandbox = await seeded()
  const flags = [
    '--run',
    'Nightly {{environment}}',
    '--description',
    'On {{branch}}',
    '--environment',
    'staging',
    '--milestone',
    '2.0',
  ]
  await sandbox.report(junit(['C1 lists']), flags)
  await sandbox.report(junit(['C1 lists']), [...flags, '--environment', 'live'])

  expect(sandbox.store.milestones.all()).toMatchObject([{ id: 1, name: '2.0' }])
  expect(sandbox.store.runs.all()).toMatchObject(
    ['staging', 'live'].map(name => ({
      name: `Nightly ${name}`,
      milestone_id: 1,
      description: expect.stringMatching(/^On main/),
    })),
  )
})

test('an existing run keeps its cases, results, description and milestone', async () => {
  const sandbox = await seeded()
  const kept = { description: 'By hand', milestone_id: sandbox.call('add_milestone/1', { name: '1.0' }).id }
  const { id } = sandbox.call('add_run/1', {
    suite_id: 1,
    name: 'Release',
    include_all: false,
    case_ids: [1, 2],
    ...kept,
  })
  sandbox.call(`add_result_for_case/${id}/1`, { status_id: 2 })
  const files = { 'results.xml': junit(['C3 refunds']), 'railgate.yml': 'gates: [{ minReported: 70 }]' }
  const { report } = await sandbox.report(files, ['--run', 'Release', '--timeout', '5'])

  expect(sandbox.store.runs.all()).toMatchObject([kept])
  expect([...sandbox.store.runs.get(id).tests.keys()]).toEqual([1, 2, 3])
  expect(sandbox.results()).toMatchObject([
    { case_id: 1, status_id: 2 },
    { case_id: 3, status_id: 1 },
  ])
  expect(report.gates).toMatchObject([{ verdict: 'failed', actual: 66.66 }])
})

test('a run of all cases is not narrowed, and gives the priorities', async () => {
  const sandbox = await seeded()
  const { id } = sandbox.call('add_run/1', { suite_id: 1, name: 'All' })
  const { report, stderr } = await sandbox.report(junit(['C2 pays', 'C99 is gone']), ['--run-id', String(id)])

  expect(sandbox.store.runs.get(id).tests.size).toBe(3)
  expect(report.tests).toMatchObject([{ priority: 'Medium', priorityFrom: 'case' }, { unmapped: true }])
  expect(stderr.match(/warning: .*C99/g)).toHaveLength(1)
})

test('configurations share an entry of one plan, and a later job adds cases to its own run only', async () => {
  const sandbox = await seeded()
  const report = (tests, browser) =>
    sandbox.report(junit(tests), ['--plan', 'Release', '--configurations', `browser:${browser}`, '--timeout', '5'])
  await report(['C1 lists'], 'Chrome')
  await report(['C1 lists'], 'Firefox')
  const last = await report(['C2 pays'], 'Chrome')

  const [plan, ...otherPlans] = sandbox.store.plans.all()
  expect([otherPlans, plan.entries.length]).toEqual([[], 1])
  expect(plan.entries[0].runs.map(run => [run.config_ids, [...run.tests.keys()]])).toEqual([
    [[1], [1, 2]],
    [[2], [1]],
  ])
  expect([last.report.testrail.status, sandbox.store.results.size]).toEqual(['uploaded', 3])
})

test('a plan that people prepared gets the results in its own run', async () => {
  const sandbox = await seeded()
  const plan = sandbox.call('add_plan/1', {
    name: 'Release',
    entries: [{ suite_id: 1, name: 'Regression', include_all: false, case_ids: [1] }],
  })
  await sandbox.report(junit(['C2 pays']), ['--plan-id', String(plan.id), '--timeout', '5'])
  expect(sandbox.store.runs.all().map(run => [run.name, [...run.tests.keys()]])).toEqual([['Regression', [1, 2]]])
})

test.each([[[]], [['--plan', 'Release']]])(
  'close with %j closes, and only another build gets another run',
  async flags => {
    const sandbox = await seeded()
    const report = id => sandbox.report(junit(['C1 lists']), ['--close', '--build-id', id, ...flags])
    for (const id of ['1', '1', '2']) expect((await report(id)).code).toBe(0)
    expect(sandbox.store.runs.all().map(run => run.is_completed)).toEqual([true, true])
    expect(sandbox.store.results.size).toBe(2)
  },
)

test.each([
  [['--run-id', '1'], /run-id: the run R1 "Old" is closed.*Use an open run/],
  [['--run-id', '77'], /run-id: run 77 does not exist, or this user cannot access it/, 'not-found'],
  [['--project', 'Webshopp'], /project: unknown project "Webshopp".*Did you mean "Webshop"/, 'not-found'],
  [['--suite', 'Mastr'], /suite: unknown suite "Mastr".*Did you mean "Master"/],
  [['--configurations', 'Browser: Chrom'], /configurations: .*Did you mean "Browser: Chrome"/],
  [['--run', '{{brnch}}'], /run: unknown placeholder.*Did you mean "branch"/],
])('%j is exit code 2, with one message and no write', async (flags, message, problemCode = undefined) => {
  const sandbox = await seeded()
  sandbox.call(`close_run/${sandbox.call('add_run/1', { suite_id: 1, name: 'Old' }).id}`)
  const { code, report } = await sandbox.report(junit(['C1 lists']), flags)

  expect(report.problems).toEqual([
    { level: 'error', kind: 'setup', code: problemCode, message: expect.stringMatching(message) },
  ])
  expect([code, report.testrail.status, sandbox.writes()]).toEqual([2, 'failed', []])
})

test('a run that lacks a result is not closed', async () => {
  const sandbox = await seeded()
  const { stderr } = await sandbox.report(junit(['C1 lists', 'C99 is gone']), ['--close'])
  expect(stderr).toContain('the run stays open')
  expect(sandbox.store.runs.all()).toMatchObject([{ is_completed: false }])
})

test('environments do not share a run, and an existing run without a milestone joins the one given', async () => {
  const sandbox = await seeded()
  for (const flags of [['--environment', 'live'], [], ['--milestone', '2.0', '--timeout', '5']])
    await sandbox.report(junit(['C1 lists']), flags)
  expect(sandbox.store.runs.all()).toMatchObject([
    { name: 'main @ a1b2c3d · live' },
    { name: 'main @ a1b2c3d', milestone_id: 1, description: expect.stringContaining('Commit') },
  ])
})
