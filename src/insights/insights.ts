import type { Named } from '../testrail/api.js'

/** The contents of insights.json. Rates are percentages, or null if no test passed or failed. */
export interface Insights {
  version: 1
  createdAt: string
  /** True if the history is sample data for the demo. */
  sample: boolean
  project: string
  testrailUrl: string
  scope: Scope
  statuses: StatusInfo[]
  totals: Metrics & StatusDistribution & { runs: number; flakyCases: number; unreachedCases: number }
  byPriority: Group[]
  byType: Group[]
  trend: Trend
  /** Oldest first. */
  runs: RunMetrics[]
  flakiest: (CaseMetrics & { recent: RecentResult[] })[]
  sections: SectionMetrics[]
  slowest: CaseMetrics[]
  cases: CaseMetrics[]
}

export interface Scope {
  /** Such as `Last 30 days`. */
  title: string
  branch: string | null
  priorities: string[]
  types: string[]
  /** True if `max-runs` excluded older runs. */
  cut: boolean
}

export interface StatusInfo extends Named {
  /** `#rrggbb` */
  color: string
}

export interface Metrics {
  /** The number of tests whose latest result in their run is passed or failed, respectively. */
  passed: number
  failed: number
  passRate: number | null
  /** The duration of one run, or the mean of several runs. */
  durationMs: number
  /** Counts every pass and failure, including those that a later result replaced. */
  results: number
  flakyResults: number
  flakyRate: number | null
}

/** Test counts by their status in their runs. Statuses without tests are omitted. */
export interface StatusDistribution {
  tests: number
  statuses: { id: number; count: number; percent: number }[]
}

export interface Group extends StatusDistribution {
  name: string
}

export interface Trend {
  step: 'day' | 'run'
  points: (Metrics & { at: string; label: string; runs: number })[]
}

export interface RunInfo extends Named {
  url: string
  createdAt: string
  /** Empty if the run does not name a branch. */
  branch: string
}

export type RunMetrics = RunInfo & Metrics & StatusDistribution

interface CaseInfo {
  id: number
  title: string
  section: string
  priority: string
  type: string
}

export interface CaseMetrics extends CaseInfo {
  results: number
  failures: number
  retries: number
  flips: number
  flakyResults: number
  flakyRate: number | null
  flaky: boolean
  meanMs: number | null
  longestMs: number | null
  /** True if the case has received an automated result. */
  reached: boolean
}

export interface RecentResult {
  runId: number
  outcome: 'passed' | 'failed' | 'flaky'
}

export interface SectionMetrics {
  name: string
  results: number
  flakyResults: number
  flakyRate: number | null
  flakiestCase: number
}
