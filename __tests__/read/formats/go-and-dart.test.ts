import { readFileSync } from 'node:fs'
import { describe, expect, test } from '@jest/globals'
import { locateSources } from '../../../src/read/source/locate.js'
import { folderWith } from '../../support/folder.js'
import { readFiles, testsIn } from '../../support/results.js'

const fixture = name => readFileSync(new URL(`../fixtures/${name}.ndjson`, import.meta.url), 'utf8')
const rows = (tests, ...keys) => tests.map(one => keys.map(key => one[key]))
const stream = (...events) => events.map(event => JSON.stringify({ Package: 'shop', ...event })).join('\n')
const ran = (Test, Action) => [
  { Action: 'run', Test },
  { Action, Test },
]

describe('go test -json', () => {
  test('reads subtests, parallel output, panics, timeouts and packages that do not compile', async () => {
    const tests = await testsIn(fixture('go'))
    expect(rows(tests, 'name', 'status', 'message')).toEqual([
      ['TestOpen', 'passed', ''],
      ['TestStock', 'error', 'panic: assignment to entry in nil map'],
      ['TestTotal', 'failed', 'cart_test.go:7: total = 20, want 18\n      a coupon was lost'],
      ['TestShipping', 'failed', 'Its subtest abroad failed.'],
      ['TestShipping/at_home', 'passed', ''],
      ['TestShipping/abroad', 'failed', 'cart_test.go:17: no rate'],
      ['TestEmpty', 'passed', ''],
      ['TestGiftWrap', 'skipped', 'out of paper'],
      ['TestQuick', 'passed', ''],
      ['TestBank', 'error', 'panic: test timed out after 1s'],
      ['TestMain', 'error', 'broken/tax_test.go:6:2: undefined: vat'],
    ])
    expect(tests[4]).toMatchObject({ classname: 'example.com/shop/cart', output: 'cart_test.go:15: shipping at home' })
  })

  test('points each failure at its line, among files of one name', async () => {
    const tests = await testsIn(fixture('go'))
    const files = ['cart/cart_test.go', 'crash/cart_test.go', 'slow/cart_test.go', 'broken/tax_test.go']
    await locateSources(tests, folderWith(Object.fromEntries(files.map(file => [file, '']))))
    expect(tests.filter(({ line }) => line).map(({ file, line }) => `${file}:${line}`)).toEqual([
      'crash/cart_test.go:10',
      'cart/cart_test.go:7',
      'cart/cart_test.go:17',
      'slow/cart_test.go:11',
      'broken/tax_test.go:6',
    ])
  })

  test('reads the build events of Go 1.24', async () => {
    const ImportPath = 'shop [shop.test]'
    const events = stream(
      { Action: 'build-output', ImportPath, Output: './tax.go:3:1: undefined: vat\n' },
      { Action: 'build-fail', ImportPath },
      { Action: 'start' },
      { Action: 'fail', FailedBuild: ImportPath },
    )
    expect(await testsIn(events)).toMatchObject([{ status: 'error', message: './tax.go:3:1: undefined: vat' }])
  })

  test('one failure under -count fails the test', async () => {
    const events = stream(...ran('TestPay', 'fail'), ...ran('TestPay', 'pass'), { Action: 'fail' })
    expect(await testsIn(events)).toMatchObject([{ status: 'failed', attempts: [{ status: 'passed' }] }])
  })

  test('a test that passes when it alone is run again is flaky', async () => {
    const first = [...ran('TestOk', 'pass'), ...ran('TestPay', 'fail'), { Action: 'fail' }]
    const tests = await testsIn(stream(...first, ...ran('TestPay', 'pass'), { Action: 'pass' }))
    expect(rows(tests, 'status', 'flaky')).toEqual([
      ['passed', false],
      ['passed', true],
    ])
  })

  test('a package that never ends is an error', async () => {
    expect(rows(await testsIn(stream(...ran('TestOk', 'pass'))), 'status')).toEqual([['passed'], ['error']])
  })
})

describe('Dart and Flutter JSON', () => {
  test('reads failures, retries, widget tests, late errors and files that do not load', async () => {
    const tests = await testsIn(fixture('dart'))
    expect(rows(tests, 'name', 'status', 'line', 'message')).toEqual([
      ['Cart starts empty', 'passed', 6, ''],
      ['Cart adds up', 'failed', 12, 'Expected: <18>\n  Actual: <20>'],
      ['Cart wraps gifts', 'skipped', 15, 'out of paper'],
      ['Cart pays', 'passed', 19, ''],
      ['Cart shows a badge', 'failed', 27, 'Expected: one badge\n  Actual: none'],
      ['Cart saves', 'error', 31, 'Bad state: closed'],
      ['loading test/tax_test.dart', 'error', 4, expect.stringContaining('Method not found')],
    ])
    expect(tests[0]).toMatchObject({
      classname: 'test.cart',
      suite: ['test/cart_test.dart', 'Cart'],
      durationMs: 20,
      output: 'opened',
    })
    expect(tests[3]).toMatchObject({ flaky: true, attempts: [{ message: 'Exception: declined' }] })
  })

  test('a run without its closing event is cut off', async () => {
    const { problems } = await readFiles({ 'dart.json': fixture('dart').split('\n').slice(0, 9).join('\n') })
    expect(JSON.stringify(problems)).toContain('is cut off')
  })
})

test('a Go panic is recognized by its text, even when colored', async () => {
  const events = [
    { Action: 'output', Test: 'TestStock', Output: '\x1B[31mpanic: nil map\x1B[0m\n' },
    { Action: 'fail', Test: 'TestStock' },
    { Action: 'fail' },
  ]
  const file = events.map(event => JSON.stringify({ Package: 'shop', ...event })).join('\n')
  expect(await testsIn(file)).toMatchObject([{ status: 'error', message: 'panic: nil map' }])
})
