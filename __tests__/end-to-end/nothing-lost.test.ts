import { describe, expect, test } from '@jest/globals'
import { runStep, spawnStep, step } from '../support/jobs.js'
import { junit } from '../support/junit.js'
import { testRail } from '../support/railgate.js'

const report = (tests, settings = {}, rules = 'rules: {}') =>
  step('report', settings, { 'results.xml': junit(tests), 'railgate.yml': rules })
const inSection = name => `unmapped: create\nrules: { always: { testSuiteSection: ${name} } }`
const messages = ({ problems }) => problems.map(({ message }) => message)
const statuses = (sandbox, id = 1) =>
  Object.fromEntries(Array.from(sandbox.store.runs.get(id).tests, ([caseId, test]) => [caseId, test.status_id]))
const deletes = sandbox => sandbox.writes().filter(method => method.startsWith('delete_'))

async function withRun(options = {}) {
  const sandbox = await testRail(options)
  sandbox.seed(['Pays', 'Lists', 'Refunds', 'Manual'])
  sandbox.call('add_run/1', { suite_id: 1, name: 'Release', description: 'Old', include_all: false, case_ids: [4] })
  return sandbox
}

/** Runs `action` before the first request of `method` that follows one of `after`. */
function once(sandbox, method, action, after = method) {
  let [isDue, isDone] = [false, false]
  sandbox.beforeRequest(called => {
    isDue ||= called === after
    if (called !== method || !isDue || isDone) return
    isDone = true
    return action()
  })
}

describe('deleting', () => {
  test.each([[[]], [['502']], [['502-after']]])(
    'never takes an older case of the same title for its own: %j',
    async kinds => {
      const faults = kinds.map(kind => ({ kind, method: 'add_case' }))
      const sandbox = await testRail({ automationIdField: 'none', faults })
      sandbox.call('add_section/1', { suite_id: 1, name: 'Shop' })
      for (const title of ['pays', 'pays']) sandbox.call('add_case/1', { title })
      const job = () => runStep(sandbox, report(['C1 by card', 'C2 by cash', 'pays'], {}, inSection('Shop')))
      for (const { tests, problems } of [await job(), await job()])
        expect([tests.map(({ cases }) => cases), problems]).toEqual([[[1], [2], [3]], []])
      expect([sandbox.store.cases.size, deletes(sandbox)]).toEqual([3, []])
    },
  )

  test('after a lost response, a duplicate is named and stays', async () => {
    const sandbox = await testRail({ faults: [{ kind: '502-after', method: 'add_section' }] })
    once(sandbox, 'get_sections', () => sandbox.call('add_section/1', { suite_id: 1, name: 'Shop' }), 'add_section')
    const done = await runStep(sandbox, report(['pays'], {}, inSection('Shop')))
    expect([deletes(sandbox), messages(done)]).toEqual([
      [],
      [expect.stringMatching(/section with id 2 .* response was lost/)],
    ])
  })

  test.each([
    ['section', ['add_section/1', { suite_id: 1, name: 'New' }], ['add_case/3', { title: 'By hand' }]],
    ['milestone', ['add_milestone/1', { name: '2.0' }], ['add_plan/1', { name: 'By hand', milestone_id: 2 }]],
    ['run', ['add_run/1', { suite_id: 1, name: 'CI' }], ['add_result_for_case/3/2', { comment: 'By hand' }]],
    ['case', ['add_case/2', { title: 'sums' }], ['add_result_for_case/1/3', { comment: 'By hand' }]],
  ])('its own duplicate %s stays if a person has used it', async (noun, otherJob, person) => {
    const sandbox = await testRail({ automationIdField: 'none' })
    sandbox.seed(['Pays'])
    sandbox.call('add_run/1', { suite_id: 1, name: 'Everything' })
    once(sandbox, `add_${noun}`, () => sandbox.call(...otherJob))
    once(sandbox, `get_${noun}s`, () => sandbox.call(...person), `add_${noun}`)
    const done = await runStep(sandbox, report(['sums'], { run: 'CI', milestone: '2.0' }, inSection('New')))
    expect([deletes(sandbox), done.testrail.status]).toEqual([[], 'uploaded'])
    expect(messages(done)).toEqual([expect.stringMatching(`The ${noun} with id .* already in use`)])
  })
})

