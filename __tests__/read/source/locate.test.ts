import { spawnSync } from 'node:child_process'
import { expect, test } from '@jest/globals'
import { newTest } from '../../../src/model/test.js'
import { locateSources } from '../../../src/read/source/locate.js'
import { folderWith } from '../../support/folder.js'
import { fixture, testsIn } from '../../support/results.js'

const workspace = folderWith([
  'api/src/test/java/com/example/shop/CartTest.java',
  'api/src/test/java/com/example/shop/Checks.java',
  'api/src/test/groovy/com/example/shop/CartSpec.groovy',
  'android/test/PayTest.kt',
  'Shop.Tests/CartTests.cs',
  'cart/cart_test.go',
  'till/cart_test.go',
  'cypress/e2e/search.cy.js',
  'e2e/cart.spec.ts',
  'packages/a/src/same.test.js',
  'packages/b/src/same.test.js',
  'spec/cart_spec.rb',
  'src/lib.rs',
  'src/index.js',
  'tests/CartTest.php',
  'tests/helpers.py',
  'tests/test_cart.py',
  'setup.py',
  'testing.go',
  'tests/my shop/test_till.py',
  'web/my cart.test.js',
  'web/cart.js',
  'web/cart.test.js',
])

async function locate(known, folder = workspace) {
  const found = newTest({ name: 'sums', status: 'failed', resultFile: 'results.xml', ...known })
  await locateSources([found], folder)
  return found.inRepository ? [found.file, found.line].filter(Boolean).join(':') : undefined
}

test.each([
  ['surefire', 'api/src/test/java/com/example/shop/CartTest.java:6'],
  ['gradle', 'api/src/test/groovy/com/example/shop/CartSpec.groovy:12'],
  ['pytest', 'tests/test_cart.py:16'],
  ['jest', 'web/cart.test.js:4'],
  ['playwright', 'e2e/cart.spec.ts:6'],
  ['cypress', 'cypress/e2e/search.cy.js:4'],
  ['phpunit', 'tests/CartTest.php:9'],
  ['go', 'cart/cart_test.go:14'],
])("the %s file's failure is at %s", async (name, place) => {
  expect(await locate((await testsIn(fixture(name))).find(({ status }) => status === 'failed'))).toBe(place)
})

test.each([
  ['at total (/app/web/cart.js:2:9)\n at async file:///app/web/cart.test.js:7:3', 'web/cart.test.js:7'],
  ['at run (/app/node_modules/x/src/index.js:1:1)\n at total (/app/web/cart.js:2:9)', 'web/cart.js:2'],
  [' ❯ web/cart.test.js:5:20', 'web/cart.test.js:5'],
  ['  File "C:\\my shop\\tests\\test_cart.py", line 8, in test_sums', 'tests/test_cart.py:8'],
  ['   at Shop.CartTests.Sums(Int32 n) in D:\\a\\shop\\Shop.Tests\\CartTests.cs:line 21', 'Shop.Tests/CartTests.cs:21'],
  ['\t/build/till/cart_test.go:30 +0x1d', 'till/cart_test.go:30'],
  ["# ./spec/cart_spec.rb:6:in `block (2 levels)'", 'spec/cart_spec.rb:6'],
  ['#0 /app/tests/CartTest.php(14): total()', 'tests/CartTest.php:14'],
  ["thread 'sums' panicked at src/lib.rs:40:9:", 'src/lib.rs:40'],
  [' ❯ web/my cart.test.js:5:3', 'web/my cart.test.js:5'],
  [' ❯ new Cart web/cart.js:5:3', 'web/cart.js:5'],
  ['at /app/web/cart.test.js:5:3 {', 'web/cart.test.js:5'],
  ['at http://localhost:5173/web/cart.test.js?import&v=1:5:3', 'web/cart.test.js:5'],
  ['sums@http://localhost:9876/base/web/cart.test.js:5:3', 'web/cart.test.js:5'],
  ['at sums (web/cart.test.js:5:3 <- bundle.js:100:3)', 'web/cart.test.js:5'],
  ['    |   File "/app/tests/test_cart.py", line 5, in sums', 'tests/test_cart.py:5'],
  ['E     File "/app/tests/test_cart.py", line 5', 'tests/test_cart.py:5'],
  ['tests/my shop/test_till.py:5: AssertionError', 'tests/my shop/test_till.py:5'],
  ['at Shop.CartTests.Sums () [0x00001] in /src/Shop.Tests/CartTests.cs:5', 'Shop.Tests/CartTests.cs:5'],
  ['Shop.Tests\\CartTests.cs(5,0): at Shop.CartTests.Sums()', 'Shop.Tests/CartTests.cs:5'],
  ['File "C:\\Python311\\Lib\\distutils\\setup.py", line 5, in run', undefined],
  ['\t/opt/homebrew/Cellar/go/1.22/libexec/src/testing/testing.go:5 +0x1', undefined],
  ['at https://cdn.example.com/web/cart.js:5:3', undefined],
  ['at other (/opt/tool/bin/index.js:3:1)', undefined],
])('the trace %j leads to %s', async (details, place) => {
  expect(await locate({ details })).toBe(place)
})

