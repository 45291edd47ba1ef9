import { describe, expect, test } from '@jest/globals'
import { folderWith } from '../support/folder.js'
import { junit, numbered } from '../support/junit.js'
import { railgate, testRail } from '../support/railgate.js'

const CREATE = ['--unmapped', 'create']

test('rules make suites, sections and cases, and each suite gets its run in one plan', async () => {
  const sandbox = await testRail()
  const files = {
    'results.xml': junit([
      { classname: 'LoginTests', name: 'Login with Valid Credentials' },
      { classname: 'LoginTests', name: 'Login with Invalid Credentials' },
      { classname: 'PaymentTests', name: 'Payment in Dollars' },
    ]),
    'railgate.yml': `
unmapped: create
rules:
  defaults:
    name: "{{classname}} > {{name}}"
    testSuite: Suite 1
    testSuiteSection: Section 1
    automationId: "{{name}}"
    customFields: { priority: Low, type: Functional }
  always: { testSuite: Suite 2, testSuiteSection: Section 2, customFields: { priority: High } }
  name ~ invalid: { testSuite: Suite 3, testSuiteSection: Section 3, customFields: { priority: Medium } }
  classname ~ PaymentTests:
    { testSuite: Suite 4, testSuiteSection: Section 4, customFields: { priority: Medium, type: Non-Functional } }`,
  }
  const { code, report } = await sandbox.report(files)

  expect([code, report.testrail.status, report.problems]).toEqual([0, 'uploaded', []])
  expect(
    sandbox
      .cases()
      .map(row => [row.title, row.suite, row.section, row.priority, row.type].join(' / '))
      .sort(),
  ).toEqual([
    'LoginTests > Login with Invalid Credentials / Suite 3 / Section 3 / Medium / Functional',
    'LoginTests > Login with Valid Credentials / Suite 2 / Section 2 / High / Functional',
    'PaymentTests > Payment in Dollars / Suite 4 / Section 4 / Medium / Non-Functional',
  ])
  expect(sandbox.store.plans.size).toBe(1)
  expect(sandbox.store.runs.all().map(run => [run.plan_id, run.tests.size])).toEqual(
    numbered(3, () => [report.testrail.plan.id, 1]),
  )

  const writes = sandbox.writes()
  await sandbox.report(files)
  expect(sandbox.writes()).toEqual(writes)
})

describe.each([
  ['a current server', {}],
  ['a rich-text server', { textFormat: 'html' }],
  ['the customised profile', { profile: 'customised' }],
  ['an old server', { paging: false, bulkCases: false, loginBanner: true, basePath: '/testrail' }],
  ['a server without an automation id', { automationIdField: 'none' }],
])('on %s', (_, options) => {
  test('create makes each case once, and the next build finds them all', async () => {
    const sandbox = await testRail(options)
    const sectionsBefore = sandbox.store.sections.size
    const long = 'x'.repeat(200)
    const tests = [
      ...numbered(260, n => `adds item ${n}`),
      { classname: 'Cart<T>', name: 'keeps <div> & "quotes"' },
      { classname: 'Other', name: 'adds item 1' },
      ...['a', 'b'].map(end => ({ classname: long, name: `${long}${end}` })),
    ]
    const files = {
      'results.xml': junit(tests),
      'railgate.yml': 'rules: { defaults: { testSuiteSection: "Web > {{classname}}" } }',
    }
    const first = await sandbox.report(files, CREATE)
    const second = await sandbox.report(files, [...CREATE, '--commit', 'b'.repeat(40)])

    expect([first.report.problems, second.report.problems]).toEqual([[], []])
    const sections = sandbox.store.sections.size - sectionsBefore
    expect([sandbox.cases().length, sections, sandbox.results().length]).toEqual([264, 5, 528])
    expect(second.report.tests.map(({ cases }) => cases)).toEqual(first.report.tests.map(({ cases }) => cases))
  })
})

