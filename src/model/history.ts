import type { ReportedTest, Totals } from './report.js'

export type Tally = Pick<Totals, 'total' | 'passed' | 'skipped' | 'durationMs'>

/** A test of an earlier build. */
export type PastTest = ReportedTest

/** Tests are identified by their `historyKeys`. */
export interface UnsteadyTests {
  failing: string[]
  flaky: string[]
  /** Quarantined tests that passed on the first attempt. */
  steady: string[]
}

export interface BuildSummary extends UnsteadyTests {
  totals: Tally
  /** Without the tests that no gate counts. */
  counted: Tally
}

export interface Baseline extends BuildSummary {
  /** The display name of the run or file. */
  name: string
  url?: string
  /** From release 1.0, they are loaded only if a gate's scope needs them. */
  tests?: PastTest[]
  /** Its keys tell the jobs and configurations of a test apart. */
  hasVariants?: boolean
  /** The tests come from TestRail results, which have cases but no tags or files. */
  byCase?: boolean
  /** Release 1.0 recorded it, without a list of its tests. */
  isLegacy?: boolean
}

/** In `finish`, the job of the tests that no job reported. It is stored in build records. */
export const ADDED_IN_TESTRAIL = 'Added in TestRail'

export interface History {
  baseline?: Baseline
  /** Why there is no baseline. */
  reason?: string
  /** There may be a baseline, but it could not be read. */
  isUnknown?: boolean
  /** The base branch's last builds, newest first. */
  recent?: { branch: string; builds: UnsteadyTests[] }
}
