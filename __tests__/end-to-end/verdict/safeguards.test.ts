import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import Ajv from 'ajv'
import { junit } from '../../support/junit.js'
import { ROOT } from '../../support/railgate.js'
import { rulesFrom } from '../../support/rules.js'
import { fails } from '../../support/workflow.js'
import { ALL, failing, gates, outcome, project, skipping } from './project.js'

const CRITICAL = gates('priority: Critical, maxFailures: 0')
const ALL_FAIL = ALL.map(fails)

describe('tests did not run', () => {
  test('a healthy build is a plain pass at the strictest level', async () => {
    const { spawn } = await project(`${gates('priority: Critical, maxFailures: 0, maxMissing: 0')}safeguards: fail`)
    for (const tests of [ALL, [...ALL, { name: 'C30 test again', skipped: 'later' }]]) {
      const { code, report } = await spawn(tests, { testOutcome: 'success' })
      expect([code, report.verdict, report.safeguards, report.missing]).toEqual([0, 'passed', [], []])
    }
  })

  test('the only Critical test is skipped', async () => {
    const { build, spawn } = await project(CRITICAL)
    expect(outcome(await build(skipping(1)))).toBe('warned nothing-judged')
    await build(ALL)
    const { code, report } = await spawn(skipping(1))

    expect([code, outcome(report)]).toEqual([0, 'warned missing-tests nothing-judged'])
    expect(report.missing).toEqual([
      { name: 'C1 test', classname: 'Shop', cases: [1], priority: 'Critical', reason: 'skipped' },
    ])
    expect(report.safeguards[0]).toEqual({
      code: 'missing-tests',
      level: 'warn',
      message: expect.stringMatching(/^1 Critical test that ran in main @ 2c+ did not run in this build: ".*C1 test"/),
    })
  })

  test.each([
    ['absent', ['C1 test']],
    ['skipped', ALL.map((name, index) => ({ name, skipped: index > 0 && 'only' }))],
  ])('it.only leaves 1 of 30 tests, and the others are %s', async (reason, tests) => {
    const { build, spawn } = await project()
    await build(ALL)
    const { report } = await spawn(tests)
    expect(outcome(report)).toBe('warned missing-tests')
    expect(report.safeguards[0].message).toContain('29 of the 30 tests')
    expect(report.missing.map(each => each.reason)).toEqual(Array(29).fill(reason))
  })
})

describe('no gate judged anything', () => {
  const MIAN = gates('branch: mian, maxFailures: 0')

  test('the only gate is for a misspelled branch', async () => {
    const { build, spawn, sharded } = await project(MIAN)
    expect(outcome(await build(ALL))).toBe('passed')
    const { report } = await spawn(ALL_FAIL)
    expect(outcome(report)).toBe('warned nothing-judged')
    expect(report.safeguards[0].message).toContain('30 tests failed, but no gate applies')
    expect(outcome(await sharded([failing(1).slice(0, 9), ALL.slice(9)]))).toBe('warned nothing-judged')
  })

  test('one knownFailures entry matches every failure', async () => {
    const { build } = await project('knownFailures: [{ test: name ~ test }]')
    expect(outcome(await build(ALL_FAIL))).toBe('warned nothing-judged')
    expect(outcome(await build(failing(3)))).toBe('passed')
  })

  test('the only gate has a condition that matches nothing', async () => {
    const { build } = await project(gates('where: tag = smoek, maxFailures: 0'))
    expect(outcome(await build(failing(1)))).toBe('warned nothing-judged')
  })
})

