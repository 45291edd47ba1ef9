import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { casesCheck } from '../../src/commands/cases/check.js'
import { exitCodeOf } from '../../src/commands/exit-code.js'
import { finish } from '../../src/commands/finish.js'
import { report } from '../../src/commands/report.js'
import { start } from '../../src/commands/start.js'
import { prepareJob } from '../../src/commands/prepare-job.js'
import { feature, sync } from '../cases/sync/workspace.js'
import { folderWith } from '../support/folder.js'
import { junit } from '../support/junit.js'
import { SILENT } from '../support/log.js'
import { COMMIT, gitHub, railgate, ROOT, testRail } from '../support/railgate.js'

async function run(command, { env }, given = {}, files = {}) {
  const cwd = folderWith(Array.isArray(files) ? { 'results.xml': junit(files) } : files)
  const settings = { branch: 'main', commit: COMMIT, ...(command === report && { files: '*.xml' }), ...given }
  const job = await prepareJob(settings, { cwd, env, log: SILENT })
  const outcome = await command(job)
  const said = outcome.problems.map(({ message }) => message).join('\n')
  return { ...outcome, cwd, said, code: exitCodeOf(outcome, job.settings) }
}

/** Each run as its configurations and its cases, with each case's statuses. */
function runs(sandbox) {
  return sandbox.store.runs.all().map(({ id }) => {
    const tests = sandbox.store.tests.where(each => each.run_id === id)
    const told = tests.map(each => [`C${each.case_id}`, ...each.results.map(statusOf(sandbox))].join(' '))
    return `${sandbox.call(`get_run/${id}`).config ?? 'plain'}: ${told.join(', ')}`
  })
}
const statusOf = sandbox => result =>
  sandbox.store.results.get(result.id ?? result).status_id === 1 ? 'passed' : 'failed'

async function shop(options = {}) {
  const sandbox = await testRail(options)
  sandbox.seed([
    { title: 'pays', section: 'Checkout', priority: 'Critical', labels: ['smoke'], refs: 'SHOP-1, SHOP-2' },
    { title: 'lists', priority: 'Low', labels: ['Smoke', 'slow'], refs: 'SHOP-12' },
    { title: 'sorts', priority: 'Critical', type_id: 10 },
  ])
  const { id } = sandbox.call('add_section/1', { suite_id: 1, name: 'Cards', parent_id: 1 })
  sandbox.call(`add_case/${id}`, { title: 'declines' })
  return sandbox
}

const BY_PROJECT = "rules:\n  always:\n    configuration: '{{property.project}}'\n"
const on = (project, name, failure = undefined) => ({ name, failure, properties: [['project', project]] })

