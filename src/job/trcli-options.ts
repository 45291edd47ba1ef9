export const CASE_MATCHERS = ['auto', 'name', 'property'] as const
export type CaseMatcher = (typeof CASE_MATCHERS)[number]

/** What a trcli command line asks for that no setting expresses. */
export interface TrcliOptions {
  /** TestRail's certificate is not checked. */
  insecure?: boolean
  /** Times are sent with their milliseconds. */
  allowMs?: boolean
  /** The only way to find a case. Without it, the automation id is tried first, and then the other ways. */
  matcher?: CaseMatcher
  /** The users to whom failures are assigned in turn. */
  assignees?: string[]
  /** A section is named by the dotted path of its suites, as for Robot Framework. */
  dottedSections?: boolean
  /** The suite that the result file names. */
  suiteOfFile?: string
}
