import { baselineSource } from '../job/baseline-source.js'
import type { Job } from '../job/job.js'
import { findPriority, prioritiesCalled } from '../map/priority.js'
import type { Baseline, History } from '../model/history.js'
import type { Limit } from '../model/limit.js'
import type { MappedTest, Priority } from '../model/mapping.js'
import type { Problem } from '../model/problem.js'
import type { Recording } from '../model/recording.js'
import { type GateLevel, type GateResult, isCounted, type Report, type Verdict } from '../model/report.js'
import type { Gate, LocatedName, Rules } from '../model/rules.js'
import type { Results } from '../model/test.js'
import { passRateOf, totalsOf } from '../model/totals.js'
import { adviceOn } from './advice.js'
import { jobRows } from './job-rows.js'
import { type Facts, gateName, gateResult, type Judged, judgeGate } from './judge-gate.js'
import { maxFailures, unmappedCount } from './limits.js'
import { markChanges } from './mark-changes.js'
import { compareTests, toMissingTest } from './missing-tests.js'
import { reportedTest } from './reported-test.js'
import { checkSafeguards, withSafeguardLevel } from './safeguards.js'

type JudgeJob = Pick<Job, 'rules' | 'build' | 'settings' | 'problems' | 'offline'>

export function judge(input: Results<MappedTest> & { recording: Recording }, job: JudgeJob): Report {
  const { rules, build, settings } = job
  const { recording } = input
  const scale = scaleOf(recording, rules)
  const isTestRailUnread = mayLackTestRail(recording, job)
  const tests = input.tests.map(mapped => reportedTest(mapped, recording, { scale, isUnread: isTestRailUnread }))
  const totals = totalsOf(tests)
  const casesKnown =
    (recording.testrail.status === 'off' && !isTestRailUnread) ||
    input.tests.every(mapped => mapped.mapping.noMap || recording.links.has(mapped))
  const history = recording.history ?? withoutHistory(recording, job, { isTestRailUnread, hasTests: tests.length > 0 })
  markChanges(tests, history)
  const compared = build.shard
    ? undefined
    : compareTests(tests.concat(recording.beforeRetry ?? []), history.baseline, {
        cases: recording.cases,
        rules,
        isTestRailUnread,
      })
  const missing = compared?.missing
  for (const test of compared?.added ?? []) test.added = true
  const facts: Facts = {
    tests: tests.filter(isCounted),
    history,
    missing,
    scale,
    build,
    recording,
    casesKnown,
    isTestRailUnread,
  }
  const problems = [...(job.problems ?? []), ...input.problems, ...recording.problems].map(each =>
    withSafeguardLevel(each, rules),
  )

  const judged = gatesOf(job).map(gate => failOnUnknownPriority(gate, facts, problems) ?? judgeGate(gate, facts))
  const failuresAt = (level: GateLevel) =>
    judged.flatMap(({ gate, failures }) => (gate.level === level ? failures : []))
  for (const test of failuresAt('fail')) test.blocking = true
  const safeguards = checkSafeguards({ facts, tests, totals, judged, problems, rules })
  const rows = safeguards.map(({ row }) => row)
  const results = [
    ...rows.filter(({ level }) => level === 'fail'),
    ...judged.flatMap(({ results }) => results),
    ...rows.filter(({ level }) => level !== 'fail'),
  ]

  const withoutIds = tests.filter((_, index) => !input.tests[index]?.mapping.caseIds.length)
  const advice = adviceOn({ judged, facts, settings, withoutIds })
  const jobs = recording.jobs && jobRows(recording.jobs, tests, problems, new Set(failuresAt('warn')))
  return {
    version: 1,
    build,
    verdict: verdictOf(results),
    totals,
    gates: results,
    safeguards: safeguards.map(({ result }) => result),
    missing: missing?.map(toMissingTest) ?? [],
    ...(jobs?.length && { jobs }),
    ...(history.baseline && { baseline: summaryOf(history.baseline) }),
    priorities: scale.map(({ name }) => name),
    testrail: recording.testrail,
    tests,
    problems: [...problems, ...advice.filter(({ message }) => !problems.some(known => known.message === message))],
  }
}

/** Whether TestRail is configured, so that what was not read from it is unknown instead of absent. */
function mayLackTestRail({ testrail }: Recording, { settings, build, offline }: JudgeJob): boolean {
  if (testrail.status !== 'off') return true
  // A fork gets no secrets, and the URL may be one.
  const isConfigured = Boolean(settings.testrailUrl ?? (build.branch.includes(':') && settings.project))
  return isConfigured && !offline && !settings.testrailApiKey
}

/** The priorities, highest first: from TestRail if available, otherwise from the rules. */
export function scaleOf({ priorities }: Recording, rules: Rules): Priority[] {
  return priorities?.length ? priorities : rules.priorities.map(name => ({ name }))
}

/** The gates of the rules file, plus the implicit ones. */
export function gatesOf({ rules, settings }: Pick<Job, 'rules' | 'settings'>): Gate[] {
  const gates = rules.gates.length ? rules.gates : [noneAllowed(maxFailures)]
  return settings.unmapped === 'fail' ? [...gates, noneAllowed(unmappedCount)] : gates
}

function withoutHistory(
  { testrail }: Recording,
  job: JudgeJob,
  { isTestRailUnread, hasTests }: { isTestRailUnread: boolean; hasTests: boolean },
): History {
  if (baselineSource(job).kind === 'off') return { reason: 'The baseline is off.' }
  if (!hasTests && testrail.status !== 'off') return { reason: 'There are no tests to compare with a baseline.' }
  const reason =
    testrail.status === 'off'
      ? `No baseline file is set, and TestRail was not used${testrail.reason ? `: ${testrail.reason}` : ''}.`
      : 'The baseline could not be read from TestRail.'
  return { reason, isUnknown: isTestRailUnread }
}

function summaryOf({ name, url, totals }: Baseline): Report['baseline'] {
  return { name, url, totals: { total: totals.total, passRate: passRateOf(totals), durationMs: totals.durationMs } }
}

function noneAllowed(limit: Limit): Gate {
  return { level: 'fail', priorities: [], builds: [], limits: [{ limit, value: 0 }] }
}

/** A gate on a priority that TestRail does not have fails at any level, because it would match no test. */
function failOnUnknownPriority(gate: Gate, { recording, scale }: Facts, problems: Problem[]): Judged | undefined {
  const isUnknown = (named: LocatedName) =>
    recording.priorities?.length
      ? !findPriority(named.name, scale)
      : problems.some(({ code, subject }) => code === 'unknown-priority-name' && subject === named.name)
  const unknown = gate.priorities.find(isUnknown)
  if (!unknown) return undefined
  const isAmbiguous = prioritiesCalled(unknown.name, scale).length > 1
  const reason = `TestRail has ${isAmbiguous ? 'more than one' : 'no'} priority "${unknown.name}".`
  const results = gate.limits.map(({ limit, value }): GateResult => {
    const row = gateResult({ name: gateName(gate, limit, scale), level: 'fail', limit, value }, { reason })
    return { ...row, verdict: 'failed' }
  })
  return { gate, results, failures: [], undecided: [], applies: true }
}

function verdictOf(results: GateResult[]): Verdict {
  const levels = results.filter(({ verdict }) => verdict === 'failed').map(({ level }) => level)
  return levels.includes('fail') ? 'failed' : levels.includes('warn') ? 'warned' : 'passed'
}
