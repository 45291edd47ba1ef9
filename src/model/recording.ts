import type { History } from './history.js'
import type { MappedTest, Priority } from './mapping.js'
import type { Problem } from './problem.js'

export interface TestRailPage {
  id: number
  name: string
  url: string
}

export interface TestRailSummary {
  status: 'uploaded' | 'partial' | 'failed' | 'off' | 'dry-run'
  /** The instance's base address; absent when TestRail is off. */
  url?: string
  /** In a dry run, a run or plan that would be created has id 0 and no address. */
  runs: TestRailPage[]
  plan: TestRailPage | null
  /** Why it is off, in words. */
  reason?: string
  /** The settings that said where the results go, for sending the report later. */
  target?: Record<string, string>
  /** What a dry run would write, a sentence each. */
  changes?: string[]
}

/** What TestRail knows of one test. */
export interface CaseLink {
  /** Only cases that exist. */
  cases: number[]
  /** For a test that names no case: what it shares with its case, or with several, such as `automation id`. */
  foundBy?: string
  /** The highest priority among them. */
  priority?: string
  /** The name of the status that was posted, or would be. */
  postedAs?: string
  /** The id of the run's test that holds the result and its screenshots. */
  testId?: number
  /** Where its case is looked for, if `parent-section` puts it under another section. */
  section?: string[]
  /** Its case was created by this job, or would be. */
  newCase?: boolean
  /** It has no case of its own; in `bucket` mode, `cases` holds the catch-all case. */
  unmapped: boolean
}

/** The key of the Jira issue of each failed test that has one. */
export type Defects = ReadonlyMap<MappedTest, string>

/** The outcome of the record stage. */
export interface Recording {
  testrail: TestRailSummary
  /** TestRail's priorities, highest first; absent when it is off or could not be read. */
  priorities?: Priority[]
  /** A test has no link when TestRail is off or failed before its case was looked up. */
  links: Map<MappedTest, CaseLink>
  /** How many cases the runs hold, and how many of them have a result. */
  coverage?: { cases: number; reported: number }
  defects?: Defects
  history?: History
  problems: Problem[]
}

export function testRailUrl(base: string, page: 'cases' | 'tests' | 'runs' | 'plans', id: number): string {
  return `${base}/index.php?/${page}/view/${id}`
}
