import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { judge } from '../../src/judge/judge.js'
import { BUILD, mapWith, rulesFrom } from '../support/rules.js'

const SCALE = ['Critical', 'High', 'Medium', 'Low'].map((name, index) => ({ name, id: 4 - index }))
const passed = (...tags) => ({ status: 'passed', tags })
const failed = (...tags) => ({ status: 'failed', tags })
const skipped = (...tags) => ({ status: 'skipped', tags })

/** `links` gives the tests their links in order, and turns TestRail on. */
function judgeWith(rules, given, { links, status = links ? 'uploaded' : 'off', problems = [], ...rest } = {}) {
  const { tests } = mapWith(rules, given)
  const recording = {
    testrail: { status, reason: rest.reason, runs: [], plan: null },
    priorities: links && SCALE,
    links: new Map(links?.map((link, index) => [tests[index], { cases: [], unmapped: false, ...link }])),
    coverage: rest.coverage,
    problems,
  }
  return judge(
    { tests, recording, problems: [] },
    { rules, build: { ...BUILD, ...rest.build }, settings: rest.settings ?? {} },
  )
}

const judged = async (text, tests, options) => judgeWith(await rulesFrom(text), tests, options)
const gates = (...written) => `gates: [${written.map(gate => `{ ${gate} }`).join()}]`
const rows = report => report.gates.map(({ name, verdict, actual }) => `${name}: ${verdict} ${actual}`)

describe('the verdict', () => {
  test.each([
    [[passed(), skipped()], 'passed'],
    [[passed(), failed()], 'failed'],
    [[passed(), { status: 'error' }], 'failed'],
    [[passed(), failed('quarantine')], 'passed'],
    [[skipped()], 'warned'],
    [[], 'failed'],
  ])('without gates, %j has %s', async (tests, verdict) => {
    expect((await judged('', tests)).verdict).toBe(verdict)
  })

  test.each([
    ['fail', 'failed', true],
    ['warn', 'warned', undefined],
    ['log', 'passed', undefined],
  ])('a broken gate of level %s gives %s', async (level, verdict, blocking) => {
    const report = await judged(gates(`maxFailures: 0, level: ${level}`), [failed(), passed()])
    expect([report.verdict, report.tests[0].blocking]).toEqual([verdict, blocking])
  })

  test('an unreadable file fails it, even with lenient gates', async () => {
    const problems = [{ level: 'error', kind: 'results', message: 'a.xml is cut off.' }]
    const report = await judged(gates('maxFailures: 9, level: log'), [passed()], { problems })
    expect(report).toMatchObject({ verdict: 'failed', problems })
    expect(rows(report)[0]).toBe('Problems with result files: failed 1')
  })
})

describe('limits', () => {
  test('each gets its row', async () => {
    const limits = 'maxFailures: 1, minPassRate: 70, minTests: 4, maxSkipped: 0, maxFlaky: 1, maxUnmapped: 20'
    const report = await judged(
      gates(limits, 'name: Plan, minReported: 50'),
      [passed(), { flaky: true }, failed(), skipped()],
      {
        links: [{ unmapped: true }, {}, {}, {}],
        coverage: { cases: 6, reported: 3 },
      },
    )
    expect(rows(report)).toEqual([
      'Failures: passed 1',
      'Pass rate: failed 66.66',
      'Tests: passed 4',
      'Skipped tests: failed 1',
      'Flaky tests: passed 1',
      'Unmapped tests: failed 25',
      'Plan: passed 50',
    ])
    expect(report.totals).toMatchObject({ total: 4, passed: 2, flaky: 1, unmapped: 1, passRate: 66.66 })
  })

  test('a limit that needs TestRail says why TestRail was not used', async () => {
    const report = await judged(gates('minReported: 50, maxPassRateDrop: 1'), [], {
      reason: 'there is no test to record',
    })
    expect(report.gates.slice(1).map(({ reason }) => reason)).toEqual([
      'No run was read from TestRail: there is no test to record.',
      'No baseline file is set, and TestRail was not used: there is no test to record.',
    ])
  })

  test('values are compared before they are rounded', async () => {
    const report = await judged(gates('minPassRate: 66.666', 'minPassRate: 66.667'), [passed(), passed(), failed()])
    expect(report.gates.map(({ verdict }) => verdict)).toEqual(['passed', 'failed'])
  })

  test('a pass rate with no tests is skipped, and warns if its tests were skipped', async () => {
    const text = gates('priority: High, minPassRate: 100')
    expect(await judged(text, [passed()])).toMatchObject({ verdict: 'passed', gates: [{ verdict: 'skipped' }] })
    const report = await judged(text, [passed(), skipped('high')])
    expect([report.verdict, report.gates[0].verdict]).toEqual(['warned', 'skipped'])
  })
})

