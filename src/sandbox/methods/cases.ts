import * as z from 'zod'
import { badField } from '../api-error.js'
import { type Call, created, type Methods, type Site, updated } from '../call.js'
import { fieldScope, type FieldScope, readCustomValues } from '../custom-fields.js'
import { checkChoice, checkMilestone, flag, id, ids, name, read, rows, textOf, timespan } from '../input.js'
import { containing, type Filters, listed, oneOf, period } from '../lists.js'
import { addToIncludeAllRuns, removeFromOpenRuns } from '../run-tests.js'
import type { Case, Label, Section, Store } from '../store.js'
import { suiteIn } from './suites.js'

const MAX_LABELS = 10

const label = z.union([id, name.pipe(textOf(20))], 'is not a label')
const changes = z
  .object({
    title: name,
    template_id: id,
    type_id: id,
    priority_id: id,
    milestone_id: id.nullable(),
    refs: textOf(2000).nullable(),
    estimate: timespan.nullable(),
  })
  .partial()
const extras = z.object({
  labels: z.array(label, 'is not a valid array').max(MAX_LABELS, `has more than ${MAX_LABELS} labels`).optional(),
  section_id: id.optional(),
  is_legacy: flag.optional(),
})
const move = z.object({ suite_id: id, case_ids: ids })

const filters: Filters<Case> = {
  section_id: oneOf(row => row.section_id),
  priority_id: oneOf(row => row.priority_id),
  type_id: oneOf(row => row.type_id),
  template_id: oneOf(row => row.template_id),
  milestone_id: oneOf(row => row.milestone_id),
  refs: containing(row => row.refs),
  filter: containing(row => row.title),
  ...period<Case>('created', row => row.created_on),
  ...period<Case>('updated', row => row.updated_on),
}

export const cases: Methods = {
  get_case: ({ store, args }) => render(store.cases.need(args[0])),

  get_cases(call) {
    const { store, args, params } = call
    const suite = suiteIn(store, store.projects.need(args[0]), params.get('suite_id'))
    const sectionId = params.get('section_id')
    if (sectionId !== null) sectionIn(store, suite.id, sectionId)
    const rows = () => store.cases.where(row => row.suite_id === suite.id)
    return listed(call, { key: 'cases', rows, filters, render })
  },

  add_case: call => addCases(call, [call.body])[0],

  add_cases(call) {
    const { partialBulkCases, bulkCasesReply } = call.settings
    const bodies = read(rows, call.body.cases, 'cases')
    const cases = partialBulkCases ? bodies.flatMap(body => addCases(call, [body])) : addCases(call, bodies)
    return bulkCasesReply === 'array' ? cases : { cases }
  },

  update_case(call) {
    const { store } = call
    const earlier = store.cases.need(call.args[0])
    const { fields, labels, section_id } = readCase(scopeOf(call, earlier), call.body, earlier)
    const section = sectionIn(store, earlier.suite_id, section_id ?? earlier.section_id)
    const relabelled = labels ? labelsFor(store, labels) : earlier.labels
    const row = { ...earlier, ...fields, section_id: section.id, labels: relabelled, ...updated(call) }
    store.cases.set(row.id, row)
    return render(row)
  },

  move_cases_to_section(call) {
    const { store, args, body } = call
    const { suite_id, case_ids } = read(move, body)
    const section = sectionIn(store, suite_id, args[0])
    const moved = [...new Set(case_ids)].map(id => store.cases.need(id, 'case_ids'))
    const projectOf = (suiteId: number) => store.suites.need(suiteId).project_id
    if (moved.some(row => projectOf(row.suite_id) !== projectOf(suite_id))) {
      throw badField('case_ids', 'contains a case of another project')
    }
    const fromOtherSuites = moved.filter(row => row.suite_id !== suite_id)
    removeFromOpenRuns(store, fromOtherSuites)
    for (const row of moved) store.cases.set(row.id, { ...row, suite_id, section_id: section.id, ...updated(call) })
    addToIncludeAllRuns(store, suite_id, fromOtherSuites)
  },

  delete_case: ({ store, args }) => removeCases(store, [store.cases.need(args[0])]),
}

export function removeCases(store: Store, removed: Case[]): void {
  removeFromOpenRuns(store, removed)
  for (const { id } of removed) store.cases.delete(id)
}

function addCases(call: Call, bodies: Record<string, unknown>[]) {
  const { store, instance } = call
  const section = store.sections.need(call.args[0])
  const scope = scopeOf(call, section)
  const drafts = bodies.map(body => ({ title: read(name, body.title, 'title'), ...readCase(scope, body) }))
  const { created_by, created_on } = created(call)
  const added = drafts.map(({ title, fields, labels = [] }) =>
    store.cases.add(id => ({
      id,
      title,
      section_id: section.id,
      suite_id: section.suite_id,
      template_id: defaultId(instance.templates),
      type_id: defaultId(instance.caseTypes),
      priority_id: defaultId(instance.priorities),
      milestone_id: null,
      refs: null,
      estimate: null,
      created_by,
      created_on,
      updated_by: created_by,
      updated_on: created_on,
      labels: labelsFor(store, labels),
      ...fields,
    })),
  )
  addToIncludeAllRuns(store, section.suite_id, added)
  return added.map(render)
}

function readCase(scope: FieldScope, body: Record<string, unknown>, earlier?: Case) {
  const { instance, store } = scope.site
  const given = read(changes, body)
  checkChoice(instance.templates, given.template_id, 'template_id')
  checkChoice(instance.caseTypes, given.type_id, 'type_id')
  checkChoice(instance.priorities, given.priority_id, 'priority_id')
  checkMilestone(scope.site, scope.projectId, given.milestone_id)
  const templateId = given.template_id ?? earlier?.template_id ?? defaultId(instance.templates)
  const custom = readCustomValues(scope, templateId, body, earlier)
  const { labels, section_id } = read(extras, body)
  const titles = labels?.map(label => (typeof label === 'string' ? label : labelTitle(store, label)))
  return { fields: { ...custom, ...given }, labels: titles, section_id }
}

function labelTitle(store: Store, id: number): string {
  const label = [...store.labels.values()].find(label => label.id === id)
  if (!label) throw badField('labels', `contains an unknown label (${id})`)
  return label.title
}

function labelsFor(store: Store, titles: string[]): Label[] {
  return [...new Set(titles)].map(title => {
    const label = store.labels.get(title) ?? { id: store.labels.size + 1, title }
    store.labels.set(title, label)
    return label
  })
}

function scopeOf(site: Site, { suite_id }: Section | Case): FieldScope {
  return fieldScope(site, 'caseFields', site.store.suites.need(suite_id).project_id)
}

function sectionIn(store: Store, suiteId: number, id: number | string | undefined): Section {
  const section = store.sections.need(id)
  if (section.suite_id !== suiteId) throw badField('section_id', 'is a section of another suite')
  return section
}

function defaultId(choices: { id: number; is_default: boolean }[]): number {
  return choices.find(choice => choice.is_default)?.id ?? 0
}

function render(row: Case) {
  return { ...row, estimate_forecast: null, display_order: row.id, is_deleted: 0 }
}
