import type { History, PastTest } from './history.js'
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
  /** Why the status is `off`, as text for messages. */
  reason?: string
  /** The settings that specify where the results go, so that the report can be sent later. */
  target?: Record<string, string>
  /** The changes that a dry run would make, one sentence each. */
  changes?: string[]
}

/** What TestRail knows about one test. */
export interface CaseLink {
  /** Only cases that exist. */
  cases: number[]
  /** For a test without case ids: how its case or candidate cases were found, such as `automation id`. */
  foundBy?: string
  /** The highest priority of the cases. */
  priority?: string
  /** The types of its cases. They are read only if a gate needs them. */
  caseTypes?: string[]
  /** The name of the status that was posted, or would be. */
  postedAs?: string
  /** The id of the run's test that has the result and its screenshots. */
  testId?: number
  /** The section in which the case is searched for, if `parent-section` changes it. */
  section?: string[]
  /** `shouldRun` or `select` skipped it because its cases had passed in the run, and they keep that status. */
  alreadyPassed?: boolean
  /** Its case was created by this job, or would be. */
  newCase?: boolean
  /** It has no case of its own; in `bucket` mode, `cases` contains the catch-all case. */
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
  /** The number of cases in the runs, and how many of them have a result. */
  coverage?: Coverage
  /** The present state of the cases of tests that may be missing. A deleted case is null. */
  cases?: Map<number, CaseFacts | null>
  /** If this report only retries the failures of an earlier one, the other tests of that report. */
  beforeRetry?: PastTest[]
  /** In `finish`, the labels of the jobs that reported. */
  jobs?: string[]
  defects?: Defects
  history?: History
  problems: Problem[]
}

export interface CaseFacts {
  priority: string
  /** 0 for the highest priority. */
  rank: number
  type?: string
}

export interface Coverage {
  cases: number
  reported: number
  /** By the priority's name. It is read only if a gate needs it. */
  byPriority?: Map<string, Coverage>
}

export function testRailUrl(base: string, page: 'cases' | 'tests' | 'runs' | 'plans', id: number): string {
  return `${base}/index.php?/${page}/view/${id}`
}
