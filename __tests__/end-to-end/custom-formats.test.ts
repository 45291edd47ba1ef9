import { readFileSync } from 'node:fs'
import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { loadRules } from '../../src/rules/load-rules.js'
import { plainNumbers } from '../../src/read/custom/numbers.js'
import { readCustom } from '../../src/read/custom/read-custom.js'
import { UserError } from '../../src/lib/errors.js'
import { folderWith } from '../support/folder.js'
import { railgate, testRail } from '../support/railgate.js'
import { readFolder, suiteOf } from '../support/results.js'
import { rulesFrom } from '../support/rules.js'

const example = path => readFileSync(new URL(`../../examples/${path}`, import.meta.url), 'utf8')
const LOCUST = { rules: example('locust/railgate.yml'), name: 'shop_stats.csv', text: example('locust/shop_stats.csv') }
const BENCH = { rules: example('custom-xml/railgate.yml'), name: 'bench.xml', text: example('custom-xml/bench.xml') }

async function readAll(rules, files) {
  const cwd = folderWith({ 'railgate.yml': rules, ...files })
  return readFolder(cwd, { files: Object.keys(files) }, await loadRules({ path: undefined, cwd, workspace: cwd }))
}
const read = ({ rules, name, text }, save = same => same) => readAll(rules, { [name]: save(text) })
const formatWith = more => `formats:\n  - files: '*.csv'\n    name: Test\n    ${more}\n`
const withSeparator = (text, separator) => text.replace(/"[^"]*"|,/g, found => (found === ',' ? separator : found))

test("Locust's rows are tests, without the total", async () => {
  expect((await read(LOCUST)).tests).toMatchObject([
    { name: 'POST /checkout', status: 'failed', durationMs: 49.803, message: '5 of 22 requests failed' },
    { name: 'GET /products', status: 'passed' },
    { name: 'GET /search (café, tea)', status: 'passed' },
  ])
})

test("Locust's columns become result fields in TestRail", async () => {
  const integers = ['requests', 'failures', 'median_ms', 'p95_ms'].map(name => ({ name, type: 'integer' }))
  const sandbox = await testRail({ resultFields: [...integers, { name: 'requests_per_second' }] })
  const cwd = folderWith({ 'railgate.yml': LOCUST.rules, [LOCUST.name]: LOCUST.text })
  const { code } = await railgate(['report', '--unmapped', 'create'], { cwd, env: sandbox.env })
  const results = sandbox.call(`get_results_for_run/${sandbox.results()[0].run_id}`).results
  expect([code, results.length]).toEqual([1, 3])
  expect(results.find(result => result.status_id === 5)).toMatchObject({
    custom_requests: 22,
    custom_failures: 5,
    custom_median_ms: 50,
    custom_p95_ms: 80,
    custom_requests_per_second: '7.448817149668897',
  })
})

test('XML is read from attributes, children and parents', async () => {
  expect((await read(BENCH)).tests).toMatchObject([
    { name: 'reads a chip', status: 'passed', durationMs: 1250, tags: ['smoke', 'payment'] },
    {
      name: 'reads a card at 40 °C',
      classname: 'Card reader',
      status: 'failed',
      message: 'No answer within 4 s',
      details: 'sent: SELECT\n  received: nothing',
      file: 'bench/card_reader.py',
      tags: [],
      properties: [
        { name: 'test_id', value: 'C2' },
        { name: 'testrail_result_field', value: 'version:2.10' },
      ],
    },
    { classname: 'Printer', status: 'skipped', durationMs: 0 },
  ])
})

test('a format takes its own files in any folder, and leaves the others', async () => {
  const files = { 'a.xml': suiteOf('<testcase name="pays"/>'), 'out/bench.xml': BENCH.text, 'old/bench.xml': '<a/>' }
  const { tests, problems } = await readAll(
    BENCH.rules.replace('- files: bench.xml', "- files: [bench.xml, '!old/']"),
    files,
  )
  expect(tests).toHaveLength(4)
  expect(problems).toMatchObject([
    { level: 'warning', message: expect.stringContaining('old/bench.xml is not in a known result format') },
  ])
})

test('statuses are words in any case, comparisons or the fallback', async () => {
  const rules = formatWith(
    "status: { from: Result, values: { OK: passed, '<= 0.5': passed, '': skipped }, otherwise: error }",
  )
  const { tests } = await readAll(rules, { 'a.csv': 'Test;Result\n007;ok\n1e3;0,5\nc;0,6\nd;\ne;constructor\n' })
  expect(tests.map(({ name, status }) => `${name} ${status}`).join()).toBe(
    '007 passed,1e3 passed,c error,d skipped,e error',
  )
})

test.each([
  ['1,234', ['0.5'], '1234'],
  ['1,234', ['0,5'], '1.234'],
  ['1,234', ['7'], '1.234'],
  ['1.234', ['0,5'], '1234'],
  ['1.234', ['7'], '1.234'],
  ['1.234,5', [], '1234.5'],
  ['1,234.5', [], '1234.5'],
  ['1 234,5', [], '1234.5'],
  ['2.10.1', ['0,5'], '2.10.1'],
  ['007', [], '007'],
])('%s beside %j is %s', (text, others, plain) => {
  expect(plainNumbers(others)(text)).toBe(plain)
})

