import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startSandbox } from '../../src/sandbox/sandbox.js'
import { newWorkspace, runCommand, runTests, SERVICES } from './ci.js'
import { LAYOUTS } from './layouts.js'
import { checkVerdict, Model } from './model.js'
import { STANDARD } from './profiles.js'
import { randomFrom } from './random.js'
import { Repository } from './repository.js'
import { rulesFiles } from './rules-files.js'
import { TestRail } from './testrail.js'

export const BUILDS_PER_WEEK = 20
const MAX_RUNNING = 3
const MAX_ATTEMPTS = 3
/** Concurrent requests would make the same seed cut off an upload at different places. */
const SETTINGS = { timeout: '20', concurrency: '1' }

const ODDS = {
  outage: 0.07,
  fork: 0.15,
  // A new build of main on an older commit, as after a reset.
  olderCommit: 0.5,
  edit: 0.25,
  flaky: 0.01,
  testRail: { brief: 0.04, cut: 0.04, down: 0.02 },
  trouble: {
    'no file': 0.015,
    'one file absent': 0.015,
    'one file empty': 0.015,
    'runner killed': 0.015,
    'runner failed': 0.025,
    'job killed': 0.02,
    'job killed in upload': 0.02,
  },
}

/**
 * Simulates one team with a TestRail of its own, up to the first violation of a property. `layout`, `rules` and `odds`
 * replace what the seed would draw. `safeguards` goes into the rules file, and the model is not told.
 */
export async function simulateWeek({ profile = STANDARD, ...options }) {
  const sandbox = await startSandbox(profile.sandbox)
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'railgate-week-')))
  try {
    return await new Week({ ...options, profile, sandbox, root }).run()
  } finally {
    await sandbox.close()
    rmSync(root, { recursive: true, force: true })
  }
}

export function describeViolation({ seed, profile, violation, steps }) {
  return [
    ...steps,
    '',
    `Property ${violation.property} is violated: ${violation.message}`,
    `To repeat it: npm run simulate -- --profile ${profile} --seed ${seed} --builds ${BUILDS_PER_WEEK}`,
  ].join('\n')
}

class Week {
  steps = []
  jobIds = 0
  /** How often the model demanded each kind of verdict. */
  demanded = { notPassed: 0, passed: 0 }

  constructor({ seed, profile, sandbox, root, builds = BUILDS_PER_WEEK, safeguards, ...given }) {
    const random = randomFrom(seed)
    const files = rulesFiles(profile.priorities)
    const draw = (table, name) => [random.pick(Object.keys(table)), name].findLast(Boolean)
    const [layout, rules, service] = [draw(LAYOUTS, given.layout), draw(files, given.rules), draw(SERVICES)]
    const odds = { ...ODDS, ...given.odds }
    const model = new Model(files[rules], profile.priorities[0])
    const testRail = new TestRail(sandbox, { profile, model, random })
    Object.assign(this, { seed, profile, sandbox, root, builds, random, odds, model, testRail })
    this.repository = new Repository({ random, testRail, profile, odds })
    this.layout = LAYOUTS[layout]
    this.service = SERVICES[service]
    this.closes = random.chance(0.25)
    this.rules = { ...files[rules], safeguards: { ...files[rules].safeguards, ...safeguards } }
    this.steps.push(`Seed ${seed}: ${service}, ${layout}${this.closes ? ', close' : ''}, ${JSON.stringify(this.rules)}`)
  }

  /** Several builds run at a time, and each step is drawn from any of them, so they end in any order. */
  async run() {
    const { random, repository, testRail, steps } = this
    const running = []
    const canStart = () => repository.builds.length < this.builds && running.length < MAX_RUNNING
    while (!this.violation && (running.length || canStart())) {
      if (canStart() && (!running.length || random.chance(0.2))) running.push(this.build(repository.nextBuild()))
      const edit = random.chance(this.odds.edit) && testRail.edit()
      if (edit) steps.push(`A person ${edit}`)
      const next = random.pick(running)
      if (!(await next.next()).done) continue
      running.splice(running.indexOf(next), 1)
      this.violation ??= testRail.check()
    }
    const { seed, profile, violation, demanded } = this
    return { seed, profile: profile.name, builds: repository.builds.length, steps, violation, demanded }
  }

  /** Yields wherever another build or a person can come in between. */
  async *build(build) {
    const { random, layout } = this
    const source = `${build.isFork ? 'a fork of ' : ''}${build.branch} @ ${build.commit.slice(0, 7)}`
    this.steps.push(`${build.id} starts on ${source}: ${build.change}`)
    const executions = new Map(layout.jobs.map(job => [job, []]))
    let jobs = layout.jobs
    for (let attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
      const shared = layout.isOneJob && this.newRunner()
      const place = job => ({ build, attempt, job, ...(shared || this.newRunner()) })
      if (layout.hasStart && jobs === layout.jobs) {
        await this.command('start', place({ name: shared ? 'test' : 'start' }), {})
        yield
      }
      let isAlive = true
      for (const job of shared || random.chance(0.5) ? jobs : jobs.toReversed()) {
        const execution = await this.report(place(job))
        executions.get(job).push(execution)
        yield
        isAlive = !shared || !execution.isKilled
        if (!isAlive) break
      }
      // finish needs the key, so a workflow leaves it out for a fork.
      if (layout.hasFinish && isAlive && !build.isFork)
        await this.finish(place({ name: shared ? 'test' : 'finish' }), [...executions.values()])

      const failed = layout.jobs.filter(job => !executions.get(job).at(-1)?.isFine)
      if (!random.chance(failed.length ? 0.4 : 0.05)) return
      jobs = shared || !failed.length || random.chance(0.3) ? layout.jobs : failed
      build.isInOutage &&= random.chance(0.3)
      do yield
      while (random.chance(0.6))
    }
  }

