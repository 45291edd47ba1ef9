import type { History, Tally } from './history.js'
import type { Recording } from './recording.js'
import type { GateResult, ReportedTest, Totals } from './report.js'

/** What a limit is measured on. */
export interface Evidence {
  /** The counted tests in the gate's scope. */
  tests: ReportedTest[]
  totals: Totals
  /** The same scope in the baseline. */
  before: () => Tally | undefined
  history: History
  /** The missing tests in the scope. Undefined without a baseline that lists its tests. */
  missing?: unknown[]
  /** The names of the gate's priorities. */
  priorities: string[]
  isTestRailUnread: boolean
  recording: Recording
  /** True if it is known for every test whether it has a case. */
  casesKnown: boolean
}

/** The unrounded value, or the reason why there is none. */
export type Measurement = { actual: number; note?: string } | { reason: string; isUndecided?: boolean }

export interface Limit extends Pick<GateResult, 'bound' | 'unit'> {
  /** Its key in a gate of the rules file. */
  key: string
  /** Follows the scope in the gate's name: `Critical failures`. */
  noun: string
  description: string
  /** Selects the failures that count against this limit. Such a limit also counts failures of unknown priority. */
  countsFailure?: (test: ReportedTest) => boolean
  /** It needs the baseline's totals in the gate's scope. */
  comparesTotals?: true
  /** More tests can only make the value worse, so a single shard can already exceed the limit. */
  onlyGrows?: true
  measure: (evidence: Evidence) => Measurement
}
