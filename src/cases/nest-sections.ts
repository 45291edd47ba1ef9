import { nameKey } from '../lib/text/words.js'
import type { CaseSpec, CaseTree, SectionSpec } from './case-tree.js'

export interface NestedSection extends SectionSpec {
  cases: CaseSpec[]
  children: NestedSection[]
}

/** Equal for the paths that name one section of a tree. */
export function sectionKey(path: string[]): string {
  return path.map(nameKey).join('\n')
}

/** The tree's top sections, each holding what is in it. */
export function nest({ sections, cases }: Pick<CaseTree, 'sections' | 'cases'>): NestedSection[] {
  const root: NestedSection = { path: [], cases: [], children: [] }
  const known = new Map<string, NestedSection>()
  const sectionAt = (path: string[]): NestedSection => {
    const key = sectionKey(path)
    const found = path.length ? known.get(key) : root
    if (found) return found
    const made = { path, cases: [], children: [] }
    sectionAt(path.slice(0, -1)).children.push(made)
    known.set(key, made)
    return made
  }
  for (const { path, description } of sections) sectionAt(path).description ??= description
  for (const spec of cases) sectionAt(spec.section).cases.push(spec)
  return root.children
}

/** Each section before those within it. */
export function inOrder(sections: NestedSection[]): NestedSection[] {
  return sections.flatMap(section => [section, ...inOrder(section.children)])
}
