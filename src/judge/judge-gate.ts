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

/** What every gate is judged on. */
export interface Facts extends Omit<Evidence, 'totals' | 'before'> {
  scale: Priority[]
  build: Build
}

export interface Judged {
  results: GateResult[]
  /** The failures that a failed limit of level `fail` counts. */
  blocking: ReportedTest[]
  /** The gate's `where` holds for no test, which is more often a slip than meant. */
  selectsNothing?: boolean
}

const LEFT_TO_FINISH = { reason: 'A shard cannot tell; finish judges it over all of them.' }

export function judgeGate(gate: Gate, facts: Facts): Judged {
  const row = ({ limit, value }: Gate['limits'][number], measurement: Measurement) =>
    gateResult({ name: gateName(gate, limit, facts.scale), level: gate.level, limit, value }, measurement)
  const missed = missedScope(gate, facts.build)
  if (missed) {
    return { results: gate.limits.map(limit => row(limit, { reason: whyNot(missed, facts.build) })), blocking: [] }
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
    const tests = limit.blames ? own.concat(assumed) : own
    const totals = totalsOf(tests)
    const result = row(
      entry,
      facts.build.shard && !limit.onlyGrows
        ? LEFT_TO_FINISH
        : limit.measure({ ...facts, tests, totals, before: () => tallyBefore(gate, selected, facts) }),
    )
    judged.results.push(result)
    const guessed = limit.blames && result.verdict !== 'skipped' ? assumed.filter(limit.blames).length : 0
    if (guessed) {
      result.reason = [result.reason, `Counts ${count(guessed, 'failure')} of unknown priority.`]
        .filter(Boolean)
        .join(' ')
    }
    if (limit.blames && result.verdict === 'failed' && gate.level === 'fail') {
      judged.blocking = judged.blocking.concat(tests.filter(limit.blames))
    }
    // Skipping the very tests that a pass rate is about must not go unnoticed.
    const unproven = limit === minPassRate && totals.total > 0 && totals.total === totals.skipped
    if (unproven && gate.level !== 'log' && facts.tests.some(({ status }) => status !== 'skipped')) {
      judged.results.push(noneRan(`${result.name}: tests that ran`))
    }
  }
  return judged
}

/** Why one limit of a gate does not count a test; undefined when it does. */
export function whyLeftOut(
  test: ReportedTest,
  { gate, limit }: { gate: Gate; limit: Limit },
  { scale, build }: Pick<Facts, 'scale' | 'build'>,
): string | undefined {
  if (!isCounted(test)) return test.quarantined ? 'The test is quarantined.' : 'The failure is a known one.'
  const missed = missedScope(gate, build)
  if (missed) return whyNot(missed, build)
  if (gate.where && !meets(test, gate.where)) return `The test does not meet "${gate.where.text}".`
  const { own, assumed } = byPriority([test], gate, scale)
  if (!own.length && !(limit.blames && assumed.length)) return `The test's priority is ${test.priority ?? 'unknown'}.`
  return build.shard && !limit.onlyGrows ? LEFT_TO_FINISH.reason : undefined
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
  // Rounded towards the worse, so that a failed gate never shows its own limit.
  const hundredths = Number((actual * 100).toFixed(6))
  const shown = (bound === 'max' ? Math.ceil(hundredths) : Math.floor(hundredths)) / 100
  return { ...row, verdict: within ? 'passed' : 'failed', actual: shown, ...(note && { reason: note }) }
}

/** The gate's `own` tests, and the failures of unknown priority that are `assumed` to be among them. */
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

function whyNot({ attribute, patterns }: BuildScope, build: Build): string {
  const actual = build[attribute] ? `this is ${build[attribute]}` : `this job has none`
  return `It is for the ${attribute} ${list(patterns, 'or')}, and ${actual}.`
}
