import type { GateResult } from '../../model/report.js'
import type { Status } from '../../model/test.js'

/** What happens to one test, and why. Each `why` is human-readable text. */
export interface Explanation {
  name: string
  status: Status
  resultFile: string
  /** `tests/cart.spec.js:12`. */
  source?: string
  /** The matching rules in the order in which they apply, each with its location: `railgate.yml:14`. */
  rules: { key: string; at: string }[]
  /** Absent for a test that a rule ignores. */
  fate?: TestDetails
}

export interface TestDetails {
  case: { ids: number[]; why: string; automationId: string; section: string[]; title: string }
  priority: { name: string | null; why: string }
  /** The status that would be posted to TestRail, or null if nothing would be posted. */
  posts: { status: string | null; why: string }
  attachments: string[]
  /** One entry per gate limit. `leftOut` is the reason why the limit does not count this test. */
  gates: (Pick<GateResult, 'name' | 'level' | 'verdict'> & { leftOut?: string })[]
  /** Whether this test is one of the failures that fail the job. */
  blocking: boolean
}
