import { describe, expect, test } from '@jest/globals'
import { fixture, suiteOf, testsIn } from '../support/results.js'

const byName = async name => Object.fromEntries((await testsIn(fixture(name))).map(test => [test.name, test]))
const one = async testcase => (await testsIn(suiteOf(testcase)))[0]

describe('dialects', () => {
  test('Surefire: errors, skips and re-runs', async () => {
    expect(await byName('surefire')).toMatchObject({
      addsAnItem: { status: 'passed', flaky: false, classname: 'com.example.shop.CartTest' },
      sumsPrices: { status: 'failed', message: 'expected: <42> but was: <41>', attempts: [{ status: 'failed' }] },
      saves: { status: 'error', flaky: false, attempts: [{ status: 'error', message: 'no database' }] },
      syncs: { status: 'passed', flaky: true, attempts: [{ details: expect.stringContaining('CartTest.java:8') }] },
      paysByCard: { status: 'skipped', message: 'needs a card reader' },
    })
  })

  test('Gradle: a power-assert diagram still lines up', async () => {
    const [{ message, details }] = await testsIn(fixture('gradle'))
    expect(message).toBe('Condition not satisfied:\n\ncart.total == 42\n|    |     |\n|    41    false')
    expect(details).toContain(`${message}\n\n\tat com.example`)
  })

  test('pytest: properties, attachments, and lines counted from 1', async () => {
    expect(await byName('pytest')).toMatchObject({
      test_adds_an_item: {
        file: 'tests/test_cart.py',
        line: 12,
        properties: [{ name: 'test_id', value: 'C12' }],
        attachments: [{ name: 'cart.png', path: 'shots/cart.png' }],
      },
      test_sums_prices: { status: 'failed', message: expect.stringContaining("\n  At index 1 diff: 'café'") },
      test_saves: { status: 'error' },
      test_pays_by_card: { status: 'skipped', message: 'needs a card reader' },
    })
  })

  test('jest-junit: the message comes from the details', async () => {
    expect(await testsIn(fixture('jest'))).toMatchObject([
      { status: 'passed', suite: ['Cart'], tags: ['smoke'], durationMs: 7 },
      { status: 'failed', message: 'Error: expect(received).toEqual(expected) // deep equality' },
      { status: 'skipped' },
    ])
  })

  test('Playwright: projects stay apart, even when repeats are merged', async () => {
    const project = value => ({ name: 'project', value })
    expect(await testsIn(fixture('playwright'), { mergeRepeats: true })).toMatchObject([
      {
        status: 'failed',
        message: 'Error: expect(locator).toHaveText(expected) failed',
        properties: [{ name: 'test_id', value: 'C7' }, project('chromium')],
        attachments: [{ name: 'test-failed-1.png' }],
      },
      { status: 'passed', flaky: false, properties: [project('firefox')] },
    ])
  })

  test('Cypress: the Root Suite gives the file', async () => {
    expect(await testsIn(fixture('cypress'))).toMatchObject([
      { name: 'Search finds tea', classname: 'finds tea', suite: ['Search'], file: 'cypress/e2e/search.cy.js' },
    ])
  })

  test('Mocha: raw line ends in an attribute stay', async () => {
    expect((await testsIn(fixture('mocha')))[1].message).toContain("expected\n\n+ 'Welcome'\n- 'Sorry'")
  })

  test('PHPUnit: nested suites', async () => {
    expect(await testsIn(fixture('phpunit'))).toMatchObject([
      { suite: ['Unit', 'Tests\\CartTest'], line: 9, message: 'Failed asserting that 41 is identical to 42.' },
    ])
  })

  test('go-junit-report: the cause replaces "Failed"', async () => {
    expect((await byName('go')).TestSum.message).toBe('cart_test.go:14: got 41, want 42')
  })

  test('CTest: a test that could not start is an error', async () => {
    expect(await byName('ctest')).toMatchObject({
      rounds: { status: 'passed', suite: [], output: 'rounded' },
      overflows: { status: 'failed', message: 'total overflowed' },
      prints: { status: 'skipped' },
      legacy: { status: 'skipped' },
      unbuilt: { status: 'error', message: 'Unable to find executable' },
    })
  })
})

