import { describe, expect, test } from '@jest/globals'
import { PROFILES, testRail } from '../support/railgate.js'
import { ids, session } from './session.js'

const customised = (options = {}) => session({ profile: 'customised', ...options }, 0)
const REQUIRED = { custom_component: 10, custom_squad: 'Web' }

describe('fields', () => {
  test("a value outside the case's template is dropped", async () => {
    const { api } = await session()
    const steps = [{ content: 'Pay' }]
    const update = fields => api('update_case/1', { custom_steps_separated: steps, ...fields })
    expect((await update({})).custom_steps_separated).toBeNull()
    expect((await update({ template_id: 2 })).custom_steps_separated).toEqual(steps)
    await api('add_run/1', { suite_id: 1 })
    expect(ids((await api('get_tests/1')).tests, 'template_id')).toEqual([2, 1, 1])
    const results = [1, 2].map(case_id => ({ case_id, status_id: 1, custom_step_results: steps }))
    expect(ids(await api('add_results_for_cases/1', { results }), 'custom_step_results')).toEqual([steps, null])
    expect((await api('get_result_fields'))[0]).toMatchObject({ include_all: false, template_ids: [2] })
  })

  test('a required field must be sent despite its default, and only in its templates', async () => {
    const { status, sandbox } = await customised()
    const add = fields => status('add_case/1', { title: 'A', ...fields })
    const template_id = sandbox.templateIds.exploratory
    expect([await add({}), await add(REQUIRED), await add({ ...REQUIRED, template_id })]).toEqual([400, 200, 400])
    expect(await add({ template_id, custom_component: 10, custom_mission: 'Look' })).toBe(200)
    expect(await add({ ...REQUIRED, custom_component: 1 })).toBe(400)
  })

  test('definitions have the forms that live instances return', async () => {
    const fields = await (await customised()).api('get_case_fields')
    const named = name => fields.find(field => field.name === name)
    expect(named('component').configs).toMatchObject([
      { context: { project_ids: '' }, options: { default_value: '10', items: expect.stringMatching(/^10, Store/) } },
    ])
    expect(named('platforms').configs[0].options.items).toEqual(['1, Web', '2, iOS'])
    expect(named('bdd_scenario').type_id).toBe(13)
  })

  test.each([
    ['day-first', '31/1/2026', 200],
    ['day-first', '1/31/2026', 400],
    ['month-first', '01/31/2026', 200],
    ['month-first', '31/1/2026', 400],
    ['month-first', '2/29/2026', 400],
  ])('with %s dates, %s is a %i', async (dateOrder, custom_reviewed_on, expected) => {
    const { status } = await customised({ dateOrder })
    expect(await status('update_case/1', { custom_reviewed_on })).toBe(expected)
  })

  test('a case holds 2,000 characters of references and ten labels, and a result a quality rating', async () => {
    const { api, status } = await session()
    const labels = [...'abcdefghij'].map(letter => letter.repeat(20))
    expect(await status('update_case/1', { refs: 'x'.repeat(2000), labels })).toBe(200)
    await api('add_run/1', { suite_id: 1 })
    const rated = { status_id: 1, quality_rating: { accuracy: 4 } }
    expect(await api('add_result/1', rated)).toMatchObject(rated)
  })
})

test.each([
  ['get_users', 403],
  ['get_users/7', 200],
  ['get_user/1', 200],
  ['get_user/2', 403],
  ['get_user_by_email&email=qa@example.com', 403],
  ['delete_case/1', 403],
  ['add_milestone/7', 403],
  ['add_suite/7', 403],
  ['add_section/7', 200],
  ['add_run/7', 200],
  ['add_plan/7', 200],
])('for the restricted role, %s is a %i', async (path, expected) => {
  expect(await (await customised()).status(path, { name: 'A', suite_id: 23 })).toBe(expected)
})

