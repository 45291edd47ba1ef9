import type { ReportedTest, Totals } from './report.js'

export type Tally = Pick<Totals, 'total' | 'passed' | 'skipped' | 'durationMs'>

/** What later builds need to know about a build. Tests are identified by their `historyKeys`. */
export interface BuildSummary {
  totals: Tally
  /** Without the tests that no gate counts. */
  counted: Tally
  failing: string[]
  flaky: string[]
  /** Quarantined tests that passed on the first attempt. */
  steady: string[]
}

export interface Baseline extends BuildSummary {
  /** The display name of the run or file. */
  name: string
  url?: string
  /** Loaded only if a gate's scope needs them. */
  tests?: ReportedTest[]
  /** The tests come from TestRail results, which have cases but no tags or files. */
  byCase?: boolean
}

export interface History {
  baseline?: Baseline
  /** Why there is no baseline. */
  reason?: string
  /** The base branch's last builds, newest first. */
  recent?: { branch: string; builds: BuildSummary[] }
}
