import type { Test } from '../../model/test.js'
import type { CaseStep, SectionSpec } from '../case-tree.js'

/** A test that need not have run, as its result will show it, so that the rules treat both alike. */
export interface Listed {
  /** Its `resultFile` is the source. */
  test: Test
  /** Where its case goes unless a rule says otherwise. Absent: where `report` would create it. */
  section?: string[]
  /** What the source says of the case beyond its name. Only a source that has this rewrites a case that it names by id. */
  written?: { steps: CaseStep[]; description?: string; exampleTags: string[] }
}

export interface Listing {
  tests: Listed[]
  sections?: SectionSpec[]
}

export interface SourceFile {
  /** Relative to the workspace. */
  path: string
  /** With `\n` for its line ends. */
  text: string
}

export interface CaseSource {
  recognises(file: SourceFile): boolean
  /** Throws a UserError that names the file. */
  read(file: SourceFile): Listing | Promise<Listing>
}