test('of two sections with one name, the oldest gets new cases, and a warning says so', async () => {
  const sandbox = await testRail()
  for (const name of ['Shop', 'Shop', 'Other', 'Other']) sandbox.call('add_section/1', { suite_id: 1, name })
  const files = { 'results.xml': junit(['pays']), 'railgate.yml': 'rules: { always: { testSuiteSection: Shop } }' }
  const said = [{ level: 'warning', message: expect.stringMatching(/#1 and #2 are all named "Shop".*oldest, #1/) }]
  for (const flags of [['--dry-run', '--json'], []])
    expect((await sandbox.report(files, [...CREATE, ...flags])).report.problems).toMatchObject(said)
  const cwd = folderWith({ 'a.csv': 'Title,Section\nLists,Shop\n' })
  const imported = await railgate(['cases', 'import', 'a.csv'], { cwd, env: sandbox.env })

  expect(imported.stdout + imported.stderr).toContain('New cases go into the oldest, #1.')
  expect(sandbox.cases().map(row => row.section_id)).toEqual([1, 1])
})

test('a case is found by automation id, then section and title, then title, and never guessed', async () => {
  const sandbox = await testRail()
  sandbox.seed([
    { title: 'Renamed by a person', custom_automation_id: '<p>Shop.a &amp; b</p>' },
    { title: 'Pays', section: 'Elsewhere' },
    { title: 'Pays', section: 'Shop' },
    { title: 'Refunds', section: 'Elsewhere' },
    { title: 'Duplicate', section: 'One' },
    { title: 'Duplicate', section: 'Two' },
  ])
  const { report, stderr } = await sandbox.report(junit(['a & b', 'pays', 'refunds', 'duplicate']), CREATE)

  expect(report.tests.map(({ cases }) => cases)).toEqual([[1], [3], [4], []])
  expect(stderr).toContain('C5 and C6 all match its title')
  expect(sandbox.store.cases.size).toBe(6)
})

test("a new test does not take the case of another class's test with the same name", async () => {
  const sandbox = await testRail()
  const [login, cart] = ['Login', 'Cart'].map(classname => ({ classname, name: 'works' }))
  await sandbox.report(junit([login]), CREATE)
  const casesOf = async flags => (await sandbox.report(junit([cart]), flags)).report.tests[0].cases
  expect([await casesOf([]), await casesOf(CREATE)]).toEqual([[], [2]])
})

test('skip warns, fail fails, and bucket collects in one case', async () => {
  const sandbox = await testRail()
  sandbox.seed(['Lists'])
  const results = junit(['C1 lists', 'one', 'two', 'kept out @no-map'])

  const skipped = await sandbox.report(results)
  expect([skipped.code, skipped.report.totals.unmapped]).toEqual([0, 2])
  expect(skipped.stderr).toContain('"create"')
  expect((await sandbox.report(results, ['--unmapped', 'fail'])).code).toBe(1)

  for (const id of ['1', '2']) await sandbox.report(results, ['--unmapped', 'bucket', '--build-id', id])
  expect(sandbox.cases().map(({ title }) => title)).toEqual(['Lists', 'Unmapped automated tests'])
  expect(sandbox.results().at(-1).comment).toMatch(/2 tests[^]*one[^]*two/)
})

test('an unknown id is reported with its test and does not block other results', async () => {
  const sandbox = await testRail()
  sandbox.seed([{ title: 'Lists', priority: 'Low' }])
  const results = junit(['C1 lists', 'C99 is gone'])
  const { code, report, stderr } = await sandbox.report(results)

  expect([code, report.testrail.status]).toEqual([0, 'partial'])
  expect(stderr.match(/results\.xml: "Shop › C99 is gone" names the case C99/g)).toHaveLength(1)
  expect(report.tests).toMatchObject([
    { cases: [1], priority: 'Low' },
    { cases: [], unmapped: true },
  ])
  expect((await sandbox.report(results, ['--fail-on', 'error'])).code).toBe(3)
  expect(sandbox.results()).toMatchObject([{ case_id: 1 }])
})

describe('in a project of several suites', () => {
  const twoSuites = async () => {
    const sandbox = await testRail({ projects: [{ name: 'Webshop', suites: ['Web', 'API'] }] })
    sandbox.seed(['Lists'], 1)
    sandbox.seed(['Answers'], 2)
    return sandbox
  }

  test('ids find their suites', async () => {
    const sandbox = await twoSuites()
    const { report } = await sandbox.report(junit(['C1 lists', 'C2 answers']))
    expect(report.testrail).toMatchObject({
      status: 'uploaded',
      runs: ['Web', 'API'].map(suite => ({ name: `${suite} · main @ a1b2c3d` })),
    })
    expect(sandbox.store.runs.all().map(run => [run.suite_id, run.plan_id > 0])).toEqual([
      [1, true],
      [2, true],
    ])
  })

  test('a case outside the named suite is reported', async () => {
    const sandbox = await twoSuites()
    const { stderr } = await sandbox.report(junit(['C1 lists', 'C2 answers']), ['--suite', 'api'])
    expect(stderr).toMatch(/C1 .*not in the suite "API"/)
    expect(sandbox.results()).toMatchObject([{ case_id: 2 }])
  })

  test('tests without ids need a suite', async () => {
    const { code, stderr } = await (await twoSuites()).report(junit(['lists']))
    expect([code, stderr]).toEqual([2, expect.stringContaining('Set suite to Web or API')])
  })
})

test('case fields go by label, and a wrong label stops only its own case', async () => {
  const sandbox = await testRail({ caseFields: [{ name: 'layer', type: 'dropdown', items: ['UI', 'API'] }] })
  const files = {
    'results.xml': junit([{ name: 'good @critical', properties: [['testrail_case_field', 'refs:SHOP-1']] }, 'bad']),
    'railgate.yml':
      'rules:\n  always: { customFields: { layer: api } }\n  name = bad: { customFields: { layer: APO } }',
  }
  const { code, stderr } = await sandbox.report(files, CREATE)

  expect(sandbox.cases()).toMatchObject([{ custom_layer: 2, refs: 'SHOP-1', priority: 'Critical' }])
  expect([code, stderr]).toEqual([2, expect.stringMatching(/railgate\.yml: .*"APO".*Did you mean "API"/)])
})

test('a priority that TestRail lacks is an error before any write', async () => {
  const sandbox = await testRail()
  const files = { 'results.xml': junit(['lists']), 'railgate.yml': 'gates:\n  - { priority: Hgih, maxFailures: 0 }' }
  const { code, stderr, report } = await sandbox.report(files, CREATE)

  expect(stderr).toContain(
    'railgate.yml:2: unknown priority "Hgih". TestRail has Critical, High, Medium and Low. Did you mean "High"?',
  )
  expect([code, report.verdict, sandbox.writes()]).toEqual([2, 'failed', []])
})

test('a dry run shows test, case and status, and writes nothing', async () => {
  const sandbox = await testRail()
  sandbox.seed(['Pays'])
  const results = junit([{ name: 'C1 pays', failure: 'no' }, 'lists'])
  const { stdout, report } = await sandbox.report(results, [...CREATE, '--dry-run', '--milestone', '2.0'])

  expect(stdout).toMatch(/C1 pays +C1 +Failed\n.*lists +new +Passed/)
  for (const change of ['Create 1 case', 'Create the milestone "2.0"', 'Add 2 results'])
    expect(stdout).toContain(change)
  expect([report, sandbox.writes()]).toEqual([undefined, []])
})

test("a failed setUpClass fails that class's cases, and gets none of its own", async () => {
  const sandbox = await testRail()
  const ids = ['shop.Cart.test_add', 'shop.Cart.test_pay', 'shop.CartPage.test_open']
  sandbox.seed(ids.map(id => ({ title: id, custom_automation_id: id })))
  await sandbox.report(junit([{ classname: '', name: 'setUpClass (shop.Cart)', failure: 'no database' }]), CREATE)

  expect(sandbox.store.cases.size).toBe(3)
  expect(sandbox.results()).toMatchObject(
    [1, 2].map(case_id => ({ case_id, status_id: 5, comment: expect.stringContaining('no database') })),
  )
})

test('tests are matched again if another job creates and fills their suite first', async () => {
  const sandbox = await testRail()
  let otherJob = () => {
    otherJob = () => {}
    const { id } = sandbox.call('add_suite/1', { name: 'API' })
    sandbox.seed([{ title: 'pays', priority: 'Critical' }], id)
  }
  sandbox.beforeRequest(method => void (method === 'add_suite' && otherJob()))
  const files = {
    'results.xml': junit([{ name: 'pays', failure: 'declined' }, 'lists']),
    'railgate.yml': 'gates: [{ priority: Critical, maxFailures: 0 }]',
  }
  const { code, stdout } = await sandbox.report(files, ['--suite', 'API', '--unmapped', 'create'])
  expect(sandbox.cases().map(({ title }) => title.toLowerCase())).toEqual(['pays', 'lists'])
  expect(
    sandbox
      .results()
      .map(({ case_id }) => case_id)
      .sort(),
  ).toEqual([1, 2])
  expect([code, stdout]).toEqual([1, expect.stringContaining('Critical')])
})