  newRunner() {
    return { cwd: newWorkspace(this.root, this.rules), jobId: ++this.jobIds }
  }

  async report(place) {
    const { random, model, layout } = this
    const { build, job, cwd } = place
    const trouble = random.oneOf(this.odds.trouble)
    if (trouble === 'job killed') {
      this.steps.push(`${labelOf(place)}: the job is killed`)
      return { tests: [], trouble, delivered: 'no', isKilled: true }
    }
    const planned = build.tests.filter(job.selects ?? Boolean).map(({ name, caseId, outcome }) => ({
      name,
      caseId: model.priorities.has(caseId) ? caseId : undefined,
      priorityWhenRun: model.priorities.get(caseId),
      outcome: outcome === 'passed' && random.chance(this.odds.flaky) ? 'failed' : outcome,
    }))
    const { tests, settings } = runTests({ tests: planned, trouble, cwd, folder: job.checkName ?? 'results', random })
    const notPassed = tests.flatMap(({ name, outcome }) => (outcome === 'passed' ? [] : `"${name}" ${outcome}`))
    this.steps.push(`${labelOf(place)}: ${[`${tests.length} tests`, ...notPassed, trouble].filter(Boolean).join(', ')}`)

    // To TestRail, a job that is killed in its upload is one whose requests stop.
    const isKilled = trouble === 'job killed in upload'
    const own = {
      ...settings,
      ...(job.checkName && { checkName: job.checkName }),
      ...(job.shard && { shard: `${job.shard.index}/${job.shard.count}` }),
      ...(this.closes && !layout.hasFinish && { close: 'true' }),
    }
    const result = await this.command('report', place, own, isKilled && 'cut')
    const isFine = !isKilled && !result.exitCode && result.isUp
    const execution = { tests, trouble, delivered: result.delivered, isKilled, isFine }
    const series = `${job.name} ${job.leg} ${job.checkName}`
    const demands = model.report({ build, series, isShard: Boolean(job.shard), execution, isUp: result.isUp })
    this.testRail.reported(build, execution, result.runId)
    if (!isKilled) this.check(demands, result)
    return execution
  }

  async finish(place, jobs) {
    const { build } = place
    const { expect, isOneJob } = this.layout
    const own = { ...(expect && { expect: expect.join('\n') }), ...(this.closes && { close: 'true' }) }
    const result = await this.command('finish', place, own)
    const manual = this.testRail.manualResultsOf(build)
    this.check(
      this.model.finish({ ...result, build, jobs, manual, isOnDisk: isOneJob, hasExpect: Boolean(expect) }),
      result,
    )
  }

  async command(name, place, own, forced) {
    const { sandbox, layout } = this
    const { build, cwd } = place
    const state = build.isInOutage ? 'down' : forced || (this.random.oneOf(this.odds.testRail) ?? 'up')
    const { env, settings } = this.service({ ...place, url: sandbox.url })
    const given = {
      ...SETTINGS,
      ...settings,
      ...own,
      // By default, each leg has a run of its own.
      ...(layout === LAYOUTS.legs && { run: '{{branch}} @ {{shortSha}}' }),
      testrailUrl: sandbox.url,
      testrailUser: sandbox.user,
      ...(!build.isFork && { testrailApiKey: sandbox.apiKey }),
    }
    const result = await this.testRail.during(state, () => runCommand(name, given, { cwd, env }))
    const { verdict, exitCode, runId, baseline, reasons, isUp } = result
    const facts = [verdict, `exit code ${exitCode}`, runId && `R${runId}`, baseline && `baseline ${baseline}`]
    const outage = state === 'up' || (state === 'cut' && isUp) ? '' : ` (TestRail: ${state})`
    this.steps.push(`${labelOf(place)}: ${name}${outage}: ${facts.filter(Boolean).join(', ')}`)
    this.steps.push(...reasons.map(reason => `    ${reason}`))
    return build.isFork ? { ...result, isUp: false, delivered: 'no' } : result
  }

  check(demands, result) {
    if (demands.objections.length) this.demanded.notPassed++
    if (demands.isGreen) this.demanded.passed++
    this.violation ??= checkVerdict(demands, result)
  }
}

function labelOf({ build, attempt, job }) {
  return [`${build.id}.${attempt}`, job.checkName ?? job.leg ?? job.name, job.shard?.index].filter(Boolean).join(' ')
}
