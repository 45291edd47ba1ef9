import { expect, test } from '@jest/globals'
import { reportInProcess } from '../../support/in-process.js'
import { testRail } from '../../support/railgate.js'
import { CART, feature, FEATURES, fixture, sync } from './workspace.js'

/** The title of the case that each test went to. */
async function caseTitles(sandbox, file) {
  const { tests } = await reportInProcess(sandbox, { [file]: fixture(file) }, { files: file, unmapped: 'create' })
  return Object.fromEntries(
    tests.map(({ name, cases }) => [name, cases.map(id => sandbox.store.cases.get(id).title).join()]),
  )
}

const SERVERS = [{}, { automationIdField: 'none' }, { automationIdField: 'none', textFormat: 'html' }]

test.each(SERVERS.flatMap(server => ['cucumber.json', 'cucumber.ndjson'].map(file => [file, server])))(
  '%s maps to the synced cases of the server %j',
  async (file, server) => {
    const sandbox = await testRail(server)
    await sync(sandbox, { ...FEATURES, 'app/cart.feature': feature('Cart', 'Add an item: a', 'Add <n> items: b') })
    expect(await caseTitles(sandbox, file)).toEqual({
      'Gültiges Passwort': 'Gültiges Passwort',
      'Add an item': 'Add an item',
      'Add 1 items': 'Add <amount> items',
      'Add 2 items': 'Add <amount> items',
      'Add 50 items': 'Add <amount> items',
      'Redeem a coupon (example 1)': 'Redeem a coupon',
      'Redeem a coupon (example 2)': 'Redeem a coupon',
      'Redeem a coupon (example 3)': 'Redeem a coupon',
    })
    expect(sandbox.cases()).toHaveLength(6)
  },
)

test.each(SERVERS)("Cucumber's JUnit file maps to the synced cases of the server %j", async server => {
  const sandbox = await testRail(server)
  await sync(sandbox, FEATURES)
  expect(await caseTitles(sandbox, 'cucumber.xml')).toMatchObject({
    'Add an item': 'Add an item',
    'Add <amount> items - Many - #2.1: Add 50 items': 'Add <amount> items',
    'Coupons - Redeem a coupon - #2.2': 'Redeem a coupon',
  })
  expect(sandbox.cases()).toHaveLength(4)
})

test('the steps decide between two scenarios whose names both match', async () => {
  const sandbox = await testRail()
  const other = '  Scenario Outline: Add <kind> items\n    When she picks <kind>\n\n  @P2'
  await sync(sandbox, { ...FEATURES, [CART]: FEATURES[CART].replace('  @P2', other) })
  expect(await caseTitles(sandbox, 'cucumber.json')).toMatchObject({ 'Add 2 items': 'Add <amount> items' })
})

test.each([
  ['duplicates', ['Pay: by card', 'Pay: in cash'], ['Pay: by card', 'Pay: in cash']],
  ['a row named as a scenario', ['Add 2: twice', 'Add <n>: some'], ['Add 2: twice', 'Add 2: some']],
  ['rows with an empty value', ['Add <n> items: a', 'Pay in <coin>: b'], ['Add  items: a', 'Pay in : b']],
])('%s each map to their own case', async (_, written, ran) => {
  const sandbox = await testRail()
  await sync(sandbox, { 'cart.feature': feature('Cart', ...written) })
  const elements = ran
    .map(scenario => scenario.split(': '))
    .map(([name, step], line) => ({
      type: 'scenario',
      name,
      line: line + 1,
      steps: [{ keyword: '* ', name: step, result: { status: 'passed' } }],
    }))
  const files = { 'r.json': JSON.stringify([{ keyword: 'Feature', uri: 'cart.feature', name: 'Cart', elements }]) }
  const { tests } = await reportInProcess(sandbox, files, { files: 'r.json', unmapped: 'create' })
  expect(tests.map(({ cases }) => cases)).toEqual([[1], [2]])
})

test('the case that trcli made for a row is still found', async () => {
  const sandbox = await testRail()
  sandbox.seed([{ title: 'By trcli', custom_automation_id: 'Cart.@shop.@shop.@many.Add 50 items' }])
  await sync(sandbox, FEATURES)
  expect(await caseTitles(sandbox, 'cucumber.json')).toMatchObject({
    'Add 50 items': 'By trcli',
    'Add 2 items': 'Add <amount> items',
  })
})
