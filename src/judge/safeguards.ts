import { truncateEnd } from '../lib/text/cut.js'
import { count, groupDigits, list } from '../lib/text/words.js'
import { ADDED_IN_TESTRAIL } from '../model/history.js'
import type { Problem } from '../model/problem.js'
import type { GateLevel, GateResult, ReportedTest, SafeguardResult, Totals } from '../model/report.js'
import type { Rules } from '../model/rules.js'
import { SAFEGUARD_CODES, type SafeguardCode } from '../model/safeguard.js'
import { fullName, isFailure } from '../model/test.js'
import { type Facts, gateName, type Judged } from './judge-gate.js'
import { minPassRate } from './limits.js'

/** What the safeguards look at. */
export interface Situation {
  facts: Facts
  /** All tests, including those that no gate counts. */
  tests: ReportedTest[]
  totals: Totals
  judged: Judged[]
  problems: Problem[]
  rules: Rules
}

interface Finding {
  /** The cause and the remedy. */
  message: string
  /** No rules file can set a lower level for it. */
  minimum?: GateLevel
  /** What its row shows in place of the number of findings. */
  row?: Partial<GateResult>
}

interface Safeguard {
  /** The name of its row among the gates. */
  name: string
  level: GateLevel
  find(situation: Situation): Finding[]
}

const MAX_MISSING_SHARE = 0.2
const MAX_LISTED = 3
const LEVELS: GateLevel[] = ['log', 'warn', 'fail']
const UNREAD = { measure: 'maxResultProblems' }
const NONE = { measure: 'minTests', bound: 'min', actual: 0, limit: 1 } as const

const SAFEGUARDS: Record<SafeguardCode, Safeguard> = {
  'test-command': { name: 'Test command failed', level: 'fail', find: withCode('test-command') },
  'missing-results': {
    name: 'Problems with result files',
    level: 'fail',
    find: situation => [...withKind('results', situation), ...withCode('missing-results')(situation)],
  },
  'empty-results': {
    name: 'Result files without tests',
    level: 'warn',
    find: situation => [...noTests(situation), ...withCode('empty-results')(situation)],
  },
  'missing-jobs': {
    name: 'Shards or stages incomplete',
    level: 'fail',
    find: situation => [...withKind('missing', situation), ...withCode('missing-jobs')(situation)],
  },
  'missing-tests': { name: 'Tests missing since the baseline', level: 'warn', find: missingTests },
  'nothing-judged': { name: 'Nothing judged', level: 'warn', find: nothingJudged },
  'unknown-priority': { name: 'Gates not decided', level: 'warn', find: undecidedGates },
}

/** The safeguards that fire, each with its row among the gates. */
export function checkSafeguards(situation: Situation): { result: SafeguardResult; row: GateResult }[] {
  return SAFEGUARD_CODES.flatMap(code => {
    const findings = SAFEGUARDS[code].find(situation)
    if (!findings.length) return []
    const levels = [levelOf(code, situation.rules), ...findings.flatMap(({ minimum }) => minimum ?? [])]
    const level = LEVELS.findLast(each => levels.includes(each)) ?? 'fail'
    const rest = findings.length > MAX_LISTED ? [`… and ${groupDigits(findings.length - MAX_LISTED)} more.`] : []
    const message = [...findings.slice(0, MAX_LISTED).map(each => each.message), ...rest].join(' ')
    const row: GateResult = {
      name: SAFEGUARDS[code].name,
      level,
      verdict: 'failed',
      actual: findings.length,
      limit: 0,
      measure: code,
      bound: 'max',
      unit: '',
      ...findings[0]?.row,
      reason: message,
      safeguard: code,
    }
    return { result: { code, level, message }, row }
  })
}

function levelOf(code: SafeguardCode, { safeguards }: Rules): GateLevel {
  return safeguards[code] ?? SAFEGUARDS[code].level
}

/** A problem that a safeguard reports is as serious as the rules file makes that safeguard. */
export function withSafeguardLevel(problem: Problem, rules: Rules): Problem {
  const code = SAFEGUARD_CODES.find(each => each === problem.code)
  if (!code || problem.kind) return problem
  const level = ({ fail: 'error', warn: 'warning', log: 'notice' } as const)[levelOf(code, rules)]
  return { ...problem, level }
}

function withCode(code: SafeguardCode) {
  return ({ problems }: Situation): Finding[] => problems.filter(each => each.code === code && !each.kind)
}

function withKind(kind: Problem['kind'], { problems }: Situation): Finding[] {
  return problems.filter(each => each.kind === kind).map(({ message }) => ({ message, minimum: 'fail', row: UNREAD }))
}

