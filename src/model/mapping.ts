import type { Test } from './test.js'

/** A field's value as people write it: labels, not TestRail's ids. */
export type FieldValue = string | number | boolean | (string | number)[]
export type FieldValues = Record<string, FieldValue>

/** What the rules and the result file say of a test, before TestRail is asked. Placeholders are filled in. */
export interface Mapping {
  /** The cases that the test names; none when its case is to be found by automation id or title. */
  caseIds: number[]
  /** Where `caseIds` came from, in words: `its name`, `the rule "name ~ yen"`. */
  caseSource?: string
  /** The title to find the case by, or to give a new one. */
  title: string
  suite?: string
  /** Outermost first, never empty. */
  section: string[]
  automationId: string
  /** For a new case, by label or system name; `type` and `refs` among them, the priority not. */
  caseFields: FieldValues
  /** The rules' or the result file's priority: a name, `P1`, or `#3` for a TestRail id. Tags are read later. */
  priority?: string
  resultFields: FieldValues
  /** Text to put first in the result's comment. */
  comment?: string
  /** A user's email, name or id. */
  assignee?: string
  /** Its own configurations, each a name or a list of ids; a later one overrides an earlier one of its group. */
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

export interface KnownFailure {
  defects?: string
  /** `YYYY-MM-DD`, the last day on which it holds. */
  until?: string
  /** Past `until`, so the failure counts again. */
  expired?: boolean
}

/** It failed as an unexpired entry of `knownFailures` foresaw. */
export function isKnown({ known }: { known?: KnownFailure }): boolean {
  return known !== undefined && !known.expired
}

/** What the rules made of a test. A report that is still to be sent keeps it, for a sender without the rules file. */
export type Ruled = Partial<
  Pick<
    Mapping,
    | 'title'
    | 'suite'
    | 'section'
    | 'automationId'
    | 'caseFields'
    | 'priority'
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
  /** The test as a case sees it that has a verdict of its own. */
  byCase?: Map<number, MappedTest>
}

export interface Priority {
  name: string
  shortName?: string
  /** TestRail's id; absent when the names come from the rules file. */
  id?: number
}
