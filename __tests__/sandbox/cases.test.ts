import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { ids, session } from './session.js'

describe('suites and sections', () => {
  test.each([
    [1, 200, 403],
    [2, 400, 403],
    [3, 400, 200],
  ])('in suite mode %i, omitting suite_id is a %i and add_suite a %i', async (suite_mode, omitted, added) => {
    const { status } = await session({ projects: [{ name: 'Webshop', suite_mode }] })
    expect(await status('get_cases/1')).toBe(omitted)
    expect(await status('add_section/1', { name: 'Cart' })).toBe(omitted)
    expect(await status('add_run/1')).toBe(omitted)
    expect(await status('add_suite/1', { name: 'API' })).toBe(added)
  })

  test('sections are listed as a tree, and move with their children', async () => {
    const { api, status } = await session()
    await api('add_section/1', { suite_id: 1, name: 'Cart' })
    await api('add_section/1', { suite_id: 1, name: 'Cards', parent_id: 1 })
    const tree = async () => (await api('get_sections/1&suite_id=1')).sections.map(row => `${row.depth} ${row.name}`)
    expect(await tree()).toEqual(['0 Checkout', '1 Cards', '0 Cart'])
    expect(await status('move_section/1', { parent_id: 3 })).toBe(400)
    await api('move_section/1', { parent_id: 2 })
    expect(await tree()).toEqual(['0 Cart', '1 Checkout', '2 Cards'])
  })

  test('deleting a section deletes its cases and their results, except in closed runs', async () => {
    const { api, sandbox } = await session()
    for (const run of [1, 2]) {
      await api('add_run/1', { suite_id: 1 })
      await api(`add_result_for_case/${run}/1`, { status_id: 1 })
    }
    await api('close_run/1')
    await api('delete_section/1')
    expect([sandbox.store.cases.size, sandbox.store.results.size]).toEqual([0, 1])
    expect(ids((await api('get_tests/1')).tests, 'title')).toEqual(['Case 1', 'Case 2', 'Case 3'])
    expect((await api('get_tests/2')).tests).toEqual([])
  })

  test('deleting a suite also deletes its open runs and plan entries', async () => {
    const { api, sandbox } = await session()
    await api('add_plan/1', { name: 'Nightly', entries: [{ suite_id: 1 }] })
    await api('delete_suite/1')
    expect((await api('get_plan/1')).entries).toEqual([])
    expect([sandbox.store.runs.size, sandbox.store.tests.size, sandbox.store.cases.size]).toEqual([0, 0, 0])
  })
})

describe('cases', () => {
  test.each([
    ['a blank title', { title: ' ' }],
    ['a title of 251 characters', { title: 'x'.repeat(251) }],
    ['a long automation id', { custom_automation_id: 'x'.repeat(251) }],
    ['an unknown priority', { priority_id: 4 }],
    ['an unknown type', { type_id: 99 }],
    ['an unknown milestone', { milestone_id: 1 }],
    ['a dropdown label in place of its id', { custom_automation_type: 'Manual' }],
    ['an unknown dropdown id', { custom_automation_type: 4 }],
    ['steps that are no list', { template_id: 2, custom_steps_separated: 'Pay' }],
    ['references of 2,001 characters', { refs: 'x'.repeat(2001) }],
    ['a label of 21 characters', { labels: ['x'.repeat(21)] }],
    ['eleven labels', { labels: [...'abcdefghijk'] }],
  ])('%s rejects the case, and an entire batch with it', async (_, fault) => {
    const { status, sandbox } = await session({}, 0)
    expect(await status('add_case/1', { title: 'A', ...fault })).toBe(400)
    expect(await status('add_cases/1', { cases: [{ title: 'Good' }, { title: 'A', ...fault }] })).toBe(400)
    expect(sandbox.store.cases.size).toBe(0)
  })

  test('a repeated add creates a duplicate', async () => {
    const { api } = await session({}, 0)
    const title = '🎉'.repeat(250)
    expect(ids((await api('add_cases/1', { cases: [{ title }, { title }] })).cases)).toEqual([1, 2])
  })

  test('add_cases can be missing', async () => {
    expect(await (await session({ bulkCases: false })).status('add_cases/1', { cases: [{ title: 'A' }] })).toBe(404)
  })

  test('an update changes only what it names', async () => {
    const { api } = await session()
    await api('update_case/1', { refs: 'SHOP-1', custom_preconds: 'Signed in', labels: ['smoke'] })
    expect(await api('update_case/1', { priority_id: 2 })).toMatchObject({
      title: 'Case 1',
      priority_id: 2,
      refs: 'SHOP-1',
      custom_preconds: 'Signed in',
      labels: [{ id: 1, title: 'smoke' }],
    })
  })

  test.each([
    ['priority_id=2,7', [2]],
    ['type_id=7', [1, 3]],
    ['refs=SHOP-1', [2]],
    ['filter=case%203', [3]],
    ['section_id=2', [3]],
    ['created_after=1', [1, 2, 3]],
    ['updated_after=99999999999', []],
  ])('are filtered by %s', async (filter, expected) => {
    const { api } = await session()
    await api('update_case/2', { priority_id: 2, type_id: 6, refs: 'SHOP-1' })
    await api('add_section/1', { suite_id: 1, name: 'Cart' })
    await api('move_cases_to_section/2', { suite_id: 1, case_ids: [3] })
    expect(ids((await api(`get_cases/1&suite_id=1&${filter}`)).cases)).toEqual(expected)
  })
})

