// A job reads only a part of a large run or suite. It must end as if it had read all of it.
import { describe, expect, test } from '@jest/globals'
import { reportInProcess } from '../support/in-process.js'
import { junit, numbered } from '../support/junit.js'
import { testRail } from '../support/railgate.js'

const build = id => ({ branch: 'main', buildId: String(id), commit: String(id).padEnd(40, 'c') })
const callsOf = (sandbox, method) => sandbox.requests.filter(request => request.method === method).length

describe('in a run with many older results', () => {
  async function oldRun() {
    const sandbox = await testRail()
    sandbox.seed(numbered(12, n => `Case ${n}`))
    sandbox.call('add_run/1', { suite_id: 1, name: 'Nightly' })
    const bury = () =>
      sandbox.call('add_results_for_cases/1', { results: numbered(1500, () => ({ case_id: 12, status_id: 1 })) })
    bury()
    const report = (tests, given = {}) =>
      reportInProcess(sandbox, junit(tests), { ...build(1), run: 'Nightly', baseline: 'off', ...given })
    const posted = () => sandbox.results().flatMap(({ case_id }) => (case_id === 12 ? [] : case_id))
    return { sandbox, bury, report, posted }
  }
  const TESTS = numbered(10, n => `C${n} runs`)

  test('a new job reads one page', async () => {
    const { sandbox, report, posted } = await oldRun()
    expect((await report(TESTS)).testrail.status).toBe('uploaded')
    expect([callsOf(sandbox, 'get_results_for_run'), posted().length]).toEqual([1, 10])
  })

  test('a job that was interrupted finds its results under those of other jobs', async () => {
    const { sandbox, bury, report, posted } = await oldRun()
    const given = { maxRequest: '1000', concurrency: '1', timeout: '1' }
    let batches = 0
    sandbox.beforeRequest(method => {
      if (method === 'add_results_for_cases' && ++batches === 2) sandbox.deny('add_results_for_cases', 'add_attachment')
    })
    await report(TESTS, given)
    expect(posted().length).toBeGreaterThan(0)
    expect(posted().length).toBeLessThan(10)
    sandbox.allow('*')
    bury()
    await report(TESTS, given)
    expect(posted().sort((a, b) => a - b)).toEqual(numbered(10, n => n))
  })

  test("a skip does not replace a person's status, however old that is", async () => {
    const { sandbox, bury, report, posted } = await oldRun()
    sandbox.call('add_result_for_case/1/2', { status_id: 5, comment: 'Seen by hand' })
    bury()
    await report(['C1 runs', { name: 'C2 waits', skipped: 'later' }])
    expect(posted()).toEqual([2, 1])
  })
})

describe('in a large suite', () => {
  const TESTS = ['C1 runs', 'pays in yen']

  async function afterFirstBuild() {
    const sandbox = await testRail()
    sandbox.seed([...numbered(1000, n => `Case ${n}`), 'pays in yen'])
    for (const row of sandbox.store.cases.all()) row.updated_on -= 60
    await reportInProcess(sandbox, junit(TESTS), build(1))
    return sandbox
  }

  test('the second build reads only the changes', async () => {
    const sandbox = await afterFirstBuild()
    const before = callsOf(sandbox, 'get_cases')
    const { tests } = await reportInProcess(sandbox, junit(TESTS), build(2))
    expect(tests.map(({ cases }) => cases)).toEqual([[1], [1001]])
    // The changes, and one page that shows the text format. The suite has five pages.
    expect(callsOf(sandbox, 'get_cases') - before).toBe(2)
  })

  test.each([
    ['its case is deleted', ({ call }) => call('delete_case/1001'), []],
    ['its case is renamed', ({ call }) => call('update_case/1001', { title: 'Pays in euros' }), []],
    ['another case gets its title', ({ call }) => call('update_case/7', { title: 'pays in yen' }), []],
    [
      'another case gets its automation id',
      ({ call }) => call('update_case/7', { custom_automation_id: 'Shop.pays in yen' }),
      [7],
    ],
    ['an unrelated case changes', ({ call }) => call('update_case/7', { title: 'Other' }), [1001]],
  ])('a test is matched as by a full read when %s', async (_, change, cases) => {
    const sandbox = await afterFirstBuild()
    change(sandbox)
    const short = await reportInProcess(sandbox, junit(TESTS), build(2))
    const full = await reportInProcess(sandbox, junit(TESTS), { ...build(3), baseline: 'off' })
    expect([short, full].map(({ tests }) => tests[1].cases)).toEqual([cases, cases])
  })

  test('a new test without an id is looked for in the whole suite', async () => {
    const { tests } = await reportInProcess(await afterFirstBuild(), junit([...TESTS, 'Case 500']), build(2))
    expect(tests[2].cases).toEqual([500])
  })
})
