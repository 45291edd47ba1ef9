import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { insights } from '../../src/commands/insights.js'
import { prepareJob } from '../../src/commands/prepare-job.js'
import { renderInsightsPage } from '../../src/insights/page/insights-page.js'
import { renderInsightsSummary } from '../../src/insights/summary.js'
import { describeInBrowser } from '../support/browser.js'
import { folderWith } from '../support/folder.js'
import { reportInProcess } from '../support/in-process.js'
import { junit } from '../support/junit.js'
import { SILENT } from '../support/log.js'
import { gitHub, railgate, testRail } from '../support/railgate.js'

const daysAgo = days => new Date(Date.now() - days * 86_400_000)
const RETRIED = { inside: '<flakyFailure message="timed out"/>' }
const FAILED = { failure: 'wrong' }

async function ask({ env }, given = {}, files = {}) {
  const cwd = folderWith(files)
  return { cwd, ...(await insights(await prepareJob(given, { cwd, env, log: SILENT }))) }
}
const runIds = async (...args) => (await ask(...args)).data.runs.map(run => run.id)

/**
 *           R1 main  R2 main  R3 fix_it  R4 main, in a plan  R5 by hand
 * C1 pays   1 s      failed   failed     3 s                 -
 * C2 lists  2 s      retried  2 s        2 s                 Parked
 * C3 ships  failed   failed   0.2 s      failed              -
 * C4 prints -        -        -          -                   passed, 10 s
 */
async function history(titles = ['pays', 'lists', 'ships', 'prints']) {
  const sandbox = await testRail({ statuses: [{ id: 6, name: 'parked', label: 'Parked' }] })
  const type = name => sandbox.call('get_case_types').find(each => each.name === name).id
  sandbox.seed([
    { title: titles[0], section: 'Checkout', priority: 'Critical', type_id: type('Regression') },
    { title: titles[1], section: 'Catalogue', priority: 'High', type_id: type('Functional') },
    { title: titles[2], section: 'Checkout', priority: 'High', type_id: type('Regression') },
    { title: titles[3], section: 'Checkout', priority: 'Low', type_id: type('Functional') },
  ])
  const builds = [
    [{ branch: 'main', milestone: 'Spring' }, { time: 1 }, { time: 2 }, FAILED],
    [{ branch: 'main' }, FAILED, { time: 2, ...RETRIED }, FAILED],
    [{ branch: 'fix_it' }, FAILED, { time: 2 }, {}],
    [{ branch: 'main', plan: 'Nightly', milestone: 'Spring' }, { time: 3 }, { time: 2 }, FAILED],
  ]
  for (const [index, [given, ...tests]] of builds.entries()) {
    const results = junit(tests.map((each, at) => ({ name: `C${at + 1} test`, ...each })))
    const { testrail } = await reportInProcess(sandbox, results, { commit: `${index}`.repeat(40), ...given })
    sandbox.backdate(testrail.runs[0].id, daysAgo(10 - 2 * index))
  }
  const { id } = sandbox.call('add_run/1', { suite_id: 1, name: 'By hand' })
  const results = [
    { case_id: 2, status_id: 6 },
    { case_id: 4, status_id: 1, elapsed: '10s' },
    { case_id: 4, comment: 'Only a remark' },
  ]
  sandbox.call(`add_results_for_cases/${id}`, { results })
  const ids = sandbox.store.runs.all().map(run => run.id)
  return Object.assign(sandbox, { ids })
}

const shares = ({ name, statuses }) => [
  name,
  ...statuses.map(({ id, count, percent }) => `${id}: ${count} ${percent}%`),
]

