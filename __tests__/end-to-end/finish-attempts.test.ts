import { describe, expect, test } from '@jest/globals'
import { folderWith } from '../support/folder.js'
import { junit } from '../support/junit.js'
import { COMMIT, railgate } from '../support/railgate.js'
import { commands, errorsOf, fails, recordsIn, shop, workflow } from '../support/workflow.js'

const PASSED = { verdict: 'passed', problems: [] }
const closedRuns = sandbox => sandbox.store.runs.all().map(run => run.is_completed)
/** The variables of a GitHub job that runs the command line. */
const inJob = (name, attempt = 1, more = {}) => ({
  env: { GITHUB_ACTIONS: 'true', GITHUB_RUN_ID: '7', GITHUB_JOB: name, GITHUB_RUN_ATTEMPT: `${attempt}`, ...more },
})

describe('two builds of one commit share a run', () => {
  test("by its name, and one's finish does not close it on the other", async () => {
    const { sandbox, job } = await workflow()
    const [push, pull] = [{ GITHUB_RUN_ID: '9001' }, { GITHUB_RUN_ID: '9002' }]
    await job('test', push).report([fails('C1 pays')], { shard: '1/2' })
    await job('test', pull).report(['C1 pays'], { shard: '1/2' })
    await job('test', push).report(['C2 lists'], { shard: '2/2' })
    const first = await job('finish', push).finish({ close: 'true' })
    expect([first.code, first.outputs.total, closedRuns(sandbox)]).toEqual([1, '2', [false]])

    await job('test', pull).report(['C2 lists'], { shard: '2/2' })
    const second = await job('finish', pull).finish({ close: 'true' })
    expect([second.code, second.outputs.total, closedRuns(sandbox)]).toEqual([0, '2', [true]])
  })

  test.each([[[]], [['add_attachment']]])('by start and run-id, with %j denied', async denied => {
    const sandbox = await shop({ denied })
    const builds = ['1', '2'].map(buildId => commands(sandbox, { buildId }))
    for (const { start } of builds) await start()
    for (const [index, { report, finish }] of builds.entries()) {
      for (const n of [2, 3]) await report([`C${n} runs`], { shard: `${n - 1}/2`, runId: '1' })
      expect(await finish({ runId: '1', close: 'true' })).toMatchObject({ verdict: 'passed', totals: { total: 2 } })
      expect(closedRuns(sandbox)).toEqual([index === 1])
    }
    expect([...sandbox.store.runs.get(1).tests.keys()]).toEqual([2, 3])
  })
})

describe('fail, pass, fail', () => {
  const gitLab = id => ({ GITLAB_CI: 'true', CI_PIPELINE_ID: '310', CI_JOB_NAME: 'test', CI_JOB_ID: `${id}` })
  test.each([
    ['retries of a GitLab job', gitLab],
    ['local runs', () => ({})],
  ])('over three %s leaves the case Failed', async (_, envOf) => {
    const sandbox = await shop()
    const seen = []
    for (const [index, result] of [fails('C1 pays'), 'C1 pays', fails('C1 pays')].entries()) {
      await sandbox.report(junit([result]), [], envOf(index + 1))
      const { verdict } = await commands(sandbox).finish({ env: envOf(9) })
      seen.push([sandbox.store.runs.get(1).tests.get(1).status_id, verdict])
    }
    expect(seen).toEqual([
      [5, 'failed'],
      [1, 'passed'],
      [5, 'failed'],
    ])
  })
})

describe.each([
  ['a run', {}, {}],
  ['a plan', { plan: 'Release' }, { configurations: 'Browser: Chrome' }],
])('in %s that finish has closed', (_, place, ofShard) => {
  test.each([
    ['the failed jobs', [2]],
    ['all jobs', [1, 2]],
  ])('running %s again replaces their outcomes', async (_, again) => {
    const sandbox = await shop()
    const { report, finish } = commands(sandbox, place)
    const shard = (n, result, attempt) => report([result], { shard: `${n}/2`, ...ofShard, ...inJob('test', attempt) })
    const end = attempt => finish({ close: 'true', ...inJob('finish', attempt) })
    await shard(1, 'C1 runs', 1)
    await shard(2, fails('C2 runs'), 1)
    expect((await end(1)).verdict).toBe('failed')
    expect((await end(2)).verdict).toBe('failed')

    for (const n of again) await shard(n, `C${n} runs`, 3)
    expect(await end(3)).toMatchObject({ verdict: 'passed', totals: { total: 2 } })
    const records = recordsIn(sandbox).length
    expect(await end(3)).toMatchObject({ verdict: 'passed', totals: { total: 2 } })
    expect([closedRuns(sandbox), recordsIn(sandbox).length]).toEqual([[true, true], records])
  })
})

