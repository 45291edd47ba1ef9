// The first request to TestRail is sent while the result files are read. The job must end as if it had asked afterwards.
import { once } from 'node:events'
import { setTimeout } from 'node:timers/promises'
import { expect, test } from '@jest/globals'
import { prepareJob } from '../../src/commands/prepare-job.js'
import { report } from '../../src/commands/report.js'
import { readTests } from '../../src/commands/stages/read.js'
import { resultsFolder } from '../support/folder.js'
import { junit } from '../support/junit.js'
import { SILENT } from '../support/log.js'
import { testRail } from '../support/railgate.js'
import { serve } from '../support/servers.js'

const RESULTS = junit(['C1 lists'])
const methodsOf = sandbox => sandbox.requests.map(({ method }) => method)

async function seeded(options = {}) {
  const sandbox = await testRail(options)
  sandbox.seed(['Lists'])
  return sandbox
}

/** Runs `meanwhile` when TestRail has answered the first request, and reads the files after that. */
async function reportSlowly(sandbox, meanwhile, given = {}, results = RESULTS) {
  const context = { cwd: resultsFolder(results), env: sandbox.env, log: SILENT }
  const read = async job => {
    while (!sandbox.requests[0]?.status) await setTimeout(10)
    await meanwhile()
    return readTests(job)
  }
  return report(await prepareJob({ files: '*.xml', baseline: 'off', ...given }, context), { read })
}

test('only the projects are requested early, and only once', async () => {
  const sandbox = await seeded()
  let early
  const { testrail } = await reportSlowly(sandbox, () => setTimeout(100).then(() => (early = methodsOf(sandbox))))
  expect([testrail.status, early]).toEqual(['uploaded', ['get_projects']])
  expect(methodsOf(sandbox).lastIndexOf('get_projects')).toBe(0)
})

test('a suite and a run that another job creates during the read are used', async () => {
  const sandbox = await testRail()
  const otherJob = async () => {
    await setTimeout(100)
    const suite = sandbox.call('add_suite/1', { name: 'API' })
    sandbox.call('add_run/1', { suite_id: suite.id, name: 'Nightly' })
  }
  await reportSlowly(sandbox, otherJob, { suite: 'API', run: 'Nightly', unmapped: 'create' }, junit(['lists']))
  expect(sandbox.writes().filter(method => /suite|add_run|delete/.test(method))).toEqual([])
  expect(sandbox.results().map(({ run_id }) => run_id)).toEqual([1])
})

test.each([
  ['close_run/1', {}],
  ['delete_run/1', {}],
  ['update_run/1', { include_all: false, case_ids: [] }],
])('%s during the read loses no result', async (call, body) => {
  const sandbox = await seeded()
  sandbox.call('add_run/1', { suite_id: 1, name: 'Nightly' })
  const person = () => setTimeout(100).then(() => sandbox.call(call, body))
  const { testrail } = await reportSlowly(sandbox, person, { run: 'Nightly' })
  expect([testrail.status, sandbox.results().length]).toEqual(['uploaded', 1])
})

test('the time spent reading does not count toward the timeout', async () => {
  const sandbox = await seeded()
  void sandbox.inject({ kind: '503', method: 'get_projects' })
  const { testrail } = await reportSlowly(sandbox, () => setTimeout(1500), { timeout: '1' })
  expect(sandbox.requests.map(({ status }) => status)).toContain(503)
  expect([testrail.status, sandbox.results().length]).toEqual(['uploaded', 1])
})

test('a wrong key is tried once', async () => {
  const sandbox = await seeded()
  const { code } = await sandbox.report(RESULTS, [], { TESTRAIL_API_KEY: 'not-the-key' })
  expect([code, methodsOf(sandbox)]).toEqual([2, ['get_projects']])
})

test('an error while reading ends the requests that are under way', async () => {
  const silent = await serve(() => {})
  const env = { TESTRAIL_URL: silent.url, TESTRAIL_USER: 'ci@example.com', TESTRAIL_API_KEY: 'some-key' }
  const job = await prepareJob({ files: '*.xml' }, { cwd: resultsFolder(RESULTS), env, log: SILENT })
  const requested = once(silent, 'request')
  const closed = requested.then(([{ socket }]) => once(socket, 'close'))
  const read = () => requested.then(() => Promise.reject(new Error('unreadable')))
  await expect(report(job, { read })).rejects.toThrow('unreadable')
  await closed
})

test('the format of texts is detected in a list of runs that arrived before the tables', async () => {
  const sandbox = await seeded()
  sandbox.call('add_run/1', { suite_id: 1, name: 'By hand', description: '<p>Smoke tests</p>' })
  void sandbox.inject({ kind: 'slow', method: 'get_priorities', delay: 300 })
  await reportSlowly(sandbox, () => {})
  expect(sandbox.results()[0].comment).toMatch(/^<p>/)
})
