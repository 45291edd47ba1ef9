import { expect, test } from '@jest/globals'
import { reportInProcess } from '../support/in-process.js'
import { junit, numbered } from '../support/junit.js'
import { testRail } from '../support/railgate.js'

const GREEN = junit(['C1 pays', 'C2 lists'])
const RED = junit([{ name: 'C1 pays', failure: 'declined' }, 'C2 lists'])
const sha = id => String(id).padEnd(40, 'c')
const nameOf = id => `main @ ${sha(id).slice(0, 7)}`

const gitLab = (id, project = 'shop') => ({
  GITLAB_CI: 'true',
  CI_PROJECT_URL: `https://gitlab.localhost/example/${project}`,
  CI_PIPELINE_ID: String(id),
  CI_COMMIT_SHA: sha(id),
  CI_COMMIT_REF_NAME: 'main',
  CI_JOB_NAME: 'test',
})
const MERGE_REQUEST = {
  CI_MERGE_REQUEST_IID: '7',
  CI_MERGE_REQUEST_SOURCE_BRANCH_NAME: 'cards',
  CI_MERGE_REQUEST_TARGET_BRANCH_NAME: 'main',
}

async function project() {
  const sandbox = await testRail()
  sandbox.seed(['Pays', 'Lists', 'Refunds'])
  const report = (xml, given, env) => reportInProcess({ env: { ...sandbox.env, ...env } }, xml, given)
  const main = (id, xml, given = {}, env = {}) => report(xml, given, { ...gitLab(id), ...env })
  const pull = (id, xml, given = {}, env = {}) => main(id, xml, given, { ...MERGE_REQUEST, ...env })
  return {
    sandbox,
    report,
    main,
    pull,
    manualRuns: amount =>
      numbered(amount, n => {
        const { id } = sandbox.call('add_run/1', { suite_id: 1, name: `Manual ${n}` })
        sandbox.call(`add_result_for_case/${id}/3`, { status_id: 1 })
      }),
    /** The requests that a merge request makes only because it looks for its baseline. */
    async cost(given = {}) {
      const requests = async (id, more) => {
        const before = sandbox.requests.length
        await pull(id, RED, { ...given, ...more })
        return sandbox.requests.length - before
      }
      return (await requests(9001, {})) - (await requests(9002, { baseline: 'off' }))
    },
  }
}

test.each([
  ['the default name', () => ({})],
  ['a fixed name', () => ({ run: 'Nightly' })],
  ['the date', id => ({ run: `Tests 2026-03-0${id}` })],
  ['the branch', () => ({ run: 'Tests of {{branch}}' })],
  ['a plan', () => ({ plan: 'Release', configurations: 'Chrome' })],
])('runs with %s keep their history, with or without attachments', async (_, settings) => {
  for (const deniedFrom of [1, 2, Infinity]) {
    const { sandbox, main, pull, manualRuns } = await project()
    for (const [index, xml] of [RED, RED, GREEN].entries()) {
      if (index + 1 === deniedFrom) sandbox.deny('add_attachment*')
      await main(index + 1, xml, settings(index + 1))
    }
    manualRuns(8)
    const { baseline, tests } = await pull(4, RED, settings(4))
    expect([baseline?.name, tests[0].change, tests[0].flips?.of]).toEqual([nameOf(3), 'new', 3])
  }
})

test('an old build that is run again on a later day does not become the baseline', async () => {
  const { main, pull } = await project()
  for (const [index, xml] of [GREEN, RED, GREEN].entries()) await main(index + 1, xml, { run: 'Monday' })
  await main(2, RED, { run: 'Tuesday' }, { CI_JOB_ID: '99' })
  expect((await pull(4, RED, { run: 'Tuesday' })).baseline.name).toBe(nameOf(3))
})

test('a run that is named by its commit alone is found after that commit reaches main', async () => {
  const { main, pull } = await project()
  const named = id => ({ run: `Commit ${sha(id)}` })
  await main(1, RED, named(1))
  await pull(2, GREEN, named(2))
  await main(3, GREEN, named(2), { CI_COMMIT_SHA: sha(2) })
  expect((await pull(4, RED, named(4))).baseline.name).toBe(nameOf(2))
})

test.each([
  ['a run', sandbox => sandbox.call('add_run/1', { suite_id: 1, name: 'Sprint' })],
  [
    'a run with a configuration',
    sandbox => {
      sandbox.call('add_plan/1', { name: 'Sprint' })
      return sandbox.call('add_plan_entry/1', { suite_id: 1, config_ids: [1], runs: [{ config_ids: [1] }] }).runs[0]
    },
  ],
])('%s that a person made keeps the history', async (_, create) => {
  const { sandbox, main, pull, manualRuns } = await project()
  const given = { runId: String(create(sandbox).id) }
  await main(1, GREEN, given)
  await main(2, RED, given)
  manualRuns(8)
  const { baseline, tests } = await pull(3, RED, given)
  expect([baseline.name, tests[0].change]).toEqual([nameOf(2), 'still-failing'])
})

