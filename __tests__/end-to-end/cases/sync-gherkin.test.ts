import { describe, expect, test } from '@jest/globals'
import { folderWith } from '../../support/folder.js'
import { railgate, testRail } from '../../support/railgate.js'
import { CART, feature, FEATURES, sync } from '../../cases/sync/workspace.js'

const titled = (sandbox, title) => sandbox.cases().find(item => item.title === title)
const stepsOf = item => item.custom_steps_separated.map(({ content }) => content)

test('the command finds feature files, and shows the tree in a dry run', async () => {
  const sandbox = await testRail()
  const { code, stdout } = await railgate(['cases', 'sync', '--dry-run'], {
    cwd: folderWith(FEATURES),
    env: sandbox.env,
  })
  expect(stdout).toContain('    Cart (new section)\n      + Add an item\n      + Add <amount> items\n      Coupons')
  expect([code, sandbox.writes()]).toEqual([0, []])
})

test('folders, features and rules become sections, and scenarios cases', async () => {
  const sandbox = await testRail()
  await sync(sandbox, FEATURES)
  expect(
    sandbox
      .cases()
      .map(({ section, title }) => `${section}: ${title}`)
      .sort(),
  ).toEqual([
    'konto > Anmeldung: Gültiges Passwort',
    'shop > Cart > Coupons: Redeem a coupon',
    'shop > Cart: Add <amount> items',
    'shop > Cart: Add an item',
  ])
  const added = titled(sandbox, 'Add an item')
  expect(added).toMatchObject({ priority: 'Critical', type: 'Smoke & Sanity', refs: 'SHOP-13, SHOP-12' })
  expect(added.custom_preconds).toBe('The catalogue has &lt;b>tea&lt;/b> & \\*mugs\\*.')
  expect(stepsOf(added)).toEqual([
    'Given a signed-in customer',
    'When she adds these items:\n\n    | item | amount |\n    | tea  | 2      |',
    'Then the receipt reads:\n\n    2 x tea\n      <total> 8.00',
  ])
  const redeemed = titled(sandbox, 'Redeem a coupon')
  expect(redeemed).toMatchObject({ priority: 'High', type: 'Regression' })
  expect(stepsOf(redeemed).slice(0, 2)).toEqual(['Given a signed-in customer', 'Given a coupon'])
  expect(stepsOf(redeemed).at(-1)).toBe('Examples:\n\n    | code  |\n    | STAFF |\n    | TEAM  |')
})

describe.each([{}, { textFormat: 'html' }, { automationIdField: 'none', bulkCases: false }])(
  'on the server %j',
  options => {
    test('a second run writes nothing, however the files were saved', async () => {
      const sandbox = await testRail(options)
      await sync(sandbox, FEATURES)
      const saved = Object.entries(FEATURES).map(([path, text]) => [
        path,
        Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
      ])
      expect(await sync(sandbox, Object.fromEntries(saved))).toMatchObject({
        writes: [],
        data: { unchanged: 4 },
        verdict: 'passed',
      })
    })

    test('a renamed file, feature and scenario keep their cases', async () => {
      const sandbox = await testRail(options)
      await sync(sandbox, { 'a_b/_cart_.feature': feature('Cart', 'Add: a, b', 'Remove: c, d', 'Empty: e') })
      const files = {
        'x/basket.feature': feature('Basket', '@low Add: a, b', 'Take out: c, d'),
        'y.feature': feature('Y', 'Empty: f'),
      }
      await sync(sandbox, files)
      expect(sandbox.cases().map(({ id, section, title }) => [id, section, title])).toEqual([
        [1, 'x > Basket', 'Add'],
        [2, 'x > Basket', 'Take out'],
        [3, 'Y', 'Empty'],
      ])
      expect(await sync(sandbox, files)).toMatchObject({ writes: [], changes: [] })
    })
  },
)

test('only what changed is written, and what people typed stays', async () => {
  const sandbox = await testRail()
  const rules = { 'railgate.yml': 'files: reports/*.xml\nrules: { defaults: { priority: Low } }' }
  await sync(sandbox, { ...FEATURES, ...rules })
  const { id, priority } = titled(sandbox, 'Add <amount> items')
  expect(priority).toBe('Low')
  const typed = {
    priority_id: titled(sandbox, 'Add an item').priority_id,
    estimate: '5m',
    refs: 'SHOP-1',
    custom_preconds: 'Ask support.',
  }
  sandbox.call(`update_case/${id}`, typed)
  const { changes, writes } = await sync(sandbox, {
    ...FEATURES,
    ...rules,
    [CART]: FEATURES[CART].replace('| 50 ', '| 99 '),
  })
  expect([changes, writes]).toEqual([[`update C${id} custom_steps_separated`], ['update_case']])
  expect(titled(sandbox, 'Add <amount> items')).toMatchObject(typed)
})

