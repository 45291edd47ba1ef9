import { ApiError } from '../../src/sandbox/api-error.js'

const BRIEF_FAULTS = ['500', '503', 'drop', 'html', '500-after', 'drop-after', 'cut-after']

/** The team's TestRail: its outages, what people do in it, and what it must hold (property 3). */
export class TestRail {
  /** The number of requests that are answered before an outage begins. */
  requestsLeft = Infinity
  /** What people made, as `{ what, runId, caseId, exists }`. */
  made = []
  /** The statuses that each case may have in each run. */
  statuses = new Map()
  manualResults = []
  notes = 0

  constructor(sandbox, { profile, model, random }) {
    Object.assign(this, { sandbox, profile, model, random })
    for (const table of ['cases', 'results', 'runs', 'plans']) {
      for (const { id } of sandbox.store[table].all())
        this.made.push({ what: `number ${id} of the first ${table}`, exists: () => sandbox.store[table].get(id) })
    }
    this.section = sandbox.call(`add_section/${sandbox.projectId}`, { suite_id: sandbox.suiteId, name: 'Shop' }).id
    // A wait that exceeds the timeout makes the client give up at once, so an outage takes no time.
    sandbox.beforeRequest(() => {
      if (this.requestsLeft-- <= 0) throw new ApiError(429, 'API rate limit exceeded.', { 'retry-after': '3600' })
    })
  }

  /** Runs a command while TestRail is `up`, `down`, has a `brief` fault, or is `cut` off part of the way through. */
  async during(state, command) {
    const { random, sandbox } = this
    this.requestsLeft = state === 'down' ? 0 : state === 'cut' ? 1 + random.below(22) : Infinity
    if (state === 'brief') {
      const [method, skip] = random.chance(0.5) ? ['add_*', random.below(3)] : ['*', random.below(20)]
      sandbox.inject({ kind: random.pick(BRIEF_FAULTS), method, skip })
    }
    const result = await command()
    sandbox.recover()
    const isUp = this.requestsLeft >= 0
    return { ...result, isUp, delivered: isUp ? 'yes' : state === 'down' ? 'no' : 'maybe' }
  }

  addCase(title, priority) {
    const fields = { title, priority_id: this.priorityId(priority) }
    const { id } = this.sandbox.callAsPerson(`add_case/${this.section}`, fields)
    this.model.priorities.set(id, priority)
    this.made.push({
      what: `the case C${id}`,
      caseId: id,
      exists: () => this.sandbox.store.cases.get(id)?.title === title,
    })
    return id
  }

  priorityId(name) {
    return this.sandbox.call('get_priorities').find(each => each.name === name).id
  }

  runsOf({ commit }) {
    return this.sandbox.store.runs.all().filter(run => run.name.includes(commit.slice(0, 7)))
  }

  testsOf(runId) {
    const reply = this.sandbox.call(`get_tests/${runId}`)
    return reply.tests ?? reply
  }

  /** A person does something, usually to a recent run. Returns what it was. */
  edit() {
    const { random, sandbox, model, profile } = this
    const anyCase = random.pick([...model.priorities.keys()])
    const action = random.pick([
      'description',
      'description',
      'result',
      'result',
      'comment',
      'case',
      'priority',
      'delete',
    ])
    if (action === 'priority') {
      const priority = random.pick(profile.priorities)
      sandbox.callAsPerson(`update_case/${anyCase}`, { priority_id: this.priorityId(priority) })
      model.priorities.set(anyCase, priority)
      return `makes C${anyCase} ${priority}`
    }
    if (action === 'delete') return this.deleteCase(anyCase)

    const open = sandbox.store.runs.all().filter(run => !run.is_completed && !run.plan_id)
    const run = random.pick(random.chance(0.7) ? open.slice(-2) : open)
    if (!run) return undefined
    const note = `Note ${++this.notes} of a tester.`
    if (action === 'description') return this.describe(run, note)
    if (action === 'case') return this.addToRun(run, note)
    const test = random.pick(this.testsOf(run.id))
    return (
      test &&
      this.addResult(run, test.case_id, note, action === 'result' && random.pick(['passed', 'passed', 'failed']))
    )
  }

  deleteCase(caseId) {
    if (!this.model.priorities.delete(caseId)) return undefined
    this.sandbox.call(`delete_case/${caseId}`)
    this.made = this.made.filter(each => each.caseId !== caseId)
    this.manualResults = this.manualResults.filter(each => each.caseId !== caseId)
    for (const ofRun of this.statuses.values()) ofRun.delete(caseId)
    return `deletes C${caseId}`
  }

