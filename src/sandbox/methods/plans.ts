import { pageUrl, now, type Call, type Methods, type Site } from '../call.js'
import { name, read, rows } from '../input.js'
import { listed } from '../lists.js'
import { removeRun } from '../run-tests.js'
import type { Plan, Run } from '../store.js'
import { activityFilters, newActivity, readDetails, statusCounts, requireOpen } from './activity.js'
import { addEntry, readEntry, renderEntry } from './plan-entries.js'
import { closeRun } from './runs.js'

export const plans: Methods = {
  get_plan: call => render(call, call.store.plans.need(call.args[0])),

  get_plans(call) {
    const project = call.store.projects.need(call.args[0])
    return listed<Plan>(call, {
      key: 'plans',
      rows: () => call.store.plans.where(plan => plan.project_id === project.id).reverse(),
      filters: activityFilters,
      render: plan => renderWithoutEntries(call, plan),
    })
  },

  add_plan(call) {
    const { store, body } = call
    const project = store.projects.need(call.args[0])
    const details = { ...readDetails(call, project.id, body), name: read(name, body.name, 'name') }
    const drafts = read(rows, body.entries ?? [], 'entries').map(entry => readEntry(call, project.id, entry))
    const plan = store.plans.add(id => ({ id, ...newActivity(call, project.id, details), entries: [] }))
    for (const draft of drafts) addEntry(call, plan, draft)
    return render(call, plan)
  },

  update_plan(call) {
    const plan = openPlan(call)
    Object.assign(plan, readDetails(call, plan.project_id, call.body))
    for (const run of runsOf(plan)) run.milestone_id = plan.milestone_id
    return render(call, plan)
  },

  close_plan(call) {
    const plan = openPlan(call)
    for (const run of runsOf(plan)) closeRun(call.store, run)
    return render(call, Object.assign(plan, { is_completed: true, completed_on: now() }))
  },

  delete_plan(call) {
    const plan = openPlan(call)
    const { attachments } = call.store
    for (const run of runsOf(plan)) removeRun(call.store, run)
    for (const { id } of attachments.where(file => file.plan_id === plan.id)) attachments.delete(id)
    call.store.plans.delete(plan.id)
  },
}

export function runsOf(plan: Plan): Run[] {
  return plan.entries.flatMap(entry => entry.runs)
}

function openPlan({ store, args }: Call): Plan {
  return requireOpen(store.plans.need(args[0]))
}

function renderWithoutEntries(site: Site, plan: Plan) {
  return { ...plan, entries: undefined, ...statusCounts(site, runsOf(plan)), url: pageUrl(site, 'plans/view', plan.id) }
}

function render(site: Site, plan: Plan) {
  return { ...renderWithoutEntries(site, plan), entries: plan.entries.map(entry => renderEntry(site, plan, entry)) }
}
