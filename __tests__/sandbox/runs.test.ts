import { describe, expect, test } from '@jest/globals'
import { ids, session } from './session.js'

const [CHROME, FIREFOX, LINUX] = [1, 2, 3]
const only = (...case_ids) => ({ include_all: false, case_ids })
const casesOf = async (api, run) => ids((await api(`get_tests/${run}`)).tests, 'case_id')

describe('runs', () => {
  test('include every case by default, later ones too, whatever case_ids says', async () => {
    const { api } = await session()
    await api('add_run/1', { suite_id: 1, case_ids: [1] })
    await api('add_run/1', { suite_id: 1, ...only(1) })
    await api('add_case/1', { title: 'Later' })
    expect([await casesOf(api, 1), await casesOf(api, 2)]).toEqual([[1, 2, 3, 4], [1]])
  })

  test('an unknown or foreign case, or long refs, reject the run', async () => {
    const { api, status, sandbox } = await session()
    await api('add_suite/1', { name: 'API' })
    expect(await status('add_run/1', { suite_id: 1, ...only(1, 99) })).toBe(400)
    expect(await status('add_run/1', { suite_id: 2, ...only(1) })).toBe(400)
    expect(await status('add_run/1', { suite_id: 1, refs: 'x'.repeat(251) })).toBe(400)
    expect(sandbox.store.runs.size).toBe(0)
  })

  test('an update replaces the selection, and the dropped tests lose their results', async () => {
    const { api } = await session()
    await api('add_run/1', { suite_id: 1, ...only(1, 2) })
    await api('add_results_for_cases/1', { results: [1, 2].map(case_id => ({ case_id, status_id: 1 })) })
    const updated = await api('update_run/1', { case_ids: [2, 3] })
    expect(updated).toMatchObject({ passed_count: 1, untested_count: 1 })
    expect(updated).not.toHaveProperty('case_ids')
    expect(await casesOf(api, 1)).toEqual([2, 3])
    expect(ids((await api('get_results_for_run/1')).results, 'test_id')).toEqual([2])
  })

  test('an update loses the milestone and description unless it carries them', async () => {
    const { api } = await session()
    await api('add_milestone/1', { name: '1.0' })
    const carried = { milestone_id: 1, description: 'Build 7' }
    await api('add_run/1', { suite_id: 1, name: 'CI', ...carried })
    expect(await api('update_run/1', { ...only(1), ...carried })).toMatchObject(carried)
    expect(await api('update_run/1', only(1))).toMatchObject({ name: 'CI', milestone_id: null, description: null })
  })

  test('a closed run rejects every write, and keeps its cases as they were', async () => {
    const { api, status } = await session()
    await api('add_run/1', { suite_id: 1 })
    await api('close_run/1')
    for (const path of ['add_result/1', 'update_run/1', 'close_run/1', 'delete_run/1']) {
      expect(await status(path, { status_id: 1 })).toBe(403)
    }
    await api('update_case/1', { title: 'Renamed' })
    await api('add_case/1', { title: 'Later' })
    expect(ids((await api('get_tests/1')).tests, 'title')).toEqual(['Case 1', 'Case 2', 'Case 3'])
  })

  test('are listed newest first, without those in plans, and never filtered by name', async () => {
    const { api } = await session()
    await api('add_milestone/1', { name: '1.0' })
    await api('add_run/1', { suite_id: 1, name: 'A', milestone_id: 1 })
    await api('add_run/1', { suite_id: 1, name: 'B' })
    await api('add_plan/1', { name: 'Nightly', entries: [{ suite_id: 1 }] })
    await api('close_run/2')
    const found = async filter => ids((await api(`get_runs/1&${filter}`)).runs)
    expect(await found('name=A')).toEqual([2, 1])
    expect(await found('is_completed=1')).toEqual([2])
    expect(await found('milestone_id=1')).toEqual([1])
    expect(await found('suite_id=2')).toEqual([])
    expect(await found('created_before=1')).toEqual([])
    expect((await api('get_plans/1')).plans[0]).not.toHaveProperty('entries')
  })
})

describe('plans', () => {
  const entry = (config_ids, ...runs) => ({
    suite_id: 1,
    ...only(1),
    config_ids,
    runs: runs.map(config_ids => ({ config_ids })),
  })

  test('a run in a plan is changed only through its entry', async () => {
    const { api, status } = await session()
    const { entries } = await api('add_plan/1', { name: 'Nightly', entries: [entry([])] })
    expect(entries[0].id).toMatch(/^[\da-f-]{36}$/)
    for (const path of ['update_run/1', 'close_run/1', 'delete_run/1']) expect(await status(path)).toBe(403)
    expect(await status('update_run_in_plan_entry/1', only(2))).toBe(400)
    await api(`update_plan_entry/1/${entries[0].id}`, only(2))
    expect(await casesOf(api, 1)).toEqual([2])
  })

  test('runs with configurations are added, changed and deleted one by one, or changed all at once', async () => {
    const { api, status } = await session()
    await api('add_plan/1', { name: 'Nightly' })
    const { id } = await api('add_plan_entry/1', entry([CHROME, LINUX], [CHROME, LINUX]))
    expect(await status(`add_run_to_plan_entry/1/${id}`, { config_ids: [FIREFOX] })).toBe(400)
    const grown = await api(`add_run_to_plan_entry/1/${id}`, { config_ids: [FIREFOX, LINUX], ...only(2) })
    expect(grown.config_ids).toEqual([CHROME, FIREFOX, LINUX])
    expect(grown.runs[1]).toMatchObject({ config: 'Firefox, Linux', plan_id: 1, entry_id: id })
    await api('update_run_in_plan_entry/2', only(2, 3))
    expect([await casesOf(api, 1), await casesOf(api, 2)]).toEqual([[1], [2, 3]])
    await api(`update_plan_entry/1/${id}`, only(3))
    expect([await casesOf(api, 1), await casesOf(api, 2)]).toEqual([[3], [3]])
    await api('delete_run_from_plan_entry/1')
    expect(await api('get_plan/1')).toMatchObject({ untested_count: 1, entries: [{ runs: [{ id: 2 }] }] })
  })

  test.each([
    ['config_ids that are not the union of its runs', entry([CHROME], [CHROME], [FIREFOX])],
    ['two configurations of one group in a run', entry([CHROME, FIREFOX], [CHROME, FIREFOX])],
    ['a run that lacks a group', entry([CHROME, FIREFOX, LINUX], [CHROME, LINUX], [FIREFOX])],
    ['configurations but no runs', entry([CHROME])],
    ['an unknown configuration', entry([99], [99])],
  ])('an entry with %s rejects the entire plan', async (_, bad) => {
    const { status, sandbox } = await session()
    expect(await status('add_plan/1', { name: 'Nightly', entries: [entry([]), bad] })).toBe(400)
    expect([sandbox.store.plans.size, sandbox.store.runs.size]).toEqual([0, 0])
  })

  test('closing a plan closes its runs', async () => {
    const { api, status } = await session()
    await api('add_plan/1', { name: 'Nightly', entries: [entry([])] })
    await api('close_plan/1')
    expect(await status('add_result/1', { status_id: 1 })).toBe(403)
    expect(await status('add_plan_entry/1', entry([]))).toBe(403)
  })
})
