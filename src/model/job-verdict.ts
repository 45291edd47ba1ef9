import type { Totals, Verdict } from './report.js'

/** What one job tells the others with which it shares a check or a comment. Fields may be added, but never changed. */
export interface JobVerdict {
  /** Unique to one publication. */
  id: string
  /** Equal for verdicts that can replace one another: the same job and step, for the same event and branch. */
  key: string
  /** The key of the comment that shows it, and its pull request. Empty if there is none. */
  comment: string
  /** The build's place in the order of builds. */
  order: number
  buildId: string
  attempt: number
  instance: string
  /** A digest of the tests' names, which can tell two calls of a reusable workflow apart. Empty without tests. */
  tests: string
  /** When it was published, in milliseconds. */
  time: number

  label: string
  workflow: string
  event: string
  step: string
  verdict: Verdict
  reason: string
  totals: Pick<Totals, 'total' | 'passed' | 'failed' | 'error' | 'skipped' | 'flaky'>
  /** It comes from `finish`, so other jobs may have the same tests. */
  isCombined: boolean
  /** The errors, safeguards and gates that caused the verdict. */
  causes: string[]
  /** The number of blocking failures, of which `failures` has the first. */
  blocking: number
  failures: BlockingFailure[]
  buildUrl: string
  reportUrl: string
  testRailUrl: string
}

export interface BlockingFailure {
  name: string
  message: string
  priority: string
  cases: number[]
  /** Empty unless the file is in the repository. */
  file: string
  line: number
}

/** A verdict that still counts. `isInDoubt`: a later verdict may be that of its re-run, or that of an identical job. */
export type CurrentVerdict = JobVerdict & { isInDoubt?: boolean }

export const VERDICTS = ['passed', 'warned', 'failed'] as const satisfies Verdict[]

/** Higher for a worse verdict. */
export function severity({ verdict }: { verdict: Verdict }): number {
  return VERDICTS.indexOf(verdict)
}

export function worstVerdict(jobs: readonly { verdict: Verdict }[]): Verdict {
  return VERDICTS.findLast(verdict => jobs.some(job => job.verdict === verdict)) ?? 'passed'
}
