import { expect, test } from '@jest/globals'
import { finish } from '../../src/commands/finish.js'
import { prepareJob } from '../../src/commands/prepare-job.js'
import { digest } from '../../src/lib/text/digest.js'
import { folderWith } from '../support/folder.js'
import { reportInProcess } from '../support/in-process.js'
import { junit, numbered } from '../support/junit.js'
import { SILENT } from '../support/log.js'
import { COMMIT, testRail } from '../support/railgate.js'

const fails = name => ({ name, failure: 'no' })
const messages = ({ problems }) => problems.filter(({ level }) => level === 'error').map(({ message }) => message)

/** The commands of one pipeline, with the rules and settings that they share. */
async function pipeline(rules = 'gates: [{ maxFailures: 0 }]', shared = {}) {
  const sandbox = await testRail()
  sandbox.seed(['Lists', 'Pays', 'Refunds', 'Manual'])
  const settings = given => ({ branch: 'main', commit: COMMIT, ...shared, ...given })
  const job = given =>
    prepareJob(settings(given), {
      cwd: folderWith({ 'railgate.yml': rules }),
      env: sandbox.env,
      log: SILENT,
    })
  return {
    sandbox,
    finish: async (given = {}) => finish(await job(given)),
    report: (tests, given = {}) =>
      reportInProcess(sandbox, { 'results.xml': junit(tests), 'railgate.yml': rules }, settings(given)),
  }
}

test.each(['skip', 'bucket'])('hundreds of tests keep their names under unmapped: %s', async unmapped => {
  const rules = 'gates: [{ where: name ~ checkout, minTests: 300, maxSkipped: 0 }]'
  const { sandbox, report, finish } = await pipeline(rules, { unmapped, maxComment: '1000' })
  const names = numbered(300, n => `checkout ${digest([n], 16)}`)
  const tests = ['C1 lists', ...names, { name: 'checkout by voucher', skipped: 'later' }]
  await report(tests, { shard: '1/1' })
  const posted = sandbox.store.results.size
  expect((await report(tests, { shard: '1/1' })).testrail.status).toBe('uploaded')
  const finished = await finish({ prune: 'skipped' })

  expect(finished.gates.map(({ verdict }) => verdict).sort()).toEqual(['failed', 'passed'])
  expect(finished.totals).toMatchObject({ total: 302, unmapped: 301 })
  expect(sandbox.store.results.size).toBe(posted)
  expect(sandbox.results().filter(({ comment }) => comment.length > 1000)).toEqual([])
})

test("people's results in the baseline do not hide that a fifth of the tests are missing", async () => {
  const { sandbox, report, finish } = await pipeline()
  await report(['C1 lists', 'C2 pays', 'C3 refunds', 'sums'], { shard: '1/1', buildId: '1' })
  sandbox.call('update_run/1', { description: sandbox.call('get_run/1').description, case_ids: [1, 2, 3, 4] })
  sandbox.call('add_result_for_case/1/4', { status_id: 1 })
  await finish({ buildId: '1' })

  const next = { commit: 'b'.repeat(40), buildId: '2' }
  await report(['C1 lists', 'C2 pays', 'C3 refunds'], { shard: '1/1', ...next })
  expect((await finish(next)).safeguards).toMatchObject([
    { code: 'missing-tests', message: expect.stringContaining('1 of the 4 tests') },
  ])
})

test('a shard of one configuration does not stand in for that of another', async () => {
  const { report, finish } = await pipeline()
  const [chrome, firefox] = [{ configurations: 'Browser: Chrome' }, { configurations: 'Browser: Firefox' }]
  await report(['C1 lists'], { shard: '1/2', ...chrome })
  await report(['C2 pays'], { shard: '2/2', ...firefox })
  expect(messages(await finish()).join()).toMatch(/Shard 2\/2 \(Chrome\) is missing.*Shard 1\/2 \(Firefox\) is missing/)

  await report(['C2 pays'], { shard: '2/2', ...chrome })
  await report(['C1 lists'], { shard: '1/2', ...firefox })
  expect(await finish()).toMatchObject({ verdict: 'passed', totals: { total: 4 } })
})

test.each([
  ['of the same commit', {}],
  ['in the given run', { runId: '1', commit: 'b'.repeat(40) }],
])('an earlier build %s does not pass for one whose shards all died', async (_, today) => {
  const { report, finish } = await pipeline()
  await report(['C1 lists'], { shard: '1/1', buildId: '1' })
  const finished = await finish({ buildId: '2', ...today })
  expect([finished.verdict, messages(finished)]).toEqual(['failed', [expect.stringContaining('other builds')]])
})

test('a failure in a second configuration is new', async () => {
  const { report, finish } = await pipeline('gates: [{ maxNewFailures: 0 }]')
  const build = async (buildId, inFirefox) => {
    const given = { buildId, commit: buildId.repeat(40) }
    await report([fails('C1 lists')], { ...given, shard: '1/1', configurations: 'Browser: Chrome' })
    await report([inFirefox], { ...given, shard: '1/1', configurations: 'Browser: Firefox' })
    return finish(given)
  }
  await build('1', 'C1 lists')
  expect((await build('2', 'C1 lists')).tests.map(({ change }) => change)).toEqual(['still-failing', undefined])
  expect((await build('3', fails('C1 lists'))).verdict).toBe('failed')
})

test('a second finish judges the skipped tests that the first one pruned', async () => {
  const { sandbox, report, finish } = await pipeline('gates: [{ priority: Medium, maxSkipped: 0 }]')
  await report(['C1 lists', { name: 'C2 pays', skipped: 'later' }], { shard: '1/1' })
  const [first, second] = [await finish({ prune: 'skipped' }), await finish({ prune: 'skipped' })]

  expect([...sandbox.store.runs.get(1).tests.keys()]).toEqual([1])
  expect([second.verdict, second.totals]).toEqual(['failed', first.totals])
  await report(['C1 lists', 'C2 pays'], { shard: '1/1' })
  expect(await finish()).toMatchObject({ verdict: 'passed', totals: { total: 2 } })
})

test('a second report that skips a test does not hide its failure', async () => {
  const { report, finish } = await pipeline()
  await report([fails('C1 lists'), fails('C2 pays')])
  await report(['C1 lists', { name: 'C2 pays', skipped: 'not selected' }])
  expect(await finish()).toMatchObject({ verdict: 'failed', totals: { passed: 1, failed: 1, skipped: 0 } })
})

test('a test without a case keeps the type that the rules gave it', async () => {
  const rules = 'rules: { name ~ refunds: { type: Smoke } }\ngates: [{ where: type = Smoke, maxFailures: 0 }]'
  const { report, finish } = await pipeline(rules)
  await report(['C1 lists', fails('quickly refunds')], { shard: '1/1' })
  expect((await finish()).verdict).toBe('failed')
})
