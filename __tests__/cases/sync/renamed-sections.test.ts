import { expect, test } from '@jest/globals'
import { testRail } from '../../support/railgate.js'
import { feature, sync } from './workspace.js'

const sections = sandbox => sandbox.store.sections.all().map(({ name }) => name)
const cart = name => ({ 'cart.feature': feature(name, 'Add: a, b', 'Remove: c, d') })

test('renaming a feature renames its section', async () => {
  const sandbox = await testRail()
  await sync(sandbox, cart('Cart'))
  const dry = await sync(sandbox, cart('Basket'), { dryRun: 'true' })
  expect([dry.text, dry.writes]).toEqual([expect.stringContaining('Basket (renamed from "Cart")'), []])
  const { writes } = await sync(sandbox, cart('Basket'))
  expect([sections(sandbox), writes.includes('move_cases_to_section')]).toEqual([['Basket'], false])
  expect((await sync(sandbox, cart('Basket'))).writes).toEqual([])
})

test('a feature, its rule and its file can be renamed together', async () => {
  const sandbox = await testRail()
  await sync(sandbox, { 'a.feature': 'Feature: Cart\nRule: Old\nScenario: Add\n* a\nRule: Same\nScenario: Drop\n* b' })
  await sync(sandbox, { 'b.feature': 'Feature: Bag\nRule: New\nScenario: Add\n* a\nRule: Same\nScenario: Drop\n* b' })
  expect(sections(sandbox)).toEqual(['Bag', 'New', 'Same'])
  expect(sandbox.cases().map(({ section }) => section)).toEqual(['Bag > New', 'Bag > Same'])
})

test.each([
  ['a case', (sandbox, id) => sandbox.call(`add_case/${id}`, { title: 'By hand' })],
  ['a section', (sandbox, id) => sandbox.call('add_section/1', { suite_id: 1, parent_id: id, name: 'Ideas' })],
  [
    'text',
    (sandbox, id) =>
      sandbox.call(`update_section/${id}`, { description: `Ask QA.\n\n${sandbox.store.sections.get(id).description}` }),
  ],
])('a section in which a person added %s keeps its name', async (_, add) => {
  const sandbox = await testRail()
  await sync(sandbox, cart('Cart'))
  add(sandbox, sandbox.cases()[0].section_id)
  await sync(sandbox, cart('Basket'))
  expect([sections(sandbox)[0], sandbox.cases()[0].section]).toEqual(['Cart', 'Basket'])
})

test('a deleted feature does not give its section to an unrelated one', async () => {
  const sandbox = await testRail()
  await sync(sandbox, cart('Cart'))
  await sync(sandbox, { 'login.feature': feature('Login', 'Enter: x, y') })
  expect(sections(sandbox)).toEqual(['Cart', 'Login'])
})
