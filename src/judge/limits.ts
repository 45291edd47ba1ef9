import type { Limit, Measurement } from '../model/limit.js'
import { isFailure } from '../model/test.js'
import { maxDurationIncrease, maxNewFailures, maxPassRateDrop } from './history-limits.js'

const EMPTY_SCOPE = { reason: 'No test is in its scope.' }
const CASES_UNKNOWN = { reason: 'The cases could not be read from TestRail.' }

export const maxFailures: Limit = {
  key: 'maxFailures',
  noun: 'failures',
  description: 'The most tests that may fail or end in an error.',
  bound: 'max',
  unit: '',
  blames: isFailure,
  onlyGrows: true,
  measure: ({ totals }) => ({ actual: totals.failed + totals.error }),
}

export const minPassRate: Limit = {
  key: 'minPassRate',
  noun: 'pass rate',
  description: 'The least percentage of tests that must pass; skipped tests are left out.',
  bound: 'min',
  unit: '%',
  blames: isFailure,
  measure({ totals: { total, passed, skipped } }) {
    if (!total) return EMPTY_SCOPE
    return total === skipped ? { reason: 'Every test in its scope was skipped.' } : percent(passed, total - skipped)
  },
}

export const minTests: Limit = {
  key: 'minTests',
  noun: 'tests',
  description: 'The fewest tests that the results must hold, skipped ones included.',
  bound: 'min',
  unit: '',
  measure: ({ totals }) => ({ actual: totals.total }),
}

const maxSkipped: Limit = {
  key: 'maxSkipped',
  noun: 'skipped tests',
  description: 'The most tests that may be skipped.',
  bound: 'max',
  unit: '',
  onlyGrows: true,
  measure: ({ totals }) => ({ actual: totals.skipped }),
}

const maxFlaky: Limit = {
  key: 'maxFlaky',
  noun: 'flaky tests',
  description: 'The most tests that may pass only after failing.',
  bound: 'max',
  unit: '',
  onlyGrows: true,
  measure: ({ totals }) => ({ actual: totals.flaky }),
}

const maxUnmapped: Limit = {
  key: 'maxUnmapped',
  noun: 'unmapped tests',
  description: 'The highest percentage of tests that may have no case.',
  bound: 'max',
  unit: '%',
  measure({ totals, casesKnown }) {
    if (!casesKnown) return CASES_UNKNOWN
    return totals.total ? percent(totals.unmapped, totals.total) : EMPTY_SCOPE
  },
}

const minReported: Limit = {
  key: 'minReported',
  noun: 'cases reported',
  description: "The least percentage of the run's cases that must have a result.",
  bound: 'min',
  unit: '%',
  measure({ recording: { coverage, testrail } }) {
    if (!coverage) return { reason: testrail.status === 'off' ? 'TestRail is off.' : 'No run was read from TestRail.' }
    return coverage.cases ? percent(coverage.reported, coverage.cases) : { reason: 'The run holds no cases.' }
  },
}

/** The limits that a gate of the rules file can have. */
export const LIMITS: Limit[] = [
  maxFailures,
  minPassRate,
  minTests,
  maxSkipped,
  maxFlaky,
  maxUnmapped,
  minReported,
  maxNewFailures,
  maxPassRateDrop,
  maxDurationIncrease,
]

/** Behind `unmapped: fail`: a count tells more than a percentage. */
export const unmappedCount: Limit = {
  ...maxUnmapped,
  onlyGrows: true,
  unit: '',
  measure: ({ totals, casesKnown }) => (casesKnown ? { actual: totals.unmapped } : CASES_UNKNOWN),
}

function percent(part: number, whole: number): Measurement {
  return { actual: (100 * part) / whole }
}
