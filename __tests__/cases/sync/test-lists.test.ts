import { readFileSync } from 'node:fs'
import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { CASE_SOURCES } from '../../../src/cases/sources/read-sources.js'
import { UserError } from '../../../src/lib/errors.js'
import { reportInProcess } from '../../support/in-process.js'
import { junit } from '../../support/junit.js'
import { testRail } from '../../support/railgate.js'
import { fixture, sync } from './workspace.js'

const ROBOT = readFileSync(new URL('../../read/fixtures/robot.xml', import.meta.url), 'utf8')
const ATTRIBUTES = '[id-51717038-bdc1-458b-b636-1cf82d99f62f,smoke]'
const DOTTED = `api.test_servers.Servers.test_list${ATTRIBUTES}\napi.test_servers.Servers.test_boot(v2.1)\napi.test_net.Ports.test_list\n`
const listed = (sandbox, text, given = {}, more = {}) =>
  sync(sandbox, { 'tests.txt': text, ...more }, { files: 'tests.txt', ...given })
const names = sandbox =>
  sandbox
    .cases()
    .map(item => [item.section, item.title, item.custom_automation_id])
    .sort()

describe.each([
  ['pytest', fixture('pytest-list.txt')],
  ['dotted ids', DOTTED],
  ['Robot Framework', ROBOT],
])('%s', (_, text) => {
  test.each(['markdown', 'html'])('a dry run and a second run write nothing to a %s server', async textFormat => {
    const sandbox = await testRail({ textFormat })
    const planned = await listed(sandbox, text, { dryRun: 'true' })
    expect(planned).toMatchObject({ writes: [], verdict: 'passed' })
    await listed(sandbox, text)
    sandbox.call('update_case/1', { estimate: '5m' })
    expect(await listed(sandbox, text)).toMatchObject({ writes: [], data: { unchanged: planned.changes.length } })
  })
})

test("pytest's list gives the cases that its JUnit file would", async () => {
  const [synced, reported] = [await testRail(), await testRail()]
  await listed(synced, fixture('pytest-list.txt'))
  await reportInProcess(reported, fixture('pytest.xml'), { unmapped: 'create' })
  expect(names(synced)).toHaveLength(8)
  expect(names(synced)).toEqual(names(reported))
})

test('a dotted id is split at the last dot before its attributes', async () => {
  const sandbox = await testRail()
  await listed(sandbox, `Loading the plugins\r\n${DOTTED}`)
  expect(names(sandbox).map(([section, title]) => [section, title])).toEqual([
    ['api.test_net.Ports', 'test_list'],
    ['api.test_servers.Servers', 'test_boot(v2.1)'],
    ['api.test_servers.Servers', `test_list${ATTRIBUTES}`],
  ])
})

test("a result file's suites become sections, and its results map to the same cases", async () => {
  const sandbox = await testRail()
  await listed(sandbox, ROBOT)
  expect(sandbox.cases().every(({ section }) => section.includes(' > '))).toBe(true)
  const before = sandbox.cases().length
  await reportInProcess(sandbox, ROBOT, { unmapped: 'create' })
  expect(sandbox.cases()).toHaveLength(before)
})

test('the rules apply, and a test that names its case leaves it as it is', async () => {
  const sandbox = await testRail()
  sandbox.seed(['Written by hand'])
  const rules = {
    'railgate.yml': "'name ~ slow': { ignore: true }\n'name ~ pay': { testSuiteSection: Money, priority: High }",
  }
  await listed(sandbox, 'a.py::test_slow\na.py::test_pay\na.py::test_C1_login', {}, rules)
  expect(sandbox.cases()).toMatchObject([
    { title: 'Written by hand', section: 'Shop' },
    { title: 'test_pay', section: 'Money', priority: 'High' },
  ])
})

test("the ids and tags in a listed test's source count as they will for its result", async () => {
  const sandbox = await testRail()
  sandbox.seed(['Written by hand'])
  const source = {
    'test_a.py': `def test_login():\n  "C1"\ndef test_pay():\n  "[AutomationID('pay')] [StoryID('SHOP-1')]"`,
  }
  await listed(sandbox, 'test_a.py::test_login\ntest_a.py::test_pay', {}, source)
  const results = junit(['test_login', 'test_pay'].map(name => ({ name, classname: 'test_a' })))
  const { tests } = await reportInProcess(sandbox, { ...source, 'results.xml': results }, { unmapped: 'create' })
  expect(tests.map(({ cases }) => cases)).toEqual([[1], [2]])
  expect(sandbox.cases()).toMatchObject([{ title: 'Written by hand' }, { custom_automation_id: 'pay', refs: 'SHOP-1' }])
})

test("a secret in a test's parameters reaches no case", async () => {
  const sandbox = await testRail()
  await listed(sandbox, `a.py::test_login[${sandbox.apiKey}]`)
  expect(names(sandbox)).toEqual([['a', 'test_login[***]', 'a.test_login[***]']])
})

test('a test counts as removed only if it is missing from its own list', async () => {
  const sandbox = await testRail()
  await listed(sandbox, 'a.py::test_one\na.py::test_two')
  expect((await sync(sandbox, { 'other.txt': 'b.py::test_b' }, { files: 'other.txt' })).changes).toEqual(['create C3'])
  expect((await listed(sandbox, 'a.py::test_one', { archive: 'Old > Tests' })).changes).toEqual(['archive C2'])
})

test.each([
  [
    'a.py::test_a\n\n____ ERROR collecting b.py ____\n1 test collected, 1 error in 0.1s',
    'it contains the error "ERROR collecting b.py"',
  ],
  ['<Dir shop>\n'.padStart(20, '=') + '== 1 test collected in 0.1s ==', 'Generate it with pytest --collect-only -q'],
  [
    'a.py::test_a\n\n\x1b[31m\x1b[1m____ ERROR collecting b.py ____\x1b[0m',
    'it contains the error "ERROR collecting b.py"',
  ],
  ['tests/test_cart.py: 8\n', 'add --verbosity=-1'],
  ['Failed to import test module: api.test_net\nTraceback', 'tests.txt is incomplete'],
  ['Dear reader', 'No tests were found'],
])('an unusable list writes nothing', async (text, message) => {
  const { verdict, writes, said } = await listed(await testRail(), text)
  expect([verdict, writes]).toEqual(['failed', []])
  expect(said).toContain(message)
})

test('any text is either read or rejected with the file name', async () => {
  const piece = fc.constantFrom(
    'Feature: a',
    'Scenario:',
    'Examples:',
    'Rule:',
    '* b',
    '|',
    '"""',
    '@t',
    'a.py::',
    'x.y',
    '[',
    '\n',
    '\n',
    ' ',
  )
  const property = fc.asyncProperty(
    fc.array(piece, { maxLength: 30 }),
    fc.constantFrom('a.feature', 'a.txt'),
    async (pieces, path) => {
      const file = { path, text: pieces.join('') }
      try {
        await CASE_SOURCES.find(source => source.recognizes(file))?.read(file)
      } catch (error) {
        expect(error).toBeInstanceOf(UserError)
        expect(error.message).toContain(path)
      }
    },
  )
  await fc.assert(property, { seed: 6, numRuns: 300 })
})

test('a glob that is given is synced, though the rules file has the same', async () => {
  const { changes } = await listed(await testRail(), 'a.py::test_a', {}, { 'railgate.yml': 'files: tests.txt' })
  expect(changes).toEqual(['create C1'])
})
