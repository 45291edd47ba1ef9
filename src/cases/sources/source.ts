import type { Test } from '../../model/test.js'
import type { CaseStep, SectionSpec } from '../case-tree.js'

/** A test that may not have run yet. It has the same form as its result, so that the rules treat both the same way. */
export interface Listed {
  /** Its `resultFile` is the source. */
  test: Test
  /** The case's section, unless a rule sets one. Defaults to the section in which `report` would create the case. */
  section?: string[]
  /** The case's content in the source. A case that is linked by id is updated only if this is set. */
  written?: { steps: CaseStep[]; description?: string; exampleTags: string[] }
}

export interface Listing {
  tests: Listed[]
  sections?: SectionSpec[]
}

export interface SourceFile {
  /** Relative to the workspace. */
  path: string
  /** Line endings are normalized to `\n`. */
  text: string
}

export interface CaseSource {
  recognizes(file: SourceFile): boolean
  /** Throws a UserError that names the file. */
  read(file: SourceFile): Listing | Promise<Listing>
}