test.each([
  ['tests.test_cart.TestCart', 'tests/helpers.py:3: in check\ntests/test_cart.py:9: in sums', 'tests/test_cart.py:9'],
  ['com.example.PayTest', 'at app//com.example.PayTest.sums(PayTest.kt:5)', 'android/test/PayTest.kt:5'],
  ['com.example.shop.CartTest$Nested', '', 'api/src/test/java/com/example/shop/CartTest.java'],
  ['Shop.Tests.CartTests', '', 'Shop.Tests/CartTests.cs'],
  ['com.example.PayTest', 'at com.example.PayTest.pays (twice) by card(PayTest.kt:5)', 'android/test/PayTest.kt:5'],
  ['com.example.PayTest', 'at com.example.PayTest$pays by card$1.invoke(PayTest.kt:5)', 'android/test/PayTest.kt:5'],
  ['com.example.PayTest', 'at com.example.PayTest.sums(PayTest.java:5)', 'android/test/PayTest.kt'],
  ['org.other.CartTest', 'at org.other.CartTest.sums(CartTest.java:5)', undefined],
  ['org.other.CartTest2', '', undefined],
])('the class %s with the trace %j leads to %s', async (classname, details, place) => {
  expect(await locate({ classname, details })).toBe(place)
})

test('of two candidates, only the one beside the result file is taken', async () => {
  const twin = { file: 'src/same.test.js', line: 3 }
  expect(await locate(twin)).toBeUndefined()
  expect(await locate({ ...twin, resultFile: 'packages/b/out/junit.xml' })).toBe('packages/b/src/same.test.js:3')
  expect(await locate({ file: '/app/src/same.test.js', resultFile: 'packages/a/junit.xml' })).toMatch(/^packages\/a/)
})

test('a passing test gets its file too, and one that is not found stays as written', async () => {
  const tests = [`${workspace}/web/cart.test.js`, '/elsewhere/gone.js'].map(file =>
    newTest({ name: 'sums', status: 'passed', file }),
  )
  await locateSources(tests, workspace)
  expect(tests.map(({ file, inRepository }) => [file, inRepository])).toEqual([
    ['web/cart.test.js', true],
    ['/elsewhere/gone.js', undefined],
  ])
})

test('without a frame, the line is the one that declares the test', async () => {
  const folder = folderWith({ 'test_cart.py': 'import shop\n\ndef test_sums(n):\n    pass\n' })
  expect(await locate({ name: 'test_sums[2]', classname: 'test_cart' }, folder)).toBe('test_cart.py:3')
})

const withGit = spawnSync('git', ['--version']).error ? test.skip : test

withGit('a copy that git ignores is no second candidate', async () => {
  const folder = folderWith({ '.gitignore': 'build', 'src/a.test.js': '', 'build/a.test.js': '' })
  expect(await locate({ details: 'at a.test.js:2:1' }, folder)).toBeUndefined()
  spawnSync('git', ['init'], { cwd: folder, env: { PATH: process.env.PATH } })
  expect(await locate({ details: 'at a.test.js:2:1' }, folder)).toBe('src/a.test.js:2')
})