describe('a file reads the same', () => {
  test.each([
    ['a BOM and CRLF', text => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16', text => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['Latin-1', text => Buffer.from(text, 'latin1')],
    ['a title', text => `Load test of "Shop", March; Name\n\n${text}`],
  ])('with %s', async (_, save) => {
    for (const sample of [LOCUST, BENCH]) expect(await read(sample, save)).toEqual(await read(sample))
  })

  test.each([
    ['tabs', text => withSeparator(text, '\t')],
    ['semicolons and decimal commas', text => withSeparator(text, ';').replace(/(?<=\d)\.(?=\d)/g, ',')],
    ['a sep= line', text => `sep=^\n${withSeparator(text, '^')}`],
    ['spaces after the commas', text => withSeparator(text, ', ')],
    ['padded cells', text => text.replaceAll('GET', ' GET ')],
    ['colour codes', text => text.replace('Aggregated', '\x1b[1mAggregated\x1b[0m')],
    ['blank rows', text => text.replaceAll('\n', '\n\n,,,\n')],
    ['other headers', text => text.replace(/.*/, header => header.toUpperCase().replaceAll(' ', '_'))],
    ['its header again', text => text + text.split('\n')[0]],
    ['no last line end', text => text.trimEnd()],
  ])('as CSV with %s', async (_, save) => {
    expect(await read(LOCUST, save)).toEqual(await read(LOCUST))
  })
})

test.each([
  ['is empty', LOCUST, () => '\n'],
  ['contains no tests: it has no row', LOCUST, text => text.split('\n')[0]],
  ['contains no tests: "skip"', LOCUST, text => text.replace(/^(GET|POST).*/gm, '')],
  ['has no column "Failure Count" in its header on line 2', LOCUST, text => `Shop\n${text.replace('Failure C', 'C')}`],
  ['has the column "Name" 2 times', LOCUST, text => text.replace('50%', 'name')],
  ['is truncated on line 5', LOCUST, text => text.slice(0, -20)],
  ['has a quoted value on line 4', LOCUST, text => text.slice(0, text.indexOf('tea'))],
  ['has 23 cells on line 4', LOCUST, text => text.replaceAll('"', '')],
  ['has a test without a status on line 2', LOCUST, text => text.replace('22,5', '22,')],
  [
    'has the unknown status "x" on line 5',
    LOCUST,
    text => text.replace('/checkout', '"a\r\nb"').replace('\nGET', '\n\nGET').replace('59,0', '59,x'),
  ],
  [
    'has the unknown status "BAD" on line 9',
    BENCH,
    text => text.replace('NOK', 'BAD').replace('<device', '<!-- <check> --><device'),
  ],
  ['has the duration "1:30" on line 9', BENCH, text => text.replace('4.5', '1:30')],
  ['has a test without a name on line 5', BENCH, text => text.replace('reads a chip', '')],
  ['contains no tests: it has no <check>', BENCH, () => '<bench/>'],
  ['is cut off', BENCH, text => text.slice(0, -5)],
])('a file that %s is an error', async (cause, sample, save) => {
  expect(await read(sample, save)).toMatchObject({
    tests: [],
    problems: [{ level: 'error', kind: 'results', message: expect.stringContaining(`${sample.name} ${cause}`) }],
  })
})

test.each([
  ['message: Why', '2: this format has no "status.from"'],
  ['status: { from: R, values: { OK: fine } }', '4: "OK" must be passed, failed, error or skipped.'],
  ['status: { from: R }\n    duration: { from: T }', '5: this format has no "duration.unit"'],
  ["status: { from: '@result' }", '4: "@result" is not a valid column name'],
  ["status: { from: 'a[1]' }\n    element: check", '4: "a[1]" is not a valid XML path'],
  ['element: //check', `4: "element" must be a single element name`],
  ['staus: R', '4: unknown key "staus". Did you mean "status"?'],
])('the rules refuse %j', async (more, message) => {
  await expect(rulesFrom(formatWith(more))).rejects.toThrow(`railgate.yml:${message}`)
})

test.each([LOCUST, BENCH])('no damage to $name crashes its reader', async ({ rules, text }) => {
  const [format] = (await rulesFrom(rules)).formats
  const junk = fc.constantFrom('', '"', ',', ';', '\n', '\r', '\0', '<', '>', '&', '-', 'e999', '__proto__', 'sep="\n')
  const damaged = fc.oneof(
    fc.nat(text.length).map(end => text.slice(0, end)),
    fc
      .tuple(fc.nat(text.length), fc.nat(9), junk)
      .map(([at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut)),
  )
  const isTold = content =>
    Promise.resolve()
      .then(() => readCustom(content, format))
      .then(
        tests => tests.length > 0 && tests.every(({ name, durationMs }) => name && durationMs >= 0),
        error => error instanceof UserError,
      )
  await fc.assert(fc.asyncProperty(damaged, isTold), { seed: 3, numRuns: 300 })
})

test.each([LOCUST, BENCH])('$name never passes, wherever it is cut off', async ({ rules, text }) => {
  const [format] = (await rulesFrom(rules)).formats
  for (let end = 0; end < text.length; end += 3) {
    const tests = await Promise.resolve()
      .then(() => readCustom(text.slice(0, end), format))
      .catch(() => undefined)
    expect([end, tests?.some(({ status }) => status === 'failed') ?? true]).toEqual([end, true])
  }
})
