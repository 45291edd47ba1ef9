// The cost of a job must follow its own tests, not the size of the suite, the age of the run or the other shards.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { checkedReport, junit, numbered, sampleTest, write } from '../inputs.js'
import { node, RAILGATE } from '../measure.js'
import { withSandbox } from '../sandbox.js'
import { addCases, byId } from '../upload.js'

const SHARDS = 8

/** Runs a command of a build in a folder of its own, as on a new machine. */
async function step(folder, env, { build, name = 'job', tests, args = [] }) {
  const cwd = join(folder, `${build}-${name}`)
  write(cwd, 'junit.xml', junit(tests ?? []))
  const ofBuild = ['--branch', 'main', '--commit', String(build).padEnd(40, 'c'), '--build-id', String(build)]
  const command = tests ? ['report', 'junit.xml'] : ['finish']
  await node([RAILGATE, ...command, ...ofBuild, ...args, '--fail-on', 'never'], { cwd, env })
  return cwd
}

async function requestsOf(sandbox, work, total) {
  const before = sandbox.requests.length
  const report = checkedReport(await work(), total)
  assert.equal(report.testrail.status, 'uploaded')
  return { value: sandbox.requests.length - before, unit: ' requests', report }
}

const withIds = (amount, caseIds) => numbered(amount, n => byId(sampleTest(n), caseIds[n - 1]))

const shards = folder =>
  withSandbox({}, async (sandbox, env) => {
    const tests = withIds(10_000, addCases(sandbox, 10_000))
    const size = tests.length / SHARDS
    const all = async () => {
      // One after another is the worst case: the last shard finds all other results in the run.
      for (let n = 1; n <= SHARDS; n++) {
        const own = tests.slice((n - 1) * size, n * size)
        await step(folder, env, { build: 1, name: `shard-${n}`, tests: own, args: ['--shard', `${n}/${SHARDS}`] })
      }
      return step(folder, env, { build: 1, name: 'finish' })
    }
    const { value, unit } = await requestsOf(sandbox, all, 10_000)
    assert.equal(sandbox.store.results.size, 10_000)
    return [{ name: '10,000 results in 8 shards, and `finish`', value, unit, limit: 200, beside: 'release 1.0: 508' }]
  })

const oldRun = folder =>
  withSandbox({}, async (sandbox, env) => {
    const caseIds = addCases(sandbox, 200)
    const job = build => step(folder, env, { build, tests: withIds(200, caseIds), args: ['--run', 'Nightly'] })
    await job(1)
    const results = caseIds.map(case_id => ({ case_id, status_id: 1 }))
    numbered(98, () => sandbox.call('add_results_for_cases/1', { results }))
    await job(2)
    const { value, unit } = await requestsOf(sandbox, () => job(3), 200)
    assert.equal(sandbox.store.results.size, 20_200)
    const name = '200 results into an open run that holds 20,000'
    return [{ name, value, unit, limit: 20, beside: 'release 1.0: 91' }]
  })

const largeSuite = folder =>
  withSandbox({}, async (sandbox, env) => {
    const tests = [...withIds(199, addCases(sandbox, 20_000)), sampleTest(15_000)]
    await step(folder, env, { build: 1, tests })
    const { value, unit, report } = await requestsOf(sandbox, () => step(folder, env, { build: 2, tests }), 200)
    assert.deepEqual(report.tests.at(-1).cases, [15_000])
    const name = '200 tests, one without an id, in a suite of 20,000: the second build'
    return [{ name, value, unit, limit: 25, beside: 'release 1.0: 93' }]
  })

export const growth = [shards, oldRun, largeSuite]
