import { describe, expect, test } from '@jest/globals'
import { folderWith } from '../../support/folder.js'
import { junit, numbered } from '../../support/junit.js'
import { commands, fails, recordsIn } from '../../support/workflow.js'
import { ALL, asBaseline, gates, missingOf, outcome, project, skipping, without } from './project.js'

const NONE = gates('maxMissing: 0')
const CRITICAL = gates('priority: Critical, maxMissing: 0')

async function after(tests, rules = NONE, given = {}) {
  const sandbox = await project(rules)
  await sandbox.build(tests, given)
  return sandbox
}

describe('maxMissing', () => {
  test('counts absent and skipped tests in every scope', async () => {
    const scopes = ['', 'priority: Critical,', 'priority: [High, Medium],', 'where: name ~ C3,', 'branch: release,']
    const { spawn } = await after(ALL, gates(...scopes.map(scope => `${scope} maxMissing: 1`)))
    const { code, report } = await spawn(skipping(2).slice(1).toSpliced(2, 1))
    expect([code, ...report.gates.slice(0, 5).map(({ actual }) => actual)]).toEqual([1, 3, 1, 2, 0, null])
    expect(missingOf(report)).toEqual(['C1 test: absent', 'C2 test: skipped', 'C4 test: absent'])
  })

  test('a test that kept its case under a new name and class is not missing', async () => {
    const { build } = await after(ALL)
    expect(outcome(await build(ALL.map(name => ({ name: `${name} again`, classname: 'Store' }))))).toBe('passed')
  })

  test('of the tests that share a case, each counts', async () => {
    const { build } = await after(['C1 by card', 'C1 by cash', { name: 'C1 by cheque', skipped: 'later' }])
    expect(missingOf(await build(['C1 by card', 'C1 by cheque']))).toEqual(['C1 by cash: absent'])
  })

  test('a test stops counting when its case is deleted', async () => {
    const sandbox = await after(ALL)
    sandbox.call('delete_case/1')
    expect(missingOf(await sandbox.build(without(1, 3)))).toEqual(['C3 test: absent'])
  })

  test("the case's present priority counts", async () => {
    const sandbox = await after(ALL, CRITICAL)
    sandbox.call('update_case/1', { priority_id: 3 })
    sandbox.call('update_case/3', { priority_id: 2 })
    const { verdict, gates, missing } = await sandbox.build(without(1, 3))
    expect([verdict, gates[0].actual, ...missing.map(each => each.priority)]).toEqual(['failed', 1, 'Low', 'Critical'])
  })

  test('a rule with ignore excuses a test', async () => {
    const { build } = await after(ALL)
    expect(outcome(await build(without(1), { rules: `${NONE}rules: { name = C1 test: { ignore: true } }` }))).toBe(
      'passed',
    )
  })

  test('a quarantined test may be skipped or removed, but excuses no other test of its case', async () => {
    const { build } = await after(['C1 a', 'C1 b', 'C2 c @quarantine', 'C3 d'])
    const { missing } = await build([{ name: 'C1 a @quarantine', skipped: 'flaky' }, 'C3 d'])
    expect(missing).toMatchObject([{ cases: [1], reason: 'absent' }])
  })

  test('finish counts for all shards, between which tests may move', async () => {
    const { sharded, newBuild } = await project(NONE)
    await sharded([ALL.slice(0, 10), ALL.slice(10)])
    expect(outcome(await sharded([ALL.slice(20), ALL.slice(5, 20), ALL.slice(0, 5)]))).toBe('passed')
    expect(missingOf(await sharded([ALL.slice(1, 10), ALL.slice(10)]))).toEqual(['C1 test: absent'])
    expect(outcome(await newBuild().report(['C2 test'], { shard: '1/2' }))).toBe('passed')
  })

  test('in finish, a test may move to another stage, but must not leave one of two legs', async () => {
    const { newBuild } = await project(NONE)
    const staged = async (unit, e2e) => {
      const build = newBuild()
      await build.start()
      await build.report(unit, { checkName: 'unit' })
      await build.report(e2e, { checkName: 'e2e' })
      return build.finish()
    }
    await staged(ALL.slice(0, 20), ALL.slice(19))
    expect(outcome(await staged(ALL.slice(10, 20), [...ALL.slice(0, 10), ...ALL.slice(19)]))).toBe('passed')
    const { missing } = await staged(ALL.slice(10, 20), [...ALL.slice(0, 10), ...ALL.slice(20)])
    expect(missing).toMatchObject([{ name: 'C20 test', job: 'e2e' }])
  })

  test('a report.json or a run can be the baseline', async () => {
    const { build, offline } = await project(CRITICAL)
    const baseline = asBaseline(await build(ALL))
    for (const judge of [build, offline]) {
      expect((await judge(without(3), baseline)).verdict).toBe('passed')
      expect((await judge(without(1), baseline)).verdict).toBe('failed')
    }
    expect((await build(without(3), { baseline: '1' })).verdict).toBe('passed')
    expect((await build(without(1), { baseline: '1' })).verdict).toBe('failed')
  })
})

