import { readFileSync } from 'node:fs'
import { expect, test } from '@jest/globals'
import { testsIn } from '../../support/results.js'

const REPORT = readFileSync(new URL('../fixtures/rspec.json', import.meta.url), 'utf8')
const runOf = run => JSON.stringify({ examples: [], summary: { example_count: 0 }, ...run })

test('examples are named as in JUnit XML, and a failed hook is an error', async () => {
  const tests = await testsIn(REPORT)
  expect(tests).toMatchObject([
    { classname: 'spec.cart_spec', name: 'Cart adds up C12', suite: ['Cart'], status: 'failed', durationMs: 13.839 },
    { status: 'skipped', message: 'no coupons yet', file: 'spec/cart_spec.rb', line: 13 },
    { status: 'failed', message: 'no card' },
    { name: 'Cart behaves like a list starts empty', status: 'passed' },
    { status: 'error', message: 'RuntimeError: database is gone', file: 'spec/cart_spec.rb' },
  ])
  expect(tests[0].details).toContain('expected: 3\n     got: 2')
  expect(tests[0].details).not.toContain('lib/rspec')
})

test.each(['adding...', '{"sku"=>1}\n', 'cart\n[{"sku" => 1}]\n..'])('the report may follow %j', async printed => {
  expect(await testsIn(printed + REPORT)).toEqual(await testsIn(REPORT))
})

test('a file that did not load is an error, and other messages are not', async () => {
  const messages = [
    'Run options: focus',
    '\nAn error occurred while loading ./spec/a_spec.rb.\n\nLoadError:\n  no gem\n',
  ]
  expect(await testsIn(runOf({ messages }))).toMatchObject([
    { status: 'error', file: 'spec/a_spec.rb', message: 'LoadError: no gem' },
  ])
})

test('an error that only the summary counts is kept', async () => {
  const summary = { example_count: 0, errors_outside_of_examples_count: 1 }
  expect(await testsIn(runOf({ summary }))).toMatchObject([{ status: 'error' }])
})

test('examples of one name stay distinct, and an unknown status is an error', async () => {
  const examples = ['passed', 'odd'].map((status, at) => ({ id: `./a.rb[1:${at}]`, full_description: 'adds', status }))
  expect(await testsIn(runOf({ examples }))).toMatchObject([
    { name: 'adds [1:0]', status: 'passed' },
    { name: 'adds [1:1]', status: 'error' },
  ])
})
