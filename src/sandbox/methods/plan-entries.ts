import { randomUUID } from 'node:crypto'
import type { Call, Methods, Site } from '../call.js'
import { ids, read, rows } from '../input.js'
import { badField, ApiError } from '../api-error.js'
import { removeRun, selectionOf, type Selection } from '../run-tests.js'
import type { Plan, PlanEntry, Store } from '../store.js'
import { newActivity, readDetails, requireOpen, type Details } from './activity.js'
import { addRun, newRunFields, renderRun, selectionFields, updateRuns } from './runs.js'
import { suiteIn } from './suites.js'

interface RunDraft {
  details: Details
  config_ids: number[]
  selection: Selection
}

interface EntryDraft extends Omit<PlanEntry, 'id' | 'runs'> {
  runs: RunDraft[]
}

const runFields = selectionFields.extend({ config_ids: ids.default([]) })
const entryFields = newRunFields.extend({ config_ids: ids.default([]), runs: rows.default([]) })

export const planEntries: Methods = {
  add_plan_entry(call) {
    const plan = requireOpen(call.store.plans.need(call.args[0]))
    return renderEntry(call, plan, addEntry(call, plan, readEntry(call, plan.project_id, call.body)))
  },

  update_plan_entry(call) {
    const { plan, entry } = entryAt(call.store, call.args)
    const details = readDetails(call, plan.project_id, call.body)
    const { include_all = entry.include_all } = read(selectionFields, call.body)
    updateRuns(call, entry.runs, { ...details, milestone_id: plan.milestone_id })
    const { name = entry.name, description = null, refs = entry.refs } = details
    return renderEntry(call, plan, Object.assign(entry, { name, description, refs, include_all }))
  },

  delete_plan_entry({ store, args }) {
    const { plan, entry } = entryAt(store, args)
    for (const run of entry.runs) removeRun(store, run)
    plan.entries = plan.entries.filter(other => other !== entry)
  },

  add_run_to_plan_entry(call) {
    const { plan, entry } = entryAt(call.store, call.args)
    const draft = readRun(call, { project_id: plan.project_id, suite_id: entry.suite_id }, call.body)
    checkCombinations(call.store, plan.project_id, [...entry.runs, draft])
    addEntryRun(call, plan, entry, draft)
    return renderEntry(call, plan, entry)
  },

  update_run_in_plan_entry(call) {
    const { plan, entry, run } = configuredRun(call)
    const details = readDetails(call, plan.project_id, call.body)
    updateRuns(call, [run], { ...details, name: entry.name, milestone_id: plan.milestone_id })
    return renderEntry(call, plan, entry)
  },

  delete_run_from_plan_entry(call) {
    const { plan, entry, run } = configuredRun(call)
    removeRun(call.store, run)
    entry.runs = entry.runs.filter(other => other !== run)
    plan.entries = plan.entries.filter(other => other.runs.length > 0)
  },
}

export function readEntry(site: Site, project_id: number, body: Record<string, unknown>): EntryDraft {
  const { store } = site
  const { suite_id, include_all = true, config_ids, runs } = read(entryFields, body)
  const suite = suiteIn(store, store.projects.need(project_id), suite_id)
  const { name = suite.name, description = null, refs = null } = readDetails(site, project_id, body)
  const drafts = (runs.length ? runs : [{}]).map(run =>
    readRun(site, { project_id, suite_id: suite.id }, { ...body, config_ids: [], ...run }),
  )
  checkCombinations(store, project_id, drafts)
  if (distinct(config_ids).join() !== configIdsOf(drafts).join()) {
    throw badField('config_ids', 'must list exactly the configurations that the runs of the entry use')
  }
  return { suite_id: suite.id, name, description, refs, include_all, runs: drafts }
}

export function addEntry(site: Site, plan: Plan, draft: EntryDraft): PlanEntry {
  const entry = { id: randomUUID(), ...draft, runs: [] }
  plan.entries.push(entry)
  for (const run of draft.runs) addEntryRun(site, plan, entry, run)
  return entry
}

export function renderEntry(site: Site, plan: Plan, entry: PlanEntry) {
  const entry_index = plan.entries.indexOf(entry) + 1
  const runs = entry.runs.map(run => ({ ...renderRun(site, run), entry_index }))
  return { ...entry, config_ids: configIdsOf(entry.runs), runs }
}

function readRun(site: Site, place: { project_id: number; suite_id: number }, body: unknown): RunDraft {
  const { include_all = true, case_ids, config_ids } = read(runFields, body)
  const selection = selectionOf(site.store, place.suite_id, include_all, case_ids ?? [])
  return { details: readDetails(site, place.project_id, body), config_ids, selection }
}

function addEntryRun(site: Site, plan: Plan, entry: PlanEntry, { details, config_ids, selection }: RunDraft): void {
  const activity = newActivity(site, plan.project_id, { ...details, name: entry.name, milestone_id: plan.milestone_id })
  const place = { suite_id: entry.suite_id, plan_id: plan.id, entry_id: entry.id, config_ids }
  entry.runs.push(addRun(site.store, { ...activity, ...place }, selection))
}

/** Each run of an entry has one configuration of each group that the entry uses. */
function checkCombinations(store: Store, projectId: number, runs: { config_ids: number[] }[]): void {
  const groupOf = (id: number) => store.configs.need(id, 'config_ids').group_id
  const groups = distinct(configIdsOf(runs).map(groupOf))
  if (groups.some(id => store.configGroups.need(id).project_id !== projectId)) {
    throw badField('config_ids', 'contains a configuration of another project')
  }
  if (!groups.length && runs.length > 1) throw badField('config_ids', 'is required for an entry with several runs')
  const isComplete = (chosen: number[]) =>
    chosen.length === groups.length && distinct(chosen.map(groupOf)).length === groups.length
  if (!runs.every(run => isComplete(run.config_ids))) {
    throw badField('config_ids', 'must have one configuration of each group that the entry uses')
  }
}

function entryAt(store: Store, [planId, entryId]: (number | string | null)[]) {
  const plan = requireOpen(store.plans.need(planId ?? undefined))
  const entry = plan.entries.find(entry => entry.id === entryId)
  if (!entry) throw badField('entry_id', 'is not a valid test plan entry')
  return { plan, entry }
}

function configuredRun({ store, args }: Call) {
  const run = store.runs.need(args[0])
  if (!run.config_ids.length) throw new ApiError(400, 'The test run is not a run with configurations in a test plan.')
  return { run, ...entryAt(store, [run.plan_id, run.entry_id]) }
}

function configIdsOf(runs: { config_ids: number[] }[]): number[] {
  return distinct(runs.flatMap(run => run.config_ids))
}

function distinct(numbers: number[]): number[] {
  return [...new Set(numbers)].sort((a, b) => a - b)
}
