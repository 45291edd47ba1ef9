import type { FieldValues } from '../model/mapping.js'

export interface CaseStep {
  content: string
  expected?: string
  /** What TestRail calls additional info. */
  info?: string
  refs?: string
  /** A table or a doc string under the step, whose whitespace matters. */
  code?: string
  /** Its neighbours have it too, so it says nothing of which case this is. */
  isBackground?: boolean
}

/** One case as a source describes it. What it does not set keeps the value that people typed in TestRail. */
export interface CaseSpec {
  title: string
  /** Outermost first, never empty. In an import or export, sibling sections of one name are numbered. */
  section: string[]
  /** The source names no section: a case that exists stays where it is, and `section` is for a new one. */
  isUnplaced?: boolean
  /** Absent: the job's suite. */
  suite?: string
  /** The case that the source names. One of another suite counts as none. */
  caseId?: number
  automationId?: string
  /** A name, `P1`, `#3` for TestRail's id, or digits for its number in TestRail's ranking. */
  priority?: string
  /** By label or system name, with values by label: `type`, `refs`, `estimate`, `milestone` and custom fields. */
  fields: FieldValues
  /** One that is a priority's name outranks `priority`; one that is a type's name counts unless `fields` has a type. */
  tags?: string[]
  /** TestRail's own labels. An import has them among `fields` until the project's fields are known. */
  labels?: string[]
  /** In place of `priority` and `fields`, for a case that is created. */
  initial?: Pick<CaseSpec, 'priority' | 'fields'>
  /** Written as the preconditions, where the project has that field. */
  description?: string
  steps?: CaseStep[]
  /** Where it stands, for messages: `cart.feature:12`, `cases.csv, row 7`. */
  origin: string
  /** The imported file or worksheet, within which a column's dates are spelled alike. */
  document?: string
  /** The column or element that each of `fields`, and `priority`, came from, for messages. */
  columns?: Record<string, string>
  /** The file, or kind of list, that keeps this case. It is noted on the section, to tell later what has left. */
  source?: string
}

export interface SectionSpec {
  path: string[]
  suite?: string
  description?: string
}

/** What every source of cases becomes, and what a suite is exported from. Both lists are in the source's order. */
export interface CaseTree {
  cases: CaseSpec[]
  /** Only those that have a description or no case need be here. */
  sections: SectionSpec[]
  /** The texts are in TestRail's own markup already, as in an export. Otherwise they are plain, and are escaped. */
  isMarkup?: boolean
  /** Its fields and ids may be those of another project, or of another TestRail. */
  isImport?: boolean
  /** Whether the tree holds all that a `source` has, so that its other cases have left the repository. */
  covers?: (source: string) => boolean
  /** The cases that the sources name by id. They have not left, and only a spec with that id changes them. */
  linked?: number[]
}

/** A tree, and what a file says of TestRail's own numbers and names. */
export interface Exported {
  tree: CaseTree
  /** The priorities' numbers, by `nameKey`. */
  ranks: Map<string, number>
  /** By their names in the tree, where TestRail was asked. */
  customFields?: Map<string, { label: string; optionIds?: Map<string, number> }>
  elementNames?: { steps?: string; automationId?: string }
}

export interface CaseChange {
  kind: 'create' | 'update' | 'move' | 'left' | 'archive'
  suite: string
  /** Null for a case that is not created yet. */
  id: number | null
  title: string
  /** Where it is to be. */
  section?: string[]
  /** The fields of an update. */
  fields?: string[]
}

/** What was written, or in a dry run would be. */
export interface Reconciled {
  sections: { suite: string; path: string[] }[]
  cases: CaseChange[]
  unchanged: number
}
