import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { judge } from '../../src/judge/judge.js'
import { numbered } from '../support/junit.js'
import { BUILD, mapWith, rulesFrom } from '../support/rules.js'

const PRIORITIES = ['Critical', 'High', 'Medium', 'Low']
const SCALE = PRIORITIES.map((name, index) => ({ name, id: 4 - index }))
const TYPES = ['Security', 'Other']

/** What TestRail adds to a recording. An outage takes away one of the later steps, or all of them. */
const EVIDENCE = ['nothing', 'priorities', 'links', 'history']

function judgeWith(rules, given, { baseline, upTo = 'history' } = {}) {
  const has = step => EVIDENCE.indexOf(step) <= EVIDENCE.indexOf(upTo)
  const { tests } = mapWith(
    rules,
    given.map(({ id, status }) => ({ name: `C${id} test`, status })),
  )
  const linkOf = ({ id, priority, type }) => ({ cases: [id], unmapped: false, priority, caseTypes: [type] })
  const recording = {
    testrail: { status: has('history') ? 'uploaded' : 'failed', runs: [], plan: null },
    priorities: has('priorities') ? SCALE : undefined,
    links: new Map(has('links') ? tests.map((mapped, index) => [mapped, linkOf(given[index])]) : []),
    history: has('history') ? { baseline, reason: 'There is none.' } : undefined,
    problems: [],
  }
  return judge({ tests, recording, problems: [] }, { rules, build: BUILD, settings: {} })
}

const green = tests => tests.map(each => ({ ...each, status: 'passed' }))

function baselineOf(rules, given) {
  const { tests, totals } = judgeWith(rules, green(given))
  return { name: 'main', tests, totals, counted: totals, failing: [], flaky: [], steady: [] }
}

const anyTests = fc
  .array(
    fc.record({
      status: fc.constantFrom('passed', 'passed', 'failed', 'skipped'),
      priority: fc.constantFrom(...PRIORITIES),
      type: fc.constantFrom(...TYPES),
      loss: fc.constantFrom('none', 'none', 'absent', 'skipped'),
    }),
    { minLength: 1, maxLength: 12 },
  )
  .map(tests => tests.map((each, index) => ({ ...each, id: index + 1 })))

const SCOPES = ['', 'priority: Critical,', 'priority: [High, Low],', 'where: type = Security,', 'where: name ~ C1,']
const ON_FAILURES = ['maxFailures: 0', 'maxFailures: 1', 'minPassRate: 70', 'maxNewFailures: 0', 'maxPassRateDrop: 20']
const ON_ABSENCE = ['maxSkipped: 0', 'maxMissing: 0']
const anyRules = (limits, more = '') =>
  fc
    .tuple(
      fc.array(fc.tuple(fc.constantFrom(...SCOPES), fc.constantFrom(...limits)), { minLength: 1, maxLength: 3 }),
      fc.constantFrom('', 'rules: { defaults: { customFields: { priority: Medium, type: Other } } }'),
      fc.constantFrom('', 'safeguards: fail'),
    )
    .map(([gates, ...rest]) =>
      [`gates: [${gates.map(gate => `{ ${gate.join(' ')} ${more} }`).join()}]`, ...rest].join('\n'),
    )

const withLosses = tests =>
  tests.flatMap(each =>
    each.loss === 'absent' ? [] : { ...each, status: each.loss === 'none' ? each.status : 'skipped' },
  )

/** `check` gets a function that judges tests against a baseline in which all of them passed. */
function always(anyText, check) {
  const property = fc.asyncProperty(
    anyText,
    fc.array(anyTests, { minLength: 8, maxLength: 8 }),
    async (text, suites) => {
      const rules = await rulesFrom(text)
      for (const tests of suites) {
        const baseline = baselineOf(rules, tests)
        check((given, upTo) => judgeWith(rules, given, { baseline, upTo }), tests)
      }
    },
  )
  return fc.assert(property, { seed: 14, numRuns: 100 })
}

// The rule has these exceptions, each by design:
// - Without a baseline, nothing shows that a test is missing. That includes a new test.
// - A test below the highest priority may go, up to a fifth of the tests, unless maxMissing covers it.
// - A priority from a test's own tag or a matching condition is trusted when its case cannot be read.
// - The rules file can lower a safeguard to `log`.
describe('taking evidence away never turns a failed verdict into a plain pass', () => {
  test('what TestRail tells', () =>
    always(anyRules([...ON_FAILURES, ...ON_ABSENCE, 'minTests: 2']), (judged, tests) => {
      for (const given of [tests, withLosses(tests)].filter(each => judged(each).verdict === 'failed'))
        expect(EVIDENCE.filter(upTo => judged(given, upTo).verdict === 'passed')).toEqual([])
    }))

  test('tests in the scope of maxMissing, with or without TestRail', () =>
    always(anyRules([...ON_FAILURES, 'minTests: 2'], ', maxMissing: 0'), (judged, tests) => {
      if (judged(tests).verdict !== 'failed') return
      expect(EVIDENCE.filter(upTo => judged(withLosses(tests), upTo).verdict === 'passed')).toEqual([])
    }))

  test('a Critical test or more than a fifth of the tests, whatever the gates are', () =>
    always(anyRules(ON_FAILURES), (judged, tests) => {
      const lost = tests.filter(({ loss }) => loss !== 'none')
      if (lost.length > tests.length / 5 || lost.some(({ priority }) => priority === 'Critical'))
        expect(judged(withLosses(tests)).verdict).not.toBe('passed')
    }))
})

describe('a complete green build', () => {
  const rules = anyRules([...ON_FAILURES, ...ON_ABSENCE])

  test('is a plain pass with TestRail up', () =>
    always(rules, (judged, tests) => {
      expect(judged(green(tests))).toMatchObject({ verdict: 'passed', safeguards: [], missing: [] })
    }))

  test('is not blocked by an outage, unless the rules ask for that', () =>
    always(
      rules.filter(text => !text.includes('safeguards')),
      (judged, tests) => expect(EVIDENCE.filter(upTo => judged(green(tests), upTo).verdict === 'failed')).toEqual([]),
    ))
})

test('100,000 tests with one name and case are compared with their baseline', async () => {
  const rules = await rulesFrom('gates: [{ maxMissing: 0 }]')
  const tests = numbered(100_000, () => ({ id: 1, status: 'passed', priority: 'Low', type: 'Other' }))
  expect(judgeWith(rules, tests.slice(7), { baseline: baselineOf(rules, tests) }).missing).toHaveLength(7)
})
