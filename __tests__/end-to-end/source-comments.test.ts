import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { newTest } from '../../src/model/test.js'
import { locateSources } from '../../src/read/source/locate.js'
import { folderWith } from '../support/folder.js'
import { reportInProcess } from '../support/in-process.js'
import { junit } from '../support/junit.js'
import { testRail } from '../support/railgate.js'

const CART_TSX = `
@sealed class Page { constructor(@Inject() private cart: Cart) {} }
// [StoryID('SHOP-1', "SHOP-2")] [Team('web')]
describe('Cart', () => {
  // [TestID('C1')]
  it.only('adds', () => render(<Cart />)) // [TestID('C99')]
  it('is plain', () => { const text = "// [TestID('C98')]" })
  /** [AutomationID('rows')] [StoryID('SHOP-3')] */
  test.each([[1, 2]])('sums %i and %s', () => {})
  // [TestID('C97')]
  // test('is gone', () => {})
  test('follows a dead test', () => {})
})
// [TestID('C2')]
test.describe.serial('Till', () => {
  test.skip(isMobile, 'no till')
  test('opens', async () => {})
  // [TestID(C3)]
  test.skip.each\`a\`('takes $coin.name', () => {})
  for (const day of days) {
    // [TestID('C4')]
    test(\`closes on \${day}\`, () => {})
  }
})`

const CART_PY = `
TEXT = """
def test_plain():
    'C99'
"""
def test_plain():
    assert "C98"

@pytest.mark.parametrize("a", [1])
async def test_rows(
    a: dict = {"b": 1},
) -> None:  # rows
    r"""Sums the rows.

    [48271]
    """

class TestCart:
    """C97"""
    def test_rows(self):
        '''C12: adds items[3456], see [1]'''
        print(f"{a["("]}")

    def test_last(self):
        total = (1 +
2)

if sys.platform == "linux":
    async def test_linux():
        "C14"
`

const CART_JAVA = `package shop;
class CartTest {
  String brace = "}"; // C99
  @Test void plain() { /* C98 */ }
  /**
   * [48271] adds
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void adds(int amount) throws Exception {}
  // C97

  @Test void parted() {}
  @Nested class Empty {
    @Test
    // C13
    @DisplayName("costs nothing")
    void adds() {}
  }
}`

const CART_CS = `namespace Shop {
  public class\u00A0CartTests {
    #region it's a region
    string path = @"c:\\";
    /// <summary>[48272]</summary>
    [Theory]
    [InlineData(1, "]")]
    public async Task Adds(int a, string b) => await Sum(a);
  }
}`

const workspace = folderWith({ 'web/cart.test.tsx': CART_TSX })

async function read(known, folder = workspace) {
  const found = newTest({ status: 'passed', resultFile: 'results.xml', ...known })
  const problems = await locateSources([found], folder)
  return { tags: found.properties.map(({ name, value }) => `${name}=${value}`).join(' '), problems }
}

const CART = 'StoryID=SHOP-1 StoryID=SHOP-2 Team=web'

test.each([
  [{ name: 'Cart adds', classname: 'Cart adds' }, `${CART} TestID=C1`],
  [{ name: 'Cart > adds', classname: 'web/cart.test.tsx' }, `${CART} TestID=C1`],
  [{ name: 'Cart adds', classname: 'adds', suite: ['Cart'] }, `${CART} TestID=C1`],
  [{ name: 'adds', classname: 'Cart', file: 'web/cart.test.tsx' }, `${CART} TestID=C1`],
  [{ name: 'Cart is plain' }, CART],
  [{ name: 'Cart follows a dead test' }, CART],
  [{ name: 'Cart sums 1 and 2' }, `${CART} AutomationID=rows StoryID=SHOP-3`],
  [{ name: 'Till › opens', classname: 'cart.test.tsx' }, 'TestID=C2'],
  [{ name: 'Till takes a dime' }, 'TestID=C3'],
  [{ name: 'Till closes on Sunday' }, 'TestID=C4'],
  [{ name: 'Till burns' }, ''],
  [{ name: 'Wishlist adds' }, ''],
  [{ name: 'Cart adds', file: 'elsewhere.test.js' }, ''],
])('the result %j has the tags "%s"', async (known, tags) => {
  expect(await read(known)).toEqual({ tags, problems: [] })
})

