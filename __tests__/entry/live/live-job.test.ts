import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test } from '@jest/globals'
import { finish } from '../../../src/commands/finish.js'
import { report } from '../../../src/commands/report.js'
import { prepareJob } from '../../../src/commands/prepare-job.js'
import { LiveJob } from '../../../src/entry/live/live-job.js'
import { reporterJob } from '../../../src/entry/live/reporter-job.js'
import { newTest } from '../../../src/model/test.js'
import { folderWith } from '../../support/folder.js'
import { SILENT } from '../../support/log.js'
import { COMMIT, PNG, testRail } from '../../support/railgate.js'

const [PASSED, RETEST, FAILED] = [1, 4, 5]
const BUILD = { branch: 'main', commit: COMMIT, timeout: '2' }

async function start(sandbox, given = {}, { files = {}, env = { CI: 'true' }, send = undefined } = {}) {
  const cwd = folderWith(files)
  const job = await reporterJob({ ...BUILD, ...given }, { cwd, env: { ...sandbox.env, ...env }, log: SILENT }, send)
  const live = new LiveJob(job, { firstMs: 0, everyMs: 0, tests: 500 })
  const add = (name, status = 'passed', more = {}) => live.add(newTest({ name, status, classname: 'Shop', ...more }))
  return {
    cwd,
    add,
    end: () => live.end(),
    /** Adds a test, and waits for its batch. */
    async send(...test) {
      const before = sandbox.results().length
      add(...test)
      while (sandbox.results().length === before) await sleep(5)
    },
  }
}

const posted = sandbox => sandbox.results().flatMap(row => (row.status_id ? [[row.case_id, row.status_id]] : []))
const verdict = value => ({ name: 'testrail_case_verdict', value })
const finishIn = async ({ env }) => finish(await prepareJob(BUILD, { cwd: folderWith({}), env, log: SILENT }))