describe('fields', () => {
  test('the ids of priorities do not indicate their rank', async () => {
    const priorities = await (await session()).api('get_priorities')
    const by = key =>
      ids(
        priorities.toSorted((a, b) => a[key] - b[key]),
        'name',
      )
    expect(by('priority')).toEqual(['Low', 'Medium', 'High', 'Critical'])
    expect(by('id')).not.toEqual(by('priority'))
  })

  test.each([
    ['custom_automation_id', ['custom_automation_id']],
    ['custom_case_automation_id', ['custom_case_automation_id']],
    ['none', []],
  ])('with the automation id field %s, other keys are dropped silently', async (automationIdField, kept) => {
    const { api } = await session({ automationIdField })
    const added = await api('add_case/1', { title: 'A', custom_automation_id: 'a', custom_case_automation_id: 'a' })
    expect(Object.keys(added).filter(key => key.endsWith('automation_id'))).toEqual(kept)
  })

  test('a field is required only in the projects that it applies to', async () => {
    const caseFields = [
      { name: 'team', required: true, projectIds: [1] },
      { name: 'area', required: true, projectIds: [2] },
      { name: 'unused', required: true, projectIds: [] },
    ]
    const { api, status } = await session({ caseFields }, 0)
    expect(await status('add_case/1', { title: 'A' })).toBe(400)
    const added = await api('add_case/1', { title: 'A', custom_team: 'Pay', custom_area: 'Web' })
    expect([added.custom_team, added.custom_area]).toEqual(['Pay', undefined])
    expect((await api('get_case_fields')).slice(-3)).toMatchObject([
      { system_name: 'custom_team', configs: [{ context: { project_ids: [1] }, options: { is_required: true } }] },
      { configs: [{ context: { is_global: false, project_ids: [2] } }] },
      { configs: [] },
    ])
  })
})

describe('rich text', () => {
  test.each([
    ['1 < 2 & "so"', '<p>1 &lt; 2 &amp; &quot;so&quot;</p>'],
    ['no <div> in List<Foo>', '<p>no  in List</p>'],
    ['<pre>  a &lt;div&gt;\n  b</pre>', '<pre>  a &lt;div&gt;\n  b</pre>'],
    [
      '<p class="x"><a href="https://example.com/?a&amp;b">x</a></p>',
      '<p><a href="https://example.com/?a&amp;b">x</a></p>',
    ],
    ['<a href="javascript:go()">x</a>', '<p><a>x</a></p>'],
  ])('%j is kept by a Markdown server, and sanitised by an HTML one', async (text, html) => {
    for (const [textFormat, stored] of [
      ['markdown', text],
      ['html', html],
    ]) {
      const { api } = await session({ textFormat })
      expect((await api('update_case/1', { custom_preconds: text, is_legacy: true })).custom_preconds).toBe(stored)
      expect((await api('add_run/1', { suite_id: 1, description: text })).description).toBe(stored)
      expect((await api('add_result/1', { comment: text })).comment).toBe(stored)
      expect((await api('get_case_fields'))[0].configs[0].options.format).toBe('markdown')
    }
  })

  test('an HTML server wraps automation ids, and leaves titles alone', async () => {
    const { api } = await session({ textFormat: 'html' })
    const added = await api('add_case/1', { title: 'List<T>', custom_automation_id: 'List<T>' })
    expect(added).toMatchObject({ title: 'List<T>', custom_automation_id: '<p>List&lt;T&gt;</p>' })
  })

  test('stored HTML contains only known tags, and storing it again changes nothing', async () => {
    const { sandbox } = await session({ textFormat: 'html' })
    const store = text => sandbox.call('update_case/1', { custom_steps: text }).custom_steps
    const piece = fc.constantFrom('<', '>', '/', '<p>', '<b ', 'div', '<div>', '&', '&lt;', 'amp;', '"', ' ', 'x=1')
    const property = fc.property(fc.string({ unit: piece, minLength: 1 }), text => {
      const stored = store(text)
      expect(stored.replace(/<\/?[pb]>/g, '')).not.toMatch(/[<>"]/)
      expect(store(stored)).toBe(stored)
    })
    fc.assert(property, { seed: 2, numRuns: 300 })
  })
})
