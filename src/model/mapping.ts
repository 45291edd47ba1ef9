import type { Test } from './test.js'

/** A field's value as people write it: labels, not TestRail's ids. */
export type FieldValue = string | number | boolean | (string | number)[]
export type FieldValues = Record<string, FieldValue>

/** What the rules and the result file specify for a test, before TestRail is read. Placeholders are filled in. */
export interface Mapping {
  /** The case ids of the test. Empty if its case must be found by automation id or title. */
  caseIds: number[]
  /** Where `caseIds` came from, in words: `its name`, `the rule "name ~ yen"`. */
  caseSource?: string
  /** `caseIds` may be words that only look like ids, so a case with the test's automation id wins over them. */
  prefersAutomationId?: boolean
  /** With `resolve-cases-by-name`, the ids that stand for titles. `caseIds` is then empty. */
  caseNames?: number[]
  /** A test that has not run yet may show that `caseIds` is ambiguous. */
  isTentative?: boolean
  /** The title used to find the case, or to create it. */
  title: string
  /** A second way to find the case of a test inside groups. Absent if a rule sets the title. */
  own?: OwnTitle
  suite?: string
  /** Outermost first, never empty. */
  section: string[]
  automationId: string
  /** Fields for a new case, by label or system name. Includes `type` and `refs`, but not the priority. */
  caseFields: FieldValues
  /** The rules' or the result file's priority: a name, `P1`, or `#3` for a TestRail id. Tags are read later. */
  priority?: string
  /** The priority comes from `defaults` or `always`, so it says nothing about this test in particular. */
  isDefaultPriority?: boolean
  resultFields: FieldValues
  /** Text to put first in the result's comment. */
  comment?: string
  /** A user's email, name or id. */
  assignee?: string
  /** The test's configurations, each a name or a list of ids. A later one overrides an earlier one in its group. */
  configurations?: string[]
  /** The TestRail status to post, by name or id, where `statuses` overrides the default; `none` posts nothing. */
  postAs?: string
  quarantined: boolean
  /** The entry of `knownFailures` that its failure matches. */
  known?: KnownFailure
  /** Tagged `@no-map`: judged, but neither recorded nor counted as unmapped. */
  noMap: boolean
  /** The keys of the rules that applied, in order. */
  matchedRules: string[]
}

export interface OwnTitle {
  title: string
  /** Outermost first. */
  groups: string[]
}

export interface KnownFailure {
  defects?: string
  /** `YYYY-MM-DD`, the last day on which the entry applies. */
  until?: string
  /** Past `until`, so the failure counts again. */
  expired?: boolean
}

/** Whether the failure matches an unexpired entry of `knownFailures`. */
export function isKnown({ known }: { known?: KnownFailure }): boolean {
  return known !== undefined && !known.expired
}

/**
 * The result of applying the rules to a test. An unsent report stores it, so that it can be sent without the rules
 * file.
 */
export type Ruled = Partial<
  Pick<
    Mapping,
    | 'caseNames'
    | 'title'
    | 'suite'
    | 'section'
    | 'automationId'
    | 'caseFields'
    | 'priority'
    | 'isDefaultPriority'
    | 'resultFields'
    | 'assignee'
    | 'configurations'
    | 'postAs'
    | 'quarantined'
    | 'known'
  >
>

export interface MappedTest {
  test: Test
  mapping: Mapping
  /** In `finish`, the label of the job that ran it. */
  job?: string
  /** For each case that has its own verdict, a copy of the test with that verdict. */
  byCase?: Map<number, MappedTest>
}

export interface Priority {
  name: string
  shortName?: string
  /** TestRail's id; absent when the names come from the rules file. */
  id?: number
}