describe('maxMissing is undecided', () => {
  test('in an outage', async () => {
    const { inOutage } = await after(ALL)
    expect(outcome(await inOutage(without(1)))).toBe('warned unknown-priority')
  })

  test('if neither the baseline file nor TestRail tells the priority of a missing test', async () => {
    const { inOutage } = await project(CRITICAL)
    const baseline = asBaseline(await inOutage(ALL))
    expect(outcome(await inOutage(without(1), baseline))).toBe('warned unknown-priority')
    expect(outcome(await inOutage(ALL, baseline))).toBe('passed')
  })

  test.each([
    ['its record is damaged', sandbox => recordsIn(sandbox).forEach(file => file.data.fill(0, 20))],
    ...['get_attachment', 'get_attachments_for_run'].map(method => [
      `${method} is refused`,
      sandbox => sandbox.deny(method),
    ]),
  ])('if the baseline cannot be read because %s', async (_, breakIt) => {
    const sandbox = await after(ALL)
    breakIt(sandbox)
    expect(outcome(await sandbox.build(without(1)))).toBe('warned unknown-priority')
  })
})

describe('the safeguard', () => {
  test('fires above a fifth of the tests', async () => {
    const { build } = await after(ALL, '')
    const pull = { branch: 'feature', baseline: 'main' }
    expect(outcome(await build(ALL.slice(0, 24), pull))).toBe('passed')
    expect(outcome(await build(ALL.slice(0, 23), pull))).toBe('warned missing-tests')
  })

  test('is quiet about names with generated values, as long as no test is lost', async () => {
    const generated = n => [
      'C1 test',
      `reads User@${n}b6d3586`,
      `saves 3f2b8c1${n}-9d4e-4a7b-8c6d-0e1f2a3b4c5d`,
      `expires 2026-03-0${n}T10:00:0${n}Z`,
      ...numbered(2, row => `listens on 5${row}80${n}`),
    ]
    const { build } = await after(generated(1))
    expect(outcome(await build(generated(2)))).toBe('passed')
    expect((await build(generated(3).slice(0, -1))).missing).toHaveLength(1)
  })

  test('tells that a renamed class has left its cases behind', async () => {
    const inClass = classname => ['pays', 'lists'].map(name => ({ name, classname }))
    const { build } = await after(inClass('Shop'), 'unmapped: create')
    const report = await build(inClass('Store'))
    expect(outcome(report)).toBe('warned missing-tests')
    expect(report.safeguards[0].message).toContain('If a test was renamed')
    expect(outcome(await build(inClass('Store')))).toBe('passed')
  })

  test('compares each report of a job with its own kind', async () => {
    const { newBuild } = await project(NONE)
    for (const build of numbered(2, () => newBuild())) {
      expect(outcome(await build.report(ALL.slice(0, 20)))).toBe('passed')
      expect(
        outcome(await build.report(undefined, { files: 'e2e.xml', workspace: { 'e2e.xml': junit(ALL.slice(20)) } })),
      ).toBe('passed')
    }
  })

  test('a report of only the failed tests, run again, is completed by the first report', async () => {
    const { env } = await after(ALL)
    const twice = async (buildId, first, second) => {
      const { report } = commands({ env }, { cwd: folderWith({ 'railgate.yml': NONE }), buildId, baseline: 'main' })
      await report(first, { branch: 'feature' })
      return report(second, { branch: 'feature', files: 'again.xml' })
    }
    expect(outcome(await twice('7', [fails('C1 test'), ...without(1)], ['C1 test']))).toBe('passed')
    expect(missingOf(await twice('8', [fails('C1 test'), ...without(1, 2)], ['C1 test']))).toEqual(['C2 test: absent'])
    expect((await twice('9', ALL, ['C1 test'])).missing).toHaveLength(29)
  })

  test('tells a job that runs only the chosen cases how to stop the comparison', async () => {
    const { newBuild } = await project()
    const [full, smoke] = [newBuild(), newBuild()]
    await full.start()
    await full.report(ALL)
    await full.finish()
    await smoke.start({ priority: 'Critical\nHigh' })
    for (const report of [await smoke.report(ALL.slice(0, 2)), await smoke.finish()]) {
      expect([outcome(report), report.baseline?.name]).toEqual(['warned missing-tests', 'main @ 1cccccc'])
      expect(report.safeguards[0].message).toContain('set "baseline" to "off"')
    }
    expect(outcome(await smoke.finish({ baseline: 'off' }))).toBe('passed')
  })
})