describe("a test's own configuration", () => {
  test('one job fills a run for each in one entry, on one new case, and a second run adds nothing', async () => {
    const sandbox = await testRail()
    const tests = ['logs in config-1', { name: 'logs in [config-id-2]', failure: 'no' }]
    const preview = await run(report, sandbox, { unmapped: 'create', dryRun: 'true' }, tests)
    expect(preview.testrail.changes.filter(line => line.startsWith('Add 1 result'))).toHaveLength(2)

    for (let round = 0; round < 2; round++) await run(report, sandbox, { unmapped: 'create' }, tests)
    expect(sandbox.cases().map(({ title }) => title)).toEqual(['logs in'])
    expect(runs(sandbox)).toEqual(['Chrome: C1 passed', 'Firefox: C1 failed'])
    expect(sandbox.store.plans.all().map(({ entries }) => entries.length)).toEqual([1])
  })

  test('it overrides its group of the setting, and an unknown one does not block the others', async () => {
    const sandbox = await shop()
    const tests = [on('firefox', 'C1 pays'), on('webkit', 'C1 pays'), 'C2 lists', 'C3 sorts config-99']
    const files = { 'results.xml': junit(tests), 'railgate.yml': BY_PROJECT }
    const { said, testrail } = await run(report, sandbox, { configurations: 'Chrome\nOS: Linux', close: 'on' }, files)
    expect(runs(sandbox)).toEqual(['Firefox, Linux: C1 passed', 'Chrome, Linux: C2 passed'])
    expect(said).toMatch(/C1 pays" was not recorded: unknown configuration "webkit"/)
    expect(said).toMatch(/config-99" was not recorded: unknown configuration "#99"/)
    expect(testrail.status).toBe('partial')
    expect(sandbox.writes()).not.toContain('close_plan')
  })

  test('it survives a saved report that is sent without the rules file', async () => {
    const sandbox = await shop()
    const files = { 'results.xml': junit([on('Chrome', 'C1'), on('Firefox', 'C1', 'no')]), 'railgate.yml': BY_PROJECT }
    const { cwd } = await run(report, { env: {} }, {}, files)
    await run(
      report,
      sandbox,
      { files: '*.json' },
      { 'r.json': readFileSync(join(cwd, 'railgate-report/report.json')) },
    )
    expect(runs(sandbox)).toEqual(['Chrome: C1 passed', 'Firefox: C1 failed'])
  })

  test("shards fill start's runs, and finish counts each test once", async () => {
    const sandbox = await shop()
    const rules = { 'railgate.yml': `configurations: [Chrome, Firefox]\n${BY_PROJECT}` }
    const planId = (await run(start, sandbox, { label: 'smoke' }, rules)).data.plan.id.toString()
    const shards = [[on('Chrome', 'C1'), on('Firefox', 'C2')], [on('Firefox', 'C1', 'no')]]
    for (const [index, tests] of shards.entries())
      await run(report, sandbox, { planId, shard: `${index + 1}/2` }, { ...rules, 'results.xml': junit(tests) })
    const { totals, said } = await run(finish, sandbox, { planId }, rules)
    expect([totals.total, totals.failed, said]).toEqual([3, 1, ''])
    expect(runs(sandbox)).toEqual(['Chrome: C1 passed, C2', 'Firefox: C1 failed, C2 passed'])
  })

  test('a test without one cannot choose between two of the setting', async () => {
    const sandbox = await shop()
    const { code, said } = await run(report, sandbox, { configurations: 'Chrome\nFirefox' }, ['C1 pays'])
    expect([code, sandbox.writes()]).toEqual([2, []])
    expect(said).toMatch(/a run can have only one "Browser"/)
  })
})

describe('start', () => {
  test('chooses by any line of a setting, and by all settings', async () => {
    const sandbox = await shop({ caseFields: [{ name: 'tags', type: 'multiSelect', items: ['nightly', 'smoke'] }] })
    sandbox.seed([{ title: 'tagged', custom_tags: [2] }])
    for (const [choice, cases] of [
      [{ label: '@smoke' }, [1, 2, 5]],
      [{ tag: 'slow' }, [2]],
      [{ priority: 'critical\nLow' }, [1, 2, 3]],
      [{ priority: 'P1' }, [1, 3]],
      [{ priority: '1' }, [4, 5]],
      [{ priority: 'Critical', label: 'smoke' }, [1]],
      [{ type: 'Security' }, [3]],
      [{ section: 'Checkout' }, [1, 4]],
      [{ section: 'checkout > cards' }, [4]],
      [{ refs: 'shop-1' }, [1]],
    ]) {
      const { data } = await run(start, sandbox, { ...choice, dryRun: 'true' })
      expect([choice, data.cases.toSorted()]).toEqual([choice, cases])
    }
    expect(sandbox.writes()).toEqual([])
  })

  test.each(['markdown', 'html'])('chooses synced scenarios by their tags on a %s server', async textFormat => {
    const sandbox = await testRail({ textFormat })
    const scenarios = ['@nightly @v1.2 Add: a', '@nightly_eu @v1 Pay: b', 'Mail @nightly: c']
    await sync(sandbox, { 'cart.feature': `@shop\n${feature('Cart', ...scenarios)}` })
    const chosen = async tag => (await run(start, sandbox, { tag, dryRun: 'true' })).data.cases
    expect(await Promise.all(['nightly', '@v1.2', 'v1', 'shop'].map(chosen))).toEqual([[1], [1], [2], [1, 2, 3]])
  })

  test('refuses a wrong choice before it writes', async () => {
    const sandbox = await shop()
    for (const [choice, message] of [
      [{ label: 'slow', priority: 'Critical' }, /No case in .* has the label "slow" and the priority "Critical"/],
      [{ label: 'smok' }, /Did you mean "smoke"/i],
      [{ section: 'Chekout' }, /section: .*Did you mean "Checkout"/],
      [{ assignee: 'nobody' }, /assignee: unknown user/],
    ]) {
      const { code, said, text } = await run(start, sandbox, { ...choice, grep: 'true' })
      expect([code, text, said]).toEqual([2, '', expect.stringMatching(message)])
    }
    expect(sandbox.writes()).toEqual([])
  })

  test('its run only gains cases; a shard adds none and finish drops none', async () => {
    const sandbox = await shop()
    await run(start, sandbox, { label: 'slow' })
    await run(start, sandbox, { section: 'Checkout', assignee: sandbox.user })
    const shard = await run(report, sandbox, { shard: '1/1' }, ['C1 pays', { name: 'C3 sorts', failure: 'no' }])
    expect(shard.said).toMatch(/1 case is not in the selection .*: C3/)
    const { tests } = await run(finish, sandbox)
    expect(tests.find(({ name }) => name === 'C3 sorts')).toMatchObject({ status: 'failed', priority: 'Critical' })
    expect(runs(sandbox)).toEqual(['plain: C2, C1 passed, C4'])
    expect(sandbox.store.runs.all()[0].assignedto_id).toBe(1)
  })

  test('--grep prints the pattern alone', async () => {
    const sandbox = await shop()
    const { stdout, stderr } = await railgate(
      ['start', '--refs', 'SHOP-1', '--grep', '--assignee', sandbox.user],
      sandbox,
    )
    const pattern = new RegExp(stdout.trimEnd())
    const ours = [
      'C1 pays',
      'pays @C1',
      '[C1]',
      'test_c001_pays',
      'TC-1',
      'TestCase_1',
      'pays id-1',
      'test-id-1',
      'C2-C1',
    ]
    expect(ours.filter(name => !pattern.test(name))).toEqual([])
    expect(
      ['C12', 'C21', 'ABC1', 'C1.5', 'config-id-1', 'config-1', 'user-id-1', '[1]', ''].filter(name =>
        pattern.test(name),
      ),
    ).toEqual([])
    expect(stderr).toMatch(/Selected 1 case/)
    expect(sandbox.store.runs.all()[0].assignedto_id).toBe(1)
  })

  test('the pattern makes Mocha run just the chosen tests', async () => {
    const sandbox = await testRail()
    sandbox.seed(Array.from({ length: 12 }, (_, index) => ({ title: `case ${index}`, refs: `SHOP-${index % 11}` })))
    const { data } = await run(start, sandbox, { refs: 'SHOP-0' })
    const chosen = ['C1 pays', 'lists @C12', '[12] sorts']
    const titles = [...chosen, 'C11 refunds', 'C120 ships', 'reads rows[12]']
    const cwd = folderWith({ 'test.cjs': titles.map(title => `it('${title}', () => {})`).join('\n') })
    const program = join(ROOT, 'node_modules/mocha/bin/mocha.js')
    const { stdout } = await railgate(['test.cjs', '--reporter', 'json', '--grep', data.grep], { cwd, program })
    expect(JSON.parse(stdout).tests.map(({ title }) => title)).toEqual(chosen)
  })

  test.each([
    ['TESTRAIL_RUN_ID', { run: 'Release' }],
    ['TESTRAIL_PLAN_ID', { plan: 'Release' }],
  ])('the action hands %s to the next step through GITHUB_ENV', async (variable, inputs) => {
    const [sandbox, github] = [await shop(), await gitHub()]
    const cwd = folderWith({})
    const { env } = github.step({ workspace: cwd, inputs: { command: 'start', ...inputs }, env: sandbox.env })
    expect((await railgate([], { cwd, env })).code).toBe(0)
    const [, name, , id] = /^(\w+)<<(.+)\n(\d+)\n\2\n$/.exec(readFileSync(env.GITHUB_ENV, 'utf8').replaceAll('\r', ''))
    expect(name).toBe(variable)

    await run(report, { env: { ...sandbox.env, [name]: id } }, {}, ['C1 pays'])
    expect(runs(sandbox)).toEqual(['plain: C1 passed, C2, C3, C4'])
  })
})

describe('cases check', () => {
  const files = {
    'railgate.yml': 'mappings: map.yml\nrules:\n  "name ~ yen":\n    case: C70\n',
    'map.yml': 'Lists All: C2\nGone Away: C3\nRefunds: C80\n',
  }

  test('reads feature files and test lists beside result files', async () => {
    const sandbox = await testRail()
    const synced = { 'cart.feature': feature('Cart', 'Add: a') }
    await sync(sandbox, synced)
    const outline = 'Scenario Outline: Pay <n>\n* c\n@C71\nExamples:\n| n |\n| 1 |'
    const sources = {
      'cart.feature': `${feature('Cart', 'Add: a', '@C70 Drop: b', 'New: d')}\n${outline}`,
      'tests.txt': 'test_a.py::test_login',
      'test_a.py': 'def test_login():\n  "C72"',
      'results.xml': junit(['C73 pays']),
    }
    const { code, data } = await run(casesCheck, sandbox, { files: '*.feature\n*.txt\n*.xml' }, sources)
    expect([code, data.broken.map(link => link.case).sort()]).toEqual([1, [70, 71, 72, 73]])
    expect(data.unmapped).toEqual([{ test: 'Cart › New', at: 'cart.feature:9' }])
  })

  test('lists broken links, unused mappings and unmapped tests, and writes nothing', async () => {
    const sandbox = await shop()
    const tests = [
      'C1 pays',
      'C50 old',
      { name: 'x', properties: [['test_id', 'C60']] },
      'in yen',
      'lists all',
      'Refunds',
      'sorts',
      'new',
    ]
    const given = { files: '*.xml', unmapped: 'create' }
    const { code, data, text } = await run(casesCheck, sandbox, given, { ...files, 'results.xml': junit(tests) })
    expect(data.broken.map(link => `${link.case} ${link.at}`)).toEqual([
      '50 results.xml',
      '60 results.xml',
      '70 railgate.yml',
      '80 map.yml:3',
    ])
    expect(data.unusedMappings).toEqual([{ title: 'Gone Away', at: 'map.yml:2' }])
    expect(data.unmapped).toEqual([{ test: expect.stringMatching(/new$/), at: 'results.xml' }])
    expect(text).toContain('C80  map.yml:3: the mapping "Refunds"')
    expect([code, sandbox.writes()]).toEqual([1, []])
  })

  test('without globs, checks the mappings and rules alone', async () => {
    const sandbox = await shop()
    const { data } = await run(casesCheck, sandbox, {}, files)
    expect([data.broken.map(link => link.case), data.unusedMappings]).toEqual([[70, 80], []])
    expect((await run(casesCheck, sandbox, {}, { ...files, 'railgate.yml': 'close: false' })).code).toBe(0)
  })
})
