import { count, duration, groupDigits } from '../../lib/text/words.js'
import type { TestRailSummary } from '../../model/recording.js'
import type { GateResult, Report, Totals, Verdict } from '../../model/report.js'

// What every page and message says alike of the whole build: its verdict, totals, gates and TestRail's state.

const VERDICT_WORDS: Record<Verdict, string> = { passed: 'Passed', warned: 'Passed with warnings', failed: 'Failed' }

export function verdictWords(verdict: Verdict): string {
  return VERDICT_WORDS[verdict]
}

/** Why the verdict is not a plain pass: `1 of 4 gates failed`. */
export function verdictReason({ verdict, totals, gates, problems }: Report): string | undefined {
  if (verdict === 'passed') return undefined
  if (totals.total === 0) return 'no tests were found'
  const level = verdict === 'failed' ? 'fail' : 'warn'
  const missed = gates.filter(gate => gate.verdict === 'failed' && gate.level === level).length
  if (missed > 0) {
    const which = gates.length === 1 ? 'the gate' : `${missed} of ${count(gates.length, 'gate')}`
    return `${which} ${verdict === 'failed' ? 'failed' : 'warned'}`
  }
  if (problems.some(problem => problem.kind === 'results')) return 'results are missing'
  return totals.skipped === totals.total ? 'every test was skipped' : undefined
}

/** `Failed: 1 of 4 gates failed`, in one piece. */
export function headline(report: Report): string {
  const reason = verdictReason(report)
  return verdictWords(report.verdict) + (reason ? `: ${reason}` : '')
}

/** `3 failed, 118 passed (1 flaky), 2 skipped`. Errors count as failed. */
export function countsText({ total, passed, failed, error, skipped, flaky }: Totals): string {
  if (total === 0) return '0 tests'
  return [
    failed + error > 0 && `${groupDigits(failed + error)} failed`,
    passed > 0 && `${groupDigits(passed)} passed${flaky > 0 ? ` (${groupDigits(flaky)} flaky)` : ''}`,
    skipped > 0 && `${groupDigits(skipped)} skipped`,
  ]
    .filter(Boolean)
    .join(', ')
}

/** ` in 4.2 s`; empty when the results carry no times. */
export function tookText({ durationMs }: Totals): string {
  return durationMs > 0 ? ` in ${duration(durationMs)}` : ''
}

/** Each total's change since the baseline, such as `−1.5 points`; empty where there is none, or nothing to compare. */
export function driftOf({ totals, baseline }: Report): Record<'passRate' | 'total' | 'durationMs', string> {
  const before = baseline?.totals ?? totals
  const signed = (change: number, words: (size: number) => string) =>
    change ? (change > 0 ? '+' : '−') + words(Math.abs(change)) : ''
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

export type GateOutcome = 'passed' | 'failed' | 'warned' | 'logged' | 'skipped'

/** Every verdict is such an outcome too. */
export const OUTCOME_ICONS: Record<GateOutcome, string> = {
  passed: '✅',
  failed: '❌',
  warned: '⚠️',
  logged: 'ℹ️',
  skipped: '➖',
}

const MISSED: Record<GateResult['level'], GateOutcome> = { fail: 'failed', warn: 'warned', log: 'logged' }

/** A gate's verdict with its level taken into account. */
export function gateOutcome({ verdict, level }: Pick<GateResult, 'verdict' | 'level'>): GateOutcome {
  return verdict === 'failed' ? MISSED[level] : verdict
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
  off: 'TestRail is off',
  'dry-run': 'Dry run: nothing was written to TestRail',
}

/** `Recorded in TestRail.`, `TestRail is off: no URL was given.` */
export function testRailSentence({ status, reason }: TestRailSummary): string {
  return `${TESTRAIL_SENTENCES[status]}${reason ? `: ${reason.replace(/\.$/, '')}` : ''}.`
}