describe('batches', () => {
  test('are sent early to a run of only the reported cases, and the final upload adds only the rest', async () => {
    const sandbox = await testRail()
    sandbox.seed(['a', 'b', 'c', 'd'])
    const live = await start(sandbox, { close: 'true' }, { files: { 'shot.png': PNG } })
    await live.send('[C1] a', 'failed', { attachments: [{ name: 'shot.png', path: 'shot.png' }] })
    await live.send('[C2] b')
    live.add('[C3] c', 'skipped')
    const { testrail, problems } = await live.end()

    expect(posted(sandbox)).toEqual([
      [1, FAILED],
      [2, PASSED],
      [3, RETEST],
    ])
    expect(sandbox.writes().filter(method => method.startsWith('add_attachment'))).toEqual([
      'add_attachment_to_result',
      'add_attachment_to_run',
    ])
    expect(sandbox.store.tests.all()).toHaveLength(3)
    expect(sandbox.store.runs.all()).toMatchObject([{ is_completed: true }])
    expect([testrail.status, problems]).toEqual(['uploaded', []])
  })

  test.each([
    [{}, ['get_tests', 'get_run', 'update_run', 'get_tests', 'add_results_for_cases']],
    [{ shard: '1/2' }, ['add_results_for_cases']],
  ])('cost few requests with %j', async (given, methods) => {
    const sandbox = await testRail()
    sandbox.seed(['a', 'b'])
    const live = await start(sandbox, given)
    await live.send('[C1] a')
    const before = sandbox.requests.length
    await live.send('[C2] b')
    expect(sandbox.requests.slice(before).map(({ method }) => method)).toEqual(methods)
    await live.end()
  })

  test('go to the prepared runs of a plan, and a skip leaves a status that a person sets meanwhile', async () => {
    const sandbox = await testRail()
    sandbox.seed(['a', 'b', 'c', 'd'])
    const entries = [[1, 2], [3]].map(case_ids => ({ suite_id: 1, include_all: false, case_ids }))
    sandbox.call('add_plan/1', { name: 'Release', entries })
    const live = await start(sandbox, { planId: '1', selection: 'keep', close: 'passed' })
    await live.send('[C1] a')
    sandbox.call('add_result_for_case/1/2', { status_id: PASSED })
    live.add('[C2] b', 'skipped')
    live.add('[C4] d')
    await live.send('[C3] c')
    await live.end()

    expect(sandbox.results().map(row => `R${row.run_id} C${row.case_id}`)).toEqual(['R1 C1', 'R1 C2', 'R2 C3'])
    expect(sandbox.store.runs.all().map(run => run.is_completed)).toEqual([true, true])
  })

  test('leave a shared case with its worst result, even if the same results are sent again in different batches', async () => {
    const sandbox = await testRail()
    sandbox.seed(['a'])
    const atOnce = await start(sandbox)
    atOnce.add('[C1] one')
    atOnce.add('[C1] two', 'failed')
    atOnce.add('[C1] three')
    await atOnce.end()

    const live = await start(sandbox)
    await live.send('[C1] one')
    live.add('[C1] two', 'failed')
    live.add('[C1] three')
    await live.end()
    expect(posted(sandbox).flatMap(([, status]) => status)).toEqual([FAILED, PASSED, FAILED])
    expect(sandbox.results().at(-1).comment).toContain('3 tests cover this case')
  })

  test('create each section and case once, and continue after an unknown id', async () => {
    const sandbox = await testRail()
    const live = await start(sandbox, { unmapped: 'create' })
    await live.send('pays')
    live.add('[C99] is gone')
    await live.send('refunds')
    await live.send('ships')
    const { tests, problems } = await live.end()
    expect(sandbox.cases().map(({ title }) => title)).toEqual(['pays', 'refunds', 'ships'])
    expect(new Set(sandbox.store.sections.all().map(({ name }) => name)).size).toBe(sandbox.store.sections.all().length)
    expect(posted(sandbox)).toHaveLength(3)
    expect(tests.filter(({ newCase }) => newCase)).toHaveLength(3)
    expect(problems).toMatchObject([{ message: expect.stringContaining('C99') }])
  })

  test('do not match a case by title if a later test refers to its id', async () => {
    const sandbox = await testRail()
    sandbox.seed([{ title: 'pays', section: 'Elsewhere' }, 'b'])
    const live = await start(sandbox, { unmapped: 'skip' })
    live.add('pays', 'failed')
    await live.send('[C2] b')
    live.add('[C1] pays by card')
    await live.end()
    expect(posted(sandbox)).toEqual([
      [2, PASSED],
      [1, PASSED],
    ])
  })

  test('move into a plan when a later test belongs to another suite', async () => {
    const sandbox = await testRail()
    sandbox.seed(['a'], 1)
    sandbox.seed(['b'], sandbox.call('add_suite/1', { name: 'API' }).id)
    const live = await start(
      sandbox,
      {},
      { files: { 'railgate.yml': 'rules:\n  "name ~ api":\n    testSuite: API\n' } },
    )
    await live.send('[C1] web')
    live.add('[C2] api')
    const { testrail, problems } = await live.end()
    expect(sandbox.store.runs.all().map(run => run.plan_id)).toEqual([testrail.plan.id, testrail.plan.id])
    expect([posted(sandbox), problems]).toEqual([
      [
        [1, PASSED],
        [2, PASSED],
      ],
      [],
    ])
  })

  test('survive a lost reply and an outage', async () => {
    const sandbox = await testRail()
    sandbox.seed(['a', 'b'])
    const live = await start(sandbox, { timeout: '1' })
    void sandbox.inject({ kind: 'drop-after', method: 'add_results_for_cases' })
    await live.send('[C1] a')
    const injected = sandbox.inject({ kind: '503', method: '*', times: 3 })
    live.add('[C2] b')
    await injected
    expect((await live.end()).testrail.status).toBe('uploaded')
    expect(posted(sandbox)).toEqual([
      [1, PASSED],
      [2, PASSED],
    ])
  })

  test('that TestRail never accepts cause a warning, but do not change the verdict', async () => {
    const sandbox = await testRail()
    const live = await start(sandbox, { timeout: '1' })
    const injected = sandbox.inject({ kind: '503', method: '*', times: Infinity })
    live.add('[C1] a')
    await injected
    expect(await live.end()).toMatchObject({ verdict: 'passed', problems: [{ level: 'warning', kind: 'delivery' }] })
  })
})