describe('scopes', () => {
  test.each([
    [{ branch: 'release/2', environment: 'Production' }, 'failed', undefined],
    [
      { branch: 'release/old' },
      'skipped',
      'The gate applies to the branch release/* or !*/old, but this job has the branch release/old.',
    ],
    [
      { branch: 'release/2' },
      'skipped',
      'The gate applies to the environment production, but this job has no environment.',
    ],
  ])('on the build %j a gate is %s', async (build, verdict, reason) => {
    const text = gates('branch: [release/*, "!*/old"], environment: production, maxFailures: 0')
    const [gate] = (await judged(text, [failed()], { build })).gates
    expect([gate.verdict, gate.reason]).toEqual([verdict, reason])
  })

  test('only the failures in scope block', async () => {
    const report = await judged(gates('where: tag = smoke, maxFailures: 0'), [failed('smoke'), failed()])
    expect(rows(report)).toEqual(['Failures where tag = smoke: failed 1'])
    expect(report.tests.map(({ blocking }) => blocking)).toEqual([true, undefined])
  })

  test('a condition that no test matches gets a warning', async () => {
    const { problems } = await judged(gates('where: tag = smok, maxFailures: 0'), [failed('smoke')])
    expect(problems[0].message).toContain('No test matches the gate condition "tag = smok"')
  })
})

describe('priorities', () => {
  test('come from the case, else the highest tag, else the rules', async () => {
    const { tests } = await judged('always: { priority: low }', [passed('P1'), passed('medium', 'P2'), passed('#4')], {
      links: [{ priority: 'Medium' }, {}, {}],
    })
    expect(tests.map(test => `${test.priority} ${test.priorityFrom}`)).toEqual(['Medium case', 'High tag', 'Low rules'])
  })

  test('a failure of unknown priority counts as the highest, and the report says so', async () => {
    const report = await judged(gates('priority: P1, maxFailures: 0', 'priority: high, maxFailures: 0'), [failed()])
    expect(rows(report)).toEqual(['Critical failures: failed 1', 'High failures: passed 0'])
    expect(report.problems).toEqual([{ level: 'notice', message: expect.stringContaining('counts as Critical') }])
  })

  test('without TestRail, a gate on another name counts unknown failures and those tagged with it', async () => {
    const report = await judged(gates('priority: Blocker, maxFailures: 0'), [
      failed(),
      failed('low'),
      failed('low', 'blocker'),
    ])
    expect(rows(report)).toEqual(['Blocker failures: failed 2'])
  })

  test('without TestRail, the priorities come from the rules file', async () => {
    const report = await judged(`priorities: [Must, May]\n${gates('priority: Must, maxFailures: 0')}`, [
      failed('P2'),
      passed('P2'),
    ])
    expect(report).toMatchObject({
      verdict: 'passed',
      priorities: ['Must', 'May'],
      tests: [{ priority: 'May' }, { priority: 'May' }],
    })
  })

  test('a name that TestRail does not have fails the gate, with one error', async () => {
    const text = gates('priority: Hgih, maxFailures: 0, level: log')
    const { verdict, problems } = await judged(text, [passed()], { links: [{}] })
    expect([verdict, problems.map(({ kind }) => kind)]).toEqual(['failed', ['setup']])
    expect((await judged(text, [passed()], { links: [{}], problems })).problems).toEqual(problems)
    expect((await judged(text, [passed()], { status: 'failed', problems })).verdict).toBe('failed')
  })
})

