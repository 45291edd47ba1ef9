import { count, duration, groupDigits } from '../../lib/text/words.js'
import type { JobVerdict } from '../../model/job-verdict.js'
import type { TestRailSummary } from '../../model/recording.js'
import type { GateResult, JobResult, Report, ReportedTest, Totals, Verdict } from '../../model/report.js'
import { gatesWithoutSafeguards, safeguardReason } from './safeguards.js'

// Text about the build that all pages and messages share: the verdict, totals, gates and TestRail status.

const VERDICT_LABELS: Record<Verdict, string> = { passed: 'Passed', warned: 'Passed with warnings', failed: 'Failed' }

export function verdictLabel(verdict: Verdict): string {
  return VERDICT_LABELS[verdict]
}

/** Why the verdict is not a plain pass: `1 of 4 gates failed`, `the test command failed`, or both. */
export function verdictReason(report: Report): string | undefined {
  const { verdict, totals, gates } = report
  if (verdict === 'passed') return undefined
  if (report.stoppedBy !== undefined) return 'an error stopped the job'
  const level = verdict === 'failed' ? 'fail' : 'warn'
  const commandFailed = gates.some(gate => gate.safeguard === 'test-command' && gate.level === level)
  if (totals.total === 0 && !commandFailed) return 'no tests were found'
  const safeguard =
    totals.skipped === totals.total && level === 'warn' ? 'every test was skipped' : safeguardReason(report, level)
  return [safeguard, gatesReason(report)].filter(Boolean).join(', and ') || undefined
}

/** `1 of 4 gates failed`. Empty if no gate caused the verdict. */
export function gatesReason(report: Report): string {
  const gates = gatesWithoutSafeguards(report)
  const causes = gates.filter(gate => gate.verdict === 'failed' && gateOutcome(gate) === report.verdict).length
  if (!causes) return ''
  return `${gates.length === 1 ? 'the gate' : `${causes} of ${count(gates.length, 'gate')}`} ${report.verdict}`
}

/** The verdict and its reason: `Failed: 1 of 4 gates failed`. */
export function headline(report: Report): string {
  const reason = verdictReason(report)
  return verdictLabel(report.verdict) + (reason ? `: ${reason}` : '')
}

/** `3 failed, 118 passed (1 flaky), 2 skipped`. Errors count as failed. */
export function countsText({ total, passed, failed, error, skipped, flaky }: JobVerdict['totals']): string {
  if (total === 0) return '0 tests'
  return [
    failed + error > 0 && `${groupDigits(failed + error)} failed`,
    passed > 0 && `${groupDigits(passed)} passed${flaky > 0 ? ` (${groupDigits(flaky)} flaky)` : ''}`,
    skipped > 0 && `${groupDigits(skipped)} skipped`,
  ]
    .filter(Boolean)
    .join(', ')
}

/** ` in 4.2 s`, or an empty string if the results have no durations. */
export function durationText({ durationMs }: Totals): string {
  return durationMs > 0 ? ` in ${duration(durationMs)}` : ''
}

/**
 * The change in each total since the baseline, such as `−1.5 points`. Empty if there is no change or nothing to
 * compare.
 */
export function driftOf({ totals, baseline }: Report): Record<'passRate' | 'total' | 'durationMs', string> {
  const before = baseline?.totals ?? totals
  const signed = (change: number, format: (size: number) => string) =>
    change ? (change > 0 ? '+' : '−') + format(Math.abs(change)) : ''
  const ran = totals.total > totals.skipped && before.total > 0
  const timed = totals.durationMs > 0 && before.durationMs > 0
  const points = Math.round((totals.passRate - before.passRate) * 100) / 100
  return {
    passRate: signed(ran ? points : 0, size => count(size, 'point')),
    total: signed(totals.total - before.total, size => count(size, 'test')),
    durationMs: signed(timed ? Math.round(totals.durationMs - before.durationMs) : 0, duration),
  }
}

/** `pass rate −1.5 points, +3 tests, duration +4.2 s`. */
export function driftText(report: Report): string {
  const { passRate, total, durationMs } = driftOf(report)
  const parts = [passRate && `pass rate ${passRate}`, total, durationMs && `duration ${durationMs}`]
  return parts.filter(Boolean).join(', ') || 'same totals'
}

/** The rows of the table of jobs. A single job would only repeat the totals. */
export function listedJobs({ jobs = [] }: Report): JobResult[] {
  return jobs.length > 1 ? jobs : []
}

/** `in API`: the stage or leg that ran the test. Empty unless the report has several. */
export function inJob({ job }: Pick<ReportedTest, 'job'>, report: Report): string {
  return job && listedJobs(report).length ? `in ${job}` : ''
}

export function jobResult({ verdict, incomplete }: JobResult): string {
  return incomplete ? 'incomplete' : verdict
}

export function jobCounts({ totals, incomplete }: JobResult): string {
  return incomplete && totals.total === 0 ? 'no results' : countsText(totals)
}

export type GateOutcome = 'passed' | 'failed' | 'warned' | 'logged' | 'skipped'

/** Also used for verdicts, because every verdict is a valid gate outcome. */
export const OUTCOME_ICONS: Record<GateOutcome, string> = {
  passed: '✅',
  failed: '❌',
  warned: '⚠️',
  logged: 'ℹ️',
  skipped: '➖',
}

const FAILED_OUTCOMES: Record<GateResult['level'], GateOutcome> = { fail: 'failed', warn: 'warned', log: 'logged' }

/** A gate's verdict with its level taken into account. */
export function gateOutcome({ verdict, level }: Pick<GateResult, 'verdict' | 'level'>): GateOutcome {
  return verdict === 'failed' ? FAILED_OUTCOMES[level] : verdict
}

/** `at most 2`, `at least 90%`. */
export function gateLimit({ bound, limit, unit }: GateResult): string {
  return `${bound === 'max' ? 'at most' : 'at least'} ${groupDigits(limit)}${unit}`
}

export function gateActual({ actual, unit }: GateResult): string {
  return actual === null ? '–' : `${groupDigits(actual)}${unit}`
}

const TESTRAIL_SENTENCES: Record<TestRailSummary['status'], string> = {
  uploaded: 'Recorded in TestRail',
  partial: 'Only some results reached TestRail',
  failed: 'The results did not reach TestRail',
  off: 'Not recorded in TestRail',
  'dry-run': 'Dry run: nothing was written to TestRail',
}

/** `Recorded in TestRail.`, `Not recorded in TestRail: testrail-url is not set.` */
export function testRailSentence({ status, reason }: TestRailSummary): string {
  // Only `finish` gives a reason for a failure, and it reads instead of writing.
  const start = status === 'failed' && reason ? 'No results were read from TestRail' : TESTRAIL_SENTENCES[status]
  return `${start}${reason ? `: ${reason.replace(/\.$/, '')}` : ''}.`
}