describe('shards', () => {
  test('give finish each test once, even if a shard ran twice', async () => {
    const sandbox = await testRail()
    sandbox.seed(['a', 'b', 'c'])
    const first = await start(sandbox, { shard: '1/2', unmapped: 'skip' })
    await first.send('[C1] one')
    await first.send('[C1][C2] two', 'failed')
    first.add('has no case')
    await first.end()
    for (const durationMs of [1, 2]) {
      const second = await start(sandbox, { shard: '2/2' })
      second.add('[C2] same')
      await second.send('[C3] three', 'passed', { durationMs })
      await second.end()
    }
    const { tests, problems } = await finishIn(sandbox)
    expect(tests.map(({ name }) => name).sort()).toEqual([
      '[C1] one',
      '[C1][C2] two',
      '[C2] same',
      '[C3] three',
      'has no case',
    ])
    expect(problems.filter(({ kind }) => kind)).toEqual([])
  })
})

describe('sending', () => {
  test.each([
    [{}, undefined, 0],
    [{ CI: 'false' }, undefined, 0],
    [{ CI: 'true', RAILGATE_SEND: 'false' }, undefined, 0],
    [{ CI: 'true' }, false, 0],
    [{ RAILGATE_SEND: '1' }, undefined, 1],
    [{ TF_BUILD: 'True' }, undefined, 1],
    [{}, true, 1],
  ])('with %j and send %s gives %d results, and report.json', async (env, send, results) => {
    const sandbox = await testRail()
    sandbox.seed(['a'])
    const live = await start(sandbox, {}, { env, send })
    live.add('[C1] a')
    await live.end()
    expect([posted(sandbox).length, sandbox.requests.length > 0]).toEqual([results, results > 0])
    expect(existsSync(join(live.cwd, 'railgate-report/report.json'))).toBe(true)
  })
})

test.each([
  [{}, '', 30],
  [{ timeout: '' }, '', 30],
  [{}, 'timeout: 300', 300],
  [{ timeout: '7' }, 'timeout: 300', 7],
])('with the options %j and the rules "%s", a reporter waits %d seconds', async (given, rules, seconds) => {
  const cwd = folderWith(rules ? { 'railgate.yml': rules } : {})
  expect((await reporterJob(given, { cwd, env: {}, log: SILENT })).settings.timeout).toBe(seconds)
})

describe('case verdicts', () => {
  test('fail one case and the test, and survive a saved report', async () => {
    const sandbox = await testRail()
    sandbox.seed(['a', 'b'])
    const live = await start(sandbox, {}, { send: false })
    live.add('[C2][C1] both', 'passed', { properties: [verdict('C2:failed:No mail: none')] })
    expect((await live.end()).tests).toMatchObject([{ status: 'failed', message: 'C2 failed: No mail: none' }])

    const job = await prepareJob(
      { files: 'railgate-report/report.json' },
      { cwd: live.cwd, env: sandbox.env, log: SILENT },
    )
    expect((await report(job)).tests).toMatchObject([{ status: 'failed', postedAs: 'Failed' }])
    expect(posted(sandbox)).toEqual([
      [2, FAILED],
      [1, PASSED],
    ])
    expect(sandbox.results().map(({ comment }) => comment.includes('No mail'))).toEqual([true, false])
  })

  test('pass one case of a failed test, which stays failed; invalid verdicts are reported', async () => {
    const sandbox = await testRail()
    sandbox.seed(['a', 'b'])
    const live = await start(sandbox)
    live.add('[C1][C2] both', 'failed', { properties: ['1:passed', 'C7:passed', 'C2:fine'].map(verdict) })
    const { totals, problems } = await live.end()
    expect([posted(sandbox), totals.failed]).toEqual([
      [
        [1, PASSED],
        [2, FAILED],
      ],
      1,
    ])
    expect(problems).toMatchObject([{ message: expect.stringMatching(/"C7:passed".*1 other property/) }])
  })
})