test.each([
  ['adding cases', 'C1 pays', {}],
  ['setting a milestone', 'C4 works', { milestone: '2.0' }],
])("%s keeps a person's new description", async (_, name, settings) => {
  const sandbox = await withRun()
  once(sandbox, 'get_suites', () => sandbox.call('update_run/1', { description: 'Edited' }))
  await runStep(sandbox, report([name], { runId: '1', ...settings }))
  expect([sandbox.writes()[settings.milestone ? 1 : 0], sandbox.store.runs.get(1).description]).toEqual([
    'update_run',
    'Edited',
  ])
})

describe('pruning', () => {
  async function afterShard() {
    const sandbox = await testRail()
    sandbox.seed(['Pays', 'Lists', 'Refunds', 'Manual'])
    await runStep(sandbox, report(['C1 pays'], { shard: '1/1' }))
    return sandbox
  }

  test('says what it removes, in a dry run too, and keeps a test with a comment', async () => {
    const sandbox = await afterShard()
    sandbox.call('add_result_for_case/1/2', { comment: 'Ask Ann' })
    const { testrail } = await runStep(sandbox, step('finish', { dryRun: 'true' }))
    expect(testrail.changes).toEqual(['Remove 2 cases that did not run from R1: C3 and C4.'])

    once(sandbox, 'get_results_for_run', () => sandbox.call('add_result_for_case/1/3', { comment: 'Late' }), 'get_run')
    const { stdout, stderr } = await spawnStep(sandbox, step('finish'))
    expect(stdout + stderr).toContain('removed 1 case that did not run from R1: C4.')
    expect(statuses(sandbox)).toEqual({ 1: 1, 2: 3, 3: 3 })
  })

  test('keeps a case that a person added', async () => {
    const sandbox = await afterShard()
    await runStep(sandbox, step('finish'))
    sandbox.call('update_run/1', { description: sandbox.store.runs.get(1).description, case_ids: [1, 4] })
    await runStep(sandbox, step('finish'))
    expect(statuses(sandbox)).toEqual({ 1: 1, 4: 3 })
  })
})

describe('two jobs add cases to one run', () => {
  const settings = { runId: '1', timeout: '10' }
  const slow = report(['C1 pays'], { ...settings, shard: '1/2' })
  const quick = report([{ name: 'C2 lists', failure: 'no' }], { ...settings, shard: '2/2' })

  async function holdFirstUpdate(sandbox) {
    let release
    const held = sandbox.inject({
      kind: 'slow',
      method: 'update_run',
      delay: new Promise(resolve => (release = resolve)),
    })
    const job = runStep(sandbox, slow, { timeout: '15' })
    await held
    return () => (release(), job)
  }

  test('the slow one restores the statuses of a job that has ended', async () => {
    const sandbox = await withRun()
    const release = await holdFirstUpdate(sandbox)
    await runStep(sandbox, quick, { timeout: '20' })
    expect(messages(await release())).toEqual([
      expect.stringMatching(/removed 1 result of another job: C2\. The statuses were restored/),
    ])
    expect(statuses(sandbox)).toEqual({ 1: 1, 2: 5, 4: 3 })

    const { totals, problems } = await runStep(sandbox, step('finish', settings))
    expect([totals.total, totals.failed, problems]).toEqual([2, 1, []])
  })

  test('a job that has not stored its record yet sends its results again', async () => {
    const sandbox = await withRun()
    const release = await holdFirstUpdate(sandbox)
    once(sandbox, 'get_attachments_for_run', release)
    const { testrail } = await runStep(sandbox, quick)
    expect([testrail.status, statuses(sandbox)]).toEqual(['uploaded', { 1: 1, 2: 5, 4: 3 }])
    expect((await runStep(sandbox, step('finish', settings))).problems).toEqual([])
  })

  test('finish reports results that are gone, and leaves the run open', async () => {
    const sandbox = await withRun()
    for (const job of [slow, quick]) await runStep(sandbox, job)
    sandbox.call('update_run/1', { case_ids: [1, 4] })
    const done = await runStep(sandbox, step('finish', { ...settings, close: 'true' }))
    expect([done.testrail.status, done.totals.failed, sandbox.store.runs.get(1).is_completed]).toEqual([
      'partial',
      1,
      false,
    ])
    expect(messages(done)).toContainEqual(expect.stringContaining('The results of C2 are no longer in R1'))
  })
})
