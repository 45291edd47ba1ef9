import type { History, Tally } from './history.js'
import type { Recording } from './recording.js'
import type { GateResult, ReportedTest, Totals } from './report.js'

/** What a limit is measured on. */
export interface Evidence {
  /** Those in the gate's scope that count. */
  tests: ReportedTest[]
  totals: Totals
  /** The same scope in the baseline. */
  before: () => Tally | undefined
  history: History
  recording: Recording
  /** Whether it is known of every test if it has a case. */
  casesKnown: boolean
}

/** The value, unrounded; or why there is none. */
export type Measurement = { actual: number; note?: string } | { reason: string }

export interface Limit extends Pick<GateResult, 'bound' | 'unit'> {
  /** Its key in a gate of the rules file. */
  key: string
  /** Names the gate, after its scope: `Critical failures`. */
  noun: string
  description: string
  /** The failures that break it. Those of unknown priority count towards such a limit. */
  blames?: (test: ReportedTest) => boolean
  /** It needs the baseline's totals in the gate's scope. */
  comparesTotals?: true
  /** More tests can only make it worse, so one shard can already break it. */
  onlyGrows?: true
  measure: (evidence: Evidence) => Measurement
}
