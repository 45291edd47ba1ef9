import { describe, expect, test } from '@jest/globals'
import { fails } from '../../support/workflow.js'
import { ALL, failing, gates, outcome, project, without } from './project.js'

const CRITICAL = gates('priority: Critical, maxFailures: 0')
const MEDIUM = '{ customFields: { priority: Medium } }'

describe('when TestRail cannot be read', () => {
  test.each([
    ['defaults', `${CRITICAL}rules: { defaults: ${MEDIUM} }`],
    ['always', `${CRITICAL}rules: { always: ${MEDIUM} }`],
    ['only a gate on High', gates('priority: High, maxFailures: 0')],
  ])('a failure counts in the gate, with %s', async (_, rules) => {
    const sandbox = await project(rules)
    const report = await sandbox.inOutage(failing(1))
    expect([report.verdict, report.gates[0].reason]).toEqual(['failed', 'Counts 1 failure of unknown priority.'])
  })

  test("a test's own tag or a matching condition still gives its priority", async () => {
    const { inOutage } = await project(`${CRITICAL}rules: { name ~ C3: ${MEDIUM} }`)
    expect(outcome(await inOutage(['C1 test', fails('C3 test'), fails('C4 test @low')]))).toBe('passed')
  })

  test('minTests on a priority is undecided, and does not block a green build', async () => {
    const sandbox = await project(gates('priority: Critical, minTests: 1'))
    expect(outcome(await sandbox.build(ALL))).toBe('passed')
    expect((await sandbox.build(without(1))).verdict).toBe('failed')
    void sandbox.inject({ kind: '503', method: '*', times: Infinity })
    const { code, report } = await sandbox.spawn(ALL, { timeout: '1' })
    expect([code, outcome(report)]).toEqual([0, 'warned unknown-priority'])
  })

  test('a fork without the key is judged as in an outage', async () => {
    const { offline, url } = await project(`${CRITICAL}rules: { defaults: ${MEDIUM} }`)
    const env = { TESTRAIL_URL: url }
    expect(outcome(await offline(ALL, { env }))).toBe('passed')
    expect(outcome(await offline(failing(1), { env }))).toBe('failed')
    expect(outcome(await offline(ALL, { env, rules: gates('maxMissing: 0') }))).toBe('warned unknown-priority')
    // Without TestRail, the rules are all there is to know.
    expect(outcome(await offline(failing(1)))).toBe('passed')
  })
})

describe('priorities that the instance numbers itself', () => {
  async function withPriorities(names, rules) {
    const sandbox = await project(rules, { priorities: names.toReversed().map(name => ({ name })) })
    for (const id of [1, 2]) sandbox.call(`update_case/${id}`, { priority_id: names.length + 1 - id })
    return sandbox
  }
  const P1 = gates('priority: P1, maxFailures: 0')

  test('a gate on P1 judges "P1 - High", not "P0 - Blocker"', async () => {
    const { build } = await withPriorities(['P0 - Blocker', 'P1 - High', 'P2 - Low'], P1)
    const { verdict, gates } = await build(['C1 test', fails('C2 test')])
    expect([verdict, gates[0].name]).toEqual(['failed', 'P1 - High failures'])
    expect((await build([fails('C1 test'), 'C2 test'])).verdict).toBe('passed')
  })

  test('a real ambiguity is an error', async () => {
    const { spawn } = await withPriorities(['P1 - Blocker', 'P1 - High', 'P2 - Low'], P1)
    const { code, stdout, stderr } = await spawn(ALL)
    expect(code).toBe(2)
    expect(stdout + stderr).toMatch(/"P1" is ambiguous.*P1 - Blocker.*P1 - High/)
  })
})

describe('minReported with a priority', () => {
  const RULES = gates('priority: [Critical, High], minReported: 100')
  const figure = ({ verdict, gates }) => [verdict, gates[0].actual]

  test.each([
    ['report', (build, tests) => build.report(tests, { runId: '1' })],
    [
      'finish',
      (build, tests) => build.report(tests, { runId: '1', shard: '1/1' }).then(() => build.finish({ runId: '1' })),
    ],
  ])('%s counts only the cases of that priority', async (_, judge) => {
    const sandbox = await project(RULES)
    sandbox.call('add_run/1', { suite_id: 1, name: 'Release' })
    expect(figure(await judge(sandbox.newBuild(), ['C1 test', 'C3 test']))).toEqual(['failed', 50])
    expect(figure(await judge(sandbox.newBuild(), ALL.slice(0, 3)))).toEqual(['passed', 100])
  })

  test('it is undecided in an outage, and skipped in a dry run and without TestRail', async () => {
    const { build, inOutage, offline } = await project(RULES)
    expect(outcome(await inOutage(ALL))).toBe('warned unknown-priority')
    expect(figure(await build(ALL, { dryRun: 'true' }))).toEqual(['passed', null])
    expect(figure(await offline(ALL))).toEqual(['passed', null])
  })
})

describe("a condition on the case's type", () => {
  async function typed(more = '') {
    const sandbox = await project(gates('where: type = security, maxFailures: 0, maxMissing: 0') + more)
    const { id } = sandbox.call('get_case_types').find(({ name }) => name === 'Security')
    sandbox.call('update_case/5', { type_id: id })
    return sandbox
  }

  test.each([
    ['report', (sandbox, tests) => sandbox.build(tests)],
    ['finish', (sandbox, tests) => sandbox.sharded([tests.slice(0, 9), tests.slice(9)])],
    ['a dry run', (sandbox, tests) => sandbox.build(tests, { dryRun: 'true' })],
  ])('%s judges the tests of that type', async (_, judge) => {
    const sandbox = await typed()
    expect(outcome(await judge(sandbox, failing(6)))).toBe('passed')
    expect(outcome(await judge(sandbox, failing(5)))).toBe('failed')
  })

  test('maxMissing counts them', async () => {
    const { build } = await typed()
    await build(ALL)
    expect((await build(without(6))).verdict).toBe('passed')
    expect((await build(without(5))).verdict).toBe('failed')
  })

  test('in an outage every failure counts, and a green build is not blocked', async () => {
    const { inOutage } = await typed()
    expect((await inOutage(failing(6))).verdict).toBe('failed')
    expect(outcome(await inOutage(ALL))).toBe('warned unknown-priority')
  })

  test('without TestRail, the rules give the type', async () => {
    const { offline } = await typed('rules: { name ~ C5: { customFields: { type: Security } } }')
    expect(outcome(await offline(failing(5)))).toBe('failed')
    expect(outcome(await offline(failing(6)))).toBe('passed')
  })
})