test('every figure of a history is the one worked out by hand', async () => {
  const sandbox = await history()
  const writes = sandbox.writes().length
  const { code, report: data, cwd } = await railgate(['insights', '--json'], { env: sandbox.env })

  expect(code).toBe(0)
  expect(sandbox.writes()).toHaveLength(writes)
  expect(JSON.parse(readFileSync(join(cwd, 'railgate-report/insights.json'), 'utf8'))).toEqual(data)
  expect(data.statuses.map(({ name, color }) => `${name} ${color}`)).toEqual([
    'Passed #2e7d32',
    'Untested #737373',
    'Failed #c62828',
    'Parked #6f42c1',
  ])
  expect(data.totals).toMatchObject({ runs: 5, tests: 16, passed: 8, failed: 5, passRate: 61.53, durationMs: 4640 })
  expect(data.totals).toMatchObject({
    results: 13,
    flakyResults: 3,
    flakyRate: 23.08,
    flakyCases: 2,
    unreachedCases: 1,
  })
  expect(data.byPriority.map(shares)).toEqual([
    ['Critical', '1: 2 40%', '3: 1 20%', '5: 2 40%'],
    ['High', '1: 5 50%', '3: 1 10%', '5: 3 30%', '6: 1 10%'],
    ['Low', '1: 1 100%'],
  ])
  expect(data.byType.map(shares)).toEqual([
    ['Regression', '1: 3 30%', '3: 2 20%', '5: 5 50%'],
    ['Functional', '1: 5 83.33%', '6: 1 16.67%'],
  ])
  expect(data.trend.step).toBe('day')
  expect(data.trend.points.map(point => [point.passRate, point.flakyRate, point.durationMs])).toEqual([
    [66.66, 0, 3200],
    [33.33, 66.67, 2400],
    [66.66, 0, 2400],
    [66.66, 33.33, 5200],
    [100, 0, 10_000],
  ])
  expect(
    data.flakiest.map(each => [each.id, each.retries, each.flips, each.recent.map(r => r.outcome).join()]),
  ).toEqual([
    [1, 0, 2, 'passed,failed,failed,passed'],
    [2, 1, 0, 'passed,flaky,passed,passed'],
  ])
  expect(data.sections).toEqual([
    { name: 'Catalogue', results: 4, flakyResults: 1, flakyRate: 25, flakiestCase: 2 },
    { name: 'Checkout', results: 9, flakyResults: 2, flakyRate: 22.22, flakiestCase: 1 },
  ])
  expect(data.slowest.map(each => [each.id, each.meanMs, each.longestMs])).toEqual([
    [4, 10_000, 10_000],
    [2, 2000, 2000],
    [1, 1100, 3000],
    [3, 200, 200],
  ])
  expect(data.cases.filter(each => !each.reached)).toMatchObject([{ id: 4, title: 'prints' }])
})

test('each scope and filter selects its runs and cases', async () => {
  const sandbox = await history()
  const [first, second, branch, planned, manual] = sandbox.ids
  expect(await runIds(sandbox, { milestone: 'spring' })).toEqual([first, planned])
  expect(await runIds(sandbox, { milestone: 'Spring', days: '5' })).toEqual([planned])
  expect(await runIds(sandbox, { plan: 'Nightly' })).toEqual([planned])
  expect(await runIds(sandbox, { planId: `${sandbox.store.plans.all()[0].id}` })).toEqual([planned])
  expect(await runIds(sandbox, { runs: `R${planned}, ${first}\n${first}` })).toEqual([first, planned])
  expect(await runIds(sandbox, { runId: `${second}` })).toEqual([second])
  expect(await runIds(sandbox, { days: '7' })).toEqual([branch, planned, manual])
  expect(await runIds(sandbox, { branch: 'main' })).toEqual([first, second, planned])
  expect(await runIds(sandbox, {}, { 'railgate.yml': 'plan: "Build {{branch}}"' })).toHaveLength(5)
  expect(await ask(sandbox, { maxRuns: '2' })).toMatchObject({
    data: { scope: { cut: true }, trend: { step: 'run' }, runs: [{ id: planned }, { id: manual }] },
    problems: [{ level: 'notice', message: expect.stringContaining('max-runs') }],
  })
  expect((await ask(sandbox, { priority: 'high\nLow', type: 'regression' })).data).toMatchObject({
    totals: { tests: 5, passed: 1, failed: 3 },
    cases: [{ id: 3 }],
  })
  sandbox.backdate(first, daysAgo(31))
  expect(await runIds(sandbox)).toEqual([second, branch, planned, manual])
})

test("another tool's run counts, with its branch line, its repeated results and its automation ids", async () => {
  const sandbox = await testRail()
  sandbox.seed([{ title: 'pays', custom_automation_id: 'Shop.pays' }])
  const { id } = sandbox.call('add_run/1', { suite_id: 1, description: '<p>Nightly</p><p>Branch: a&amp;b</p>' })
  for (const status_id of [5, 2, 1]) sandbox.call(`add_result_for_case/${id}/1`, { status_id })
  expect((await ask(sandbox, { branch: 'a&b' })).data).toMatchObject({
    totals: { passRate: 100, results: 2, flakyRate: 50 },
    cases: [{ flips: 1, flaky: false, reached: true, meanMs: null }],
  })
})

test('jobs that have runs of their own and differ steadily do not flip', async () => {
  const sandbox = await testRail()
  sandbox.seed(['Pays'])
  for (const n of [1, 2, 3]) {
    for (const [checkName, result] of [
      ['API', {}],
      ['Web', FAILED],
    ]) {
      const given = { branch: 'main', commit: `${n}`.repeat(40), checkName, run: `${checkName} ${n}` }
      await reportInProcess(sandbox, junit([{ name: 'C1 pays', ...result }]), given)
    }
  }
  expect((await ask(sandbox)).data.totals).toMatchObject({ runs: 6, passRate: 50, flakyResults: 0 })
})

