import { groupBy } from '../../lib/collections.js'
import type { Case, Section } from '../../testrail/api.js'
import { automationIdOf } from '../../testrail/cases/automation-id.js'
import type { SuiteContents } from '../../testrail/cases/catalogue.js'
import { hasOwnText, isFeatureFile, sourcesIn } from '../../testrail/cases/section-sources.js'
import { pathKey, sectionIds, sectionPaths } from '../../testrail/cases/sections.js'
import type { CaseTree } from '../case-tree.js'
import type { Stored, Wanted } from './pair-cases.js'

export interface Rename {
  id: number
  from: string
  /** Its last name is the new one. */
  path: string[]
}

interface Tree extends Pick<CaseTree, 'covers' | 'sections'> {
  wanted: Wanted[]
  archive?: string[]
}

/**
 * Finds the sections of features and rules that were renamed. A section is renamed only if its old name is no longer
 * used, and everything in it came from feature files that were read. Otherwise its cases are moved to a new section.
 */
export function findRenames(
  tree: Tree,
  contents: SuiteContents,
  { stored, pairs }: { stored: Stored[]; pairs: Map<Wanted, Stored> },
): Rename[] {
  const ids = sectionIds(contents.sections)
  const missing = tree.sections.filter(({ path }) => !ids.has(pathKey(path)))
  if (!missing.length) return []

  const paths = sectionPaths(contents.sections)
  const children = groupBy(contents.sections, ({ parent_id }) => parent_id || 0)
  const casesIn = groupBy(contents.cases, ({ section_id }) => section_id)
  const wantedOf = new Map(Array.from(pairs, ([{ spec }, { item }]) => [item.id, spec]))
  const managed = new Set(stored.flatMap(({ item, isManaged }) => (isManaged ? item.id : [])))
  const needed = [
    ...tree.sections.map(({ path }) => path),
    ...tree.wanted.map(({ spec }) => spec.section),
    tree.archive ?? [],
  ]
  const inUse = new Set(needed.flatMap(path => path.map((_, depth) => pathKey(path.slice(0, depth + 1)))))

  const withDescendants = (section: Section): Section[] => [
    section,
    ...(children.get(section.id) ?? []).flatMap(withDescendants),
  ]
  // A feature that has only rules has no cases of its own, so its section names no source.
  const isSynced = ({ id, description }: Section) => {
    const sources = sourcesIn(description)
    return sources.length ? sources.every(source => isFeatureFile(source) && tree.covers?.(source)) : children.has(id)
  }
  // Without an automation id, a removed scenario looks like a case that a person added.
  const isScenario = (item: Case) => managed.has(item.id) && (wantedOf.has(item.id) || Boolean(automationIdOf(item)))

  const renames = new Map<string, Rename>()
  for (const section of contents.sections) {
    if (inUse.has(paths.get(section.id) ?? '')) continue
    const all = withDescendants(section)
    const cases = all.flatMap(({ id }) => casesIn.get(id) ?? [])
    if (!all.every(isSynced) || !cases.every(isScenario)) continue

    const sources = new Set(all.flatMap(({ description }) => sourcesIn(description)))
    const specs = cases.flatMap(({ id }) => wantedOf.get(id) ?? [])
    const parent = paths.get(section.parent_id ?? 0) ?? ''
    const successors = missing.filter(({ path }) => {
      if (pathKey(path.slice(0, -1)) !== parent) return false
      const moved = specs.filter(spec => pathKey(spec.section.slice(0, path.length)) === pathKey(path))
      return moved.some(({ source = '' }) => moved.length === specs.length || sources.has(source))
    })
    const [next] = successors
    if (!next || successors.some(({ path }) => pathKey(path) !== pathKey(next.path))) continue
    // Text that the feature does not supply was written by a person, perhaps about the old name.
    if (hasOwnText(section.description) && next.description === undefined) continue
    if (!renames.has(pathKey(next.path)))
      renames.set(pathKey(next.path), { id: section.id, from: section.name, path: next.path })
  }
  return [...renames.values()]
}

export function withRenames(contents: SuiteContents, renames: Rename[]): SuiteContents {
  const names = new Map(renames.map(({ id, path }) => [id, path.at(-1)]))
  return { ...contents, sections: contents.sections.map(each => ({ ...each, name: names.get(each.id) ?? each.name })) }
}
