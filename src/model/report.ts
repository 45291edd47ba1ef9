import type { Build } from './build.js'
import { isKnown, type KnownFailure, type Ruled } from './mapping.js'
import type { Problem } from './problem.js'
import type { CaseLink, TestRailSummary } from './recording.js'
import type { SafeguardCode } from './safeguard.js'
import type { Test } from './test.js'

export type Verdict = 'passed' | 'warned' | 'failed'
export type GateLevel = 'fail' | 'warn' | 'log'

export interface Totals {
  total: number
  passed: number
  failed: number
  error: number
  skipped: number
  flaky: number
  unmapped: number
  /** Percent of the tests that ran, rounded down to two decimals so that 100 means all. */
  passRate: number
  durationMs: number
}

/** The result of one limit of one gate. */
export interface GateResult {
  /** The gate's name, or a name built from its scope and measure: `Critical failures`. */
  name: string
  level: GateLevel
  verdict: 'passed' | 'failed' | 'skipped'
  /** Null when there was nothing to measure. */
  actual: number | null
  limit: number
  /** The limit's key in the rules file, such as `maxFailures`. */
  measure: string
  bound: 'max' | 'min'
  unit: '' | '%' | ' points'
  /** Why the gate was skipped, or another note for the reader. */
  reason?: string
  /** The row is that of a safeguard that fired. */
  safeguard?: SafeguardCode
}

export interface SafeguardResult {
  code: SafeguardCode
  level: GateLevel
  /** The cause and the remedy. */
  message: string
}

/** A test that ran in the baseline, and did not run in this build. */
export interface MissingTest extends Pick<
  ReportedTest,
  'name' | 'classname' | 'file' | 'repositoryFile' | 'line' | 'cases' | 'priority' | 'job' | 'configuration'
> {
  reason: 'absent' | 'skipped'
}

/** One stage or matrix leg, with all of its shards. */
export interface JobResult {
  name: string
  /** `failed` if one of its tests blocks the build, or if it is incomplete. */
  verdict: Verdict
  totals: Totals
  /** It did not report, or it lacks a shard or a result file. */
  incomplete?: boolean
}

export interface ReportedTest extends Test, Omit<CaseLink, 'priority'> {
  /** Null when unknown. A failure then counts as the highest priority. */
  priority: string | null
  /** TestRail is configured, but the test's case could not be read. */
  caseUnknown?: boolean
  priorityFrom?: 'case' | 'tag' | 'rules'
  /** In the report of `finish`, the stage or leg that ran it. */
  job?: string
  /** Its own configurations, from its name or a rule. */
  configuration?: string
  quarantined?: boolean
  /** Present until the result has been sent. */
  ruled?: Ruled
  known?: KnownFailure
  /** The change from the baseline. Absent if there is no baseline, or if the test passed in both builds. */
  change?: 'new' | 'still-failing' | 'fixed'
  /** The baseline does not have this test. */
  added?: boolean
  /** For an intermittent failure: the number of recent base branch builds in which it failed, or passed on a retry. */
  flips?: { failed: number; flaky: number; of: number; branch: string }
  /** For a test that can leave quarantine: the number of consecutive base branch builds in which it passed. */
  greenFor?: number
  /** A failure counted by a failed gate of level `fail`. */
  blocking?: boolean
}

/** The complete record of a job, saved as report.json. Fields may be added, but never changed or removed. */
export interface Report {
  version: 1
  build: Build
  verdict: Verdict
  totals: Totals
  gates: GateResult[]
  /** The safeguards that fired. Absent in the reports of release 1.0, like `missing`. */
  safeguards?: SafeguardResult[]
  missing?: MissingTest[]
  /** In the report of `finish`, its stages and legs. */
  jobs?: JobResult[]
  /** The build that this one was compared with. */
  baseline?: { name: string; url?: string; totals: Pick<Totals, 'total' | 'passRate' | 'durationMs'> }
  /** The priorities' names, highest first. */
  priorities: string[]
  testrail: TestRailSummary
  /** Where report.html and the screenshots can be downloaded. */
  artifactUrl?: string
  /** Where the HTML page opens in a browser. */
  pageUrl?: string
  /** The page of the job's check on GitHub. */
  checkUrl?: string
  /** The error that stopped the job before it had a verdict. Such a report is published, but never saved. */
  stoppedBy?: string
  tests: ReportedTest[]
  problems: Problem[]
}

/** Quarantined tests and unexpired known failures are shown and recorded, but no gate counts them. */
export function isCounted(test: Pick<ReportedTest, 'quarantined' | 'known'>): boolean {
  return !test.quarantined && !isKnown(test)
}
