import type { GateResult } from '../../model/report.js'
import type { Status } from '../../model/test.js'

/** Why one test fares as it does. Each `why` is in words. */
export interface Explanation {
  name: string
  status: Status
  resultFile: string
  /** `tests/cart.spec.js:12`. */
  source?: string
  /** Those that matched, in the order in which they apply, each with its place: `railgate.yml:14`. */
  rules: { key: string; at: string }[]
  /** Absent for a test that a rule ignores. */
  fate?: Fate
}

export interface Fate {
  case: { ids: number[]; why: string; automationId: string; section: string[]; title: string }
  priority: { name: string | null; why: string }
  /** The status that TestRail would get; null for none. */
  posts: { status: string | null; why: string }
  attachments: string[]
  /** Each limit of each gate. `leftOut` says why it does not count this test. */
  gates: (Pick<GateResult, 'name' | 'level' | 'verdict'> & { leftOut?: string })[]
  /** It is among the failures that fail the job. */
  blocking: boolean
}
