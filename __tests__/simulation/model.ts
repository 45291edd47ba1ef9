// What a verdict may be, worked out from what really happened. It follows the manual, and shares no code with src/.
//
// An execution is one attempt of one job: `{ tests, trouble, delivered }`. Its tests are those in its result files, as
// `{ name, caseId, outcome }`. `delivered` is `yes`, `no`, or `maybe` if the upload was cut off. Where the model cannot
// know what arrived, it lists every possibility, and demands only what holds in all of them.

const hasRun = test => test.outcome !== 'skipped'
const hasFailed = test => test.outcome === 'failed'
const isSame = (one, other) => one.name === other.name || (one.caseId && one.caseId === other.caseId)

export class Model {
  /** The priority of each case that exists. */
  priorities = new Map()
  /** Every verdict that could become a baseline. */
  history = []

  constructor(rules, highestPriority) {
    this.rules = rules
    this.highestPriority = highestPriority
  }

  /** What is demanded of a `report`. */
  report({ build, series, isShard, execution, isUp }) {
    const [tests, lost] = [execution.tests, lostEvidence(execution)]
    const demands = this.demands({ build, series, isShard, isUp }, [{ tests, lost }])
    if (!isShard) this.remember(build, series, execution.delivered, [{ tests, lost }])
    return { ...demands, isGreen: demands.isGreen && !execution.trouble }
  }

  /** What is demanded of `finish`. `jobs` has each job's executions, oldest first. `manual` are people's results. */
  finish({ build, jobs, manual, isUp, delivered, isOnDisk, hasExpect }) {
    const ofJobs = jobs.map(executions => (isOnDisk ? executions.slice(-1) : mayHaveArrived(executions)))
    const possible = combinations(ofJobs).map(executions => ({
      tests: executions.flatMap(execution => execution?.tests ?? []),
      lost: executions.flatMap(execution => (execution ? lostEvidence(execution) : 'a job did not report')),
    }))
    // People's results count for the cases that no job reported. They can add to a total, but excuse nothing.
    const withManual = possible.map(each => ({
      ...each,
      manual: manual.filter(({ caseId }) => !each.tests.some(test => test.caseId === caseId)),
    }))
    // A test whose case has been deleted since keeps its priority, if its job could read it.
    const withKeptPriorities = [...possible, ...withManual].map(each => ({
      ...each,
      tests: each.tests.map(test => ({ ...test, priority: test.priorityWhenRun })),
    }))
    const demands = this.demands({ build, series: 'finish', isUp }, [...possible, ...withManual, ...withKeptPriorities])
    const latest = jobs.map(executions => executions.at(-1))
    const allArrived = latest.every(execution => execution.delivered === 'yes')
    this.remember(build, 'finish', delivered === 'yes' && !allArrived ? 'maybe' : delivered, possible)

    // Accepted limit: in an outage, finish can vouch only for the stages on its own disk, and only with `expect`.
    const canKnow = isOnDisk ? hasExpect || (isUp && allArrived) : isUp && allArrived
    const isGreen = canKnow && !latest.some(execution => execution.trouble) && !manual.some(hasFailed)
    return { ...demands, isGreen: demands.isGreen && isGreen, isUp: isUp && allArrived }
  }

  demands(step, possible) {
    const baselines = step.isShard ? [undefined] : this.baselines(step)
    const found = possible.flatMap(seen => baselines.map(baseline => this.objections(step, seen, baseline)))
    // Accepted limit: without TestRail, nothing shows what only a warning about priorities or the baseline would say.
    const binding = found.map(objections => objections.filter(each => step.isUp || !each.needsTestRail))
    return {
      objections: binding.every(each => each.length) ? binding[0].map(({ text }) => text) : [],
      isRed: binding.every(each => each.some(({ isRed }) => isRed)),
      isGreen: found.every(each => !each.length) && !possible.some(({ tests }) => tests.some(hasFailed)),
      isUp: step.isUp,
    }
  }