const ROWS = `
import { test as setup } from '@playwright/test'
const admin = setup.extend({})
describe('Cart', () => {
  // [TestID('C1')]
  test('opens', f)
  // [TestID('C2')]
  test.each(rows)('costs %s', f)
  // [TestID('C3')]
  test.each(rows)('costs %s with tax', f)
  // [TestID('C4')]
  test.each(rows)('%s is sold out', f)
  // [TestID('C5')]
  test('Cart', f)
})
// [TestID('C6')]
test('opens', f)
// [TestID('C7')]
setup('signs in', f)
// [TestID('C8')]
admin.skip('refunds', f)`

const ofJest = name => ({ name, classname: name, suite: ['Cart'] })
const ofJestByFile = name => ({ name, classname: 'a.test.js', suite: ['Cart'] })
const ofPlaywright = name => ({ name, classname: 'a.test.js', suite: ['a.test.js'] })

test.each([
  ["a test outside the describe that names jest-junit's suite", ofJest('opens'), 'TestID=C6'],
  ['the closer of two titles with holes', ofJest('Cart costs 5 with tax'), 'TestID=C3'],
  ['an empty value at the end', ofJest('Cart costs'), 'TestID=C2'],
  ['an empty value amid the words', ofJest('Cart  is sold out'), 'TestID=C4'],
  ['a test named as its describe', { name: 'Cart', classname: 'Cart' }, 'TestID=C5'],
  ['a title without its describe', ofJestByFile('costs 5'), 'TestID=C2'],
  ['no comment for such a title that two tests have', ofJestByFile('opens'), ''],
  ["Playwright's project before the name", ofPlaywright('[firefox] Cart › opens'), 'TestID=C1'],
  ['test imported under another name', ofPlaywright('signs in'), 'TestID=C7'],
  ['an extended test', ofPlaywright('refunds'), 'TestID=C8'],
])('finds %s', async (_, known, tags) => {
  expect((await read(known, folderWith({ 'a.test.js': ROWS }))).tags).toBe(tags)
})

test('docstrings and comments above methods name cases', async () => {
  const rows = [
    ['tests.test_cart', 'test_plain', []],
    ['tests.test_cart', 'test_rows[1-a.b]', [48271]],
    ['tests.test_cart.TestCart', 'test_rows', [12]],
    ['tests.test_cart', 'test_linux', [14]],
    ['shop.CartTest', 'plain', []],
    ['shop.CartTest', 'parted()', []],
    ['shop.CartTest', 'adds(int)[1]', [48271]],
    ['shop.CartTest', '[2] 2', [48271]],
    ['shop.CartTest$Empty', 'adds', [13]],
    ['shop.CartTest$Empty', 'costs nothing', [13]],
    ['Shop.CartTests', 'Adds(a: 1, b: "]")', [48272]],
  ]
  const { tests } = await reportInProcess(
    { env: {} },
    {
      'tests/test_cart.py': CART_PY,
      'src/test/java/shop/CartTest.java': CART_JAVA,
      'Shop/CartTests.cs': Buffer.from(`\uFEFF${CART_CS.replaceAll('\n', '\r\n')}`, 'utf16le'),
      'results.xml': junit(rows.map(([classname, name]) => ({ classname, name }))),
    },
  )
  expect(tests.map(({ classname, name, cases }) => [classname, name, cases])).toEqual(rows)
})

test('a tag counts after the id in a name, and before the mappings', async () => {
  const { tests } = await reportInProcess(
    { env: {} },
    {
      'a.test.js': "// [TestID('C1')]\ntest('C2 named', f)\n// [TestID('C3')]\ntest('mapped', f)",
      'railgate.yml': 'mappings: cases.yml',
      'cases.yml': 'mapped: C4',
      'results.xml': junit(['C2 named', 'mapped']),
    },
  )
  expect(tests.map(({ cases }) => cases)).toEqual([[2], [3]])
})

