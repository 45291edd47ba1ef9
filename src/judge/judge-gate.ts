import { capitalize, count, list, nameKey } from '../lib/text/words.js'
import { meets } from '../map/conditions.js'
import { findPriority, priorityTags } from '../map/priority.js'
import type { Build } from '../model/build.js'
import type { Tally } from '../model/history.js'
import type { Evidence, Limit, Measurement } from '../model/limit.js'
import type { Priority } from '../model/mapping.js'
import { type GateResult, isCounted, type ReportedTest } from '../model/report.js'
import type { BuildScope, Gate } from '../model/rules.js'
import { isFailure } from '../model/test.js'
import { totalsOf } from '../model/totals.js'
import { minPassRate, minTests } from './limits.js'

/** The input that all gates share. */
export interface Facts extends Omit<Evidence, 'totals' | 'before'> {
  scale: Priority[]
  build: Build
}

export interface Judged {
  results: GateResult[]
  /** The failures counted by a failed limit of level `fail`. */
  blocking: ReportedTest[]
  /** The same for level `warn`. */
  warned?: ReportedTest[]
  /** The gate's `where` matches no test, which is usually a mistake. */
  selectsNothing?: boolean
}

const DEFERRED_TO_FINISH = {
  reason: 'A single shard cannot check this limit. The finish command checks it for all shards.',
}

export function judgeGate(gate: Gate, facts: Facts): Judged {
  const row = ({ limit, value }: Gate['limits'][number], measurement: Measurement) =>
    gateResult({ name: gateName(gate, limit, facts.scale), level: gate.level, limit, value }, measurement)
  const missed = missedScope(gate, facts.build)
  if (missed) {
    return {
      results: gate.limits.map(limit => row(limit, { reason: outOfScopeReason(missed, facts.build) })),
      blocking: [],
    }
  }

  const { where } = gate
  const selected = where ? facts.tests.filter(test => meets(test, where)) : facts.tests
  const { own, assumed } = byPriority(selected, gate, facts.scale)
  const judged: Judged = {
    results: [],
    blocking: [],
    selectsNothing: !facts.build.shard && !selected.length && facts.tests.length > 0,
  }
  for (const entry of gate.limits) {
    const { limit } = entry
    const tests = limit.countsFailure ? own.concat(assumed) : own
    const totals = totalsOf(tests)
    const result = row(
      entry,
      facts.build.shard && !limit.onlyGrows
        ? DEFERRED_TO_FINISH
        : limit.measure({ ...facts, tests, totals, before: () => tallyBefore(gate, selected, facts) }),
    )
    judged.results.push(result)
    const assumedCount =
      limit.countsFailure && result.verdict !== 'skipped' ? assumed.filter(limit.countsFailure).length : 0
    if (assumedCount) {
      result.reason = [result.reason, `Counts ${count(assumedCount, 'failure')} of unknown priority.`]
        .filter(Boolean)
        .join(' ')
    }
    if (limit.countsFailure && result.verdict === 'failed' && gate.level !== 'log') {
      const key = gate.level === 'fail' ? 'blocking' : 'warned'
      judged[key] = (judged[key] ?? []).concat(tests.filter(limit.countsFailure))
    }
    // Warn when all the tests that a pass rate covers were skipped.
    const allSkipped = limit === minPassRate && totals.total > 0 && totals.total === totals.skipped
    if (allSkipped && gate.level !== 'log' && facts.tests.some(({ status }) => status !== 'skipped')) {
      judged.results.push(noneRan(`${result.name}: tests that ran`))
    }
  }
  return judged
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
  if (gate.where && !meets(test, gate.where)) return `The test does not match "${gate.where.text}".`
  const { own, assumed } = byPriority([test], gate, scale)
  if (!own.length && !(limit.countsFailure && assumed.length))
    return `The test's priority is ${test.priority ?? 'unknown'}.`
  return build.shard && !limit.onlyGrows ? DEFERRED_TO_FINISH.reason : undefined
}

function missedScope({ builds }: Gate, build: Build): BuildScope | undefined {
  return builds.find(scope => !scope.includes(build[scope.attribute]))
}

function tallyBefore(gate: Gate, selected: ReportedTest[], { history: { baseline }, scale }: Facts): Tally | undefined {
  const { where } = gate
  if (!baseline?.tests || !(where ?? gate.priorities.length)) return baseline?.counted
  const cases = new Set(selected.flatMap(test => test.cases))
  const isSelected = (test: ReportedTest) =>
    !where || (baseline.byCase ? test.cases.some(id => cases.has(id)) : meets(test, where))
  const { own, assumed } = byPriority(baseline.tests.filter(isCounted).filter(isSelected), gate, scale)
  return totalsOf(own.concat(assumed))
}

export function noneRan(name: string): GateResult {
  const result = gateResult({ name, level: 'warn', limit: minTests, value: 1 }, { actual: 0 })
  return { ...result, reason: 'Every test was skipped.' }
}

export function gateResult(
  { name, level, limit, value }: Pick<GateResult, 'name' | 'level'> & Gate['limits'][number],
  measurement: Measurement,
): GateResult {
  const { key: measure, bound, unit } = limit
  const row = { name, level, verdict: 'skipped' as const, actual: null, limit: value, measure, bound, unit }
  if ('reason' in measurement) return { ...row, ...measurement }
  const { actual, note } = measurement
  const within = bound === 'max' ? actual <= value : actual >= value
  // Round toward the worse value, so that a failed gate never shows a value equal to its limit.
  const hundredths = Number((actual * 100).toFixed(6))
  const shown = (bound === 'max' ? Math.ceil(hundredths) : Math.floor(hundredths)) / 100
  return { ...row, verdict: within ? 'passed' : 'failed', actual: shown, ...(note && { reason: note }) }
}

/** `own` are the tests with the gate's priorities. `assumed` are the failures of unknown priority that also count. */
function byPriority(tests: ReportedTest[], { priorities }: Gate, scale: Priority[]) {
  if (!priorities.length) return { own: tests, assumed: [] }
  const known = priorities.flatMap(({ name }) => findPriority(name, scale)?.name ?? [])
  const offScale = priorities.flatMap(({ name }) => (findPriority(name, scale) ? [] : nameKey(name)))
  const isOwn = (test: ReportedTest) =>
    known.includes(test.priority ?? '') ||
    (offScale.length > 0 && priorityTags(test).some(tag => offScale.includes(nameKey(tag))))
  const takesUnknown = offScale.length > 0 || known.includes(scale[0]?.name ?? '')
  return {
    own: tests.filter(isOwn),
    assumed: takesUnknown ? tests.filter(test => test.priority === null && isFailure(test) && !isOwn(test)) : [],
  }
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
