import { readFileSync } from 'node:fs'
import { describe, expect, test } from '@jest/globals'
import { fixture, suiteOf, testsIn } from '../support/results.js'

const summaryOf = async text =>
  (await testsIn(text)).map(({ name, status, outsideTest }) => `${name}: ${outsideTest ? 'outside' : status}`)
const outsideIn = async text => (await testsIn(text)).filter(test => test.outsideTest).map(({ name }) => name)
const run = name => fixture(`runs/${name}`)
const PASSED = '<testcase name="a"/>'

describe('files from real runs', () => {
  test.each([
    ['newman', ['answers: passed', 'Pay: outside', 'ships: failed']],
    ['node-parent', ['opens: passed', 'later: skipped', 'Test run: outside']],
    ['pytest-aborted', ['test_adds: passed', 'Test run: outside']],
    ['pytest-reruns', ['test_adds: passed', 'test_ships: passed', 'test_pays: failed', 'test_last: passed']],
    ['pytest-exit-first', ['test_adds: passed', 'test_ships: failed']],
    ['mocha-bail', ['cart adds: passed', 'cart pays: failed', 'Test run: outside']],
    ['playwright-timeout', ['adds: passed', 'off: skipped', 'pays: skipped', 'ships: skipped', 'Test run: outside']],
    ['playwright-max-failures', ['adds: passed', 'off: skipped', 'pays: error', 'ships: skipped']],
  ])('%s', async (name, expected) => {
    expect(await summaryOf(run(name))).toEqual(expected)
    // A large file is streamed.
    expect(await summaryOf(run(name) + '\n'.repeat(2 ** 20))).toEqual(expected)
  })

  test('the attempts of pytest-rerunfailures are failures, but a test that is collected twice is not flaky', async () => {
    const attempts = [{ status: 'failed' }, { status: 'failed' }]
    expect(await testsIn(run('pytest-reruns'))).toMatchObject([{}, { flaky: true, attempts }, { attempts }, {}])
    expect((await testsIn(run('pytest-duplicates'))).map(({ attempts }) => attempts.length)).toEqual(Array(6).fill(0))
  })

  test("a failed assertion does not hide Newman's script error", async () => {
    const xml = run('newman').replace('classname="Pay"/>', 'classname="Pay"><failure/></testcase>')
    expect(await outsideIn(xml)).toEqual(['Pay'])
  })
})

test.each([
  ['the root', `<testsuites failures="1">${suiteOf(PASSED)}</testsuites>`],
  ['a suite', `<testsuites errors="1"><testsuite name="Cart" errors="1">${PASSED}</testsuite></testsuites>`],
  ['TAP comments', 'ok 1 a\n1..1\n# tests 2\n# pass 1\n# fail 1\n'],
  ['TRX counters', '<TestRun><ResultSummary outcome="Completed"><Counters error="1"/></ResultSummary></TestRun>'],
  ['an xUnit.net collection', '<assembly total="1"><collection failed="1"/></assembly>'],
  ["Jest's suite count", '{"numTotalTests":0,"numRuntimeErrorTestSuites":1,"testResults":[]}'],
  [
    "Robot's statistics",
    '<robot><suite><status status="PASS"/></suite><statistics><total><stat fail="1"/></total></statistics></robot>',
  ],
])('a failure that is counted only in %s is one failure outside any test', async (_, text) => {
  expect(await outsideIn(text)).toHaveLength(1)
})

test.each([
  ['counted retries', '<testsuite failures="1"><testcase name="a"><flakyFailure/></testcase></testsuite>'],
  ['a total that is too high', `<testsuite tests="9">${PASSED}</testsuite>`],
  ["Mocha's unlisted pending test", run('mocha-bail').replace('<testsuites ', '<testsuites skipped="1" ')],
  [
    "Playwright's intended skips",
    run('playwright-timeout').replace(/<testcase name="(pays|ships)"[^]*?<\/testcase>/g, ''),
  ],
  [
    'a Node.js parent that fails with its subtest',
    run('node-parent').replace('"test"/>', '"test"><failure/></testcase>').replace('fail 1', 'fail 2'),
  ],
  ['a failing TODO', 'not ok 1 a # TODO\n1..1\n# pass 0\n# fail 1\n'],
])('no failure is added for %s', async (_, text) => {
  expect(await outsideIn(text)).toEqual([])
})

test.each([
  ['tests.test_cart', 'collection failure'],
  ['cart &quot;before all&quot; hook', 'No database'],
  ['TestMain', 'Failed'],
  ['setUpClass (shop.Cart)', 'No database'],
])('the testcase "%s" is a failure outside any test', async (name, message) => {
  expect(await outsideIn(suiteOf(`<testcase name="${name}"><error message="${message}"/></testcase>`))).toHaveLength(1)
})

test('an interrupted Jest run is an error even if a test failed', async () => {
  const report = JSON.parse(readFileSync(new URL('fixtures/jest.json', import.meta.url), 'utf8'))
  const testResults = [{ name: 'a.test.js', status: 'failed', assertionResults: [{ title: 'a', status: 'failed' }] }]
  expect(await outsideIn(JSON.stringify({ ...report, wasInterrupted: true, testResults }))).toEqual(['Test run'])
})

describe('Robot Framework', () => {
  const element = (name, status, inner = '') => `<${name} name="x">${inner}<status status="${status}"/></${name}>`
  const robot = body => `<robot>${element('suite', 'PASS', element('test', 'PASS', body))}</robot>`
  const notRun = element('kw', 'NOT RUN')

  test.each([
    ['a dry run', notRun, 'skipped'],
    ['a dry run of a user keyword', element('kw', 'PASS', notRun), 'skipped'],
    ['a branch that is not taken', element('if', 'PASS', element('branch', 'NOT RUN', notRun)), 'passed'],
    ['a keyword after RETURN', element('kw', 'PASS', element('return', 'PASS') + notRun), 'passed'],
  ])('%s', async (_, body, status) => {
    expect(await testsIn(robot(body))).toMatchObject([{ status }])
  })
})
