import { expect, test } from '@jest/globals'
import { readFiles, suiteOf, testsIn } from '../support/results.js'

const passed = (classname, name = 'test_a') => `<testcase classname="${classname}" name="${name}"/>`
const broken = (name, classname = '') =>
  `<testcase classname="${classname}" name="${name}"><failure message="No database">trace</failure></testcase>`

test("a failed tearDownClass makes errors of that class's tests alone", async () => {
  const cases = passed('shop.Cart') + passed('shop.CartItems') + broken('tearDownClass (shop.Cart)')
  expect(await testsIn(suiteOf(cases))).toMatchObject([
    { status: 'error', message: 'tearDownClass of shop.Cart failed: No database', details: 'trace' },
    { classname: 'shop.CartItems', status: 'passed' },
  ])
})

test('a test that failed by itself keeps its message, and shows both causes', async () => {
  const [only, ...others] = await testsIn(suiteOf(broken('test_a', 'shop.Cart') + broken('tearDownModule (shop)')))
  expect(only).toMatchObject({ message: 'No database', details: expect.stringContaining('tearDownModule of shop') })
  expect(others).toEqual([])
})

test.each([
  ['setUpClass (shop.Cart)', '', 'shop.Cart'],
  ['setUpClass', 'shop.Cart', 'shop.Cart'],
  ['setUpModule (shop)', 'unittest.suite._ErrorHolder', 'shop'],
  ['initializationError', 'shop.Cart', 'shop.Cart'],
  ['', 'shop.Cart', 'shop.Cart'],
])('"%s" of "%s" is reported instead of the tests that never ran', async (name, classname, standsFor) => {
  expect(await testsIn(suiteOf(broken(name, classname)))).toMatchObject([{ status: 'error', standsFor }])
})

test('a failure in a file of its own reaches the tests beside it, but not those of another run', async () => {
  const { tests } = await readFiles({
    'linux/cart.xml': suiteOf(passed('shop.Cart')),
    'linux/holder.xml': suiteOf(broken('tearDownClass (shop.Cart)')),
    'windows/cart.xml': suiteOf(passed('shop.Cart')),
  })
  expect(tests.map(({ status }) => status)).toEqual(['error', 'passed'])
})

test("Gradle's executionError reaches tests that passed, and its initializationError does not", async () => {
  const statuses = async name =>
    (await testsIn(suiteOf(passed('shop.Cart') + broken(name, 'shop.Cart')))).map(({ status }) => status)
  expect(await statuses('executionError')).toEqual(['error', 'error'])
  expect(await statuses('initializationError')).toEqual(['passed', 'error'])
})
