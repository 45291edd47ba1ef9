import { fields } from '../lib/json.js'
import { newTest, STATUSES, type Test } from '../model/test.js'

const BLANK = Object.entries(newTest({ name: '', status: 'passed' })) as [keyof Test, unknown][]

/** The string fields that the items of each list must have. If none is listed, the items must be strings. */
const ITEMS = {
  suite: [],
  tags: [],
  properties: ['name', 'value'],
  steps: ['name', 'status'],
  attachments: ['name'],
  attempts: ['status', 'message', 'details'],
} satisfies Partial<Record<keyof Test, string[]>>

/** Validates and copies the test from `onTest`, because later stages rely on its shape. */
export function validatedTest(given: Test): Test {
  const test = newTest(structuredClone(given))
  const kindOf = (value: unknown) => (Array.isArray(value) ? 'list' : typeof value)
  const [key, example] =
    BLANK.find(([key, example]) => example !== undefined && kindOf(test[key]) !== kindOf(example)) ?? []
  if (key) throw new Error(`a test's ${key} must be a ${kindOf(example)}`)
  if (!STATUSES.includes(test.status)) throw new Error(`a test's status must be one of ${STATUSES.join(', ')}`)

  for (const [list, keys] of Object.entries<string[]>(ITEMS)) {
    const items: unknown[] = test[list as keyof typeof ITEMS]
    const texts = keys.length ? items.flatMap(item => keys.map(key => fields(item)[key])) : items
    if (texts.every(text => typeof text === 'string')) continue
    const shape = keys.length ? `{ ${keys.map(key => `${key}: string`).join(', ')} }` : 'a string'
    throw new Error(`each item in a test's ${list} must be ${shape}`)
  }
  return test
}
