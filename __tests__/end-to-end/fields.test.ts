import { describe, expect, test } from '@jest/globals'
import { exported, expectNoWrite, importing, project } from '../cases/importing.js'
import { folderWith } from '../support/folder.js'
import { junit, numbered } from '../support/junit.js'
import { railgate, testRail } from '../support/railgate.js'

const withRules = (tests, rules) => ({ 'results.xml': junit(tests), 'railgate.yml': rules })
const warnings = ({ report }) => report.problems.filter(({ level }) => level !== 'notice').map(({ message }) => message)
const methods = sandbox => sandbox.requests.map(({ method }) => method)
const DEVICE = { name: 'device', label: 'Device', required: true }

describe('an optional field that TestRail rejects', () => {
  test.each(['former@example.com', '3'])('costs only the assignee %s, with one warning', async assignee => {
    const sandbox = await testRail({ profile: 'customised' })
    const ids = sandbox.seed(numbered(40, n => `Case ${n}`))
    const tests = ids.map((id, index) => ({ name: `C${id} works`, failure: index % 2 ? 'no' : undefined }))
    const ended = await sandbox.report(withRules(tests, `rules: { always: { assignee: "${assignee}" } }`))
    expect(sandbox.results().filter(({ status_id, version }) => status_id && version)).toHaveLength(40)
    expect(warnings(ended)).toEqual([expect.stringContaining('without "assignee"')])
    expect(methods(sandbox).filter(method => method === 'add_results_for_cases').length).toBeLessThan(16)
  })

  test('costs neither the result nor its valid fields, also if two are rejected', async () => {
    const sandbox = await testRail()
    sandbox.seed(['Pays'])
    const rules = 'rules: { always: { assignee: "99", resultFields: { elapsed: soon, browser: Chrome } } }'
    const ended = await sandbox.report(withRules([{ name: 'C1 pays', failure: 'no' }], rules))
    expect(sandbox.results()).toMatchObject([{ status_id: 5, custom_browser: 'Chrome', version: 'a1b2c3d' }])
    expect(warnings(ended)).toHaveLength(2)
  })

  test('does not cost a new case', async () => {
    const sandbox = await testRail({ profile: 'customised' })
    const rules =
      'unmapped: create\nrules: { always: { refs: SHOP-1, customFields: { reviewer: 99, platforms: iOS } } }'
    const ended = await sandbox.report(withRules(['pays', 'lists'], rules))
    const created = { refs: 'SHOP-1', custom_reviewer: null, custom_component: 10, custom_platforms: [2] }
    expect(sandbox.cases()).toMatchObject([created, created])
    expect(warnings(ended)).toEqual([expect.stringContaining('Cases were created without "Reviewer"')])
  })
})

test('a numeric user id needs no list of users, and an address without the list costs only the assignee', async () => {
  const sandbox = await testRail({ denied: ['get_users'] })
  sandbox.seed(['Pays'])
  const failing = assignee =>
    withRules([{ name: 'C1 pays', failure: assignee }], `rules: { always: { assignee: "${assignee}" } }`)
  await sandbox.report(failing('2'))
  expect(methods(sandbox)).not.toContain('get_users')
  expect(warnings(await sandbox.report(failing('qa@example.com')))).toEqual([expect.stringContaining('numeric id')])
  expect(sandbox.results().map(result => result.assignedto_id)).toEqual([2, null])
})

