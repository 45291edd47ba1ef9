import type { CaseTree } from './case-tree.js'

/** What the readers of import files fill. */
export interface Imported extends Pick<CaseTree, 'cases' | 'sections'> {
  /** Each names its place. With any, nothing is written. */
  faults: string[]
  warnings: string[]
}

/** Only `C12` is TestRail's id: a sheet's own `12` or `TC-12` must not overwrite that case. */
export function caseIdIn(text: string): number | undefined {
  return /^C\d{1,15}$/i.test(text.trim()) ? Number(text.trim().slice(1)) : undefined
}
