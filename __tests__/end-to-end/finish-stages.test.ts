import { setImmediate } from 'node:timers/promises'
import { describe, expect, test } from '@jest/globals'
import { folderWith } from '../support/folder.js'
import { spawnStep, step } from '../support/jobs.js'
import { junit } from '../support/junit.js'
import { testRail } from '../support/railgate.js'
import { commands, errorsOf, fails, OUTAGE, recordsIn, shop, workflow } from '../support/workflow.js'

const rowsOf = ({ jobs }) => jobs.map(({ name, verdict, totals }) => [name, verdict, totals.passed, totals.failed])

describe('the stages of one job', () => {
  test('a Critical failure counts although TestRail was down during its stage', async () => {
    const { sandbox, job } = await workflow()
    const test = job('test')
    const run = { 'run-id': (await test.start()).outputs['run-id'] }
    void sandbox.inject(OUTAGE)
    expect((await test.report([fails('C1 pays')], { ...run, timeout: '1' })).code).toBe(0)
    sandbox.recover()
    await test.report(['C2 lists'], run)
    const { code, report } = await test.finish({ ...run, close: 'true' })

    expect([code, report.testrail.status]).toEqual([1, 'partial'])
    expect(report.tests).toContainEqual(expect.objectContaining({ name: 'C1 pays', priority: 'Critical' }))
    expect(sandbox.store.runs.get(1).is_completed).toBe(false)
  })

  test('a pass in a later stage does not hide a failure, and each stage has a row', async () => {
    const { job } = await workflow()
    const test = job('test')
    await test.start()
    await test.report([fails('C1 pays'), 'C2 lists'], { 'check-name': 'pg' })
    await test.report(['C1 pays', 'C2 lists'], { 'check-name': 'mysql' })
    const { code, report, summary } = await test.finish()

    expect(code).toBe(1)
    expect(rowsOf(report)).toEqual([
      ['pg', 'failed', 1, 1],
      ['mysql', 'passed', 2, 0],
    ])
    for (const name of ['pg', 'mysql']) expect(summary).toMatch(new RegExp(`^\\|.*\\b${name}\\b.*\\|$`, 'm'))
  })

  test('stages without names do not overrule each other either', async () => {
    const { job } = await workflow()
    const test = job('test')
    await test.report([fails('C1 pays')])
    await test.report(['C1 pays'])
    const { code, report } = await job('finish').finish()
    expect([code, report.jobs.map(({ verdict }) => verdict)]).toEqual([1, ['failed', 'passed']])
  })

  test('a failure without a case counts in a run that a person made', async () => {
    const { sandbox, job } = await workflow()
    sandbox.call('add_run/1', { suite_id: 1, name: 'Release', description: 'By hand' })
    const [test, run] = [job('test'), { 'run-id': '1' }]
    await test.report(['C1 pays'], run)
    await test.report([fails('has no case')], run)
    const { code, report } = await job('finish').finish(run)
    expect([code, report.totals.failed, sandbox.store.runs.get(1).description]).toEqual([1, 1, 'By hand'])
  })

  test('a stage that is killed between its results and its record is not forgotten', async () => {
    const sandbox = await shop()
    const { report, finish } = commands(sandbox, { buildId: '7' })
    await report(['C2 lists'], { checkName: 'unit' })
    const cwd = folderWith({ 'results.xml': junit([fails('C1 pays')]) })
    const struck = sandbox.inject({ kind: 'hang', method: 'add_attachment_to_run' })
    const running = spawnStep(sandbox, { ...step('report', { checkName: 'api' }), cwd })
    await struck
    running.child.kill('SIGKILL')
    await running

    expect(await finish({ cwd })).toMatchObject({ verdict: 'failed', totals: { total: 2, failed: 1 } })
    expect(errorsOf(await finish())).toEqual([expect.stringContaining('did not finish its upload')])
  })

  test('a stage that is killed just after its record is complete', async () => {
    const sandbox = await shop()
    const cwd = folderWith({ 'results.xml': junit(['C1 pays']) })
    const stored = sandbox.inject({ kind: 'hang-after', method: 'add_attachment_to_run' })
    const running = spawnStep(sandbox, { ...step('report'), cwd })
    await stored
    while (!recordsIn(sandbox).length) await setImmediate()
    running.child.kill('SIGKILL')
    await running

    const finished = await commands(sandbox, { buildId: '7' }).finish({ cwd })
    expect(finished).toMatchObject({ verdict: 'passed', problems: [], testrail: { status: 'uploaded' } })
  })
})

