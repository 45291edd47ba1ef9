import { readFileSync } from 'node:fs'
import { describe, expect, test } from '@jest/globals'
import { pairAttachments } from '../../src/map/attachments/pair-attachments.js'
import { locateSources } from '../../src/read/source/locate.js'
import { folderWith } from '../support/folder.js'
import { fixture, readFiles, readFolder, suiteOf, testsIn } from '../support/results.js'

const json = name => readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8')
const outcomes = tests => tests.map(({ name, status, flaky }) => `${name}: ${flaky ? 'flaky' : status}`)

test("PHPUnit's risky tests and warnings pass, and its class fixtures reach the tests", async () => {
  const tests = await testsIn(fixture('runs/phpunit-states'))
  const of = name => outcomes(tests.filter(({ classname }) => classname === name))
  expect(of('CartTest')).toEqual([
    'test_adds: passed',
    'test_risky: passed',
    'test_warns: passed',
    'test_incomplete: skipped',
    'test_skips: skipped',
    'test_prints: passed',
  ])
  expect(of('BeforeskipTest')).toEqual(['test_a: skipped', 'test_b: skipped'])
  expect(of('BeforethrowTest')).toEqual(['test_a: error', 'test_b: error'])
  expect(of('AfterthrowTest')).toEqual(['test_a: error', 'test_b: error'])
  expect(tests).toHaveLength(12)
})

test.each(['name="setUpClass (shop.CartTest)"', 'name="" classname="shop.CartTest"'])(
  'a skipped class, written as %s, stands for its tests',
  async names => {
    const tests = await testsIn(suiteOf(`<testcase ${names}><skipped message="No database"/></testcase>`))
    expect(tests).toMatchObject([{ status: 'skipped', standsFor: 'shop.CartTest' }])
  },
)

describe('Robot Framework', () => {
  test('output.json has the names, steps and properties of output.xml', async () => {
    const [[adds, pays], [xml]] = [await testsIn(json('robot')), await testsIn(fixture('robot'))]
    const { name, classname, suite, tags, description, properties, output, durationMs, line } = xml
    expect(adds).toMatchObject({ name, classname, suite, tags, description, properties, output, durationMs, line })
    expect(adds.steps.map(step => step.name)).toEqual(['Open Shop', 'Log(Added ${item})'])
    expect(pays).toMatchObject({
      status: 'failed',
      details: '4 != 5\n  in Should Be Equal(4, 5)',
      steps: [{ status: 'failed' }, { status: 'untested' }],
      attachments: [{ path: 'shots/pay.png' }],
    })
  })

  test("a skip in a suite's teardown skips even a failed test", async () => {
    expect((await testsIn(json('robot'))).slice(2)).toMatchObject([
      { status: 'skipped', message: 'Skipped in parent suite teardown:\nClosed\n\nEarlier message:\nNo stock' },
    ])
  })

  test('a suite that Rebot 7.0 saved on its own is read', async () => {
    expect(await testsIn(JSON.stringify(JSON.parse(json('robot')).suite))).toHaveLength(3)
  })
})

describe('retries in a folder', () => {
  const trx = results =>
    `<TestRun><Results>${Object.entries(results)
      .map(([name, outcome]) => `<UnitTestResult testName="${name}" outcome="${outcome}"/>`)
      .join('')}</Results></TestRun>`
  const files = {
    'out/Retries/x1/1/a.trx': trx({ Adds: 'Passed', Pays: 'Failed', Ships: 'Failed', Sums: 'Failed' }),
    'out/Retries/x1/2/b.trx': trx({ Pays: 'Passed', Ships: 'Failed', Sums: 'Failed' }),
    'out/c.trx': trx({ Ships: 'Passed', Sums: 'Failed' }),
  }

  test('are attempts of the tests in the final file', async () => {
    const { tests, problems } = await readFiles(files)
    expect(outcomes(tests).sort()).toEqual(['Adds: passed', 'Pays: flaky', 'Ships: flaky', 'Sums: failed'])
    expect(tests.find(({ name }) => name === 'Sums').attempts).toHaveLength(2)
    expect(problems).toEqual([])
  })

  test("one run's pass does not undo another run's failure", async () => {
    const { tests } = await readFiles({
      'Retries/x1/1/a.trx': trx({ Pays: 'Failed' }),
      'Retries/x2/1/b.trx': trx({ Pays: 'Failed' }),
      'c.trx': trx({ Pays: 'Passed' }),
    })
    expect(outcomes(tests).sort()).toEqual(['Pays: failed', 'Pays: flaky'])
  })

  test('give a warning if the glob leaves them out', async () => {
    const { problems } = await readFiles(files, { files: ['out/*.trx'] })
    expect(problems).toMatchObject([
      { code: 'empty-results', message: expect.stringContaining('out/Retries/**/*.trx') },
    ])
  })
})

