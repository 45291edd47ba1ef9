import { fileURLToPath } from 'node:url'
import { expect, test } from '@jest/globals'
import { readFiles, readFolder } from '../../support/results.js'

const FIXTURES = fileURLToPath(new URL('../fixtures/', import.meta.url))
const outcomes = tests => tests.map(({ name, status, flaky }) => `${name}: ${flaky ? 'flaky' : status}`)
const result = (uuid, more = {}) => JSON.stringify({ uuid, name: 'pays', historyId: 'h', status: 'passed', ...more })
const broken = { name: 'database', status: 'broken', statusDetails: { message: 'refused' } }

test.each(['allure-results', 'allure-results/*', 'allure-results/*.json', 'allure-results/*-result.json'])(
  '%s gives the outcomes that Mocha reported, and no notice',
  async glob => {
    const { tests, problems } = await readFolder(FIXTURES, { files: [glob] })
    expect(outcomes(tests)).toEqual([
      'adds an item @smoke: passed',
      'pays: failed',
      'breaks: error',
      'retries: flaky',
      'takes vouchers: skipped',
      'fits [size=S]: passed',
      'fits [size=L]: passed',
      'lists: error',
      '"before all" hook: connect: error',
    ])
    expect(problems).toEqual([])
  },
)

test('a test has its file, steps, labels, links and attachments', async () => {
  const [adds, pays] = (await readFolder(FIXTURES, { files: ['allure-results'] })).tests
  expect(adds).toMatchObject({
    classname: 'test/cart.spec.js > Cart',
    suite: ['Cart'],
    file: 'test/cart.spec.js',
    resultFile: 'allure-results/*-result.json',
    tags: ['smoke', 'basket'],
    description: 'Adds one item.',
    steps: [{ name: 'Open the cart', status: 'passed' }],
    attachments: [{ name: 'reply.json', path: expect.stringMatching(/-attachment\.json$/) }],
  })
  expect(adds.properties).toContainEqual({ name: 'severity', value: 'critical' })
  expect(pays.properties).toContainEqual({ name: 'test_id', value: '102' })
  expect(pays.properties).toContainEqual({ name: 'issue', value: 'SHOP-7' })
})

test.each([
  [{ type: 'tms', name: 'C7', url: 'https://tms.example/C7' }, ['C7']],
  [{ type: 'tms', name: '7', url: '7' }, ['7']],
  [{ type: 'tms', name: '7', url: 'https://other.example/tests/7' }, []],
  [{ type: 'tms', name: 'SHOP-7' }, []],
  [{ type: 'issue', name: 'C7' }, []],
])('the link %j gives the ids %j', async (link, ids) => {
  const { tests } = await readFiles({ 'a-result.json': result('a', { links: [link] }) })
  expect(tests[0].properties.filter(({ name }) => name === 'test_id').map(({ value }) => value)).toEqual(ids)
})

test('the latest attempt decides, and another folder is another run', async () => {
  const { tests } = await readFiles({
    'chrome/a-result.json': result('a', { start: 2, status: 'failed' }),
    'chrome/b-result.json': result('b', { start: 1 }),
    'firefox/c-result.json': result('c', { start: 3 }),
  })
  expect(outcomes(tests)).toEqual(['pays: failed', 'pays: passed'])
})

test('a failed set-up reaches the tests of nested containers, or stands alone', async () => {
  const { tests } = await readFiles({
    'a-result.json': result('a', { status: 'skipped' }),
    'b-container.json': JSON.stringify({ uuid: 'b', children: ['a', 'c'] }),
    'c-container.json': JSON.stringify({ uuid: 'c', children: ['b'], befores: [broken] }),
    'other/d-container.json': JSON.stringify({ uuid: 'd', befores: [broken] }),
  })
  expect(tests).toMatchObject([
    { name: 'pays', status: 'error', message: 'database failed: refused' },
    { name: 'database', status: 'error', outsideTest: true },
  ])
})

test('an unfinished test is an error, and a masked parameter is not shown', async () => {
  const parameters = [{ name: 'password', value: 'hunter2', mode: 'masked' }]
  const { tests } = await readFiles({ 'a-result.json': result('a', { status: undefined, parameters }) })
  expect(outcomes(tests)).toEqual(['pays: error'])
})

test("the folder's own files are ignored, but a cut-off part is an error", async () => {
  const { tests, problems } = await readFiles({
    'a-result.json': result('a'),
    'b-container.json': '{"uuid":"b","befores":[',
    'c-attachment.xml': '<testsuite><testcase name="attached"/></testsuite>',
    'categories.json': '[{"name":"Timeouts"}]',
    'executor.json': '{"name":"CI"}',
    'environment.properties': 'browser=chrome',
    'history/history.json': '{}',
  })
  expect(outcomes(tests)).toEqual(['pays: passed'])
  expect(problems).toMatchObject([{ kind: 'results', message: expect.stringContaining('b-container.json is cut off') }])
})
