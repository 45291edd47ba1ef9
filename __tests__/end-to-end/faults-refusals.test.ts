import { describe, expect, test } from '@jest/globals'
import { runStep, step, workspace } from '../support/jobs.js'
import { junit, numbered } from '../support/junit.js'
import { testRail } from '../support/railgate.js'

const RESULTS = 'add_results_for_cases'

const send = (sandbox, tests, settings = {}) =>
  runStep(sandbox, step('report', { timeout: '6', ...settings }, { 'results.xml': junit(tests) }))
const posts = (sandbox, method = RESULTS) => sandbox.requests.filter(request => request.method === method)
const recorded = sandbox =>
  sandbox
    .results()
    .map(result => result.case_id)
    .sort((a, b) => a - b)
const saying = pattern => ({ kind: 'delivery', message: expect.stringMatching(pattern) })

async function withCases(amount, options = {}) {
  const sandbox = await testRail(options)
  sandbox.seed(numbered(amount, n => `Case ${n}`))
  return sandbox
}

/** Tests C1, C2…, of which those that `odd` answers for differ. */
const tests = (amount, odd = () => undefined) => numbered(amount, n => ({ name: `C${n} runs`, ...odd(n) }))

describe('one result that TestRail refuses is reported, and the rest arrive', () => {
  const deleteAt = method => sandbox =>
    sandbox.beforeRequest(called => called === method && sandbox.store.cases.has(17) && sandbox.call('delete_case/17'))
  const moveAway = sandbox => {
    const suite_id = sandbox.call('add_suite/1', { name: 'Other' }).id
    const section = sandbox.call('add_section/1', { suite_id, name: 'Other' })
    sandbox.call(`move_cases_to_section/${section.id}`, { suite_id, case_ids: [17] })
  }

  test.each([
    { cause: 'a deleted case', prepare: deleteAt('get_projects') },
    { cause: 'a case deleted during the upload', prepare: deleteAt(RESULTS) },
    { cause: 'a case deleted during the upload to an existing run', prepare: deleteAt(RESULTS), existing: true },
    { cause: 'a case of another suite', prepare: moveAway },
    {
      cause: 'an over-long text',
      server: { maxRequestBytes: 3000 },
      odd: { failure: 'no', details: 'long '.repeat(900) },
    },
    { cause: 'an emoji', server: { rejectFourByteCharacters: true }, odd: { failure: 'no 🚀' } },
  ])('$cause', async ({ server, prepare, odd, existing }) => {
    const sandbox = await withCases(40, server)
    if (existing) sandbox.call('add_run/1', { suite_id: 1, name: 'Release', include_all: false, case_ids: [1] })
    prepare?.(sandbox)
    const settings = { suite: 'Master', run: 'Release', close: 'true' }
    const { testrail, problems } = await send(
      sandbox,
      tests(40, n => n === 17 && odd),
      settings,
    )

    expect(recorded(sandbox)).toEqual(numbered(40, Number).filter(id => id !== 17))
    expect([testrail.status, sandbox.store.runs.get(1).is_completed]).toEqual(['partial', false])
    expect(problems).toEqual(expect.arrayContaining([expect.objectContaining(saying(/Shop › C17 runs/))]))
    expect(posts(sandbox).length).toBeLessThan(25)
  })
})

describe('a database that cannot store an emoji', () => {
  const server = { rejectFourByteCharacters: true }

  test('costs few requests, however many results hold one', async () => {
    const sandbox = await withCases(300, server)
    const { problems } = await send(
      sandbox,
      tests(300, n => n % 2 && { failure: 'no 🚀' }),
    )
    expect(recorded(sandbox)).toEqual(numbered(150, n => n * 2))
    expect(problems[0]).toMatchObject(saying(/emoji/))
    expect(posts(sandbox).length).toBeLessThan(15)
  })

  test.each([
    ['case', { name: 'launches 🚀' }, 'was not created'],
    ['section', { name: 'launches', classname: 'Space 🚀' }, 'and its cases were not created'],
  ])('costs only the new %s whose name has one', async (noun, odd, outcome) => {
    const sandbox = await withCases(2, server)
    const xml = junit(['C1 runs', 'C2 runs', odd]).replace(' name="Shop"', '')
    const job = step('report', { unmapped: 'create', timeout: '6' }, { 'results.xml': xml })
    const { testrail, problems } = await runStep(sandbox, job)
    expect([testrail.status, recorded(sandbox)]).toEqual(['partial', [1, 2]])
    expect(problems).toMatchObject([saying(new RegExp(`^The ${noun} ".*🚀" ${outcome}`))])
  })
})

test.each([
  ['every result', () => undefined, 0],
  ['most results', n => n % 3 === 0 && { properties: [['testrail_result_field', 'custom_device:phone']] }, 500],
])('a required field that %s lacks is found out in few requests', async (_, odd, arrived) => {
  const sandbox = await withCases(1500, { resultFields: [{ name: 'device', required: true }] })
  const { problems } = await send(sandbox, tests(1500, odd))
  expect(sandbox.store.results.size).toBe(arrived)
  expect(problems[0]).toMatchObject(saying(/custom_device/))
  expect(sandbox.requests.length).toBeLessThan(120)
})

