import * as z from 'zod'
import { badField } from '../api-error.js'
import type { Methods } from '../call.js'
import { id, name, read, readDescribed, text } from '../input.js'
import { listed } from '../lists.js'
import type { Section, Store } from '../store.js'
import { removeCases } from './cases.js'
import { suiteIn } from './suites.js'

const fields = z.object({ name, description: text.nullish() })
const newSection = fields.extend({ suite_id: id.nullish(), parent_id: id.nullish() })
const move = z.object({ parent_id: id.nullish(), after_id: id.nullish() })

export const sections: Methods = {
  get_section: ({ store, args }) => store.sections.need(args[0]),

  get_sections(call) {
    const { store, args, params } = call
    const suite = suiteIn(store, store.projects.need(args[0]), params.get('suite_id'))
    return listed(call, { key: 'sections', rows: () => descendants(store, suite.id, null) })
  },

  add_section(call) {
    const { store } = call
    const { name, description = null, suite_id, parent_id = null } = readDescribed(call, newSection, call.body)
    const suite = suiteIn(store, store.projects.need(call.args[0]), suite_id)
    const place = { suite_id: suite.id, parent_id, depth: depthUnder(store, suite.id, parent_id) }
    return store.sections.add(id => ({ id, name, description, ...place, display_order: id }))
  },

  update_section: call =>
    Object.assign(call.store.sections.need(call.args[0]), readDescribed(call, fields.partial(), call.body)),

  move_section({ store, args, body }) {
    const section = store.sections.need(args[0])
    const { parent_id = section.parent_id, after_id } = read(move, body)
    const moved = [section, ...descendants(store, section.suite_id, section.id)]
    if (moved.some(row => row.id === parent_id)) throw badField('parent_id', 'is inside the section that is moved')
    const deeper = depthUnder(store, section.suite_id, parent_id) - section.depth
    const siblings = descendants(store, section.suite_id, parent_id).filter(
      row => row.parent_id === parent_id && row !== section,
    )
    const place = siblings.findIndex(row => row.id === after_id) + 1
    if (after_id && place === 0) throw badField('after_id', 'is not a section of the same parent')

    section.parent_id = parent_id
    for (const row of moved) row.depth += deeper
    siblings.toSpliced(place, 0, section).forEach((row, index) => (row.display_order = index + 1))
    return section
  },

  delete_section({ store, args }) {
    const section = store.sections.need(args[0])
    const removed = new Set([section, ...descendants(store, section.suite_id, section.id)].map(row => row.id))
    const cases = store.cases.where(row => removed.has(row.section_id))
    removeCases(store, cases)
    for (const id of removed) store.sections.delete(id)
  },
}

/** Returns the sections below a parent, in depth-first order. */
export function descendants(store: Store, suiteId: number, parentId: number | null): Section[] {
  const children = new Map<number | null, Section[]>()
  const inSuite = store.sections.where(row => row.suite_id === suiteId)
  for (const row of inSuite.sort((a, b) => a.display_order - b.display_order)) {
    const siblings = children.get(row.parent_id) ?? []
    siblings.push(row)
    children.set(row.parent_id, siblings)
  }
  const below = (id: number | null): Section[] => (children.get(id) ?? []).flatMap(row => [row, ...below(row.id)])
  return below(parentId)
}

function depthUnder(store: Store, suiteId: number, parentId: number | null): number {
  if (parentId === null) return 0
  const parent = store.sections.need(parentId, 'parent_id')
  if (parent.suite_id !== suiteId) throw badField('parent_id', 'is a section of another suite')
  return parent.depth + 1
}