test('a deactivated user cannot be assigned', async () => {
  const { status } = await customised()
  const assign = assignedto_id => status('add_result/1', { status_id: 5, custom_environment: 8, assignedto_id })
  expect([await assign(2), await assign(3)]).toEqual([200, 400])
  expect(await status('add_run/7', { suite_id: 23, assignedto_id: 3 })).toBe(400)
})

test('a site setting rejects attachments to results, but not to runs', async () => {
  const { call } = (await customised({ editableResults: false })).sandbox
  const file = { name: 'a.txt', data: Buffer.from('a') }
  expect(() => call('add_attachment_to_result/1', file)).toThrow('not allowed')
  expect(call('add_attachment_to_run/1', file)).toEqual({ attachment_id: 1 })
})

test('add_cases can return an array, and keep the cases before an invalid one', async () => {
  const { api, status, sandbox } = await session({ bulkCasesReply: 'array', partialBulkCases: true }, 0)
  expect(await api('add_cases/1', { cases: [{ title: 'A' }] })).toMatchObject([{ id: 1 }])
  expect(await status('add_cases/1', { cases: [{ title: 'B' }, { title: '' }, { title: 'C' }] })).toBe(400)
  expect(ids(sandbox.store.cases.all(), 'title')).toEqual(['A', 'B'])
})

test('a baseline has copies of the cases, under new ids', async () => {
  const { api, sandbox } = await session({ projects: [{ name: 'Webshop', suite_mode: 2 }] }, 1)
  const suiteId = sandbox.addBaseline('1.0')
  expect((await api('get_suites/1')).suites).toMatchObject([
    { is_master: true, is_baseline: false },
    { is_master: false, is_baseline: true },
  ])
  expect((await api(`get_cases/1&suite_id=${suiteId}`)).cases).toMatchObject([
    { id: 2, section_id: 2, title: 'Case 1' },
  ])
})

test('html-unwrapped wraps only what people write, and pages show all text as HTML', async () => {
  const { api, sandbox } = await session({ textFormat: 'html-unwrapped' })
  const custom_preconds = '**a** <div>b'
  expect(await api('update_case/1', { custom_preconds })).toMatchObject({ custom_preconds, updated_by: 1 })
  expect(await (await fetch(`${sandbox.url}/index.php?/cases/view/1`)).text()).toContain('<div>**a** b</div>')
  const edited = sandbox.callAsPerson('update_case/1', { custom_preconds })
  expect(edited).toMatchObject({ custom_preconds: '<p>**a** b</p>', updated_by: 2 })
})

test('the customised profile has duplicate names, and a plan that people made', async () => {
  const { api } = await customised()
  const twins = name => [true, false].map(is_completed => ({ name, is_completed }))
  expect((await api('get_projects')).projects).toMatchObject(twins('Webshop'))
  expect(ids((await api('get_projects&is_completed=0')).projects)).toEqual([7])
  expect((await api('get_suites/7')).suites).toMatchObject(twins('Master'))
  const { milestones } = await api('get_milestones/7')
  expect(milestones.flatMap(parent => ids(parent.milestones, 'name'))).toEqual(['Beta', 'Beta'])
  expect(ids((await api('get_plan/1')).entries, 'name')).toEqual(['Checkout', 'Search'])
  expect((await api('get_results_for_run/1')).results).toMatchObject([
    { status_id: 5, created_by: 2, comment: '<p>The total does not change.</p>' },
  ])
})

test.each(PROFILES)('the %s profile takes a report without a project, suite or field values', async profile => {
  const sandbox = await testRail({ profile })
  const [id] = sandbox.seed([{ title: 'Pays', priority: 'Critical' }])
  expect(sandbox.cases()).toMatchObject([{ id, priority: sandbox.priorities.at(-1) }])
  const xml = `<testsuite name="Shop"><testcase name="C${id} pays"/><testcase name="ships"/></testsuite>`
  const { code, stderr } = await sandbox.report(xml, ['--unmapped', 'create'])
  expect({ code, stderr }).toMatchObject({ code: 0 })
  expect(ids(sandbox.results(), 'case_id').sort()).toEqual([id, id + 1])
})
