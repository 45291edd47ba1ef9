import * as z from 'zod'
import { ApiError, badField } from '../api-error.js'
import { type Methods, pageUrl, type Site } from '../call.js'
import { name, readDescribed, text } from '../input.js'
import { listed } from '../lists.js'
import { removeRun } from '../run-tests.js'
import { ACTIVE, type Project, type Store, type Suite } from '../store.js'

const fields = z.object({ name, description: text.nullish() })

export const suites: Methods = {
  get_suite: call => render(call, call.store.suites.need(call.args[0])),

  get_suites(call) {
    const project = call.store.projects.need(call.args[0])
    return listed(call, { key: 'suites', rows: () => suitesOf(call.store, project), render: row => render(call, row) })
  },

  add_suite(call) {
    const project = call.store.projects.need(call.args[0])
    if (project.suite_mode !== 3) throw new ApiError(403, 'This project only supports a single test suite.')
    const given = readDescribed(call, fields, call.body)
    const suite = call.store.suites.add(id => ({ id, project_id: project.id, description: null, ...given, ...ACTIVE }))
    return render(call, suite)
  },

  update_suite(call) {
    const suite = call.store.suites.need(call.args[0])
    return render(call, Object.assign(suite, readDescribed(call, fields.partial(), call.body)))
  },

  delete_suite({ store, args }) {
    const suite = store.suites.need(args[0])
    if (isMaster(store, suite)) {
      throw new ApiError(403, 'The master suite of a project cannot be deleted.')
    }
    const inSuite = (row: { suite_id: number }) => row.suite_id === suite.id
    for (const run of store.runs.where(run => inSuite(run) && !run.is_completed)) removeRun(store, run)
    for (const plan of store.plans.where(plan => !plan.is_completed)) {
      plan.entries = plan.entries.filter(entry => !inSuite(entry))
    }
    for (const { id } of store.cases.where(inSuite)) store.cases.delete(id)
    for (const { id } of store.sections.where(inSuite)) store.sections.delete(id)
    store.suites.delete(suite.id)
  },
}

/** Returns the suite that a request refers to. The id is optional only in a single-suite project. */
export function suiteIn(store: Store, project: Project, suiteId: number | string | null | undefined): Suite {
  const implied = project.suite_mode === 1 ? suitesOf(store, project)[0]?.id : undefined
  const suite = store.suites.need(suiteId ?? implied)
  if (suite.project_id !== project.id) throw badField('suite_id', 'is a suite of another project')
  return suite
}

export function suitesOf(store: Store, project: Project): Suite[] {
  return store.suites.where(suite => suite.project_id === project.id)
}

function isMaster(store: Store, suite: Suite): boolean {
  const project = store.projects.need(suite.project_id)
  return project.suite_mode !== 3 && suitesOf(store, project)[0] === suite
}

function render(site: Site, suite: Suite) {
  const is_master = isMaster(site.store, suite)
  return {
    ...suite,
    is_master,
    is_baseline: !is_master && site.store.projects.need(suite.project_id).suite_mode === 2,
    url: pageUrl(site, 'suites/view', suite.id),
  }
}
