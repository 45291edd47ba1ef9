import * as z from 'zod'
import { badField } from '../api-error.js'
import { type Methods, now, pageUrl, type Site } from '../call.js'
import { checkMilestone, flag, id, line, name, readDescribed, text, timestamp } from '../input.js'
import { booleanFilter, listed } from '../lists.js'
import type { Milestone } from '../store.js'

const fields = z.object({
  name,
  description: text.nullish(),
  refs: line.nullish(),
  parent_id: id.nullish(),
  start_on: timestamp.nullish(),
  due_on: timestamp.nullish(),
})
const changes = fields.extend({ is_completed: flag, is_started: flag }).partial()
const blank = { parent_id: null, description: null, refs: null, start_on: null, due_on: null, completed_on: null }

export const milestones: Methods = {
  get_milestone: call => render(call, call.store.milestones.need(call.args[0])),

  // A sub-milestone is listed only inside its parent.
  get_milestones(call) {
    const project = call.store.projects.need(call.args[0])
    return listed<Milestone>(call, {
      key: 'milestones',
      rows: () => call.store.milestones.where(row => row.project_id === project.id && row.parent_id === null),
      filters: {
        is_completed: booleanFilter(row => row.is_completed),
        is_started: booleanFilter(row => row.is_started),
      },
      render: row => render(call, row),
    })
  },

  add_milestone(call) {
    const project = call.store.projects.need(call.args[0])
    const given = readDescribed(call, fields, call.body)
    checkParent(call, project.id, given.parent_id)
    const state = { project_id: project.id, is_completed: false, is_started: false }
    const milestone = call.store.milestones.add(id => ({ id, ...blank, ...given, ...state }))
    return render(call, milestone)
  },

  update_milestone(call) {
    const milestone = call.store.milestones.need(call.args[0])
    const given = readDescribed(call, changes, call.body)
    if (given.parent_id === milestone.id) throw badField('parent_id', 'is the milestone itself')
    checkParent(call, milestone.project_id, given.parent_id)
    Object.assign(milestone, given)
    milestone.completed_on = milestone.is_completed ? (milestone.completed_on ?? now()) : null
    return render(call, milestone)
  },

  delete_milestone({ store, args }) {
    const { id } = store.milestones.need(args[0])
    for (const row of store.milestones.where(row => row.id === id || row.parent_id === id)) {
      store.milestones.delete(row.id)
    }
    const isOrphan = ({ milestone_id }: { milestone_id: number | null }) =>
      milestone_id !== null && !store.milestones.has(milestone_id)
    for (const row of [...store.runs.where(isOrphan), ...store.plans.where(isOrphan)]) row.milestone_id = null
    for (const row of store.cases.where(isOrphan)) store.cases.set(row.id, { ...row, milestone_id: null })
  },
}

function checkParent(site: Site, projectId: number, parentId: number | null | undefined): void {
  checkMilestone(site, projectId, parentId, 'parent_id')
  if (parentId && site.store.milestones.need(parentId).parent_id) throw badField('parent_id', 'is a sub-milestone')
}

function render(site: Site, milestone: Milestone): object {
  const children = site.store.milestones.where(row => row.parent_id === milestone.id)
  const url = pageUrl(site, 'milestones/view', milestone.id)
  return { ...milestone, url, milestones: children.map(child => render(site, child)) }
}