describe('test-outcome', () => {
  test.each([
    ['success', 'passed'],
    ['skipped', 'passed'],
    ['0', 'passed'],
    ['success\n0\nskipped', 'passed'],
    ['failure', 'failed test-command'],
    ['Failed', 'failed test-command'],
    ['cancelled', 'failed test-command'],
    ['1', 'failed test-command'],
    ['success\nfailure', 'failed test-command'],
  ])('%j with green results gives %s', async (testOutcome, expected) => {
    const { offline } = await project()
    expect(outcome(await offline(ALL, { testOutcome }))).toBe(expected)
  })

  test.each([
    ['failure', 'passed'],
    ['1', 'passed'],
    ['success\nfailure', 'passed'],
    ['failure\nfailure', 'failed test-command'],
    ['cancelled', 'failed test-command'],
    ['124', 'failed test-command'],
    ['137', 'failed test-command'],
    ['-9', 'failed test-command'],
  ])('%j with one tolerated failure gives %s', async (testOutcome, expected) => {
    const { offline } = await project(gates('maxFailures: 1'))
    expect(outcome(await offline(failing(3), { testOutcome }))).toBe(expected)
  })

  test('a tolerated failure does not hide a run that timed out, and that run is no baseline', async () => {
    const { build } = await project(gates('priority: Critical, maxFailures: 0, maxMissing: 0'))
    await build(ALL)
    const errors = [{ message: 'Timed out waiting for the suite' }, { message: 'Timed out waiting for the teardown' }]
    const workspace = { 'run.json': JSON.stringify({ config: { projects: [] }, suites: [], errors }) }
    const stopped = await build(failing(3).slice(1), {
      files: 'results.xml\nrun.json',
      testOutcome: 'failure',
      workspace,
    })
    expect(stopped.safeguards[0]).toMatchObject({
      code: 'test-command',
      level: 'fail',
      message: expect.stringContaining('an error outside the tests'),
    })
    expect(JSON.stringify(stopped.problems)).not.toContain('merge-repeats')
    expect(outcome(await build(ALL.slice(1)))).toBe('failed missing-tests')
  })

  test('a crash that leaves no results is not blamed on TestRail', async () => {
    const { newBuild } = await project(gates('priority: Critical, maxMissing: 0'))
    const build = newBuild()
    await build.report(ALL)
    const report = await build.report(undefined, { files: 'results.xml', testOutcome: 'failure' })
    expect(outcome(report)).toBe('failed test-command missing-results empty-results')
    expect(report.gates.at(-1).reason).toBe('There are no tests to compare with a baseline.')
  })

  test('two failed commands are explained by a failure in each of two files', async () => {
    const { build } = await project(CRITICAL)
    const workspace = { 'e2e.xml': junit([fails('C4 test')]) }
    expect(outcome(await build(['C1 test', fails('C3 test')], { testOutcome: '1\n1', workspace }))).toBe('passed')
  })

  test.each(['rules: { name ~ C3: { ignore: true } }', 'knownFailures: [{ test: name ~ C3 }]'])(
    'a failure explains the command despite %s',
    async rules => {
      const { build } = await project(rules)
      expect(outcome(await build(failing(3), { testOutcome: 'failure' }))).toBe('passed')
    },
  )

  test('it decides the exit code, and a wrong value is an error', async () => {
    const { spawn } = await project()
    const { code, report } = await spawn(ALL, { testOutcome: '3' })
    expect([code, report.safeguards]).toEqual([
      1,
      [{ code: 'test-command', level: 'fail', message: expect.stringContaining('exit code 3') }],
    ])
    expect(await spawn(ALL, { testOutcome: 'sucess' })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('success'),
    })
  })

  test("finish counts a shard's failed command, although another shard has a failure", async () => {
    const build = (await project(CRITICAL)).newBuild()
    await build.report(['C1 test', fails('C3 test')], { shard: '1/2', testOutcome: 'failure' })
    await build.report(['C2 test'], { shard: '2/2', testOutcome: 'failure' })
    const report = await build.finish()
    expect(outcome(report)).toBe('failed test-command')
    expect(report.safeguards[0].message).toMatch(/^Shard 2\/2: /)

    await build.report(['C2 test', 'C4 test'], { shard: '2/2', testOutcome: 'success' })
    expect(outcome(await build.finish())).toBe('passed')
    expect(outcome(await build.finish({ testOutcome: 'cancelled' }))).toBe('failed test-command')
  })

  test('a saved report keeps it', async () => {
    const { offline, build } = await project()
    const workspace = { 'saved.json': JSON.stringify(await offline(ALL, { testOutcome: 'failure' })) }
    expect(outcome(await build(undefined, { files: 'saved.json', workspace }))).toBe('failed test-command')
  })

  test('a build whose command failed is no baseline', async () => {
    const { build } = await project()
    await build(ALL)
    await build(['C2 test'], { testOutcome: 'failure' })
    expect((await build(['C2 test'])).missing).toHaveLength(29)
  })
})

describe('the levels in the rules file', () => {
  test.each([
    ['safeguards: warn', 'warned', 'warn'],
    ['safeguards: LOG', 'passed', 'log'],
    ['safeguards: { test-command: Warn }', 'warned', 'warn'],
    ['safeguards: { missing-tests: log }', 'failed', 'fail'],
  ])('with %s, a failed command has %s', async (rules, verdict, level) => {
    const { code, report } = await (await project(rules)).spawn(ALL, { testOutcome: 'failure' })
    expect([code, report.verdict]).toEqual([verdict === 'failed' ? 1 : 0, verdict])
    expect(report.safeguards).toMatchObject([{ code: 'test-command', level }])
  })

  test('fail turns a warning into a failure', async () => {
    const { build } = await project('safeguards: fail')
    await build(ALL)
    expect(outcome(await build(skipping(1)))).toBe('failed missing-tests')
  })

  test.each([
    ['safeguards: { missing-test: fail }', /missing-test.*missing-tests/s],
    ['safeguards: { missing-tests: off }', /missing-tests.*fail/s],
    ['safeguards: off', /safeguards.*fail/s],
    ['safeguards: [missing-tests]', /safeguards/],
  ])('%s is an error', (rules, message) => expect(rulesFrom(rules)).rejects.toThrow(message))

  test('the JSON schema takes both forms', () => {
    const fits = new Ajv().compile(JSON.parse(readFileSync(join(ROOT, 'railgate.schema.json'), 'utf8')))
    const forms = ['fail', { 'missing-tests': 'log' }, 'off', { missing: 'log' }]
    expect(forms.map(safeguards => fits({ safeguards }))).toEqual([true, true, false, false])
  })

  test('they cannot loosen an unreadable file, no tests, only skipped tests or a missing shard', async () => {
    const { build, newBuild } = await project('safeguards: log\nbaseline: off')
    const workspace = { 'cut.xml': '<testsuite><testcase name="a' }
    expect(outcome(await build(ALL, { workspace }))).toBe('failed missing-results')
    expect((await build([])).verdict).toBe('failed')
    expect(outcome(await build([{ name: 'C1 test', skipped: 'later' }]))).toBe('warned nothing-judged')
    const sharded = newBuild()
    await sharded.report(ALL, { shard: '1/2' })
    expect(outcome(await sharded.finish())).toBe('failed missing-jobs')
  })
})
