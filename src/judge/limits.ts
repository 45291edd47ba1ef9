import type { Limit, Measurement } from '../model/limit.js'
import { isFailure } from '../model/test.js'
import { maxDurationIncrease, maxMissing, maxNewFailures, maxPassRateDrop } from './history-limits.js'

const EMPTY_SCOPE = { reason: 'No test is in the scope of this gate.' }
const CASES_UNKNOWN = { reason: 'The cases could not be read from TestRail.', isUndecided: true }

export const maxFailures: Limit = {
  key: 'maxFailures',
  noun: 'failures',
  description: 'The maximum number of tests that may fail or end in an error.',
  bound: 'max',
  unit: '',
  countsFailure: isFailure,
  onlyGrows: true,
  measure: ({ totals }) => ({ actual: totals.failed + totals.error }),
}

export const minPassRate: Limit = {
  key: 'minPassRate',
  noun: 'pass rate',
  description: 'The minimum percentage of tests that must pass. Skipped tests are not counted.',
  bound: 'min',
  unit: '%',
  countsFailure: isFailure,
  measure({ totals: { total, passed, skipped } }) {
    if (!total) return EMPTY_SCOPE
    return total === skipped
      ? { reason: 'Every test in the scope of this gate was skipped.' }
      : percent(passed, total - skipped)
  },
}

export const minTests: Limit = {
  key: 'minTests',
  noun: 'tests',
  description: 'The minimum number of tests that the results must contain, including skipped tests.',
  bound: 'min',
  unit: '',
  measure: ({ totals }) => ({ actual: totals.total }),
}

const maxSkipped: Limit = {
  key: 'maxSkipped',
  noun: 'skipped tests',
  description: 'The maximum number of tests that may be skipped.',
  bound: 'max',
  unit: '',
  onlyGrows: true,
  measure: ({ totals }) => ({ actual: totals.skipped }),
}

const maxFlaky: Limit = {
  key: 'maxFlaky',
  noun: 'flaky tests',
  description: 'The maximum number of tests that may pass only after failing.',
  bound: 'max',
  unit: '',
  onlyGrows: true,
  measure: ({ totals }) => ({ actual: totals.flaky }),
}

const maxUnmapped: Limit = {
  key: 'maxUnmapped',
  noun: 'unmapped tests',
  description: 'The maximum percentage of tests that may have no case.',
  bound: 'max',
  unit: '%',
  measure({ totals, casesKnown }) {
    if (!casesKnown) return CASES_UNKNOWN
    return totals.total ? percent(totals.unmapped, totals.total) : EMPTY_SCOPE
  },
}

export const minReported: Limit = {
  key: 'minReported',
  noun: 'cases reported',
  description: "The minimum percentage of the run's cases that must have a result.",
  bound: 'min',
  unit: '%',
  measure({ recording: { coverage, testrail }, priorities, isTestRailUnread }) {
    if (!coverage) {
      const reason = `No run was read from TestRail${testrail.reason ? `: ${testrail.reason}` : ''}.`
      return { reason, isUndecided: isTestRailUnread && testrail.status !== 'dry-run' }
    }
    const parts = priorities.length ? priorities.flatMap(name => coverage.byPriority?.get(name) ?? []) : [coverage]
    const sum = (key: 'cases' | 'reported') => parts.reduce((total, part) => total + part[key], 0)
    if (sum('cases')) return percent(sum('reported'), sum('cases'))
    return { reason: priorities.length ? 'The run contains no case of this priority.' : 'The run contains no cases.' }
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
  maxMissing,
  maxPassRateDrop,
  maxDurationIncrease,
]

/** Implements `unmapped: fail`, where a count is more useful than a percentage. */
export const unmappedCount: Limit = {
  ...maxUnmapped,
  onlyGrows: true,
  unit: '',
  measure: ({ totals, casesKnown }) => (casesKnown ? { actual: totals.unmapped } : CASES_UNKNOWN),
}

function percent(part: number, total: number): Measurement {
  return { actual: (100 * part) / total }
}
