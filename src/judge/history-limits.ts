import type { History, Tally } from '../model/history.js'
import type { Evidence, Limit, Measurement } from '../model/limit.js'
import { isFailure } from '../model/test.js'

export const maxNewFailures: Limit = {
  key: 'maxNewFailures',
  noun: 'new failures',
  description: 'The maximum number of failed tests that did not fail in the baseline.',
  bound: 'max',
  unit: '',
  countsFailure: test => isFailure(test) && test.change !== 'still-failing',
  measure({ tests, history }) {
    const actual = tests.filter(test => maxNewFailures.countsFailure?.(test)).length
    return history.baseline || !actual ? { actual } : { actual, note: `Every failure counts as new. ${history.reason}` }
  },
}

export const maxMissing: Limit = {
  key: 'maxMissing',
  noun: 'missing tests',
  description: 'The maximum number of tests that ran in the baseline and are now absent or skipped.',
  bound: 'max',
  unit: '',
  measure({ missing, history }) {
    if (missing) return { actual: missing.length }
    return history.baseline
      ? { reason: 'The baseline was recorded by Railgate 1.0, which did not list its tests.' }
      : withoutBaseline(history)
  },
}

function withoutBaseline({ reason = 'There is no baseline.', isUnknown }: History): Measurement {
  return { reason, isUndecided: isUnknown }
}

export const maxPassRateDrop: Limit = {
  key: 'maxPassRateDrop',
  noun: 'drop in pass rate',
  description: 'The maximum drop in pass rate compared with the baseline, in percentage points.',
  bound: 'max',
  unit: ' points',
  comparesTotals: true,
  countsFailure: isFailure,
  measure: evidence =>
    // Without a failure the pass rate cannot have dropped, whatever the baseline is.
    compared(
      evidence.tests.some(isFailure) ? evidence : { ...evidence, history: { ...evidence.history, isUnknown: false } },
      (now, before) => {
        const rate = ({ passed, total, skipped }: Tally) => (100 * passed) / (total - skipped)
        // Round, so that a floating-point error cannot make 90 minus 80 exceed 10.
        return Number(Math.max(0, rate(before) - rate(now)).toFixed(9))
      },
    ),
}

export const maxDurationIncrease: Limit = {
  key: 'maxDurationIncrease',
  noun: 'increase in duration',
  description: 'The maximum increase in test duration compared with the baseline, in percent.',
  bound: 'max',
  unit: '%',
  comparesTotals: true,
  measure: evidence =>
    evidence.before()?.durationMs === 0 && evidence.before()?.total
      ? { reason: 'The baseline has no durations.' }
      : compared(evidence, (now, before) =>
          Math.max(0, (100 * (now.durationMs - before.durationMs)) / before.durationMs),
        ),
}

function compared(
  { totals, before, history }: Evidence,
  difference: (now: Tally, before: Tally) => number,
): Measurement {
  const past = before()
  if (!past) return withoutBaseline(history)
  if (totals.total === totals.skipped) return { reason: 'No test in the scope of this gate ran.' }
  return past.total === past.skipped
    ? { reason: 'No test in the scope of this gate ran in the baseline.' }
    : { actual: difference(totals, past) }
}
