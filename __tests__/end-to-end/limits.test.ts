import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { exceedsTestLimit, MAX_TESTS } from '../../src/read/test-limit.js'
import { folderWith } from '../support/folder.js'
import { numbered } from '../support/junit.js'
import { railgate } from '../support/railgate.js'

const OVER = MAX_TESTS + 5000
const isRefused = (text, formats = []) => exceedsTestLimit([join(folderWith({ results: text }), 'results')], formats)

// The files are cut off, so only a count that comes before parsing can refuse them.
test.each([
  ['JUnit', '<testsuite>', '<testcase name="a"/>'],
  ['NUnit', '<test-run>', '<test-case name="a"/>'],
  ['xUnit and Robot', '<robot>', '<test name="a"/>'],
  ['TestNG', '<testng-results>', '<test-method name="a"/><test-method is-config="true"/>'],
  ['TRX', '<TestRun>', '<UnitTestResult testName="a"/>'],
  ['Jest', '{"testResults":[', '{"ancestorTitles":[],"title":"\\"ancestorTitles\\":"},'],
  ['Mocha', '{"tests":[', '{"currentRetry":0},{"currentRetry":0},'],
  ['Mochawesome', '{"results":[', '{"isHook":false},{"isHook":true},'],
  ['Playwright', '{"suites":[', '{"expectedStatus":"passed"},'],
  ['RSpec', '{"examples":[', '{"full_description":"a"},'],
  ['CTRF', '{"results":{"tests":[', '{"name":"a","duration":1},'],
  ['Cucumber JSON', '[{"elements":[', '{"type":"background"},{"type":"scenario"},'],
  ['Cucumber messages', '', '{"pickle":{}}\n'],
  ['Dart', '', '{"type":"testStart"}\n'],
  ['Go', '', '{"Action":"run"}\n{"Action":"pass"}\n'],
  ['TAP', 'TAP version 14\n', 'ok 1 - pays\n'],
])('%s is counted without parsing', async (_, start, entry) => {
  expect(await isRefused(start + entry.repeat(OVER))).toBe(true)
  expect(await isRefused(start + entry.repeat(MAX_TESTS))).toBe(false)
})

test('a custom table is counted by its rows, not its lines', async () => {
  const formats = [{ matchesPath: () => true, skip: [] }]
  expect(await isRefused(`name,status\n${'"a\nb",passed\n'.repeat(OVER)}`, formats)).toBe(true)
  expect(await isRefused(`name,status\n${'"a\nb",passed\n'.repeat(MAX_TESTS)}`, formats)).toBe(false)
})

test('the files of a job count together', async () => {
  const half = `<testsuite>${'<testcase name="a"/>'.repeat(OVER / 2)}</testsuite>`
  const cwd = folderWith({ 'a.xml': half, 'b.xml': half })
  const { code, report } = await railgate(['report', '*.xml', '--json'], { cwd })
  expect(code).toBe(2)
  expect(report.problems[0].message).toContain('more than 500,000 tests in a.xml and b.xml')
})

test.each([
  ['the limit is 20,000', JSON.stringify({ knownFailures: numbered(20_001, id => ({ test: `name = ${id}` })) })],
  ['the limit of 5 MB', `{}${' '.repeat(6_000_000)}`],
])('a rules file is refused: %s', async (message, rules) => {
  const result = await railgate(['report', '*.xml'], { cwd: folderWith({ 'railgate.json': rules }) })
  expect(result.code).toBe(2)
  expect(JSON.stringify(result)).toContain(message)
})