test('environments that differ steadily do not flip', async () => {
  const sandbox = await testRail()
  sandbox.seed(['pays'])
  for (const [index, environment] of ['staging', 'live', 'staging', 'live'].entries()) {
    const results = junit([{ name: 'C1 pays', ...(environment === 'live' && FAILED) }])
    await reportInProcess(sandbox, results, { branch: 'main', commit: `${index}`.repeat(40), environment })
  }
  expect((await ask(sandbox)).data.totals).toMatchObject({ runs: 4, passRate: 50, flakyResults: 0 })
})

test.each([
  [{ priority: 'Hgih' }, /^priority: unknown priority "Hgih".*Did you mean "High"/],
  [{ type: 'Smoky' }, /^type: unknown case type "Smoky"/],
  [{ milestone: 'Winter' }, /^milestone: unknown milestone "Winter"/],
  [{ plan: 'Weekly' }, /^plan: unknown plan "Weekly"/],
  [{ runs: '99' }, /^runs: Run 99 does not exist in "Webshop", or this user cannot access it/],
])('%j is refused, and nothing is written', async (given, message) => {
  const { problems, cwd } = await ask(await testRail(), given)
  expect(problems).toMatchObject([{ kind: 'setup', message: expect.stringMatching(message) }])
  expect(existsSync(join(cwd, 'railgate-report'))).toBe(false)
})

test('an empty scope says so, a dry run saves nothing, and TestRail is needed', async () => {
  const { text, cwd } = await ask(await testRail(), { dryRun: 'true' })
  expect(text).toContain('No runs were found in this scope')
  expect(existsSync(join(cwd, 'railgate-report'))).toBe(false)
  await expect(ask({ env: {} })).rejects.toThrow('testrail-url is not set')
})

test("the action writes the job summary, and the workflow's branch is not a filter", async () => {
  const [sandbox, github] = [await history(), await gitHub()]
  const { code, summary } = await github.action({}, { sandbox, inputs: { command: 'insights' } })
  expect(code).toBe(0)
  expect(summary).toContain('16 tests in 5 runs.')
  expect(summary).toContain('| High | 10 | 5 (50%) | 1 (10%) | 3 (30%) | 1 (10%) |')
  expect(summary).toContain(`[C1](${sandbox.url}/index.php?/cases/view/1) pays | 50% | 2 flips | 🟩🟥🟥🟩 |`)
})

const HOSTILE = [
  '<img src=x onerror=alert(1)> | pays',
  '</script><script>alert(2)</script>',
  '__proto__',
  '"><b>prints',
]

test('hostile names stay text in the summary', async () => {
  const summary = renderInsightsSummary((await ask(await history(HOSTILE))).data)
  expect(summary).toContain('&lt;img src=x onerror=alert(1)&gt; \\| pays')
  expect(summary).not.toMatch(/<(img|script|b>)/)
})

describeInBrowser('insights.html', open => {
  test('searches and filters its cases, links them, and keeps hostile names as text', async () => {
    const sandbox = await history(HOSTILE)
    const page = await open([...renderInsightsPage((await ask(sandbox)).data)].join(''), {
      viewport: { width: 390, height: 800 },
    })
    const shown = () => page.locator('.cases:visible b').allTextContents()

    expect(await shown()).toEqual([HOSTILE[3], HOSTILE[0], HOSTILE[1], HOSTILE[2]])
    expect(await page.locator('.flakiest tbody th').first().textContent()).toContain(HOSTILE[0])
    expect(await page.locator('img').count()).toBe(0)
    expect(await page.locator('.cases a').first().getAttribute('href')).toBe(`${sandbox.url}/index.php?/cases/view/4`)
    expect(await page.getByRole('img', { name: '5 Passed, 1 Untested, 3 Failed, 1 Parked' }).count()).toBe(1)
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390)

    await page.getByLabel('Filter by priority').selectOption('High')
    expect(await shown()).toEqual([HOSTILE[1], HOSTILE[2]])
    await page.getByLabel('Filter by type').selectOption('Regression')
    expect(await shown()).toEqual([HOSTILE[2]])
    await page.getByRole('checkbox', { name: 'Flaky' }).check()
    await page.getByRole('button', { name: 'Clear filters' }).click()
    await page.getByRole('searchbox').fill('CHECKOUT onerror')
    expect(await shown()).toEqual([HOSTILE[0]])
  })
})
