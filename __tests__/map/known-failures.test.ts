import { expect, test } from '@jest/globals'
import { worstOf } from '../../src/testrail/results/comment.js'
import { mapWith, rulesFrom } from '../support/rules.js'

const listing = (...entries) => rulesFrom(`knownFailures:\n${entries.map(entry => `  - { ${entry} }\n`).join('')}`)
const failed = (name, message, more = {}) => ({ name, status: 'failed', message, ...more })

test('a failure is known when its test and every error text match', async () => {
  const rules = await listing(
    'test: name ~ refund, errors: [gateway timeout, 504], status: Blocked, defects: [A-1, A-2]',
  )
  const { tests } = mapWith(rules, [
    failed('refunds', 'Gateway\n  Timeout', { details: 'HTTP 504' }),
    failed('refunds', 'gateway timeout'),
    failed('pays', 'gateway timeout 504'),
    failed('refunds', 'gateway timeout 504', { status: 'skipped' }),
  ])
  expect(tests.map(({ mapping }) => mapping.known)).toEqual([{ defects: 'A-1, A-2' }, undefined, undefined, undefined])
  expect(tests[0].mapping).toMatchObject({ postAs: 'Blocked', resultFields: { defects: 'A-1, A-2' } })
})

test('an entry applies through its last day, wins over an expired one, and warns once afterwards', async () => {
  const rules = await listing(
    'errors: timeout, status: Blocked, defects: A-1, until: 2026-03-03',
    'test: name = c, until: 2026-03-04',
  )
  const { tests, problems } = mapWith(
    rules,
    ['a', 'b', 'c'].map(name => failed(name, 'timeout')),
  )
  expect(tests[0].mapping.known).toEqual({ defects: 'A-1', until: '2026-03-03', expired: true })
  expect([tests[0].mapping.postAs, tests[0].mapping.resultFields]).toEqual([undefined, {}])
  expect(tests[2].mapping.known).toEqual({ until: '2026-03-04' })
  expect(problems).toEqual([
    { level: 'warning', message: expect.stringMatching(/^railgate.yml:2: .*2 failures count again/) },
  ])
})

test('a known error decides a shared case only if no other test fails', async () => {
  const given = [
    failed('known', 'timeout', { status: 'error' }),
    failed('new', 'wrong sum'),
    { name: 'idle', status: 'skipped' },
  ]
  const [known, unknown, idle] = mapWith(await listing('errors: timeout'), given).tests
  expect([worstOf([known, unknown]), worstOf([unknown, known]), worstOf([idle, known])]).toEqual([
    unknown,
    unknown,
    known,
  ])
})

test.each([
  ['defects: A-1', 'would match every failure'],
  ['error: timeout', 'Did you mean "errors"?'],
  ['errors: []', '"errors" must be'],
  ['test: refund', 'is not a valid condition'],
  ['errors: x, until: 2027-02-30', 'a date, such as 2027-01-31'],
  ['errors: x, until: 31.01.2027', 'a date, such as 2027-01-31'],
  ['errors: x, status: none', 'always recorded'],
])('{ %s } is rejected with its line', async (entry, cause) => {
  const message = await listing('errors: fine', entry).catch(error => error.message)
  expect(message).toMatch(/^railgate.yml:3: /)
  expect(message).toContain(cause)
})
