import { describe, expect, test } from '@jest/globals'
import { fixture, testsIn } from '../support/results.js'

const byName = async name => Object.fromEntries((await testsIn(fixture(name))).map(test => [test.name, test]))
const statuses = async xml => (await testsIn(xml)).map(({ name, status }) => `${name}: ${status}`)

describe('NUnit', () => {
  test('version 2: rows, inherited traits, and a failed set-up and tear-down', async () => {
    const tests = await byName('nunit2')
    expect(Object.keys(tests)).toHaveLength(9)
    expect(tests).toMatchObject({
      AddsAnItem: { status: 'passed', description: 'Adds an item to the cart', tags: ['cart', 'smoke'] },
      'Rounds(1.5d)': {
        classname: 'Shop.Tests.CartTests',
        suite: ['Shop.Tests.dll', 'Shop', 'Tests', 'CartTests'],
        properties: expect.arrayContaining([{ name: 'Priority', value: 'High' }]),
      },
      PaysByCard: { status: 'skipped', message: 'needs a card reader' },
      Saves: { status: 'error' },
      SumsPrices: { status: 'failed', message: '  Expected: 42\n  But was:  41' },
      Reserves: { status: 'error', message: expect.stringContaining('no database') },
      TaxTests: { status: 'error' },
    })
  })

  test('version 3: fixture arguments, attachments, and a set-up that is reported once', async () => {
    expect(await testsIn(fixture('nunit'))).toMatchObject([
      {
        classname: 'Shop.CartTests("EUR")',
        status: 'failed',
        durationMs: 31,
        description: undefined,
        output: 'two books',
        tags: ['cart', 'smoke'],
        properties: [{ value: 'cart' }, { value: 'smoke' }, { name: 'Priority', value: 'High' }],
        attachments: [{ name: 'cart.png', path: 'shots/cart.png' }],
      },
      { name: 'Ships', status: 'skipped', message: 'no carrier' },
      { name: 'Loads', status: 'passed', message: 'slow' },
      { name: 'Reserves', status: 'error', details: expect.stringContaining('StockTests.cs:line 9') },
      { name: 'AddsTax', status: 'passed' },
      { name: 'TaxTests', status: 'error', message: expect.stringContaining('still open') },
    ])
  })

  test('an assembly that did not load is one error', async () => {
    const suite = '<test-suite name="Shop.dll" result="Failed" label="Invalid"/>'
    expect(await statuses(`<test-run result="Failed">${suite}</test-run>`)).toEqual(['Shop.dll: error'])
  })
})

describe('xUnit.net', () => {
  test('rows, traits, embedded attachments and a failed clean-up', async () => {
    expect(await testsIn(fixture('xunit'))).toMatchObject([
      { name: 'Rounds(price: 1.5)', classname: 'Shop.CartTests', tags: ['smoke'], description: 'Rounds to cents' },
      {
        name: 'Sums the prices',
        status: 'failed',
        durationMs: 500,
        message: 'Expected: 42\nActual:   41',
        line: 16,
        attachments: [
          { name: 'cart.png', base64: 'iVBORw0KGgo=' },
          { name: 'log.txt', base64: btoa('hi') },
        ],
      },
      { status: 'skipped', message: 'needs a card reader' },
      { name: 'Shop.CartTests (test-class-cleanup)', status: 'error', message: 'still open' },
    ])
  })

  test('version 1: an unknown result is an error', async () => {
    const tests = '<test name="a" result="Pass"/><test name="b" result="constructor"/>'
    expect(await statuses(`<assembly total="2"><class>${tests}</class></assembly>`)).toEqual(['a: passed', 'b: error'])
  })

  test("Maven's assembly descriptor is not read as results", async () => {
    expect(await statuses('<assembly><id>bin</id></assembly>')).toEqual([])
  })
})

describe('TRX', () => {
  test('definitions, result files and data rows', async () => {
    expect(await testsIn(fixture('trx'))).toMatchObject([
      {
        suite: ['Shop.Tests.dll', 'Shop.CartTests'],
        status: 'failed',
        durationMs: 62_500,
        description: 'Sums the prices',
        output: 'two books',
        tags: ['smoke'],
        properties: [
          { name: 'Category', value: 'smoke' },
          { name: 'Owner', value: 'qa@example.com' },
          { name: 'Priority', value: 'P1' },
          { name: 'TestRailId', value: 'C12' },
        ],
        attachments: [{ name: 'cart.png', path: 'runner_ci/In/e1/ci/cart.png' }],
      },
      { name: 'Rounds (1.5)', classname: 'Shop.CartTests', status: 'passed' },
      { name: 'Rounds (Data Row 1)', classname: 'Shop.CartTests', status: 'failed' },
      { name: 'PaysByCard', status: 'skipped' },
    ])
  })

  const crash = '<RunInfos><RunInfo outcome="Error"><Text>Test host process crashed</Text></RunInfo></RunInfos>'
  test.each([
    ['Passed', 'Failed', crash, 'Test host process crashed'],
    ['Failed', 'Failed', crash, 'Test host process crashed'],
    ['Failed', 'Aborted', '', 'The run ended as "Aborted".'],
    ['Passed', 'Failed', '', 'The run ended as "Failed".'],
  ])('after a test that %s, a run that %s by itself is an error', async (outcome, end, infos, message) => {
    const results = `<Results><UnitTestResult testName="a" outcome="${outcome}"/></Results>`
    const xml = `<TestRun>${results}<ResultSummary outcome="${end}">${infos}</ResultSummary></TestRun>`
    expect(await testsIn(xml)).toMatchObject([{ name: 'a' }, { name: 'Test run', status: 'error', message }])
  })
})
