import { readFileSync } from 'node:fs'
import { describe, expect, test } from '@jest/globals'
import { readFiles } from '../../support/results.js'

const ROOT = '/home/runner/work/shop/shop'
const sample = name => JSON.parse(readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url), 'utf8'))
const read = async report => (await readFiles({ 'results.json': JSON.stringify(report) })).tests
const byName = tests => Object.fromEntries(tests.map(test => [test.name, test]))
const statuses = tests => tests.map(({ status }) => status)
const containing = expect.stringContaining

describe('Playwright JSON', () => {
  const oneTest = test =>
    read({ config: { projects: [] }, suites: [{ title: 'a.spec.ts', specs: [{ title: 'pays', tests: [test] }] }] })

  test('each project has its own test, with annotations, tags and attachments', async () => {
    const [desktop, mobile] = await read(sample('playwright'))
    expect(desktop).toMatchObject({
      name: 'Cart › adds an item',
      classname: 'cart.spec.js',
      file: `${ROOT}/tests/cart.spec.js`,
      line: 3,
      tags: ['smoke'],
      output: 'added',
      properties: [
        { name: 'test_id', value: 'C12' },
        { name: 'project', value: 'desktop' },
      ],
      attachments: [{ name: 'receipt.txt', base64: btoa('paid') }],
    })
    expect(mobile.properties).toContainEqual({ name: 'project', value: 'mobile' })
  })

  test('retries, steps, expected failures, skips and errors of the run', async () => {
    expect(byName(await read(sample('playwright')))).toMatchObject({
      'Cart › sums': {
        status: 'failed',
        details: containing('cart.spec.js:9:47'),
        attempts: [{ status: 'failed' }],
        steps: [{ name: 'Open' }, { name: 'Open › Sign in', status: 'passed' }, { name: 'Add up', status: 'failed' }],
        attachments: [{ name: 'error-context.md' }, { path: containing('retry1') }],
      },
      'Cart › syncs': { status: 'passed', flaky: true, attempts: [{ message: 'Error: offline' }] },
      'Cart › rounds': { status: 'passed', flaky: false, details: '' },
      'Cart › ships': { status: 'skipped', message: 'No carrier' },
      'Error outside any test': { status: 'error', message: containing('still locked'), line: 1 },
    })
  })

  test.each([
    [
      'an unexpected pass',
      { status: 'unexpected', expectedStatus: 'failed', results: [{ status: 'passed' }] },
      ['failed'],
    ],
    [
      'a failure whose retry was skipped',
      { status: 'unexpected', results: [{ status: 'timedOut' }, { status: 'skipped' }] },
      ['failed'],
    ],
    ['an interrupted test', { status: 'skipped', results: [{ status: 'interrupted' }] }, ['error']],
    [
      'a run that stopped between tests',
      { status: 'skipped', expectedStatus: 'passed', results: [] },
      ['skipped', 'error'],
    ],
    ['a test without a status', {}, ['error']],
  ])('%s does not pass', async (_, entry, expected) => {
    expect(statuses(await oneTest(entry))).toEqual(expected)
  })
})

describe('Jest and Vitest JSON', () => {
  test('Jest: retries, todo, and files that fail outside their tests', async () => {
    const tests = await read(sample('jest'))
    expect(tests).toHaveLength(8)
    expect(byName(tests)).toMatchObject({
      'Cart adds an item': { classname: 'Cart adds an item', status: 'passed', line: 4 },
      'Cart total sums': {
        status: 'failed',
        suite: ['Cart', 'total'],
        details: containing('Expected: 4\nReceived: 3'),
      },
      'Cart syncs': { flaky: true, attempts: [{ message: 'Error: offline' }] },
      'Cart ships': { status: 'skipped' },
      'Cart refunds': { status: 'skipped', message: 'To do' },
      'pay.test.js': { status: 'error', message: 'still locked' },
      'broken.test.js': { status: 'error', message: containing('Cannot find module') },
    })
  })

  test('Vitest: its own names, meta, retries and failed hooks', async () => {
    expect(byName(await read(sample('vitest')))).toMatchObject({
      'Cart > adds an item': { classname: 'cart.test.js', properties: [{ name: 'test_id', value: 'C12' }] },
      'Cart > total > sums': { status: 'failed', message: containing('expected 3 to be 4') },
      'Cart > syncs': { status: 'passed', flaky: true, details: '', attempts: [{ message: 'Error: offline' }] },
      'broken.test.js': { status: 'error', message: containing('Cannot find module') },
      'stock.test.js': { status: 'error' },
    })
  })

  const passing = (name, status = 'passed') => ({
    numTotalTests: 1,
    testResults: [{ name, assertionResults: [{ title: 'a', status }] }],
  })

  test.each([
    `${ROOT}/tests/cart/a.test.ts`,
    '/usr/src/app/tests/cart/a.test.ts',
    'D:\\a\\shop\\tests\\cart\\a.test.ts',
  ])("Vitest's class is the same wherever the checkout is: %s", async path =>
    expect(await read(passing(path))).toMatchObject([{ classname: 'tests/cart/a.test.ts' }]),
  )

  test('a run that failed or stopped has an error, though no test failed', async () => {
    expect(statuses(await read({ ...passing('a.js'), success: false }))).toEqual(['passed', 'error'])
    expect(statuses(await read({ ...passing('a.js'), wasInterrupted: true }))).toEqual(['passed', 'error'])
    expect(statuses(await read(passing('a.js', 'pending')))).toEqual(['skipped', 'error'])
    expect(statuses(await read(passing('a.js', 'constructor')))).toEqual(['error'])
  })
})