test('a new scenario does not inherit a case for sharing its background', async () => {
  const sandbox = await testRail()
  const name = `Cart\nBackground:\n* a\n* b\n* c\n* d`
  await sync(sandbox, { 'cart.feature': feature(name, 'Add: e') })
  expect((await sync(sandbox, { 'cart.feature': feature(name, 'Pay: f') })).changes).toEqual(['create C2', 'left C1'])
})

test('a tag names the case, and a wrong one is pointed out', async () => {
  const sandbox = await testRail()
  sandbox.seed(['Written by hand'])
  const { said } = await sync(sandbox, { 'cart.feature': feature('Cart', '@C1 Add: a', '@C99 Pay: b') })
  expect(sandbox.cases()[0]).toMatchObject({ title: 'Add', section: 'Cart' })
  expect(said).toMatch(/^cart.feature:6: C99 is not in the suite/)
})

test('cases of removed scenarios are listed, archived on request, and found again', async () => {
  const sandbox = await testRail()
  const all = { 'cart.feature': feature('Cart', 'Add: a', 'Pay: b') }
  await sync(sandbox, all)
  await sync(sandbox, { ...all, 'old.feature': feature('Old', 'Fax: c') })
  sandbox.seed([{ title: 'By hand', section: 'Cart' }])
  const fewer = { 'cart.feature': feature('Cart', 'Add: a') }
  expect(await sync(sandbox, fewer)).toMatchObject({ changes: ['left C2', 'left C3'], writes: [] })
  expect((await sync(sandbox, fewer, { archive: 'Archive' })).changes).toEqual(['archive C2', 'archive C3'])
  expect(await sync(sandbox, fewer, { archive: 'Archive' })).toMatchObject({ changes: [], writes: [] })
  await sync(sandbox, all)
  expect(sandbox.cases().map(({ section }) => section)).toEqual(['Cart', 'Cart', 'Archive', 'Cart'])
})

test("syncing one file leaves the others' cases alone, also those of a duplicate name", async () => {
  const sandbox = await testRail()
  const files = { 'web/a.feature': feature('Cart', 'Add: a'), 'web/b.feature': feature('Cart', 'Pay: b') }
  await sync(sandbox, files)
  const more = { ...files, 'app/a.feature': feature('Cart', 'Add: a') }
  expect(await sync(sandbox, more, { files: 'web/a.feature' })).toMatchObject({ changes: [], writes: [] })
  expect((await sync(sandbox, more, { files: 'app/a.feature' })).changes).toEqual(['create C3'])
})

test.each(['add_section', 'add_cases', 'update_case', 'move_cases_to_section'])(
  'a run cut off at %s is completed',
  async method => {
    const after = { 'new/a.feature': feature('B', 'Renamed: a', 'Two: b', 'Three: c', 'Four: d', 'Five: e') }
    const sandbox = await testRail()
    await sync(sandbox, { 'a.feature': feature('A', 'One: a', 'Two: b') })
    void sandbox.inject({ kind: '503', method, times: Infinity, skip: method === 'add_section' ? 1 : 0 })
    expect((await sync(sandbox, after, { timeout: '1' })).verdict).toBe('failed')
    sandbox.recover()
    await sync(sandbox, after)
    expect(sandbox.cases().map(({ section, title }) => `${section}: ${title}`)).toEqual(
      ['Renamed', 'Two', 'Three', 'Four', 'Five'].map(title => `new > B: ${title}`),
    )
    expect((await sync(sandbox, after)).writes).toEqual([])
  },
)

test.each([
  [
    { 'b.feature': 'Feature: B\nScenario: S\n  Given a\n  Gievn b' },
    'b.feature:4: this is not valid Gherkin: "Gievn b" is not allowed here',
  ],
  [{ 'b.feature': 'Feature: B\nScenario: S\n  Given a\n  Then\u00a0b' }, 'The line contains non-breaking spaces'],
  [{ 'b.feature': '# language: xx\nFeature: B' }, 'Language not supported: xx'],
  [{ 'b.feature': feature('B', '@type:smoky S: a') }, 'b.feature:3: unknown case type "smoky"'],
])('one wrong file stops all writes', async (wrong, message) => {
  const { verdict, writes, said } = await sync(await testRail(), { ...FEATURES, ...wrong })
  expect([verdict, writes]).toEqual(['failed', []])
  expect(said).toContain(message)
})

test('a scenario that was both renamed and moved is listed under its new name', async () => {
  const sandbox = await testRail()
  await sync(sandbox, { 'cart.feature': feature('Cart', 'Add: a, b') })
  const { data } = await sync(sandbox, { 'shop/cart.feature': feature('Cart', 'Put in: a, b') })
  expect(data.cases.map(({ kind, id, title }) => `${kind} C${id} ${title}`)).toEqual([
    'update C1 Put in',
    'move C1 Put in',
  ])
})