  /** The reasons why a plain `passed` would be wrong. */
  objections({ build, isShard }, { tests, lost, manual = [] }, baseline) {
    const found = lost.map(text => ({ text }))
    const object = (text, more = {}) => found.push({ text, ...more })
    const all = [...tests, ...manual]
    // Accepted limit: nothing is missing until a baseline exists.
    const missing = baseline ? this.missing(tests, baseline) : []
    const gates = (this.rules.gates ?? [{ maxFailures: 0 }]).filter(
      gate => !gate.branch || gate.branch === build.branch,
    )

    for (const gate of gates) {
      const inScope = test => !gate.priority || (this.priorities.get(test.caseId) ?? test.priority) === gate.priority
      const own = all.filter(inScope)
      const [ran, failed] = [own.filter(hasRun), own.filter(hasFailed)]
      const isNew = test => !baseline?.some(past => isSame(past, test) && hasFailed(past))
      const broken = {
        maxFailures: failed.length > gate.maxFailures,
        maxSkipped: own.length - ran.length > gate.maxSkipped,
        // A shard leaves the other limits to finish.
        ...(!isShard && {
          minPassRate: 100 * (ran.length - failed.length) < gate.minPassRate * ran.length,
          minTests: own.length < gate.minTests,
          maxNewFailures: failed.filter(isNew).length > gate.maxNewFailures,
          maxMissing: missing.filter(inScope).length > gate.maxMissing,
        }),
      }
      for (const limit of Object.keys(broken).filter(key => broken[key])) {
        const isRed = gate.level !== 'warn' && ['maxFailures', 'minPassRate', 'maxNewFailures'].includes(limit)
        object(`${limit} of ${JSON.stringify(gate)} is broken`, { isRed })
      }
      const judgesFailures = ['maxFailures', 'minPassRate', 'maxNewFailures'].some(limit => limit in gate)
      if (!isShard && judgesFailures && own.length && !ran.length)
        object(`every test of ${JSON.stringify(gate)} was skipped`, { needsTestRail: Boolean(gate.priority) })
    }

    if (!all.some(hasRun)) object('no test ran')
    if (isShard) return found
    if (!all.some(test => test.outcome === 'passed')) object('no test passed')
    if (!gates.length && all.some(hasFailed)) object('tests failed, and no gate applies')
    const isImportant = test => this.priorities.get(test.caseId) === this.highestPriority
    if (missing.some(isImportant) || missing.length > baseline?.filter(hasRun).length / 5) {
      object(`missing: ${missing.map(({ name }) => name).join(', ')}`, {
        needsTestRail: this.rules.safeguards?.['missing-tests'] !== 'fail',
      })
    }
    return found
  }

  /** A test that two legs ran must run twice again. */
  missing(tests, baseline) {
    const left = tests.filter(hasRun)
    return baseline.filter(hasRun).filter(past => {
      const at = left.findIndex(test => isSame(past, test))
      if (at >= 0) left.splice(at, 1)
      return at < 0 && (!past.caseId || this.priorities.has(past.caseId))
    })
  }

  remember(build, series, delivered, possible) {
    if (delivered !== 'no' && !build.pullRequest) this.history.push({ build, series, delivered, possible })
  }

  /** For main itself, the baseline is from before the first build of the commit that can still be found. */
  baselines({ build, series }) {
    const ofSeries = this.history.filter(each => each.series === series)
    if (build.pullRequest) return latestComplete(ofSeries)
    const isSameCommit = each => each.build.commit === build.commit
    const firstIds = [build.id, ...this.history.filter(isSameCommit).map(each => each.build.id)]
    return [...new Set(firstIds.filter(id => id <= build.id))].flatMap(id =>
      latestComplete(ofSeries.filter(each => each.build.id < id && !isSameCommit(each))),
    )
  }
}

/** The tests of the complete build that started last, and of each later build that may have arrived complete. */
function latestComplete(history) {
  const past = history.toReversed().sort((a, b) => b.build.id - a.build.id)
  const candidates = []
  for (const entry of past) {
    const { build, delivered, possible } = entry
    const usable = possible.filter(({ lost }) => lost.every(text => text === EMPTY_FILE))
    candidates.push(...usable.map(({ tests }) => tests))
    const isLatestAttempt = past.find(each => each.build === build) === entry
    // Accepted limit: a repeated build of an old commit may be passed over for a newer commit that reported after it.
    const isRepeat = build.change.startsWith('the commit of')
    const isLate = each => each.build.id < build.id && each.build.commit !== build.commit
    const mayBeHidden = isRepeat && history.slice(history.findIndex(each => each.build === build)).some(isLate)
    const isComplete = delivered === 'yes' && possible.every(({ lost }) => !lost.length)
    if (isLatestAttempt && isComplete && !mayBeHidden) return candidates
  }
  return [...candidates, undefined]
}

const EMPTY_FILE = 'a result file is empty'
const LOST = {
  'no file': 'the runner died before it wrote a file',
  'one file absent': 'a result file is absent',
  'one file empty': EMPTY_FILE,
  'runner killed': 'the runner was killed',
  'runner failed': 'the runner failed before its last test',
}

function lostEvidence({ trouble, tests }) {
  // Accepted limit: a runner that stops after a failure ends like any failed run. Only the baseline shows the rest.
  if (trouble === 'runner failed' && tests.some(hasFailed)) return []
  return trouble in LOST ? [LOST[trouble]] : []
}

/** Accepted limit: an attempt that never reached TestRail leaves finish with the attempt before it. */
function mayHaveArrived(executions) {
  const lastSure = executions.findLastIndex(({ delivered }) => delivered === 'yes')
  return [executions[lastSure], ...executions.slice(lastSure + 1).filter(({ delivered }) => delivered === 'maybe')]
}

function combinations([first, ...rest]) {
  return first ? combinations(rest).flatMap(others => first.map(each => [each, ...others])) : [[]]
}

/** Properties 1 and 2. Returns the one that the command's result violates, if any. */
export function checkVerdict({ objections, isRed, isGreen, isUp }, { verdict, exitCode }) {
  if (objections.length && (verdict === 'passed' || (isRed && !exitCode)))
    return {
      property: 1,
      message: `The verdict is ${verdict} with exit code ${exitCode}, but ${objections.join('; ')}.`,
    }
  if (isGreen && (exitCode || (isUp && verdict !== 'passed')))
    return { property: 2, message: `A complete, all-green build is ${verdict} with exit code ${exitCode}.` }
  return undefined
}