test('several failures of one testcase are all kept, and outrank a skip', async () => {
  const found = await one(
    '<testcase name="a"><skipped/><failure message="x">at 1</failure><failure>y</failure></testcase>',
  )
  expect(found).toMatchObject({ status: 'failed', message: 'x', details: 'x\nat 1\n\ny' })
})

test.each([
  [suiteOf('<error message="no such class"/>'), 'no such class'],
  ['<testsuite name="Cart" errors="1"/>', 'The suite failed outside its tests.'],
])('a failure outside any testcase is an error test: %s', async (xml, message) => {
  expect(await testsIn(xml)).toMatchObject([{ name: 'Cart', status: 'error', message }])
})

test.each(['007', 'true', '1e3', 'a  b', '__proto__'])('the name %s stays as written', async name => {
  expect(await one(`<testcase name=" ${name} " classname="${name}"/>`)).toMatchObject({ name, classname: name })
})

test.each([
  ['1,234.5', 1_234_500],
  ['1.234,5', 1_234_500],
  ['1,000,000', 1e9],
  ['0,5', 500],
  ['2.5s', 2500],
  ['4.5e-03', 4.5],
  ['NaN', 0],
  ['-1', 0],
])('the time %s is %d ms', async (time, durationMs) => {
  expect(await one(`<testcase name="a" time="${time}"/>`)).toMatchObject({ durationMs })
})

test("trcli's properties become steps and attachments, and the others stay in order", async () => {
  const found = await one(`<testcase name="mails qa@example.com @P1, (@slow)" custom_automation_id="cart.mail">
    <properties>
      <property name="testrail_result_step" value="passed:Open: the cart"/>
      <property name="test_id">C2</property>
      <property name="testrail_result_step_2">Failed: Pay</property>
      <property name="testrail_attachment1" value="shots\\pay.png"/>
      <property name="tags" value="@smoke, slow"/>
      <property name="test_id" value="C1"/>
    </properties></testcase>`)
  expect(found.steps).toEqual([
    { name: 'Open: the cart', status: 'passed' },
    { name: 'Pay', status: 'failed' },
  ])
  expect(found.attachments).toEqual([{ name: 'pay.png', path: 'shots\\pay.png' }])
  expect(found.tags).toEqual(['P1', 'slow', 'smoke'])
  expect(found.properties.map(({ value }) => value)).toEqual(['C2', '@smoke, slow', 'C1', 'cart.mail'])
})

test('long output keeps its head and tail, and the attachments of its middle', async () => {
  const noise = 'noise\n'.repeat(20_000)
  const found = await one(
    `<testcase name="a"><system-out>a &lt; b${noise}[[ATTACHMENT|x[1].png]]${noise}<![CDATA[<&lt;>]]></system-out></testcase>`,
  )
  expect(found.output.length).toBeLessThanOrEqual(20_000)
  expect(found.output).toMatch(/^a < b[^]*characters cut[^]*<&lt;>$/)
  expect(found.attachments).toEqual([{ name: 'x[1].png', path: 'x[1].png' }])
})

test('colors and control characters are removed, but tabs and indents are kept', async () => {
  const found = await one(
    '<testcase name="\x1B[1ma\x07"><failure message="#x1B[31mred&#27;[0m">\n  x\t&#0;1&#13;&#10;  |\n</failure></testcase>',
  )
  expect(found).toMatchObject({ name: 'a', message: 'red', details: '  x\t1\n  |' })
})

test('entities that a DOCTYPE declares are not expanded', async () => {
  const xml = `<!DOCTYPE testsuite [<!ENTITY e "expanded">]>${suiteOf('<testcase name="&e; &amp;lt; &#x1F600;"/>')}`
  expect(await testsIn(xml)).toMatchObject([{ name: '&e; &lt; 😀' }])
})
