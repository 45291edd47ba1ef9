import { createHash } from 'node:crypto'

export const STAGES = ['unit', 'e2e']
const MIN_TESTS_OF_STAGE = 4
const CHANGES = { break: 0.14, skip: 0.07, remove: 0.08, rename: 0.1, add: 0.08, only: 0.03, 'break all': 0.02 }

/** The team's code. A commit has tests, as `{ name, caseId, stage, outcome }`, and every build starts from one. */
export class Repository {
  names = 0
  builds = []

  constructor({ random, testRail, profile, odds }) {
    Object.assign(this, { random, testRail, profile, odds })
    const [critical, high, medium, low] = profile.priorities
    const priorities = [critical, critical, high, high, medium, low, random.pick([low, undefined])]
    this.main = STAGES.flatMap(stage => priorities.map(priority => this.newTest(stage, priority)))
  }

  /** A test without a priority has no case. */
  newTest(stage, priority) {
    const caseId = priority && this.testRail.addCase(`Case ${this.names + 1}`, priority)
    return this.named({ caseId, stage, outcome: 'passed' })
  }

  named(test) {
    return { ...test, name: `${test.caseId ? `C${test.caseId} ` : ''}works ${++this.names}` }
  }

  /** A push to main, a pull request, or a recent commit once more. */
  nextBuild() {
    const { random, builds, odds } = this
    const id = 1001 + builds.length
    const head = builds.findLast(({ branch }) => branch === 'main')
    const mayBeOlder = random.chance(odds.olderCommit)
    const recent = builds.slice(-3).filter(each => each.pullRequest || each.commit === head.commit || mayBeOlder)
    const again = random.chance(0.12) && random.pick(recent)
    const build = again ? { ...again, id, change: `the commit of ${again.id} again` } : this.newCommit(id)
    builds.push(build)
    return Object.assign(build, { isInOutage: random.chance(odds.outage) })
  }

  newCommit(id) {
    const { random } = this
    const commit = createHash('sha1').update(`${id}`).digest('hex')
    const mended = this.main.map(test => (random.chance(0.6) ? { ...test, outcome: 'passed' } : test))
    const { tests, change } = this.changed(mended)
    if (id === 1001 || random.chance(0.5)) {
      this.main = tests
      return { id, commit, branch: 'main', tests, change }
    }
    const pullRequest = 1 + random.below(4)
    return {
      id,
      commit,
      branch: `change-${pullRequest}`,
      pullRequest,
      isFork: random.chance(this.odds.fork),
      tests,
      change,
    }
  }

  changed(tests) {
    const { random } = this
    const [kind, test] = [random.oneOf(CHANGES), random.pick(tests)]
    const replace = (...by) => tests.flatMap(each => (each === test ? by : each))
    const canRemove = tests.filter(({ stage }) => stage === test.stage).length > MIN_TESTS_OF_STAGE
    const changed = {
      break: () => replace({ ...test, outcome: 'failed' }),
      skip: () => replace({ ...test, outcome: 'skipped' }),
      remove: () => (canRemove ? replace() : undefined),
      rename: () => replace(this.named(test)),
      add: () => replace(test, this.newTest(test.stage, random.pick(this.profile.priorities))),
      only: () => tests.map(each => (each === test ? each : { ...each, outcome: 'skipped' })),
      'break all': () => tests.map(each => ({ ...each, outcome: 'failed' })),
    }[kind]?.()
    if (!changed) return { tests, change: 'no change to the tests' }
    const deleted = kind === 'remove' && random.chance(0.3) && this.testRail.deleteCase(test.caseId)
    return { tests: changed, change: `${kind} "${test.name}"${deleted ? `, and a person ${deleted}` : ''}` }
  }
}
