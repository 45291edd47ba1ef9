import { now, type Site } from './call.js'
import type { MilestoneSeed, ProjectSeed } from './options.js'
import type { Store, Suite } from './store.js'
import { descendants } from './methods/sections.js'
import { suitesOf } from './methods/suites.js'

/** Calls an API method as a person in the browser. */
type CallAsPerson = <Reply extends { id: number }>(method: string, body?: Record<string, unknown>) => Reply

const DAY = 86_400
const configGroups = { Browser: ['Chrome', 'Firefox'], OS: ['Linux', 'Windows'] }

export function seedProject(store: Store, seed: ProjectSeed): void {
  const { name, suite_mode = 3, suites = ['Master'], milestones = [] } = seed
  const project = { name, announcement: null, suite_mode, ...completion(seed) }
  const project_id = store.projects.add(id => ({ id, ...project }), seed.id).id
  for (const given of suites) {
    const suite = typeof given === 'string' ? { name: given } : given
    store.suites.add(id => ({ id, project_id, name: suite.name, description: null, ...completion(suite) }), suite.id)
  }
  for (const milestone of milestones) seedMilestone(store, project_id, milestone, null)
  for (const [name, configs] of Object.entries(configGroups)) {
    const group_id = store.configGroups.add(id => ({ id, project_id, name })).id
    for (const name of configs) store.configs.add(id => ({ id, group_id, name }))
  }
}

function seedMilestone(store: Store, project_id: number, seed: MilestoneSeed, parent_id: number | null): void {
  const blank = { description: null, refs: null, start_on: null, due_on: null, is_started: false }
  const { id } = store.milestones.add(id => ({
    id,
    project_id,
    parent_id,
    name: seed.name,
    ...blank,
    ...completion(seed),
  }))
  for (const child of seed.milestones ?? []) seedMilestone(store, project_id, child, id)
}

function completion({ is_completed = false }: { name: string; is_completed?: boolean }) {
  return { is_completed, completed_on: is_completed ? now() - 400 * DAY : null }
}

/** Adds what a QA team made by hand: cases, and a plan with two runs and some results. */
export function seedManualTests({ store, settings }: Site, { id: suite_id, project_id }: Suite, call: CallAsPerson) {
  const section = (name: string) => call(`add_section/${project_id}`, { suite_id, name }).id
  const [checkout, search] = [section('Checkout'), section('Search')]
  const add = (sectionId: number, title: string, fields: Record<string, unknown>) => {
    const { id } = call(`add_case/${sectionId}`, { title, ...fields })
    store.cases.set(id, { ...store.cases.need(id), created_on: now() - 900 * DAY, updated_on: now() - 500 * DAY })
    return id
  }
  const card = add(checkout, 'Pay by card', { custom_preconds: 'The cart has 2 items & a total < 50 EUR.' })
  const voucher = add(checkout, 'Redeem a voucher', {
    template_id: settings.templateIds.steps,
    custom_steps_separated: [{ content: 'Enter the code "SPRING".', expected: 'The total falls by 10%.' }],
  })
  const byName = add(search, 'Find a product by name', { custom_preconds: 'The catalogue is indexed.' })
  const byPrice = add(search, 'Filter by price', { custom_steps: 'Choose a price > 100 EUR.' })
  const invoices = ['company', 'private'].map(customer =>
    add(checkout, 'Print the invoice', { custom_preconds: `A ${customer} customer is signed in.` }),
  )
  add(search, 'Explore the suggestions', {
    template_id: settings.templateIds.exploratory,
    custom_mission: 'Look for suggestions that lead to no product.',
  })

  const entry = (name: string, case_ids: number[]) => ({ suite_id, name, include_all: false, case_ids })
  const plan = call<{ id: number; entries: { runs: { id: number }[] }[] }>(`add_plan/${project_id}`, {
    name: 'Release test',
    description: 'Prepared by QA. Test the checkout first.',
    entries: [entry('Checkout', [card, voucher]), entry('Search', [byName, byPrice])],
  })
  const [checkoutRun, searchRun] = plan.entries.map(({ runs }) => runs[0]?.id)
  call(`add_result_for_case/${checkoutRun}/${voucher}`, { status_id: 5, comment: 'The total does not change.' })
  call(`add_result_for_case/${searchRun}/${byPrice}`, { comment: 'Waiting for the new price list.' })

  const run = call(`add_run/${project_id}`, entry('Invoice check', invoices))
  for (const id of invoices) call(`add_result_for_case/${run.id}/${id}`, { status_id: 1, comment: 'Checked on paper.' })
}

/** Copies the sections and cases of the master suite, under new ids. */
export function addBaseline(store: Store, projectId: number, name: string): number {
  const project = store.projects.need(projectId)
  const [master] = suitesOf(store, project)
  if (project.suite_mode !== 2 || !master) throw new Error('Only a project with suite_mode 2 can have baselines.')
  const suite_id = store.suites.add(id => ({ ...master, id, name })).id
  const copies = new Map<number | null, number>()
  for (const section of descendants(store, master.id, null)) {
    const parent_id = copies.get(section.parent_id) ?? null
    const section_id = store.sections.add(id => ({ ...section, id, suite_id, parent_id })).id
    copies.set(section.id, section_id)
    for (const row of store.cases.where(row => row.section_id === section.id)) {
      store.cases.add(id => ({ ...row, id, suite_id, section_id }))
    }
  }
  return suite_id
}
