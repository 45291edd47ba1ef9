import { nameKey } from '../lib/text/words.js'
import type { CaseSpec, CaseTree, SectionSpec } from './case-tree.js'

export interface NestedSection extends SectionSpec {
  cases: CaseSpec[]
  children: NestedSection[]
}

/** Paths that refer to the same section have the same key. */
export function sectionKey(path: string[]): string {
  return path.map(nameKey).join('\n')
}

/** Returns the top-level sections, each with its cases and subsections. */
export function nest({ sections, cases }: Pick<CaseTree, 'sections' | 'cases'>): NestedSection[] {
  const root: NestedSection = { path: [], cases: [], children: [] }
  const known = new Map<string, NestedSection>()
  const sectionAt = (path: string[]): NestedSection => {
    const key = sectionKey(path)
    const found = path.length ? known.get(key) : root
    if (found) return found
    const created = { path, cases: [], children: [] }
    sectionAt(path.slice(0, -1)).children.push(created)
    known.set(key, created)
    return created
  }
  for (const { path, description } of sections) sectionAt(path).description ??= description
  for (const spec of cases) sectionAt(spec.section).cases.push(spec)
  return root.children
}

/** Flattens the sections, parents before children. */
export function inOrder(sections: NestedSection[]): NestedSection[] {
  return sections.flatMap(section => [section, ...inOrder(section.children)])
}