describe('required fields', () => {
  test('are in the catch-all case and in record comments', async () => {
    const sandbox = await testRail({
      caseFields: [DEVICE],
      resultFields: [DEVICE],
      requireElapsed: true,
      denied: ['add_attachment'],
    })
    const rules =
      'unmapped: bucket\nrules: { always: { customFields: { device: Phone }, resultFields: { device: Tablet } } }'
    await sandbox.report(withRules(['pays'], rules))
    expect(sandbox.cases()).toMatchObject([{ custom_device: 'Phone' }])
    expect(sandbox.results()).toMatchObject([1, null].map(status_id => ({ status_id, custom_device: 'Tablet' })))
  })

  test('are named by a dry run, unless they belong to another template', async () => {
    const fields = [DEVICE, { name: 'notes', label: 'Notes', required: true, templates: ['exploratory'] }]
    const sandbox = await testRail({ caseFields: fields, resultFields: fields })
    expect(warnings(await sandbox.report(withRules(['pays'], 'unmapped: create'), ['--dry-run', '--json']))).toEqual([
      expect.stringContaining('New cases would be rejected. TestRail requires "Device", and'),
      expect.stringContaining('Results would be rejected. TestRail requires "Device", and'),
    ])
  })

  test('of another template are not demanded by doctor', async () => {
    const { env } = await testRail({ profile: 'customised' })
    const { stdout } = await railgate(['doctor'], { env, cwd: folderWith({ 'railgate.yml': 'unmapped: create' }) })
    expect(stdout).toMatch(/Component and Squad: required and set; only other\s+templates\s+require\s+Mission/)
  })

  test('are demanded of an imported case by its template', async () => {
    const sandbox = await testRail({ profile: 'customised' })
    const { messages } = await importing(sandbox, { 'a.csv': 'Title,Template\nA,\nB,Exploratory Session\n' })
    expect(messages).toEqual([expect.stringContaining('row 3: TestRail requires "Mission"')])
  })
})

test.each([[[]], [['--shard', '1/2']]])(
  'steps go into the comment if the template has no step results %j',
  async flags => {
    const sandbox = await testRail()
    sandbox.seed([{ title: 'Steps', template: 'steps' }, 'Text'])
    const properties = [['testrail_result_step', 'passed:Open the cart']]
    await sandbox.report(junit(numbered(2, n => ({ name: `C${n} pays`, properties }))), flags)
    expect(sandbox.results()).toMatchObject([
      { custom_step_results: [{ content: 'Open the cart' }], comment: expect.not.stringContaining('Open the cart') },
      { comment: expect.stringContaining('Open the cart') },
    ])
  },
)

test('an import that gives a text case steps also gives it a template that shows them', async () => {
  const sandbox = await project()
  sandbox.seed(['Pays'])
  const files = { 'a.csv': 'Section,Title,Step\nShop,Pays,Open\n,,Pay\n' }
  await importing(sandbox, files)
  expect(sandbox.cases()).toMatchObject([{ template_id: 2, custom_steps_separated: [{ content: 'Open' }, {}] }])
  await expectNoWrite(sandbox, files)
})

describe('on an instance with the day first', () => {
  const options = { dateOrder: 'day-first', resultFields: [{ name: 'on', type: 'date' }] }
  const dated = date => withRules(['C1 pays'], `rules: { always: { resultFields: { "on": "${date}" } } }`)

  test.each([
    ['25/03/2027', '2027-02-01', /^0?1\/0?2\/2027$/],
    [undefined, '2027-03-25', /^25\/0?3\/2027$/],
  ])('with the stored date %s, report writes %s correctly', async (custom_due, date, stored) => {
    const sandbox = await project(options)
    sandbox.seed([{ title: 'Pays', custom_due }])
    expect(warnings(await sandbox.report(dated(date)))).toEqual([])
    expect(sandbox.results()[0].custom_on).toMatch(stored)
  })

  test.each([
    ['2027-02-01', 'auto', undefined, '2/1/2027', [/Set date-order/]],
    ['2027-02-01', 'day-first', undefined, '01/02/2027', []],
    ['01/02/2027', 'day-first', undefined, '01/02/2027', []],
    ['01/02/2027', 'auto', '25/03/2027', '01/02/2027', [/interpreted as 2027-02-01.*set date-order/]],
    ['2027-02-01', 'month-first', '25/03/2027', '01/02/2027', [/day-first is used. Correct date-order/]],
  ])('%s with date-order %s and the stored date %s is sent as %s', async (date, order, custom_due, stored, said) => {
    const sandbox = await project(options)
    sandbox.seed([{ title: 'Pays', custom_due }])
    const ended = await sandbox.report(dated(date), ['--date-order', order])
    expect(warnings(ended)).toEqual(said.map(pattern => expect.stringMatching(pattern)))
    expect(sandbox.results()[0].custom_on).toBe(stored)
  })

  test('an import into an empty suite corrects the dates that it wrote before it knew', async () => {
    const sandbox = await project(options)
    await importing(sandbox, { 'a.csv': 'Title,Due\nA,2027-02-01\nB,2027-03-25\n' })
    expect(await exported(sandbox, 'a.csv')).toMatch(/2027-02-01[^]*2027-03-25/)
  })
})