function noTests({ totals }: Situation): Finding[] {
  const message = 'No tests were found. Check that the tests ran, and that the rules do not ignore them all.'
  return totals.total ? [] : [{ message, minimum: 'fail', row: { name: 'Tests found', ...NONE } }]
}

function missingTests({ facts: { missing, history, scale }, tests, totals }: Situation): Finding[] {
  const { baseline } = history
  // A run that is the baseline by its id also has the results of people and of other jobs.
  if (!baseline || !totals.total || (baseline.byCase && !baseline.isLegacy)) return []
  // People's results are never missing, so they must not make the share smaller.
  const manual = baseline.tests?.filter(({ job, status }) => job === ADDED_IN_TESTRAIL && status !== 'skipped') ?? []
  const before = baseline.totals.total - baseline.totals.skipped - manual.length
  const absent =
    missing?.length ?? before - tests.filter(test => test.status !== 'skipped' || test.alreadyPassed).length
  const highest = scale[0]?.name
  const important = missing?.filter(test => test.priority === highest) ?? []
  const isMany = absent > before * MAX_MISSING_SHARE
  if (!important.length && !isMany) return []

  const names = list(
    (important.length ? important : (missing ?? [])).map(test => `"${truncateEnd(fullName(test), 100)}"`),
    'and',
    MAX_LISTED,
  )
  const subject = isMany
    ? `${groupDigits(absent)} of the ${count(before, 'test')}`
    : count(important.length, `${highest} test`)
  const lead = important.length && isMany ? ', including' : ':'
  const message =
    `${subject} that ran in ${baseline.name} did not run in this build${names && `${lead} ${names}`}. ` +
    'Look for a skip, a filter such as .only, or a test run that stopped early. ' +
    'If a test was renamed, give it the id of its case. If it was removed on purpose, delete its case in TestRail or add a rule with "ignore: true". ' +
    'If this job is meant to run only some tests, set "baseline" to "off".'
  return [{ message, row: { actual: absent } }]
}

function nothingJudged({ facts, tests, totals, judged }: Situation): Finding[] {
  if (!totals.total) return []
  const remedy = 'Look for a skip or a filter such as .only.'
  const hasPass = tests.some(({ status, alreadyPassed }) => status === 'passed' || alreadyPassed)
  if (totals.skipped === totals.total && !hasPass) {
    return [{ message: `Every test was skipped. ${remedy}`, minimum: 'warn', row: { name: 'Tests that ran', ...NONE } }]
  }
  // One shard may well have only the skipped or the failing tests.
  if (facts.build.shard) return []

  const findings = judged.flatMap(({ gate, allSkipped }): Finding[] => {
    const limits = gate.limits.map(({ limit }) => limit).filter(limit => limit.countsFailure)
    const limit = limits.includes(minPassRate) ? minPassRate : limits[0]
    if (!allSkipped || !limit || gate.level === 'log') return []
    const name = gateName(gate, limit, facts.scale)
    const message = `Every test in the scope of the gate "${name}" was skipped. ${remedy}`
    return [
      {
        message,
        minimum: limit === minPassRate ? 'warn' : undefined,
        row: { name: `${name}: tests that ran`, ...NONE },
      },
    ]
  })
  const isStopped = judged.some(({ results }) =>
    results.some(({ verdict, level }) => verdict === 'failed' && level === 'fail'),
  )
  const failures = facts.tests.filter(isFailure).length
  if (failures && !judged.some(({ applies, selectsNothing }) => applies && !selectsNothing)) {
    const message = `${count(failures, 'test')} failed, but no gate applies to this build. Check the "branch", "environment" and "where" of your gates, or add a gate without them.`
    findings.push({ message })
  } else if (!isStopped && !hasPass) {
    findings.push({
      message:
        'No test passed, and no gate failed. Check that "knownFailures", quarantine and the gates do not excuse every failure.',
    })
  }
  return findings
}

function undecidedGates({ facts, judged, rules }: Situation): Finding[] {
  const names = judged.flatMap(({ gate, undecided }) => (gate.level === 'log' ? [] : undecided))
  // A safeguard that would fail the build needs its evidence as much as a gate does.
  if (levelOf('missing-tests', rules) === 'fail' && facts.history.isUnknown && !facts.build.shard)
    names.push(SAFEGUARDS['missing-tests'].name)
  if (
    levelOf('nothing-judged', rules) === 'fail' &&
    !facts.build.shard &&
    judged.some(({ mayBeAllSkipped }) => mayBeAllSkipped)
  )
    names.push(SAFEGUARDS['nothing-judged'].name)
  if (!names.length) return []
  const message =
    `${list(names.map(name => `"${name}"`))} could not be decided, because priorities or earlier results could not be read from TestRail. ` +
    'Run the step again when TestRail is available and the API key is set.'
  return [{ message, row: { actual: names.length } }]
}