describe('unmapped tests', () => {
  const tests = ['C1 pays', 'refunds', { tags: ['no-map'] }]
  const settings = { unmapped: 'fail' }

  test('with TestRail off, are those without ids', async () => {
    const report = await judged('', tests, { settings })
    expect(report.tests.map(({ cases, unmapped }) => [cases, unmapped])).toEqual([
      [[1], false],
      [[], true],
      [[], false],
    ])
    expect(rows(report)).toEqual(['Failures: passed 0', 'Unmapped tests: failed 1'])
  })

  test('an outage does not block a green build', async () => {
    const report = await judged(gates('maxUnmapped: 0, minReported: 100'), tests, { status: 'failed', settings })
    expect([report.verdict, report.totals.unmapped]).toEqual(['warned', 0])
    expect(report.gates.map(({ verdict }) => verdict)).toEqual(['skipped', 'skipped', 'skipped', 'failed'])
    expect(report.safeguards).toMatchObject([{ code: 'unknown-priority', level: 'warn' }])
  })

  test('get a warning that names create, until the setting is given', async () => {
    const links = [{ unmapped: true }]
    expect((await judged('', ['pays'], { links })).problems[0].message).toContain('"create"')
    expect((await judged('', ['pays'], { links, settings: { unmapped: 'skip' } })).problems).toEqual([])
    expect((await judged('', ['pays'])).problems).toEqual([])
  })
})

describe('for any tests and gates', () => {
  const tags = fc.subarray(['P1', 'P2', 'low', 'smoke', 'quarantine'], { maxLength: 2 })
  const anyTests = fc.array(fc.record({ status: fc.constantFrom('passed', 'failed', 'error', 'skipped'), tags }))
  const anyGate = fc.tuple(
    fc.constantFrom('', 'priority: Critical,', 'priority: [High, Low],', 'priority: Odd,', 'where: tag = smoke,'),
    fc.constantFrom('level: fail,', 'level: warn,', 'level: log,'),
    fc.constantFrom('maxFailures: 0', 'maxFailures: 2', 'minPassRate: 60', 'minTests: 2', 'maxSkipped: 1'),
  )
  const anyRules = fc.array(anyGate, { maxLength: 3 }).map(all => gates(...all.map(parts => parts.join(' '))))
  const rank = report => ['passed', 'warned', 'failed'].indexOf(report.verdict)
  const always = check => {
    const property = fc.asyncProperty(anyRules, anyTests, tags, async (text, tests, own) => {
      const rules = await rulesFrom(text)
      check(more => judgeWith(rules, [...tests, ...more]), own)
    })
    return fc.assert(property, { seed: 1, numRuns: 80 })
  }

  test('a test that fails instead of passing never improves the verdict', () =>
    always((judgeAlso, own) => {
      expect(rank(judgeAlso([failed(...own)]))).toBeGreaterThanOrEqual(rank(judgeAlso([passed(...own)])))
    }))

  test('one more failure never fixes a limit on failures', () =>
    always((judgeAlso, own) => {
      const broken = ({ gates }) => gates.filter(gate => gate.verdict === 'failed' && gate.measure !== 'minTests')
      expect(broken(judgeAlso([failed(...own)])).length).toBeGreaterThanOrEqual(broken(judgeAlso([])).length)
    }))

  test('a quarantined failure changes no gate', () =>
    always((judgeAlso, own) => {
      expect(judgeAlso([passed(), failed('quarantine', ...own)]).gates).toEqual(judgeAlso([passed()]).gates)
    }))

  test('only failures block, and only when the verdict is failed', () =>
    always(judgeAlso => {
      const { verdict, tests } = judgeAlso([])
      const blocking = tests.filter(test => test.blocking).map(({ status }) => status)
      expect(blocking.filter(status => verdict !== 'failed' || !['failed', 'error'].includes(status))).toEqual([])
    }))
})
