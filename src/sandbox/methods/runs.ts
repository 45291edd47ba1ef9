import * as z from 'zod'
import { ApiError } from '../api-error.js'
import { type Call, type Methods, now, pageUrl, type Site } from '../call.js'
import { flag, id, ids, read } from '../input.js'
import { listed, oneOf } from '../lists.js'
import { caseOf, removeRun, select, type Selection, selectionOf } from '../run-tests.js'
import type { Activity, Run, Store } from '../store.js'
import { activityFilters, type Details, newActivity, readDetails, requireOpen, statusCounts } from './activity.js'
import { suiteIn } from './suites.js'

export const selectionFields = z.object({ include_all: flag.optional(), case_ids: ids.nullish() })
export const newRunFields = selectionFields.extend({ suite_id: id.nullish() })

export const runs: Methods = {
  get_run: call => renderRun(call, call.store.runs.need(call.args[0])),

  get_runs(call) {
    const project = call.store.projects.need(call.args[0])
    return listed<Run>(call, {
      key: 'runs',
      rows: () => call.store.runs.where(run => run.project_id === project.id && run.plan_id === null).reverse(),
      filters: { ...activityFilters, suite_id: oneOf(run => run.suite_id) },
      render: run => renderRun(call, run),
    })
  },

  add_run(call) {
    const { store, body } = call
    const project = store.projects.need(call.args[0])
    const { suite_id, include_all = true, case_ids } = read(newRunFields, body)
    const suite = suiteIn(store, project, suite_id)
    const activity = newActivity(call, project.id, { name: suite.name, ...readDetails(call, project.id, body) })
    const selection = selectionOf(store, suite.id, include_all, case_ids ?? [])
    const place = { suite_id: suite.id, plan_id: null, entry_id: null, config_ids: [] }
    return renderRun(call, addRun(store, { ...activity, ...place }, selection))
  },

  update_run(call) {
    const run = standaloneRun(call)
    updateRuns(call, [run], { milestone_id: null, ...readDetails(call, run.project_id, call.body) })
    return renderRun(call, run)
  },

  close_run(call) {
    const run = standaloneRun(call)
    closeRun(call.store, run)
    return renderRun(call, run)
  },

  delete_run: call => removeRun(call.store, standaloneRun(call)),
}

type NewRun = Omit<Activity, 'id'> & Pick<Run, 'suite_id' | 'plan_id' | 'entry_id' | 'config_ids'>

export function addRun(store: Store, fields: NewRun, selection: Selection): Run {
  const run = store.runs.add(id => ({ id, ...fields, include_all: false, updated_on: now(), tests: new Map() }))
  select(store, run, selection)
  return run
}

/** Clients have lost descriptions and milestones by omitting them from an update, so the sandbox always clears them. */
export function updateRuns({ store, body }: Call, updated: Run[], details: Details): void {
  const { include_all, case_ids } = read(selectionFields, body)
  const changes = updated.map(run => ({
    run,
    selection: selectionOf(store, run.suite_id, include_all ?? run.include_all, case_ids ?? [...run.tests.keys()]),
  }))
  for (const { run, selection } of changes) {
    Object.assign(run, { description: null, ...details, updated_on: now() })
    select(store, run, selection)
  }
}

export function closeRun(store: Store, run: Run): void {
  for (const test of run.tests.values()) test.archived = caseOf(store, test)
  Object.assign(run, { is_completed: true, completed_on: now() })
}

export function configName(store: Store, run: Run): string | null {
  return run.config_ids.map(id => store.configs.need(id).name).join(', ') || null
}

export function renderRun(site: Site, run: Run) {
  const computed = { config: configName(site.store, run), url: pageUrl(site, 'runs/view', run.id) }
  return { ...run, tests: undefined, ...statusCounts(site, [run]), ...computed }
}

function standaloneRun({ store, args }: Call): Run {
  const run = requireOpen(store.runs.need(args[0]))
  if (run.plan_id !== null) throw new ApiError(403, 'This operation is not allowed: the test run belongs to a plan.')
  return run
}
