import { fields } from '../lib/json.js'
import { newTest, STATUSES, type Test } from '../model/test.js'

const BLANK = Object.entries(newTest({ name: '', status: 'passed' })) as [keyof Test, unknown][]

/** The texts that each list's items must have; an item that needs none is itself a text. */
const ITEMS = {
  suite: [],
  tags: [],
  properties: ['name', 'value'],
  steps: ['name', 'status'],
  attachments: ['name'],
  attempts: ['status', 'message', 'details'],
} satisfies Partial<Record<keyof Test, string[]>>

/** A copy of what `onTest` made. Later stages trust a test's shape. */
export function checkedTest(given: Test): Test {
  const test = newTest(structuredClone(given))
  const kindOf = (value: unknown) => (Array.isArray(value) ? 'list' : typeof value)
  const [key, like] = BLANK.find(([key, like]) => like !== undefined && kindOf(test[key]) !== kindOf(like)) ?? []
  if (key) throw new Error(`a test's ${key} must be a ${kindOf(like)}`)
  if (!STATUSES.includes(test.status)) throw new Error(`a test's status must be one of ${STATUSES.join(', ')}`)

  for (const [list, keys] of Object.entries<string[]>(ITEMS)) {
    const items: unknown[] = test[list as keyof typeof ITEMS]
    const texts = keys.length ? items.flatMap(item => keys.map(key => fields(item)[key])) : items
    if (texts.every(text => typeof text === 'string')) continue
    const shape = keys.length ? `{ ${keys.map(key => `${key}: string`).join(', ')} }` : 'a string'
    throw new Error(`each of a test's ${list} must be ${shape}`)
  }
  return test
}