describe('jobs that did not report', () => {
  const manualPass = sandbox => sandbox.call('add_result_for_case/1/4', { status_id: 1 })
  const NONE = [expect.stringContaining('No shard or stage of this build')]

  test.each([
    ['a manual pass', {}, async ({ sandbox, job }) => (await job('start').start()) && manualPass(sandbox)],
    ['an earlier build', { GITHUB_RUN_ID: '8000' }],
    ["another workflow's results", { GITHUB_RUN_ID: '9002', GITHUB_WORKFLOW: 'Lint' }],
  ])('every shard died, and the run holds %s', async (_, other, fill = undefined) => {
    const ci = await workflow()
    await (fill?.(ci) ?? ci.job('test', other).report(['C1 pays']))
    const { code, report } = await ci.job('finish').finish({ close: 'true' })
    expect([code, errorsOf(report), ci.sandbox.store.runs.get(1).is_completed]).toEqual([1, NONE, false])
  })

  test.each([[[]], [['add_attachment']]])(
    "a manual pass in a person's run does not stand in for the jobs that start announced, with %j denied",
    async denied => {
      const sandbox = await shop({ denied })
      sandbox.call('add_run/1', { suite_id: 1, name: 'Release' })
      manualPass(sandbox)
      const { start, finish } = commands(sandbox, { runId: '1', buildId: '7' })
      await start()
      expect(errorsOf(await finish())).toEqual(NONE)
    },
  )

  test('a run that only people filled is judged by its statuses', async () => {
    const sandbox = await shop()
    sandbox.call('add_run/1', { suite_id: 1, name: 'Release' })
    manualPass(sandbox)
    const { finish } = commands(sandbox, { runId: '1', buildId: '7' })
    expect((await finish()).verdict).toBe('passed')
    sandbox.call('add_result_for_case/1/1', { status_id: 5 })
    expect(await finish()).toMatchObject({ verdict: 'failed', totals: { total: 2 }, problems: [] })
  })

  test('in browsers × shards, only firefox 1/2 and chrome 2/2 arrive', async () => {
    const { job } = await workflow()
    const shard = (browser, n) =>
      job('test').report([`C${n} runs`], {
        shard: `${n}/2`,
        matrix: JSON.stringify({ browser, shard: n }),
        'matrix-size': '4',
      })
    await shard('firefox', 1)
    await shard('chrome', 2)
    const { code, report } = await job('finish').finish()
    expect([code, errorsOf(report).join()]).toEqual([1, expect.stringMatching(/2\/2 \(firefox\).*1\/2 \(chrome\)/)])
    expect(rowsOf(report)).toEqual([
      ['test (firefox)', 'failed', 1, 0],
      ['test (chrome)', 'failed', 1, 0],
    ])
  })

  test('a stage or leg that expect lists never reported', async () => {
    const { job } = await workflow()
    await job('start').start()
    await job('unit').report(['C1 pays'], { 'check-name': 'Unit tests' })
    await job('e2e').report(['C2 lists'], { shard: '1/1', matrix: '{"browser": "chrome"}' })
    const { code, report } = await job('finish').finish({ expect: 'unit tests\ne2e\nchrome\nfirefox\napi' })

    expect([code, errorsOf(report).map(message => message.split('"')[1])]).toEqual([1, ['firefox', 'api']])
    expect(report.jobs.filter(({ incomplete }) => incomplete).map(({ name }) => name)).toEqual(['firefox', 'api'])
  })
})