describe('the same tests in two files', () => {
  const run = time => suiteOf(['a', 'b', 'c'].map(name => `<testcase name="${name}" time="${time}"/>`).join(''))
  const warning = [{ level: 'warning', message: expect.stringContaining('a and b contain the same tests') }]

  test.each([
    ['two formats', json('newman'), fixture('runs/newman-same-run'), warning],
    ['a copy', run(1), run(1), warning],
    ['a second run', run(1), run(2), []],
  ])('%s', async (_, a, b, expected) => {
    expect((await readFiles({ a, b })).problems).toMatchObject(expected)
  })
})

describe('attachments', () => {
  const gradle = (paths, failure = '') =>
    suiteOf(
      `<testcase name="pays()"/><testcase name="ships()">${failure}</testcase>` +
        `<system-out>${paths.map(path => `[[ATTACHMENT|${path}]]`).join('\n')}</system-out>`,
    )

  test("in a class's output go to the test of that name, or else to those that failed", async () => {
    const tests = await testsIn(gradle(['CartTest.pays.png', '1700.png'], '<failure/>'))
    expect(tests).toMatchObject([
      { attachments: [{ path: 'CartTest.pays.png' }] },
      { attachments: [{ path: '1700.png' }] },
    ])
  })

  test('of no known test give a warning', async () => {
    const { problems } = await readFiles({ 'a.xml': gradle(['1700.png']) })
    expect(problems).toMatchObject([{ level: 'warning', message: expect.stringContaining('a.xml names "1700.png"') }])
  })

  test('are found from a package folder above the result file', async () => {
    const xml = suiteOf('<testcase name="pays"><system-out>[[ATTACHMENT|shots/a.png]]</system-out></testcase>')
    const cwd = folderWith({ 'web/reports/e2e/a.xml': xml, 'web/shots/a.png': 'png', 'shots/a.png': 'other' })
    const { tests } = await readFolder(cwd)
    expect(await pairAttachments(tests, { cwd, workspace: cwd, settings: {} })).toEqual([])
    expect(tests[0].attachments).toEqual([{ name: 'a.png', path: 'web/shots/a.png' }])
  })
})

describe('source files', () => {
  test('WebdriverIO names the file in a property of the suite', async () => {
    const properties = '<property name="specId" value="0"/><property name="file" value="file://./test/cart.e2e.js"/>'
    const tests = await testsIn(suiteOf(`<properties>${properties}</properties><testcase name="pays"/>`))
    expect(tests).toMatchObject([{ file: 'test/cart.e2e.js' }])
  })

  test.each([
    ['results/admin.xml', 'admin/spec/user_spec.rb'],
    ['results/rspec-admin-ui.xml', 'admin-ui/spec/user_spec.rb'],
    ['results/shop/junit.xml', 'shop/spec/user_spec.rb'],
    ['results/all.xml', 'spec/user_spec.rb'],
  ])('%s is about %s', async (resultFile, file) => {
    const specs = Object.fromEntries(['admin', 'admin-ui', 'shop'].map(name => [`${name}/spec/user_spec.rb`, '']))
    const cwd = folderWith({ ...specs, [resultFile]: suiteOf('<testcase name="a" file="spec/user_spec.rb"/>') })
    const { tests } = await readFolder(cwd, { files: [resultFile] })
    await locateSources(tests, cwd)
    expect(tests[0].file).toBe(file)
  })
})

describe.each(['jest', 'playwright', 'mocha', 'mochawesome', 'ctrf', 'behave', 'rspec', 'allure', 'newman', 'robot'])(
  'damaged JSON of %s',
  name => {
    const text = JSON.stringify(JSON.parse(json(name)), null, 2)
    test.each([
      ['a trailing comma', text.replace(/\n[}\]]$/, ',$&')],
      ['a comment', text.replace('{', '{ // note')],
      ['a key without quotes', text.replace(/"(\w+)":/, '$1:')],
      ['no opening bracket', text.slice(1)],
    ])('is an error with %s', async (_, content) => {
      expect((await readFiles({ 'a.json': content })).problems).toMatchObject([{ level: 'error', kind: 'results' }])
    })
  },
)