describe('shards that are all there', () => {
  const BROWSERS = ['chrome', 'firefox']
  const matrix = (size, values) => ({ matrix: JSON.stringify(values), matrixSize: `${size}` })
  test.each([
    ['numbered check names', n => [{ checkName: `E2E ${n}/2` }]],
    ['check names from 0', n => [{ checkName: `E2E (${n - 1})`, ...matrix(2, { index: n - 1 }) }]],
    ['a matrix from 0', n => BROWSERS.map(browser => matrix(4, { browser, index: n - 1 }))],
    ['a matrix with the total', n => BROWSERS.map(browser => matrix(4, { index: n, total: 2, browser }))],
    ['named parts', n => BROWSERS.map(browser => matrix(4, { browser, part: ['cart', 'admin'][n - 1] }))],
    ['configurations', () => ['Chrome', 'Firefox'].map(name => ({ configurations: `Browser: ${name}` }))],
    ['a job for each shard', n => [inJob(`shard-${n}`)]],
    ['a job for each shard, twice', n => [inJob(`unit_shard_${n}`), inJob(`e2e_shard_${n}`)]],
  ])('pass with %s, and not before', async (_, shardsOf) => {
    const { report, finish } = commands(await shop(), { buildId: '7' })
    const shards = [1, 2].flatMap(n => shardsOf(n).map(given => [[`C${n} runs`], { shard: `${n}/2`, ...given }]))
    for (const shard of shards.slice(0, -1)) await report(...shard)
    expect(errorsOf(await finish()).join()).toMatch(/2\/2.* missing/)
    await report(...shards.at(-1))
    expect(await finish()).toMatchObject({ ...PASSED, totals: { total: shards.length } })
  })

  test('a shard of one job does not stand in for that of another', async () => {
    const { report, finish } = commands(await shop(), { buildId: '7' })
    await report(['C1 pays'], { shard: '1/2', ...inJob('unit') })
    await report(['C2 lists'], { shard: '2/2', ...inJob('e2e') })
    expect(errorsOf(await finish())).toHaveLength(2)
  })
})

describe('two calls of a reusable workflow', () => {
  async function calls() {
    const { report, finish } = commands(await shop(), { buildId: '7' })
    let checkRuns = 0
    const call = (tests, attempt, given = {}) =>
      report(tests, { checkRunId: `${++checkRuns}`, ...inJob('test', attempt), ...given })
    return { call, finish, verdict: async () => (await finish()).verdict }
  }

  test('do not overrule each other, and each can be run again', async () => {
    const { call, verdict } = await calls()
    await call([fails('C1 pays'), 'C2 lists'], 1)
    await call(['C1 pays', 'C3 refunds'], 1)
    expect(await verdict()).toBe('failed')
    await call(['C1 pays', 'C3 refunds'], 2)
    expect(await verdict()).toBe('failed')
    await call(['C1 pays', 'C2 lists'], 3)
    expect(await verdict()).toBe('passed')
  })

  test('with the same tests keep a failure until both are run again, and finish says why', async () => {
    const { call, finish } = await calls()
    for (const result of [fails('C1 pays'), 'C1 pays']) await call([result], 1)
    await call(['C1 pays'], 2)
    const problems = [{ level: 'warning', message: expect.stringContaining('Run all jobs again') }]
    expect(await finish()).toMatchObject({ verdict: 'failed', problems })
    for (const result of ['C1 pays', 'C1 pays']) await call([result], 3)
    expect(await finish()).toMatchObject(PASSED)
  })

  test('a call that first reports in the second attempt does not replace the other', async () => {
    const { call, verdict } = await calls()
    await call([fails('C1 pays')], 1, { files: 'api.xml' })
    await call(['C2 lists'], 2, { files: 'web.xml' })
    expect(await verdict()).toBe('failed')
  })
})

test('matrix legs that run the command line, which is not told the matrix, do not overrule each other', async () => {
  const sandbox = await shop()
  const leg = (result, runner) => {
    const { env } = inJob('test', 1, { RUNNER_NAME: `GitHub Actions ${runner}` })
    const cwd = folderWith({ 'results.xml': junit([result]) })
    const args = ['results.xml', '--shard', '1/1', '--branch', 'main', '--commit', COMMIT]
    return railgate(args, { cwd, env: { ...sandbox.env, ...env } })
  }
  await leg(fails('C1 pays'), 1)
  await leg('C1 pays', 2)
  expect(await commands(sandbox).finish(inJob('finish'))).toMatchObject({ verdict: 'failed', totals: { total: 2 } })
})

test("when a job reports twice, a test's later outcome wins, but not over its namesake with another case", async () => {
  const { report, finish } = commands(await shop(), { buildId: '7' })
  const ofCase = id => ({ name: 'works', properties: [['test_id', `C${id}`]] })
  await report([{ ...ofCase(1), failure: 'no' }, fails('C3 refunds')], { files: 'api.xml' })
  await report([ofCase(2), 'C3 refunds'], { files: 'web.xml' })
  const { tests } = await finish()
  expect(tests.map(({ cases, status }) => `C${cases} ${status}`).sort()).toEqual([
    'C1 failed',
    'C2 passed',
    'C3 passed',
  ])
})
