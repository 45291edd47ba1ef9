import { once } from '../lib/once.js'
import { capitalize, count, list } from '../lib/text/words.js'
import { findPriority } from '../map/priority.js'
import type { Build } from '../model/build.js'
import type { Tally } from '../model/history.js'
import type { Evidence, Limit, Measurement } from '../model/limit.js'
import type { Priority } from '../model/mapping.js'
import { type GateResult, isCounted, type ReportedTest } from '../model/report.js'
import type { BuildScope, Gate } from '../model/rules.js'
import { totalsOf } from '../model/totals.js'
import type { Missing } from './missing-tests.js'
import { missedScope, priorityNames, scopeOf } from './scope.js'

/** The input that all gates share. */
export interface Facts extends Pick<Evidence, 'tests' | 'history' | 'recording' | 'casesKnown'> {
  missing?: Missing[]
  scale: Priority[]
  build: Build
  /** TestRail is configured, but what a limit needs of it may not have been read. */
  isTestRailUnread: boolean
}

export interface Judged {
  gate: Gate
  results: GateResult[]
  /** The failures counted by a failed limit, unless the gate's level is `log`. */
  failures: ReportedTest[]
  /** The names of the limits that only what could not be read can break. */
  undecided: string[]
  /** The gate is for this branch and environment. */
  applies: boolean
  /** The gate's `where` matches no test, which is usually a mistake. */
  selectsNothing?: boolean
  allSkipped?: boolean
  /** No test is known to have run in its scope, and some that may belong to it were skipped. */
  mayBeAllSkipped?: boolean
}

const DEFERRED_TO_FINISH = {
  reason: 'A single shard cannot check this limit. The finish command checks it for all shards.',
}
const UNDECIDED = { reason: 'It depends on cases that could not be read from TestRail.', isUndecided: true }

export function judgeGate(gate: Gate, facts: Facts): Judged {
  const { build, scale } = facts
  const row = ({ limit, value }: Gate['limits'][number], measurement: Measurement) =>
    gateResult({ name: gateName(gate, limit, scale), level: gate.level, limit, value }, measurement)
  const judged: Judged = { gate, results: [], failures: [], undecided: [], applies: false }
  const missed = missedScope(gate, build)
  if (missed)
    return { ...judged, results: gate.limits.map(limit => row(limit, { reason: outOfScopeReason(missed, build) })) }

  const { selected, own, unknown, assumed } = scopeOf(gate, facts.tests, scale)
  const isSkipped = ({ status, alreadyPassed }: ReportedTest) => status === 'skipped' && !alreadyPassed
  const missing = facts.missing && scopeOf(gate, facts.missing, scale)
  const context = {
    ...facts,
    priorities: priorityNames(gate, scale),
    before: once(() => tallyBefore(gate, selected, facts)),
  }
  for (const entry of gate.limits) {
    const { limit } = entry
    const measure = (tests: ReportedTest[], absent = missing?.own) =>
      limit.measure({ ...context, tests, totals: totalsOf(tests), missing: absent })
    const tests = limit.countsFailure ? own.concat(assumed) : own
    let measurement = build.shard && !limit.onlyGrows ? DEFERRED_TO_FINISH : measure(tests)
    // A failure of unknown priority counts already. For other limits, the unknown tests may or may not belong here.
    if ((unknown.length || missing?.unknown.length) && !limit.countsFailure && 'actual' in measurement) {
      const withUnknown = measure(own.concat(unknown), missing?.own.concat(missing.unknown))
      const isFailed = (each: Measurement) => row(entry, each).verdict === 'failed'
      if (isFailed(measurement) !== isFailed(withUnknown)) measurement = UNDECIDED
    }
    const result = row(entry, measurement)
    judged.results.push(result)
    if ('isUndecided' in measurement && measurement.isUndecided) judged.undecided.push(result.name)
    if (!limit.countsFailure || result.verdict === 'skipped') continue

    const assumedCount = assumed.filter(limit.countsFailure).length
    if (assumedCount) {
      result.reason = [result.reason, `Counts ${count(assumedCount, 'failure')} of unknown priority.`]
        .filter(Boolean)
        .join(' ')
    }
    if (result.verdict === 'failed' && gate.level !== 'log')
      judged.failures = judged.failures.concat(tests.filter(limit.countsFailure))
  }
  return {
    ...judged,
    applies: true,
    selectsNothing: !build.shard && !selected.length && facts.tests.length > 0,
    allSkipped: own.length > 0 && !unknown.length && own.every(isSkipped) && !assumed.length,
    mayBeAllSkipped: unknown.length > 0 && own.every(isSkipped) && own.concat(unknown).some(isSkipped),
  }
}

