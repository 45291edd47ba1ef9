import type { CaseTree } from './case-tree.js'

/** The output of the import file readers. */
export interface Imported extends Pick<CaseTree, 'cases' | 'sections'> {
  /** Each error includes its location. If there are any errors, nothing is written. */
  errors: string[]
  warnings: string[]
}

/** Only `C12` is a TestRail id. A sheet's own ids, such as `12` or `TC-12`, must not overwrite that case. */
export function caseIdIn(text: string): number | undefined {
  return /^C\d{1,15}$/i.test(text.trim()) ? Number(text.trim().slice(1)) : undefined
}