describe('Mocha JSON', () => {
  test('tests keep their order, and a failed hook is an error', async () => {
    expect(await read(sample('mocha'))).toMatchObject([
      { name: 'Cart adds an item', classname: 'adds an item', status: 'passed', file: `${ROOT}/test/cart.js` },
      { name: 'Cart syncs', flaky: true, attempts: [{ status: 'failed' }] },
      { name: 'Cart ships', status: 'skipped' },
      { name: 'Cart total sums', status: 'failed', details: containing('test/cart.js:12:14') },
      { name: 'Stock "before all" hook for "counts"', status: 'error', message: 'No database' },
    ])
  })

  test('a passing duplicate does not hide a failure', async () => {
    const twin = { title: 'pays', fullTitle: 'pays', err: {} }
    const tests = await read({ stats: {}, tests: [twin, twin], passes: [twin], failures: [twin] })
    expect(statuses(tests)).toEqual(['passed', 'failed'])
  })
})

describe('Mochawesome', () => {
  test('context gives attachments, properties and output; a failed hook is an error', async () => {
    expect(byName(await read(sample('mochawesome')))).toMatchObject({
      'Cart total sums': {
        status: 'failed',
        suite: ['Cart', 'total'],
        details: containing('- 3\n+ 4'),
        attachments: [{ path: 'shots/sums.png' }, { name: 'Page.png', base64: 'iVBORw0KGgo=' }],
        properties: [{ name: 'test_id', value: 'C12' }],
        output: 'Signed in as a guest',
      },
      'Cart ships': { status: 'skipped' },
      'Stock "before all" hook for "counts"': { status: 'error', message: 'Error: No database' },
      'Stock counts': { status: 'skipped', message: 'The test did not run.' },
    })
  })

  test('in a merged file each test has the spec of its root', async () => {
    const root = file => ({ file, suites: [{ title: 'Cart', file: '', tests: [{ title: 'pays', state: 'passed' }] }] })
    const tests = await read({ stats: { testsRegistered: 2 }, results: [root('a.cy.js'), root('b.cy.js')] })
    expect(tests.map(({ file }) => file)).toEqual(['a.cy.js', 'b.cy.js'])
  })
})

describe('CTRF', () => {
  test("Playwright's reporter: suites, attempts, steps and annotations", async () => {
    const tests = await read(sample('ctrf'))
    expect(tests[0]).toMatchObject({ classname: 'desktop > cart.spec.js > Cart', tags: ['smoke'], output: 'added' })
    expect(tests[0].properties).toContainEqual({ name: 'test_id', value: 'C12' })
    expect(byName(tests)).toMatchObject({
      sums: { status: 'failed', steps: [{ status: 'passed' }, { status: 'passed' }, { status: 'failed' }] },
      syncs: { flaky: true, attempts: [{ message: 'Error: offline' }] },
      ships: { status: 'skipped' },
    })
  })

  test('parameters, a browser, a screenshot and the status "other"', async () => {
    const entry = {
      name: 'pays',
      suite: ['Cart'],
      status: 'other',
      parameters: { card: 'visa' },
      browser: 'firefox',
      screenshot: 'AAAA',
    }
    expect(await read({ results: { tool: {}, tests: [entry] } })).toMatchObject([
      {
        name: 'pays [card=visa]',
        status: 'error',
        properties: [{ name: 'project', value: 'firefox' }],
        attachments: [{ name: 'screenshot.png', base64: 'AAAA' }],
      },
    ])
  })
})
