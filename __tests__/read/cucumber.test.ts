import { readFileSync } from 'node:fs'
import { describe, expect, test } from '@jest/globals'
import { readFiles } from '../support/results.js'

const saved = name => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8')
const read = (content, settings) => readFiles({ 'results.json': content }, settings)
const testsOf = async (content, settings) => (await read(content, settings)).tests
const idOf = ({ properties }) => properties.find(({ name }) => name === 'automation_id').value

const step = (status, more) => ({ keyword: 'Given ', name: 'a cart', result: { status }, ...more })
const feature = (...elements) =>
  JSON.stringify([{ keyword: 'Feature', name: 'Cart', uri: 'classpath:shop/cart.feature', elements }])

describe('Cucumber JSON', () => {
  test('a scenario has its background, tags, screenshot and log', async () => {
    const [pays] = await testsOf(saved('cucumber-json.json'))
    expect(pays).toMatchObject({
      name: 'Pay by card',
      classname: 'Cart',
      file: 'features/cart.feature',
      line: 8,
      status: 'failed',
      message: 'Error: expected 5\n  but got 0',
      details: expect.stringContaining('steps.js:4'),
      description: 'A card is charged once.',
      tags: ['shop', 'C101'],
      steps: [
        { name: 'Given an empty cart', status: 'passed' },
        { name: 'Then the total is 5', status: 'failed' },
      ],
      attachments: [{ name: expect.stringMatching(/\.png$/), base64: 'cG5n' }],
      output: 'card declined',
    })
    expect(idOf(pays)).toBe('Cart.@shop.@shop.@C101.Pay by card')
  })

  test("an outline's rows stay apart, and share one automation id", async () => {
    const [, ...rows] = await testsOf(saved('cucumber-json.json'), { mergeRepeats: true })
    expect(rows.map(row => [row.name, row.line, idOf(row)])).toEqual([
      ['Add items (example 1)', 21, 'Cart.@shop.@shop.@small.Add items'],
      ['Add items (example 2)', 22, 'Cart.@shop.@shop.@small.Add items'],
    ])
  })

  test('on the JVM a background belongs to the next scenario, and a failed hook is an error', async () => {
    const after = [{ result: { status: 'failed', error_message: 'No browser\n\tat shop.Hooks.close(Hooks.java:9)' } }]
    const tests = await testsOf(
      feature(
        { type: 'background', steps: [step('failed')] },
        { type: 'scenario', name: 'a', steps: [step('skipped')] },
        { type: 'scenario', name: 'b', steps: [step('passed')], after },
      ),
    )
    expect(tests).toMatchObject([
      { status: 'failed', file: 'shop/cart.feature', steps: [{ status: 'failed' }, { status: 'skipped' }] },
      { status: 'error', message: 'No browser' },
    ])
  })

  test.each(['undefined', 'pending', 'ambiguous', 'unknown'])('a step that is %s is an error', async status => {
    const tests = await testsOf(feature({ name: 'a', steps: [step('passed'), step(status)] }))
    expect(tests).toMatchObject([{ status: 'error', message: expect.stringContaining(status) }])
  })

  test('behave gives the same names and ids', async () => {
    const [tests, others] = [await testsOf(saved('behave.json')), await testsOf(saved('cucumber-json.json'))]
    const identity = one => [one.name, one.file, one.tags, idOf(one)]
    expect(tests.map(identity)).toEqual(others.map(identity))
    expect(tests).toMatchObject([
      { status: 'failed', line: 8, durationMs: 0.103, message: 'Assertion Failed: expected 5\n  but got 0' },
      { status: 'passed' },
      { status: 'error', message: 'The step "When I add 2" is undefined.' },
    ])
  })
})

describe('Cucumber messages', () => {
  const lines = saved('cucumber-messages.ndjson').trim().split('\n')
  const stream = (...events) => events.map(event => JSON.stringify(event)).join('\n')

  test('one run gives the same tests as in Cucumber JSON, which lacks only the retries', async () => {
    const final = one => ({ ...one, attempts: [], flaky: false, attachments: one.attachments.map(a => a.base64)[0] })
    const tests = await testsOf(lines.join('\n'))
    expect(tests.map(final)).toEqual((await testsOf(saved('cucumber-json.json'))).map(final))
    expect(tests[2]).toMatchObject({ flaky: true, attempts: [{ message: 'Error: The cart was locked' }] })
  })

  test('a stream without its end is cut off', async () => {
    const { problems } = await read(lines.slice(0, -1).join('\n'))
    expect(problems).toMatchObject([{ level: 'error', message: expect.stringContaining('is cut off') }])
  })

  test('a failed global hook is one error', async () => {
    const events = stream(
      { testRunStarted: {} },
      { hook: { id: '1', type: 'AFTER_TEST_RUN', sourceReference: { uri: 'hooks.js', location: { line: 3 } } } },
      { testRunHookStarted: { id: '2', hookId: '1' } },
      { testRunHookFinished: { testRunHookStartedId: '2', result: { status: 'FAILED', message: 'No database' } } },
      { testRunFinished: { success: false } },
    )
    expect(await testsOf(events)).toMatchObject([
      { name: 'AfterAll hook', status: 'error', message: 'No database', file: 'hooks.js', line: 3 },
    ])
  })

  test('a feature that does not parse, or a run that failed for no known reason, is an error', async () => {
    const unparsed = stream({ parseError: { source: { uri: 'a.feature', location: { line: 4 } }, message: 'Bad row' } })
    expect(await testsOf(unparsed)).toMatchObject([{ status: 'error', file: 'a.feature', line: 4 }])
    const failed = stream({ testRunStarted: {} }, { testRunFinished: { success: false } })
    expect(await testsOf(failed)).toMatchObject([{ name: 'Cucumber run', status: 'error' }])
  })
})
