import { expect, test } from '@jest/globals'
import { runStep, spawnStep, step, workspace } from '../support/jobs.js'
import { junit, numbered } from '../support/junit.js'
import { testRail } from '../support/railgate.js'

const RULES = `
rules:
  name ~ section: { testSuiteSection: New > Deep }
  name ~ api: { testSuite: API }`
const report = (tests, settings = {}) =>
  step('report', settings, { 'results.xml': junit(tests), 'railgate.yml': RULES })
const recorded = sandbox => sandbox.results().map(result => result.case_id)
const records = sandbox => sandbox.store.attachments.all().filter(({ name }) => name.startsWith('railgate-job'))
const warning = pattern => ({ level: 'warning', message: expect.stringMatching(pattern) })
const CREATE = { unmapped: 'create' }

async function withRun(options = {}) {
  const sandbox = await testRail(options)
  sandbox.seed(['Pays', 'Lists'])
  sandbox.call('add_run/1', { suite_id: 1, name: 'Release', include_all: false, case_ids: [1] })
  return sandbox
}

test.each([
  [['update_run'], ['C2 lists'], { runId: '1', milestone: '2.0' }, /milestone "2.0".*C2 .*add and edit runs and plans/],
  [['add_section'], ['section a', 'section b'], CREATE, /"New".*add_section.*add and edit cases and sections/],
  [['add_case*'], numbered(40, n => `sum ${n}`), CREATE, /28 more.*add and edit cases and sections/],
  [['add_suite'], ['api adds'], CREATE, /suite "API".*add and edit suites/],
  [['add_milestone'], [], { milestone: '2.0' }, /milestone "2.0".*add and edit milestones/],
  [['get_milestones'], [], { milestone: '2.0' }, /milestone "2.0".*get_milestones/],
  [['get_results_for_run'], [], { runId: '1', baseline: 'off' }, /Earlier results were not read/],
  [['get_case_fields', 'get_result_fields'], [], {}, /fields were not read/],
  [['get_tests'], [], { runId: '1' }, /get_tests/],
  [['close_run'], [], { close: 'true' }, /was not closed.*close runs and plans/],
])(
  'without %j, a green build passes with one warning and its other results',
  async (denied, more, settings, pattern) => {
    const sandbox = await withRun({ denied })
    const { code, report: done } = await spawnStep(sandbox, report(['C1 pays', ...more], settings))
    expect([code, recorded(sandbox), records(sandbox).length]).toEqual([0, [1], 1])
    expect(done.problems).toMatchObject([warning(pattern)])
    expect(sandbox.writes().length).toBeLessThan(30)
  },
)

test("a refused plan entry costs only that run's results", async () => {
  const sandbox = await withRun({
    projects: [{ name: 'Webshop', suites: ['Master', 'API'] }],
    denied: ['add_plan_entry'],
  })
  const section = sandbox.call('add_section/1', { suite_id: 2, name: 'API' })
  sandbox.call(`add_case/${section.id}`, { title: 'Adds' })
  const plan = sandbox.call('add_plan/1', { name: 'Sprint' })
  sandbox.call(`add_plan_entry/${plan.id}`, { suite_id: 1, name: 'Shop' })
  const { testrail, problems } = await runStep(sandbox, report(['C3 api adds', 'C1 pays'], { planId: String(plan.id) }))
  expect([testrail.status, recorded(sandbox), records(sandbox).length]).toEqual(['partial', [1], 1])
  expect(problems).toMatchObject([warning(/not added to the plan.*add and edit runs and plans/)])
})

test('start and finish go on when the run cannot be changed', async () => {
  const sandbox = await withRun({ denied: ['update_run', 'close_run', 'add_milestone'] })
  sandbox.call('add_run/1', { suite_id: 1, name: 'All' })
  const started = await runStep(sandbox, step('start', { runId: '2', assignee: '2', milestone: '2.0', grep: 'true' }))
  expect(started.problems).toMatchObject([warning(/milestone "2.0"/), warning(/R2 was not assigned/)])
  await runStep(sandbox, report(['C1 pays'], { runId: '2' }))
  const { code, report: done } = await spawnStep(
    sandbox,
    step('finish', { runId: '2', prune: 'untested', close: 'true' }),
  )
  expect([code, done.problems]).toMatchObject([0, [warning(/R2 was not pruned/), warning(/R2 was not closed/)]])
})

test('the build record is stored even if the results are refused', async () => {
  const sandbox = await withRun({ denied: ['add_result*'] })
  const { problems } = await runStep(sandbox, report(['C1 pays']))
  expect([records(sandbox).length, problems]).toMatchObject([
    1,
    [{ message: expect.stringMatching(/add test results/) }],
  ])
})

test.each(['403-html', '404-html'])("a gateway's %s page is an outage", async kind => {
  const sandbox = await withRun({
    faults: ['add_run', 'add_results_for_cases'].map(method => ({ kind, method, times: 3 })),
  })
  const { testrail, problems } = await runStep(sandbox, report(['C1 pays', 'C2 lists'], { timeout: '20' }))
  expect([testrail.status, problems]).toEqual(['uploaded', []])

  sandbox.beforeRequest(method => {
    if (method === 'add_results_for_cases') void sandbox.inject({ kind, method: '*', times: Infinity })
  })
  const down = await runStep(sandbox, report(['C1 pays'], { buildId: '8', timeout: '2' }))
  expect(down.problems).toMatchObject([warning(/is unavailable.*gateway/)])
})

test('refused attachments name the site setting once', async () => {
  const sandbox = await withRun({ editableResults: false })
  const { testrail, problems } = await runStep(sandbox, step('report', {}, workspace(['C1 pays'])))
  expect([testrail.status, problems]).toMatchObject(['partial', [warning(/1\.png and .*2\.png.*Site Settings/)]])
})

test.each([
  ['answers with a bare array', { bulkCasesReply: 'array' }],
  ['is refused half way', { faults: [{ kind: 'partial', method: 'add_cases' }] }],
])('each case is created once if add_cases %s', async (_, options) => {
  const sandbox = await testRail(options)
  const { testrail, problems } = await runStep(
    sandbox,
    report(
      numbered(6, n => `sum ${n}`),
      CREATE,
    ),
  )
  expect([testrail.status, problems, sandbox.store.cases.size]).toEqual(['uploaded', [], 6])
  expect(sandbox.writes()).not.toContain('delete_case')
})