/** Why one limit of a gate does not count a test; undefined when it does. */
export function whyNotCounted(
  test: ReportedTest,
  { gate, limit }: { gate: Gate; limit: Limit },
  { scale, build }: Pick<Facts, 'scale' | 'build'>,
): string | undefined {
  if (!isCounted(test)) return test.quarantined ? 'The test is quarantined.' : 'This is a known failure.'
  const missed = missedScope(gate, build)
  if (missed) return outOfScopeReason(missed, build)
  const { selected, own, assumed } = scopeOf(gate, [test], scale)
  if (!selected.length) return `The test does not match "${gate.where?.text}".`
  if (!own.length && !(limit.countsFailure && assumed.length))
    return `The test's priority is ${test.priority ?? 'unknown'}.`
  return build.shard && !limit.onlyGrows ? DEFERRED_TO_FINISH.reason : undefined
}

function tallyBefore(gate: Gate, selected: ReportedTest[], { history: { baseline }, scale }: Facts): Tally | undefined {
  const { where } = gate
  if (!baseline?.tests || !(where ?? gate.priorities.length)) return baseline?.counted
  // A baseline may lack the attributes that the condition needs, but it has the cases.
  const isByCase = where && (baseline.byCase ?? where.attribute === 'type')
  const cases = new Set(selected.flatMap(test => test.cases))
  const tests = baseline.tests.filter(test => isCounted(test) && (!isByCase || test.cases.some(id => cases.has(id))))
  const { own, assumed } = scopeOf(isByCase ? { ...gate, where: undefined } : gate, tests, scale)
  return totalsOf(own.concat(assumed))
}

export function gateResult(
  { name, level, limit, value }: Pick<GateResult, 'name' | 'level'> & Gate['limits'][number],
  measurement: Measurement,
): GateResult {
  const { key: measure, bound, unit } = limit
  const row = { name, level, verdict: 'skipped' as const, actual: null, limit: value, measure, bound, unit }
  if ('reason' in measurement) return { ...row, reason: measurement.reason }

  const { actual, note } = measurement
  const within = bound === 'max' ? actual <= value : actual >= value
  // Round toward the worse value, so that a failed gate never shows a value equal to its limit.
  const hundredths = Number((actual * 100).toFixed(6))
  const shown = (bound === 'max' ? Math.ceil(hundredths) : Math.floor(hundredths)) / 100
  return { ...row, verdict: within ? 'passed' : 'failed', actual: shown, ...(note && { reason: note }) }
}

export function gateName(gate: Gate, { noun }: Limit, scale: Priority[]): string {
  if (gate.name) return gate.limits.length > 1 ? `${gate.name}: ${noun}` : gate.name
  const priorities = list(gate.priorities.map(({ name }) => findPriority(name, scale)?.name ?? name))
  return [
    priorities ? `${priorities} ${noun}` : capitalize(noun),
    ...(gate.where ? [`where ${gate.where.text}`] : []),
    ...gate.builds.map(({ attribute, patterns }) => `${attribute === 'branch' ? 'on' : 'in'} ${list(patterns, 'or')}`),
  ].join(' ')
}

function outOfScopeReason({ attribute, patterns }: BuildScope, build: Build): string {
  const actual = build[attribute] ? `the ${attribute} ${build[attribute]}` : `no ${attribute}`
  return `The gate applies to the ${attribute} ${list(patterns, 'or')}, but this job has ${actual}.`
}
