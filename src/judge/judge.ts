import { baselineSource } from '../job/baseline-source.js'
import type { Job } from '../job/job.js'
import { findPriority } from '../map/priority.js'
import type { Baseline } from '../model/history.js'
import type { Limit } from '../model/limit.js'
import type { MappedTest, Priority } from '../model/mapping.js'
import type { Problem } from '../model/problem.js'
import type { Recording } from '../model/recording.js'
import { type GateResult, isCounted, type Report, type Totals, type Verdict } from '../model/report.js'
import type { Gate, LocatedName, Rules } from '../model/rules.js'
import { passRateOf, totalsOf } from '../model/totals.js'
import { adviceOn } from './advice.js'
import { jobRows } from './job-rows.js'
import { type Facts, gateName, gateResult, type Judged, judgeGate, noneRan } from './judge-gate.js'
import { maxFailures, minTests, unmappedCount } from './limits.js'
import { markChanges } from './mark-changes.js'
import { reportedTest } from './reported-test.js'

export function judge(
  input: { tests: MappedTest[]; recording: Recording; problems: Problem[] },
  { rules, build, settings, problems: ofBuild = [] }: Pick<Job, 'rules' | 'build' | 'settings' | 'problems'>,
): Report {
  const { recording } = input
  const scale = scaleOf(recording, rules)
  const tests = input.tests.map(mapped => reportedTest(mapped, recording, scale))
  const totals = totalsOf(tests)
  const casesKnown =
    recording.testrail.status === 'off' ||
    input.tests.every(mapped => mapped.mapping.noMap || recording.links.has(mapped))
  const history = recording.history ?? { reason: whyNoHistory(recording, { settings, build }) }
  markChanges(tests, history)
  const facts: Facts = { tests: tests.filter(isCounted), history, scale, build, recording, casesKnown }
  const problems = [...ofBuild, ...input.problems, ...recording.problems]

  const gates = gatesOf({ rules, settings })
  const judged = gates.map(gate => ({
    gate,
    ...(failOnUnknownPriority(gate, facts, problems) ?? judgeGate(gate, facts)),
  }))
  for (const { blocking } of judged) for (const test of blocking) test.blocking = true
  const results = [...safeguards(totals, problems), ...judged.flatMap(({ results }) => results)]

  const advice = adviceOn({
    judged,
    facts,
    settings,
    withoutIds: tests.filter((_, index) => !input.tests[index]?.mapping.caseIds.length),
  })
  const jobs =
    recording.jobs && jobRows(recording.jobs, tests, problems, new Set(judged.flatMap(({ warned }) => warned ?? [])))
  return {
    version: 1,
    build,
    verdict: verdictOf(results),
    totals,
    gates: results,
    ...(jobs?.length && { jobs }),
    ...(history.baseline && { baseline: summaryOf(history.baseline) }),
    priorities: scale.map(({ name }) => name),
    testrail: recording.testrail,
    tests,
    problems: [...problems, ...advice.filter(({ message }) => !problems.some(known => known.message === message))],
  }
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

function whyNoHistory({ testrail }: Recording, job: Pick<Job, 'settings' | 'build'>): string {
  if (baselineSource(job).kind === 'off') return 'The baseline is off.'
  return testrail.status === 'off'
    ? `No baseline file is set, and TestRail was not used${testrail.reason ? `: ${testrail.reason}` : ''}.`
    : 'The baseline could not be read from TestRail.'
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
  const reason = `TestRail has no priority "${unknown.name}".`
  const results = gate.limits.map(({ limit, value }): GateResult => {
    const row = gateResult({ name: gateName(gate, limit, scale), level: 'fail', limit, value }, { reason })
    return { ...row, verdict: 'failed' }
  })
  return { results, blocking: [] }
}

/** Gates that the rules file cannot change. They are listed only when they fail. */
function safeguards(totals: Totals, problems: Problem[]): GateResult[] {
  const rows: GateResult[] = []
  for (const [kind, name] of [
    ['results', 'Problems with result files'],
    ['missing', 'Shards or stages incomplete'],
  ] as const) {
    const actual = problems.filter(problem => problem.kind === kind).length
    const limit = { ...maxFailures, key: 'maxResultProblems' }
    if (actual)
      rows.push({
        ...gateResult({ name, level: 'fail', limit, value: 0 }, { actual }),
        reason: 'Tests may be missing.',
      })
  }
  if (!totals.total) {
    const row = gateResult({ name: 'Tests found', level: 'fail', limit: minTests, value: 1 }, { actual: 0 })
    rows.push({ ...row, reason: 'No tests were found.' })
  } else if (totals.skipped === totals.total) {
    rows.push(noneRan('Tests that ran'))
  }
  return rows
}

function verdictOf(results: GateResult[]): Verdict {
  const levels = results.filter(({ verdict }) => verdict === 'failed').map(({ level }) => level)
  return levels.includes('fail') ? 'failed' : levels.includes('warn') ? 'warned' : 'passed'
}
