import { expect, test } from '@jest/globals'
import { fixture, testsIn } from '../support/results.js'

const read = methods =>
  testsIn(`<testng-results><suite><test><class name="Cart">${methods}</class></test></suite></testng-results>`)
const call = (attributes, value) =>
  `<test-method name="pays" ${attributes}><params><param><value>${value}</value></param></params></test-method>`

test('groups, rows, retries and a failed configuration method', async () => {
  expect(await testsIn(fixture('testng'))).toMatchObject([
    { name: 'reserves', status: 'skipped' },
    { name: 'connect', classname: 'com.example.shop.StockTest', status: 'error', message: 'no database' },
    { name: 'addsAnItem', tags: ['smoke', 'cart'], description: 'Adds an item to the cart', output: 'added a book' },
    { name: 'discounts[null, 0]', status: 'failed' },
    { name: 'discounts[SPRING, 10]', status: 'passed' },
    { name: 'refusesNothing', status: 'passed', message: '' },
    { name: 'paysByCard', status: 'skipped', message: 'needs a card reader' },
    { name: 'sumsPrices', status: 'failed', durationMs: 2, details: expect.stringContaining('CartTest.java:9') },
    { name: 'syncs', status: 'passed', flaky: true, attempts: [{ status: 'failed' }] },
  ])
})

test('a retry belongs to its own row, whose name contains no object address', async () => {
  const rows = call('status="PASS"', 'Card@1b2c3d4e') + call('status="PASS"', 'Card@5f6a7b8c')
  expect(await read(rows + call('status="SKIP" retried="true"', 'Card@1b2c3d4e'))).toMatchObject([
    { name: 'pays[Card]', flaky: true },
    { name: 'pays[Card] #2', flaky: false },
  ])
})

test('a test whose retry never ran is a failure', async () => {
  expect(await read(call('status="SKIP" retried="true"', 'qa@example.com'))).toMatchObject([
    { name: 'pays[qa@example.com]', status: 'failed' },
  ])
})

test('a configuration method that fails before every test is shown once', async () => {
  expect(await read(call('status="FAIL" is-config="true"', 'a').repeat(3))).toMatchObject([
    { name: 'pays', status: 'error' },
  ])
})
