import type { FieldValues } from '../model/mapping.js'

export interface CaseStep {
  content: string
  expected?: string
  /** TestRail's "Additional Info" for the step. */
  info?: string
  refs?: string
  /** A table or doc string under the step. Its whitespace is significant. */
  code?: string
  /** A step shared with other scenarios, so it does not help to identify the case. */
  isBackground?: boolean
}

/** A case as its source describes it. Fields that it does not set keep their values in TestRail. */
export interface CaseSpec {
  title: string
  /** Outermost first, never empty. In an import or export, sibling sections with the same name are numbered. */
  section: string[]
  /** The source has no section. An existing case is not moved, and `section` applies only to a new case. */
  isUnplaced?: boolean
  /** Defaults to the job's suite. */
  suite?: string
  /** The case id in the source. An id from another suite is ignored. */
  caseId?: number
  automationId?: string
  /** A name, `P1`, a TestRail id such as `#3`, or a number in TestRail's priority ranking. */
  priority?: string
  /** `type`, `refs`, `estimate`, `milestone` and custom fields. Keys are labels or system names; values are labels. */
  fields: FieldValues
  /** A tag that names a priority overrides `priority`. A tag that names a type applies unless `fields` has a type. */
  tags?: string[]
  /** TestRail labels. An import keeps them in `fields` until the project's fields are known. */
  labels?: string[]
  /** Used instead of `priority` and `fields` when the case is created. */
  initial?: Pick<CaseSpec, 'priority' | 'fields'>
  /** Written to the preconditions field, if the project has one. */
  description?: string
  steps?: CaseStep[]
  /** The location, for messages: `cart.feature:12`, `cases.csv, row 7`. */
  origin: string
  /** The imported file or worksheet. Within it, all dates in a column have the same format. */
  document?: string
  /** The column or element that each of `fields`, and `priority`, came from, for messages. */
  columns?: Record<string, string>
  /** The file or kind of list that defines this case. It is stored on the section, to detect removed cases later. */
  source?: string
}

export interface SectionSpec {
  path: string[]
  suite?: string
  description?: string
}

/** The common form of all case sources and of an exported suite. Both lists are in source order. */
export interface CaseTree {
  cases: CaseSpec[]
  /** A section only needs to be listed if it has a description or has no cases. */
  sections: SectionSpec[]
  /** The text is already TestRail markup, as in an export. Otherwise it is plain text and must be escaped. */
  isMarkup?: boolean
  /** The fields and ids may come from another project or another TestRail instance. */
  isImport?: boolean
  /** Whether the tree contains all of `source`. If so, that source's other cases were removed from the repository. */
  covers?: (source: string) => boolean
  /** Cases that the sources refer to by id. They never count as removed, and only a spec with that id changes them. */
  linked?: number[]
}

/** A tree, with the TestRail numbers and names that an export file needs. */
export interface Exported {
  tree: CaseTree
  /** Each priority's number, by `nameKey`. */
  ranks: Map<string, number>
  /** Keyed by the field's name in the tree. Set only if the tree was read from TestRail. */
  customFields?: Map<string, { label: string; optionIds?: Map<string, number> }>
  elementNames?: { steps?: string; automationId?: string }
}

export interface CaseChange {
  kind: 'create' | 'update' | 'move' | 'left' | 'archive'
  suite: string
  /** Null for a case that is not created yet. */
  id: number | null
  title: string
  /** The target section. */
  section?: string[]
  /** The fields that an update changes. */
  fields?: string[]
}

/** What was written, or what a dry run would write. */
export interface Reconciled {
  sections: { suite: string; path: string[] }[]
  /** `from` is the section's earlier name. */
  renamedSections: { suite: string; path: string[]; from: string }[]
  cases: CaseChange[]
  unchanged: number
}
