import { readFileSync } from 'node:fs'
import { expect, test } from '@jest/globals'
import { testsIn } from '../../support/results.js'

const testsOf = name => testsIn(readFileSync(new URL(`../fixtures/${name}.tap`, import.meta.url), 'utf8'))

test("Node's suites, diagnostics, crashed files and failed hooks are read", async () => {
  expect(await testsOf('tap')).toMatchObject([
    { status: 'error', message: expect.stringContaining("Cannot find package 'missing'") },
    { name: 'starts empty #1', suite: ['Cart'], status: 'passed', durationMs: 0.700357 },
    {
      classname: 'Cart.total',
      status: 'failed',
      message: 'Expected values to be strictly equal:\n\n2 !== 3',
      details: expect.stringContaining('expected: 3\nactual: 2\n\n    at TestContext'),
      file: '/home/runner/work/shop/shop/test/cart.test.mjs',
    },
    { status: 'skipped', message: 'no coupons yet' },
    { status: 'skipped', message: 'TODO: later' },
    { name: 'counts', status: 'passed' },
    { name: 'Stock', status: 'error', message: 'database is gone' },
  ])
})

test("Perl's comments give a failure its cause and place", async () => {
  expect(await testsOf('tap-perl')).toMatchObject([
    { status: 'passed' },
    { name: 'adds up', suite: ['total'], message: "got: '2'\nexpected: '3'", file: 't/cart.t', line: 4 },
    { name: 'Test 2', status: 'passed' },
    { status: 'skipped' },
    { status: 'skipped' },
    { name: 'names', status: 'failed', line: 9 },
  ])
})

test.each([
  ['a plan that is not met', '1..2\nok 1 a', 'passed a, error Test plan'],
  ['a plan that is exceeded', '1..1\nok 1 a\nok 2 b', 'passed a, passed b, error Test plan'],
  ['a missing plan', 'ok 1 a', 'passed a, error Test plan'],
  ['only a version', 'TAP version 14', 'error Test plan'],
  ['a repeated number', '1..2\nok 2 a\nok 2 b', 'passed a, passed b, error Test plan'],
  ['a bail-out', '1..3\nok 1 a\nBail out! no database', 'passed a, error Bail out!'],
  ['a bail-out after the plan', 'ok 1 a\n1..1\nBail out!', 'passed a, error Bail out!'],
  ['a bail-out in a subtest', '1..1\n# Subtest: s\n    ok 1 a\n    Bail out!', 'passed s/a, error Bail out!'],
  ['a skipped script', '1..0 # SKIP no database', 'skipped All tests'],
  ['a TODO that passes', '1..1\nok 1 a # TODO', 'passed a'],
  ['a TODO around a failure', '1..1\n    not ok 1 a\n    1..1\nnot ok 1 s # TODO', 'skipped s/a'],
  ['a failure under a passing parent', '1..1\nok 1 s {\n    not ok 1 a\n    1..1\n}', 'failed s/a'],
  ['several streams', 'ok 1 a\n1..1\n1..1\nok 1 b\nnot ok 1 a\n1..1', 'passed a, passed b, failed a (2)'],
  ['odd line ends', '1..2\nok 1 a\u2028b\n50%\rnot ok 2 c', 'passed a b, failed c'],
  ['prove -v', 'a.t .. \n1..1\nok 1\nok\nb.t ... \nok 1\n1..1\nok', 'passed a.t/Test 1, passed b.t/Test 1'],
  ['tape', '# adds\nok 1 equal\n\n1..1\n# tests 1\n# pass  1', 'passed adds/equal'],
])('reads %s', async (_, stream, expected) => {
  const tests = await testsIn(`${stream}\n`)
  expect(tests.map(({ status, suite, name }) => `${status} ${[...suite, name].join('/')}`).join(', ')).toBe(expected)
})

test('colours and trailing spaces hide neither a test nor its diagnostics', async () => {
  const lines = ['TAP version 13', '\x1B[31mnot ok\x1B[0m 1 - sums', '  ---', '  message: too low', '  ...', '1..1']
  expect(await testsIn(lines.map(line => `${line}  \n`).join(''))).toMatchObject([
    { name: 'sums', status: 'failed', message: 'too low' },
  ])
})