  describe({ id, description }, note) {
    const isReplaced = this.random.chance(0.5)
    this.sandbox.callAsPerson(`update_run/${id}`, { description: isReplaced ? note : `${description}\n\n${note}` })
    if (isReplaced) this.made = this.made.filter(each => each.describes !== id)
    const exists = () => this.sandbox.store.runs.get(id)?.description?.includes(note)
    this.made.push({ what: `"${note}" in the description of R${id}`, describes: id, exists })
    return `${isReplaced ? 'replaces' : 'adds to'} the description of R${id}`
  }

  addToRun(run, note) {
    const caseId = this.addCase(`Manual check ${this.notes}`, this.random.pick(this.profile.priorities))
    const caseIds = () => this.testsOf(run.id).map(test => test.case_id)
    if (!run.include_all)
      this.sandbox.call(`update_run/${run.id}`, { description: run.description, case_ids: [...caseIds(), caseId] })
    if (this.random.chance(0.6)) return `adds a case and ${this.addResult(run, caseId, note, 'passed')}`
    // A run of all cases gains the case without anyone choosing it, so finish may prune it.
    if (run.include_all) return `adds C${caseId} to the suite`
    this.made.push({ what: `C${caseId} in R${run.id}`, caseId, exists: () => caseIds().includes(caseId) })
    return `adds C${caseId} to R${run.id}`
  }

  addResult(run, caseId, comment, outcome) {
    const { sandbox, profile } = this
    const fields = outcome ? { status_id: profile.statusIds[outcome] } : {}
    const { id, test_id } = sandbox.callAsPerson(`add_result_for_case/${run.id}/${caseId}`, { comment, ...fields })
    const exists = () => sandbox.store.results.get(id) && this.testsOf(run.id).some(test => test.id === test_id)
    this.made.push({ what: `"${comment}" on C${caseId} in R${run.id}`, caseId, exists })
    if (!outcome) return `comments on C${caseId} in R${run.id}`
    this.expectStatus(run.id, caseId, { outcome, isManual: true })
    this.manualResults = this.manualResults.filter(each => each.runId !== run.id || each.caseId !== caseId)
    // The case can be one that the instance started with, which the model does not know.
    const { priority_id } = sandbox.store.cases.get(caseId)
    const priority = profile.priorities.find(name => this.priorityId(name) === priority_id)
    this.manualResults.push({ name: comment, runId: run.id, caseId, outcome, priority })
    return `marks C${caseId} ${outcome} in R${run.id}`
  }

  manualResultsOf(build) {
    return this.manualResults.filter(({ runId }) => this.runsOf(build).some(run => run.id === runId))
  }

  /** A skipped test does not replace a status that a person set. */
  expectStatus(runId, caseId, status) {
    if (!this.statuses.has(runId)) this.statuses.set(runId, new Map())
    const before = this.statuses.get(runId).get(caseId) ?? [status]
    const after = before.map(each => (each.isManual && status.outcome === 'skipped' ? each : status))
    this.statuses.get(runId).set(caseId, after)
  }

  /** Notes what a job sent. After an upload that was cut off, a case may have its old status or its new one. */
  reported(build, { tests, delivered }, runId) {
    for (const { caseId, outcome } of tests.filter(test => test.caseId)) {
      if (delivered === 'yes') this.expectStatus(runId, caseId, { outcome })
      if (delivered === 'maybe')
        for (const { id } of this.runsOf(build)) this.statuses.get(id)?.get(caseId)?.push({ outcome })
    }
  }

  /** Property 3. */
  check() {
    const violation = message => ({ property: 3, message })
    const lost = this.made.find(({ exists }) => !exists())
    if (lost) return violation(`A person made ${lost.what}, and it is lost.`)
    for (const [caseId, priority] of this.model.priorities) {
      if (this.sandbox.store.cases.get(caseId).priority_id !== this.priorityId(priority))
        return violation(`C${caseId} is no longer ${priority}.`)
    }
    for (const [runId, ofRun] of this.statuses) {
      const tests = runId ? this.testsOf(runId) : []
      for (const [caseId, possible] of ofRun) {
        const outcomes = [...new Set(possible.map(each => each.outcome))]
        const status = tests.find(test => test.case_id === caseId)?.status_id
        if (!outcomes.some(outcome => this.profile.statusIds[outcome] === status))
          return violation(
            `C${caseId} has status ${status} in R${runId}, but its last outcome is ${outcomes.join(' or ')}.`,
          )
      }
    }
    return undefined
  }
}