test('a duplicate name in another file gets no tags, unless the result names its file', async () => {
  const folder = folderWith({ 'a.test.js': "// [TestID('C1')]\ntest('adds', f)", 'b.test.js': "test('adds', f)" })
  expect(await read({ name: 'adds' }, folder)).toMatchObject({
    tags: '',
    problems: [{ level: 'warning', message: expect.stringContaining('several tests in the source match') }],
  })
  expect((await read({ name: 'adds', file: 'a.test.js' }, folder)).tags).toBe('TestID=C1')
})

test('a file that does not parse is one warning, and only when it has tags', async () => {
  const { problems } = await reportInProcess(
    { env: {} },
    { 'a.test.js': "// [TestID('C1')]\ntest('a', {", 'b.test.js': "test('b', {", 'results.xml': junit(['a', 'b']) },
  )
  expect(problems.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^a\.test\.js: .* could not be parsed/),
  ])
})

test('a link to a file outside the workspace is not read', async () => {
  const folder = folderWith({})
  symlinkSync(join(workspace, 'web/cart.test.tsx'), join(folder, 'cart.test.tsx'))
  expect((await read({ name: 'Cart adds' }, folder)).tags).toBe('')
  expect((await read({ name: 'Cart adds', file: 'cart.test.tsx' }, folder)).tags).toBe('')
})

test('comments in each language link and create cases in TestRail, and a second run writes nothing', async () => {
  const sandbox = await testRail()
  const [id, python, java, cSharp] = sandbox.seed(['Adding to the cart', 'Python', 'Java', 'C#'])
  const tests = [
    ...['Cart adds', 'Cart sums 1 and 2'].map(name => ({ name, classname: name })),
    { classname: 'tests.test_cart', name: 'test_rows[1]' },
    { classname: 'shop.CartTest', name: 'adds(int)[1]' },
    { classname: 'Shop.CartTests', name: 'Adds(a: 1)' },
  ]
  const files = {
    'web/cart.test.tsx': CART_TSX.replace("'C1'", `'C${id}'`),
    'tests/test_cart.py': CART_PY.replace('[48271]', `C${python}`),
    'src/test/java/shop/CartTest.java': CART_JAVA.replace('[48271]', `C${java}`),
    'Shop/CartTests.cs': CART_CS.replace('[48272]', `C${cSharp}`),
    'results.xml': junit(tests),
  }
  expect((await sandbox.report(files, ['--unmapped', 'create'])).code).toBe(0)
  const created = sandbox.cases().at(-1)
  expect(created.refs).toMatch(/^SHOP-1, ?SHOP-2, ?SHOP-3$/)
  expect(Object.values(created)).toContain('rows')
  expect(sandbox.results().map(({ case_id }) => case_id)).toEqual([id, created.id, python, java, cSharp])

  const writes = sandbox.writes()
  expect((await sandbox.report(files, ['--unmapped', 'create'])).code).toBe(0)
  expect(sandbox.writes()).toEqual(writes)
})

test.each([
  ['// C1\ntest("pays", () => {})', [1]],
  ['/*\r\n  Covers C1.\r\n*/\r\n// Slow.\r\nit.each([1])("pays", () => {})', [1]],
  ['// C2\n\n// C1\ntest("pays", () => {})', [1]],
  ['// C1\n\ntest("pays", () => {})\n// C2\ntest("other", () => {})', []],
  ['setUp() // C1\n// Tries 3 times on EC2.\ntest("pays", () => {})', []],
  ['// C1\n// test("gone", () => {})\ntest("pays", () => {})', []],
])('an id right above a JavaScript test gives its case: %j', async (source, caseIds) => {
  const files = { 'pay.test.js': source, 'results.xml': '<testsuite><testcase name="pays"/></testsuite>' }
  const { tests } = await reportInProcess({ env: {} }, files)
  expect(tests[0].cases).toEqual(caseIds)
})
