import { expect, test } from '@jest/globals'
import { insights } from '../../src/commands/insights.js'
import { prepareJob } from '../../src/commands/prepare-job.js'
import { folderWith } from '../support/folder.js'
import { reportInProcess } from '../support/in-process.js'
import { junit, numbered } from '../support/junit.js'
import { SILENT } from '../support/log.js'
import { testRail } from '../support/railgate.js'

/** More than a page, below which records save nothing. */
const TESTS = 260
const RULES = "statuses: { 'name ~ deferred': Deferred, 'name ~ silent': none }"
const OUTCOMES = [{ failure: 'wrong' }, { skipped: 'later' }, { inside: '<flakyFailure message="timed out"/>' }]

async function project() {
  const sandbox = await testRail()
  const cases = numbered(TESTS + 5, number => ({ title: `Case ${number}`, priority: sandbox.priorities[number % 4] }))
  sandbox.seed(cases)
  for (const each of sandbox.store.cases.all()) each.updated_on -= 60
  let [state, builds] = [17, 0]
  const random = below => (state = (state * 48_271) % 2_147_483_647) % below
  const sample = id => ({
    name: `C${id} ${['deferred', `C${1 + random(TESTS)}`][random(20)] ?? 'test'}`,
    time: random(1e6) / 1e5,
    ...OUTCOMES[random(12)],
  })
  const build = async (given = {}, keeps = id => id > 0) => {
    // Some tests share a case, have two cases, or post nothing.
    const tests = [...numbered(TESTS, sample), ...numbered(9, sample), { name: 'C3 silent', failure: 'wrong' }]
    const files = { 'results.xml': junit(tests.filter((_, index) => keeps(index + 1))), 'railgate.yml': RULES }
    const commit = `${++builds % 10}`.repeat(40)
    const { testrail, problems } = await reportInProcess(sandbox, files, { commit, branch: 'main', ...given })
    expect(problems.filter(({ level }) => level === 'error')).toEqual([])
    return testrail.runs[0].id
  }
  const read = async () => {
    const from = sandbox.requests.length
    const { data } = await insights(await prepareJob({}, { cwd: folderWith({}), env: sandbox.env, log: SILENT }))
    const lists = sandbox.requests.slice(from).map(request => JSON.stringify(request))
    const runsRead = lists.flatMap(line => (!line.includes('status_id') && /get_tests\/(\d+)/.exec(line)?.[1]) || [])
    return { data: { ...data, createdAt: '' }, runsRead: [...new Set(runsRead.map(Number))].sort((a, b) => a - b) }
  }
  /** Checks the figures against a full read, and returns the runs that had to be read. */
  const compare = async () => {
    const quick = await read()
    sandbox.deny('get_attachments_for_run', 'get_attachments_for_plan')
    const full = await read()
    expect(full.runsRead).toHaveLength(full.data.runs.length)
    expect(quick.data).toEqual(full.data)
    return quick.runsRead
  }
  const byHand = (runId, results) => sandbox.callAsPerson(`add_results_for_cases/${runId}`, { results })
  const caseWith = (runId, status) => sandbox.call(`get_tests/${runId}&status_id=${status}`).tests[0].case_id
  return { sandbox, build, read, compare, byHand, caseWith }
}

test('records give the figures of a full read, for jobs, shards, repeats, plans and closed runs', async () => {
  const { sandbox, build, compare } = await project()
  await build()
  await build({ branch: 'fix' })
  await build({ close: 'true' })
  await build({ plan: 'Nightly' })
  await build({ plan: 'Nightly', run: 'Second' })
  const commit = 'a'.repeat(40)
  for (const shard of [1, 2]) await build({ commit, shard: `${shard}/2` }, id => id % 2 === shard - 1)
  for (const run of ['Reused', 'Reused']) await build({ run })
  for (const cases of [{}, { include_all: false, case_ids: numbered(TESTS + 2, id => id) }]) {
    const { id } = sandbox.call('add_run/1', { suite_id: 1, name: 'Prepared', description: 'Branch: main', ...cases })
    await build({ runId: `${id}` })
  }
  expect(await compare()).toEqual([])
}, 120_000)

test('a run that its records do not prove is read', async () => {
  const { sandbox, build, compare, byHand, caseWith } = await project()
  const record = runId => sandbox.store.attachments.all().find(file => file.run_id === runId)
  const changes = [
    id => byHand(id, [{ case_id: caseWith(id, 1), status_id: 2 }]),
    id => byHand(id, [{ case_id: caseWith(id, 5), status_id: 5, defects: 'SHOP-1' }]),
    id =>
      byHand(id, [
        { case_id: caseWith(id, 5), status_id: 1 },
        { case_id: caseWith(id, 1), status_id: 5 },
      ]),
    id =>
      sandbox.call(`update_run/${id}`, {
        description: sandbox.store.runs.need(id).description,
        case_ids: numbered(TESTS - 1, number => number),
      }),
    id => record(id).data.fill(0, 20),
    id => (record(id).name = 'renamed.gz'),
    id => {
      sandbox.call(`close_run/${id}`, {})
      sandbox.call('update_case/1', { priority_id: sandbox.store.cases.need(2).priority_id })
    },
  ]
  const changed = []
  for (const change of changes) {
    changed.push(await build())
    change(changed.at(-1))
  }
  const { id } = sandbox.call('add_run/1', { suite_id: 1, name: 'Prepared', description: 'Branch: main' })
  byHand(id, [{ case_id: 20, status_id: 5 }])
  await build({ runId: `${id}` })
  byHand(await build(), [{ case_id: 1, comment: 'Only a remark' }])

  expect(await compare()).toEqual([...changed, id])
}, 120_000)

test('a record tells the branch of a run whose description does not', async () => {
  const { sandbox, build, read } = await project()
  const { id } = sandbox.call('add_run/1', { suite_id: 1, name: 'By hand' })
  await build({ runId: `${id}`, branch: 'fix' })
  expect((await read()).data.runs).toMatchObject([{ id, branch: 'fix' }])
})
