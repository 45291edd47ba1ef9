import type { ReportedTest, Totals } from './report.js'

export type Tally = Pick<Totals, 'total' | 'passed' | 'skipped' | 'durationMs'>

/** What later builds need to know of one. Tests stand as their `historyKeys`. */
export interface BuildSummary {
  totals: Tally
  /** Without the tests that no gate counts. */
  counted: Tally
  failing: string[]
  flaky: string[]
  /** Quarantined tests that passed at once. */
  steady: string[]
}

export interface Baseline extends BuildSummary {
  /** The run or file, for people. */
  name: string
  url?: string
  /** Read only where a gate's scope needs them. */
  tests?: ReportedTest[]
  /** Its tests come from TestRail's results, which tell their cases but not their tags or files. */
  byCase?: boolean
}

export interface History {
  baseline?: Baseline
  /** Why there is no baseline. */
  reason?: string
  /** The base branch's last builds, newest first. */
  recent?: { branch: string; builds: BuildSummary[] }
}