describe('limits', () => {
  const refs = count => numbered(count, n => `SHOP-${1000 + n}`).join(', ')

  test('438 characters of references survive an export and an import', async () => {
    const sandbox = await project()
    sandbox.seed([{ title: 'Pays', refs: refs(40) }])
    await expectNoWrite(sandbox, { 'a.csv': await exported(sandbox, 'a.csv') })
  })

  test("a run's name, its references and a version are truncated with a warning each", async () => {
    const sandbox = await testRail()
    sandbox.seed(['Pays'])
    const long = 'x'.repeat(251)
    const files = withRules(['C1 pays'], `rules: { always: { resultFields: { version: ${long} } } }`)
    const ended = await sandbox.report(files, ['--run', long, '--run-refs', refs(40)])
    expect(warnings(ended)).toEqual(
      ["a run's name", "a run's references", 'the version'].map(field => expect.stringContaining(field)),
    )
    expect([sandbox.runs()[0].refs, sandbox.results().length]).toEqual([refs(22), 1])
  })

  test('too many references or labels are cut between items, with a warning', async () => {
    const sandbox = await project()
    const sheet = `Title,References,Labels\nPays,"${refs(200)}","${numbered(11, n => `l${n}`)}"\n`
    const { messages } = await importing(sandbox, { 'a.csv': sheet })
    expect(messages).toEqual([expect.stringMatching(/at most 10 labels.*"l11"/), expect.stringContaining('2,000')])
    expect([sandbox.cases()[0].refs, sandbox.cases()[0].labels.length]).toEqual([refs(182), 10])
  })
})

test('an XML export has the ids of users and milestones, also of milestones that share a name', async () => {
  const sandbox = await testRail({ profile: 'customised' })
  const { id } = sandbox.store.milestones.where(({ name }) => name === 'Beta').at(-1)
  sandbox.seed([{ title: 'Pays', custom_reviewer: 2, custom_target_release: id }])
  const xml = await exported(sandbox, 'a.xml')
  expect(xml).toMatch(new RegExp(`<reviewer>\\s*<id>2</id>[^]*<target_release>\\s*<id>${id}</id>`))
  await expectNoWrite(sandbox, { 'a.xml': xml })
})

describe('rich text', () => {
  const failure = junit([{ name: 'C1 pays', failure: 'no <div> here' }])

  test.each([
    ['html', []],
    ['html', ['--plan', 'Release']],
    ['html-unwrapped', []],
  ])('is used from the first run on, with %s %j', async (textFormat, flags) => {
    const sandbox = await testRail({ textFormat })
    sandbox.seed(['Pays'])
    sandbox.callAsPerson('update_case/1', { custom_expected: 'It is paid.' })
    await sandbox.report(failure, flags)
    expect(sandbox.results()[0].comment).toContain('<pre>no &lt;div&gt; here</pre>')
    for (const { description } of [...sandbox.runs(), ...sandbox.plans()])
      expect(description).toContain('<p>Branch: main</p>')
  })

  test('where nothing shows the format, a tag in a failure is visible in both', async () => {
    const sandbox = await testRail({ textFormat: 'html-unwrapped' })
    sandbox.seed(['Pays'])
    await sandbox.report(failure)
    expect(sandbox.results()[0].comment).toContain('    no <\u2060div> here')
    expect(sandbox.writes()).not.toContain('update_run')
  })
})