test('an existing run that gets both a milestone and more cases keeps the milestone', async () => {
  const sandbox = await withCases(2, { faults: [{ kind: 'drop-after', method: 'update_run' }] })
  sandbox.call('add_run/1', { suite_id: 1, name: 'Release', include_all: false, case_ids: [1] })
  await send(sandbox, tests(2), { run: 'Release', milestone: '2.0' })
  expect([sandbox.store.runs.get(1).milestone_id, recorded(sandbox)]).toEqual([1, [1, 2]])
})

test('batches of cases and of results that are too large are split', async () => {
  const sandbox = await testRail({ maxRequestBytes: 4000 })
  const { testrail } = await send(
    sandbox,
    numbered(100, n => `sum ${n}`),
    { unmapped: 'create' },
  )
  expect([testrail.status, recorded(sandbox)]).toEqual(['uploaded', numbered(100, Number)])
  for (const method of [RESULTS, 'add_cases']) expect(posts(sandbox, method)[0].status).toBe(413)
  expect(sandbox.writes().length).toBeLessThan(40)
})

test('a burst of 500s is waited out, and blamed on no case or result', async () => {
  const sandbox = await testRail({ bulkCases: false })
  for (const method of ['add_case', RESULTS]) void sandbox.inject({ kind: '500', method, skip: 1, times: 7 })
  const settings = { unmapped: 'create', maxRequest: '1000', timeout: '30' }
  const { testrail } = await send(sandbox, [{ name: 'pays', failure: 'no '.repeat(300) }, 'lists'], settings)
  expect([testrail.status, recorded(sandbox)]).toEqual(['uploaded', [1, 2]])
})

test('when many new cases fail at once, one reading shows which are missing', async () => {
  const sandbox = await testRail({ bulkCases: false, faults: [{ kind: '502-after', method: 'add_case', times: 100 }] })
  await send(
    sandbox,
    numbered(100, n => `sum ${n}`),
    { unmapped: 'create' },
  )
  expect([sandbox.store.cases.size, recorded(sandbox)]).toEqual([100, numbered(100, Number)])
  // How many share a reading depends on timing; with a reading each there would be over 100.
  expect(posts(sandbox, 'get_cases').length).toBeLessThan(80)
})

test('after a 429, no worker sends anything until Retry-After has passed', async () => {
  const sandbox = await withCases(40)
  const arrivals = []
  let limitedAt
  const limited = sandbox.inject({ kind: '429', method: RESULTS }).then(() => (limitedAt = Date.now()))
  // The requests that were under way are answered only once the client has heard of the limit.
  let hear
  const heard = new Promise(resolve => (hear = resolve))
  sandbox.beforeRequest(method => method === RESULTS && arrivals.push(Date.now()) > 1 && heard)
  const job = step('report', { maxRequest: '1000', concurrency: '4' }, { 'results.xml': junit(tests(40)) })
  await Promise.all([limited, runStep(sandbox, job, { progress: line => line.includes('rate limit') && hear() })])

  expect(recorded(sandbox)).toEqual(numbered(40, Number))
  expect(arrivals.length).toBeGreaterThan(5)
  expect(Math.min(...arrivals.slice(4)) - limitedAt).toBeGreaterThanOrEqual(990)
})

describe('what TestRail acknowledges is compared with what was sent', () => {
  test('a result that is silently left out makes the upload partial, and moves no screenshot', async () => {
    const sandbox = await withCases(2, { faults: [{ kind: 'omit', method: RESULTS }] })
    const job = step('report', {}, workspace(['C1 pays', 'C2 lists']))
    const { testrail, problems } = await runStep(sandbox, job)
    expect(testrail.status).toBe('partial')
    expect(problems).toMatchObject([saying(/C2.*did not confirm the result/)])
    expect(sandbox.results().map(result => [result.case_id, result.attachment_ids.length])).toEqual([[1, 2]])

    expect((await runStep(sandbox, job)).testrail.status).toBe('uploaded')
    expect(recorded(sandbox)).toEqual([1, 2])
  })

  test('so does a result that is stored with another status', async () => {
    const sandbox = await withCases(1, { faults: [{ kind: 'drop-after', method: RESULTS }] })
    sandbox.beforeRequest(() => sandbox.store.results.forEach(result => (result.status_id = 4)))
    const { testrail, problems } = await send(sandbox, tests(1))
    expect([testrail.status, problems]).toMatchObject(['partial', [saying(/C1 was sent as Passed/)]])
  })

  test("a case that is silently left out is created after all, and no test gets another's case", async () => {
    const sandbox = await testRail({ faults: [{ kind: 'omit', method: 'add_cases' }] })
    const { tests } = await send(sandbox, ['pays', 'lists', 'sums'], { unmapped: 'create' })
    expect(tests.map(({ cases }) => sandbox.store.cases.get(cases[0]).title)).toEqual(['pays', 'lists', 'sums'])
    expect(recorded(sandbox)).toEqual([1, 2, 3])
  })
})