describe('an outage', () => {
  test.each(['get_runs', 'get_attachments_for_run', 'get_attachment', 'get_tests', 'get_results_for_run'])(
    'of %s never lets finish pass on part of the build',
    async method => {
      const sandbox = await shop()
      const { report, finish } = commands(sandbox, { buildId: '7' })
      const cwd = folderWith({})
      await report([fails('C1 pays')], { checkName: 'api' })
      await report(['C2 lists'], { checkName: 'unit', cwd })
      void sandbox.inject({ ...OUTAGE, method })
      expect((await finish({ cwd, timeout: '1' })).verdict).toBe('failed')
    },
  )

  test.each([
    ['C1 pays', 0],
    [fails('C1 pays'), 1],
  ])('of the whole job leaves the verdict on %j to the stages that expect lists', async (result, code) => {
    const sandbox = await shop()
    const cwd = folderWith({ 'railgate.yml': 'gates: [{ priority: Critical, maxFailures: 0 }]' })
    const { report, finish } = commands(sandbox, { buildId: '7', cwd, timeout: '1' })
    void sandbox.inject(OUTAGE)
    await report([result], { checkName: 'api' })
    expect(Number((await finish({ expect: 'api' })).verdict === 'failed')).toBe(code)
  })

  test.each(['P0 - Blocker', 'P0'])('during finish alone keeps the priority %s that a stage read', async name => {
    const sandbox = await testRail({ profile: 'customised' })
    const [id] = sandbox.seed([{ title: 'pays', priority: 'P0 - Blocker' }])
    const cwd = folderWith({ 'railgate.yml': `gates: [{ priority: ${name}, maxFailures: 0 }]` })
    const { report, finish } = commands(sandbox, { buildId: '7', cwd, timeout: '1' })
    await report([fails(`C${id} pays`), 'lists'], { checkName: 'api' })
    void sandbox.inject(OUTAGE)
    expect((await finish({ expect: 'api' })).gates).toMatchObject([{ verdict: 'failed', actual: 1 }])
  })

  test.each(['update_run', 'add_attachment_to_run', 'close_run'])(
    'of %s does not block a green build',
    async method => {
      const sandbox = await shop()
      const { report, finish } = commands(sandbox, { buildId: '7' })
      await report(['C1 pays'], { shard: '1/1' })
      void sandbox.inject({ ...OUTAGE, method })
      expect((await finish({ close: 'true', timeout: '2' })).verdict).not.toBe('failed')
      sandbox.recover()
      expect(await finish({ close: 'true' })).toMatchObject({ verdict: 'passed', problems: [] })
      expect(sandbox.store.runs.get(1).is_completed).toBe(true)
    },
  )

  test.each([
    ['stage', { checkName: 'api' }],
    ['shard', { shard: '1/1' }],
  ])('is over for a %s once its saved report is sent', async (_, identity) => {
    const sandbox = await shop()
    const cwd = folderWith({})
    const { start, report, finish } = commands(sandbox, { buildId: '7', cwd })
    await start()
    void sandbox.inject(OUTAGE)
    await report(['C1 pays'], { ...identity, timeout: '1' })
    sandbox.recover()
    await report(undefined, { files: 'railgate-report/report.json' })

    for (const place of [{}, { cwd: folderWith({}) }])
      expect(await finish({ close: 'true', ...place })).toMatchObject({ problems: [], totals: { total: 1 } })
    expect(sandbox.store.runs.get(1).is_completed).toBe(true)
  })
})

test('a dry run of finish judges the build and changes nothing', async () => {
  const sandbox = await shop()
  const { report, finish } = commands(sandbox, { buildId: '7', cwd: folderWith({}) })
  await report(['C1 pays'], { shard: '1/1' })
  const before = [sandbox.writes(), recordsIn(sandbox)]
  await report([fails('C1 pays')], { shard: '1/1', dryRun: 'true' })
  expect(await finish({ dryRun: 'true', close: 'true' })).toMatchObject({ verdict: 'passed', totals: { total: 1 } })
  expect([sandbox.writes(), recordsIn(sandbox)]).toEqual(before)
})

test('a stage that merges artifacts counts beside the other stages', async () => {
  const { github, job } = await workflow()
  await github.addArtifact('results-linux', { 'junit.xml': junit([fails('C1 pays')]) })
  await github.addArtifact('results-mac', { 'junit.xml': junit(['C1 pays']) })
  await job('merge').report([], { files: '', 'from-artifacts': 'results-*' })
  await job('unit').report(['C2 lists'])
  expect(rowsOf((await job('finish').finish()).report)).toEqual([
    ['merge', 'failed', 1, 1],
    ['unit', 'passed', 1, 0],
  ])
})