test('a run whose description a person emptied is still the baseline', async () => {
  const { sandbox, main, pull, manualRuns } = await project()
  await main(1, RED)
  await main(2, GREEN)
  sandbox.call('update_run/2', { description: '' })
  manualRuns(8)
  expect((await pull(3, RED)).baseline.name).toBe(nameOf(2))
})

test.each([
  ['default names', () => ({})],
  ['names of their own', leg => ({ run: `Node ${leg} on {{branch}} {{commit}}` })],
])('a leg of a matrix of 20 with %s finds its own baseline in four requests', async (_, named) => {
  const { main, pull, cost } = await project()
  const leg = n => ({ matrix: `{"node":${n}}`, ...named(n) })
  for (const id of [1, 2]) for (let n = 1; n <= 20; n++) await main(id, n === 5 ? RED : GREEN, leg(n))
  expect((await pull(3, RED, leg(5))).tests[0].change).toBe('still-failing')
  expect((await pull(3, RED, leg(6))).tests[0].change).toBe('new')
  expect(await cost(leg(7))).toBe(4)
})

test('a build that reported before an older one is the baseline, even if a person replaced its description', async () => {
  const { sandbox, main, pull } = await project()
  await main(2, GREEN)
  await main(1, RED)
  sandbox.call('update_run/1', { description: 'Checked by QA' })
  const { baseline, tests } = await pull(3, RED)
  expect([baseline?.name, tests[0].change]).toEqual([nameOf(2), 'new'])
})

test('older manual runs cost nothing, and newer ones do not hide the baseline', async () => {
  const { main, pull, manualRuns, cost } = await project()
  manualRuns(600)
  await main(1, GREEN)
  expect(await cost()).toBe(4)
  manualRuns(300)
  expect((await pull(2, RED)).baseline.name).toBe(nameOf(1))
})

test('two repositories in one project have their own history', async () => {
  const { main, pull } = await project()
  await main(1, GREEN)
  await main(2, RED, {}, gitLab(2, 'warehouse'))
  expect((await pull(3, RED)).baseline.name).toBe(nameOf(1))
})

test('two jobs that share runs and count their builds separately have their own history', async () => {
  const { report } = await project()
  const jenkins = (job, number, commit, xml) =>
    report(xml, { branch: 'main', commit: sha(commit) }, { JENKINS_URL: 'x', JOB_NAME: job, BUILD_NUMBER: `${number}` })
  await jenkins('api', 20, 1, RED)
  await jenkins('web', 500, 2, RED)
  await jenkins('api', 21, 2, GREEN)
  expect((await jenkins('api', 22, 3, RED)).baseline.name).toBe(nameOf(2))
  await jenkins('web', 501, 3, GREEN)
  expect((await jenkins('web', 502, 4, RED)).baseline.name).toBe(nameOf(3))
})

test('a job that runs on few commits finds its last one, or says that the search ended', async () => {
  const { main, pull, manualRuns } = await project()
  const others = async (from, to) => {
    for (let id = from; id < to; id++) await main(id, GREEN, { baseline: 'off' }, { CI_JOB_NAME: 'docs' })
  }
  await main(1, RED)
  manualRuns(250)
  await others(2, 30)
  expect((await pull(100, RED)).baseline.name).toBe(nameOf(1))
  await others(30, 55)
  const { baseline, gates } = await pull(101, { 'results.xml': RED, 'railgate.yml': 'gates: [{ maxNewFailures: 0 }]' })
  expect([baseline?.name, JSON.stringify(gates)]).toEqual([undefined, expect.stringContaining('The search ended')])
})

test('a pull request whose base is not known is not compared with its own branch', async () => {
  const { report } = await project()
  const circle = id => ({ CIRCLECI: 'true', CIRCLE_BRANCH: 'cards', CIRCLE_SHA1: sha(id), CIRCLE_BUILD_NUM: `${id}` })
  await report(RED, {}, circle(1))
  const { tests } = await report(RED, {}, { ...circle(2), CIRCLE_PULL_REQUEST: 'https://github.localhost/a/b/pull/7' })
  expect(tests[0].change).toBeUndefined()
})

test('a branch that is compared with another still counts its own flaky tests', async () => {
  const { main, pull } = await project()
  for (const [index, xml] of [GREEN, RED, GREEN].entries()) await main(index + 1, xml, { baseline: 'production' })
  expect((await pull(4, RED)).tests[0].flips).toEqual({ failed: 1, flaky: 0, of: 3, branch: 'main' })
})

test('local runs compare with the previous commit, however often they are repeated', async () => {
  const { report } = await project()
  const changes = []
  for (const [commit, xml] of [
    [1, GREEN],
    [2, RED],
    [2, RED],
    [3, RED],
  ]) {
    changes.push((await report(xml, { branch: 'main', commit: sha(commit) })).tests[0].change)
  }
  expect(changes).toEqual([undefined, 'new', 'new', 'still-failing'])
})

test('after main is reset to an older commit, that commit is the baseline', async () => {
  const { main, pull } = await project()
  await main(1002, GREEN)
  await main(1004, RED)
  await main(1005, GREEN, {}, { CI_COMMIT_SHA: sha(1002) })
  const report = await pull(1006, RED)
  expect([report.baseline.name, report.tests[0].change]).toEqual([nameOf(1002), 'new'])
})
