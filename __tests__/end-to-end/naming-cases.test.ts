import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { folderWith } from '../support/folder.js'
import { reportInProcess } from '../support/in-process.js'
import { junit } from '../support/junit.js'
import { COMMIT, railgate, ROOT, testRail } from '../support/railgate.js'

const fixture = name => readFileSync(join(ROOT, '__tests__/read/fixtures/runs', name), 'utf8')
const casesIn = ({ tests }) => tests.map(({ cases }) => cases)
const statuses = sandbox => Object.fromEntries(sandbox.results().map(row => [row.case_id, row.status_id]))
const BUILD = { branch: 'main', commit: COMMIT }

test.each([
  ['node --test', 'results.xml'],
  ['TAP', 'results.tap'],
])('%s: an id on a parent test gets the worst result of its subtests', async (_, files) => {
  const sandbox = await testRail()
  sandbox.seed(['Checkout', 'Opens'])
  const cwd = folderWith({
    'a.test.js': `require('node:test')('C1 checkout', async t => {
      await t.test('C2 opens', () => {})
      await t.test('pays', () => { throw new Error('No card') })
    })`,
  })
  const program = `--test-reporter=${files.endsWith('xml') ? 'junit' : 'tap'}`
  const { stdout } = await railgate(['a.test.js'], { cwd, program })
  await reportInProcess(sandbox, { [files]: stdout }, { ...BUILD, files })
  expect(statuses(sandbox)).toEqual({ 1: 5, 2: 1 })
})

test("an id in a Newman request's name covers its assertions", async () => {
  const sandbox = await testRail()
  sandbox.seed(['Get', 'Clear'])
  await reportInProcess(sandbox, fixture('newman-ids.xml'), BUILD)
  expect(statuses(sandbox)).toEqual({ 1: 5, 2: 1 })
})

test("PHPUnit's broken data provider belongs to the test that its suite names", async () => {
  const report = await reportInProcess({ env: {} }, fixture('phpunit-provider.xml'))
  expect(report.tests[0]).toMatchObject({ name: 'testC301AddsMug', classname: 'Shop.CartTest', cases: [301] })
})

test('one pair of brackets may hold several tags', async () => {
  const report = await reportInProcess(
    { env: {} },
    {
      'results.xml': junit([{ name: 'pays', classname: 'pays' }]),
      'a.test.js': "// [StoryID('a'), StoryID('b'), TestID('C4')]\ntest('pays', () => {})",
    },
  )
  expect(report.tests[0]).toMatchObject({ cases: [4], properties: [{ value: 'a' }, { value: 'b' }, { value: 'C4' }] })
})

test("a WebdriverIO test keeps its case and its history when the browser's version changes", async () => {
  const sandbox = await testRail()
  const created = version => ({
    title: 'keeps a teapot',
    custom_automation_id: `chrome.${version}.Basket.keeps a teapot`,
  })
  sandbox.seed(['Opens', created('119_0_1.linux'), created('120_0_2.linux'), created('121_0_3.windows')])
  const failing = fixture('webdriverio.xml').replace(/(name="follows[^>]*)\/>/, '$1><failure/></testcase>')
  const build = (buildId, xml) =>
    reportInProcess(sandbox, xml, { ...BUILD, buildId, commit: buildId.padEnd(40, 'c'), unmapped: 'create' })

  const first = await build('1', failing.replaceAll('123_0_6312_59', '122_0_4'))
  const second = await build('2', failing)
  const report = await reportInProcess({ env: {} }, failing)
  const files = { 'results.xml': failing.replaceAll('123_0', '124_0'), 'before.json': JSON.stringify(report) }
  const offline = await reportInProcess({ env: {} }, files, { baseline: 'before.json' })

  for (const each of [first, second]) expect(casesIn(each)).toEqual([[1], [3], [5]])
  expect(sandbox.cases()).toHaveLength(5)
  for (const each of [second, offline]) {
    expect(each.tests[2].change).toBe('still-failing')
    expect(each.missing ?? []).toEqual([])
  }
})

test('a title alone does not find the case of another group, which may run in another job', async () => {
  const sandbox = await testRail()
  sandbox.seed([
    { section: ['Checkout', 'Vouchers'], title: 'Expired code' },
    { section: 'Wish list', title: 'is empty' },
  ])
  const vitest = names => junit(names.map(name => ({ name, classname: 'a.test.js' }))).replace('"Shop"', '"a.test.js"')
  const dry = { ...BUILD, dryRun: 'true' }

  const names = ['Basket > Vouchers > Expired code', 'Basket > is empty', 'Wish list > opens']
  expect(casesIn(await reportInProcess(sandbox, vitest(names), dry))).toEqual([[], [], []])
  expect(casesIn(await reportInProcess(sandbox, vitest(['Basket > is empty']), { ...dry, shard: '1/2' }))).toEqual([[]])
})

test("a saved report keeps the titles and groups, and a new case gets the runner's name", async () => {
  const sandbox = await testRail()
  sandbox.seed([{ section: ['Basket', 'Vouchers'], title: 'Expired code' }])
  const tests = ['Basket > Vouchers > Expired code', 'Basket > opens'].map(name => ({ name, classname: 'a.test.js' }))
  const report = await reportInProcess({ env: {} }, junit(tests).replace('"Shop"', '"a.test.js"'))
  const settings = { files: 'saved.json', unmapped: 'create' }

  expect(casesIn(await reportInProcess(sandbox, { 'saved.json': JSON.stringify(report) }, settings))).toEqual([
    [1],
    [2],
  ])
  expect(sandbox.cases()[1]).toMatchObject({ title: 'Basket > opens', automationId: 'a.test.js.Basket > opens' })
})

test('with resolve-cases-by-name, an id is the title of a case, also when the report is sent later', async () => {
  const results = junit(['[C77] pays', '[C1] lists', '[C8] adds'])
  const byName = { ...BUILD, resolveCasesByName: 'true' }
  const saved = await reportInProcess({ env: {} }, results, byName)
  const later = { 'saved.json': JSON.stringify(saved), 'railgate.yml': 'rules: {}' }

  for (const [files, settings] of [
    [results, byName],
    [later, { files: 'saved.json' }],
  ]) {
    const sandbox = await testRail()
    sandbox.seed(['Other', 'C77', 'C8', 'C8', 'C77 and more'])
    const sent = await reportInProcess(sandbox, files, Object.assign({ unmapped: 'create' }, settings))

    expect(casesIn(sent)).toEqual([[2], [], []])
    expect(statuses(sandbox)).toEqual({ 2: 1 })
    const messages = sent.problems.map(({ message }) => message).join('\n')
    expect(messages).toMatch(/"C1".*no case of the suite has that title[^]*C3 and C4 all have that title/)
  }
})
