import { expect, test } from '@jest/globals'
import { checkPriorities, findPriority } from '../../src/map/priority.js'
import { rulesFrom } from '../support/rules.js'

const SCALE = [
  { id: 4, name: '4 - Must Test', shortName: 'Must' },
  { id: 3, name: 'High' },
  { id: 1, name: 'P1' },
]

test.each([
  ['4 - must test', 4],
  ['MUST', 4],
  ['p2', 3],
  ['#3', 3],
  ['P1', 1],
  ['P4', undefined],
  ['3', undefined],
])('%s is the priority %s', (text, id) => {
  expect(findPriority(text, SCALE)?.id).toBe(id)
})

test.each(['\ngates: [{ priority: Hgih, maxFailures: 0 }]', 'always:\n  customFields: { priority: Hgih }'])(
  'the unknown priority in %j is an error',
  async text => {
    const rules = await rulesFrom(text)
    expect(() => checkPriorities(rules, SCALE)).toThrow(
      'railgate.yml:2: unknown priority "Hgih". TestRail has 4 - Must Test, High and P1. Did you mean "High"?',
    )
  },
)

test('a priority from a placeholder is not checked beforehand', async () => {
  const rules = await rulesFrom('always: { priority: "{{property.rank}}" }\nname ~ a: { priority: must }')
  expect(() => checkPriorities(rules, SCALE)).not.toThrow()
})
