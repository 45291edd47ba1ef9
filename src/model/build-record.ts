import type { Build } from './build.js'
import type { UnsteadyTests } from './history.js'
import type { Problem } from './problem.js'
import type { CaseLink } from './recording.js'
import type { Priority } from './mapping.js'
import type { Test, TestOutcome } from './test.js'

/** What one job tells other jobs: `finish` reads the records of shards, and a pull request reads those of its base. */
export interface BuildRecord {
  /** The command that wrote it. The record of `finish` contains the tests of all jobs that it judged. */
  command: 'start' | 'report' | 'finish'
  /** It was rebuilt from the comments of release 1.0, which recorded less about the job. */
  isLegacy?: true
  /** Milliseconds since 1970. */
  createdAt: number
  build: Build
  /** A digest of the `files` setting. It tells a repeated report from a report of other files. */
  files: string
  /** The id or name of the run or plan that the job was told to use. */
  target: string
  /** Empty if the job did not reach TestRail. */
  runIds: number[]
  suiteIds: number[]
  /** The highest id among the job's results. A higher one comes from an execution that left no record. */
  lastResultId: number
  /** Its results in existing runs with selected cases, where another job that adds cases can delete them. */
  results?: RecordedResult[]
  /** Its results in each run, so that `insights` does not have to read the runs. */
  postedRuns?: PostedRun[]
  /** Whether every result that could be recorded is in TestRail. */
  isUploaded: boolean
  /** The problems that may have cost tests. */
  problems: Problem[]
  testOutcome?: TestOutcome[]
  tests: RecordedTest[]
  /** The priorities that the tests' cases refer to, for a `finish` that cannot read TestRail. */
  priorities?: Priority[]
  /** The unsteady tests of the branch's earlier builds, newest first. */
  earlierBuilds: UnsteadyTests[]
  caseIndex?: CaseIndex
}

export interface RecordedResult {
  runId: number
  caseId: number
  statusId: number
  isSkip?: boolean
}

export interface PostedRun {
  id: number
  /** The job created the run, so no result is older than these. */
  wasEmpty: boolean
  results: PostedResult[]
}

export interface PostedResult {
  id: number
  caseId: number
  statusId: number
  /** What the case's tests did, whichever status the rules posted for it. */
  outcome: 'passed' | 'failed' | 'flaky' | 'skipped'
  durationMs: number
}

export interface RecordedTest {
  /** What the rules said of it is in `earlier.ruled`. */
  test: Test
  /** Absent if its case was not looked up. */
  link?: CaseLink
  /** In the record of `finish`, the job that ran it. */
  job?: string
}

/** Which cases of a large suite matter for the tests that have no id. */
export interface CaseIndex {
  suiteId: number
  /** When the whole suite was last read, in seconds by the server's clock. */
  readAt: number
  /** A case that was changed after this time is not taken into account. */
  since: number
  /** Digests of the tests that the index is for. */
  tests: string[]
  caseIds: number[]
}
