import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { finish } from '../../src/commands/finish.js'
import { prepareJob } from '../../src/commands/prepare-job.js'
import { report } from '../../src/commands/report.js'
import { select } from '../../src/commands/select.js'
import { folderWith } from '../support/folder.js'
import { startJira } from '../support/jira.js'
import { junit } from '../support/junit.js'
import { SILENT } from '../support/log.js'
import { railgate, ROOT, testRail } from '../support/railgate.js'

const [PASSED, RETEST] = [1, 4]

/** A run of three cases, and commands that share one workspace. */
async function release() {
  const [sandbox, jira] = [await testRail(), await startJira()]
  sandbox.seed(['a', 'b', { title: 'c', custom_automation_id: 'Shop.c' }])
  const { id } = sandbox.call('add_run/1', { name: 'Release', suite_id: 1 })
  const cwd = folderWith({})
  const env = { ...sandbox.env, ...jira.env, RUNNER_TEMP: folderWith({}) }
  const job = given => prepareJob({ runId: `${id}`, branch: 'main', ...given }, { cwd, env, log: SILENT })
  return {
    ...{ id, cwd, env, job, sandbox, jira },
    select: async (given = {}) => (await select(await job(given))).data.cases,
    async report(tests, given = {}) {
      writeFileSync(join(cwd, 'results.xml'), junit(tests))
      return report(await job({ files: 'results.xml', ...given }))
    },
    statuses: () =>
      sandbox
        .call(`get_tests/${id}`)
        .tests.slice(0, 2)
        .map(({ status_id }) => status_id),
  }
}

describe('a test that was skipped because it had passed', () => {
  const skipped = (reason = 'No reason') => ['C1 a', 'C2 b'].map(name => ({ name, skipped: reason }))
  const codes = ({ safeguards }) => safeguards.map(({ code }) => code)

  test('keeps its Passed under the Jest reporter, which also expands <rootDir>', async () => {
    const { id, cwd, env, statuses, ...steps } = await release()
    await steps.report(['C1 a', 'C2 b'])
    const reporter = [`${ROOT}dist/jest.cjs`, { output: '<rootDir>/out' }]
    writeFileSync(join(cwd, 'package.json'), JSON.stringify({ jest: { transform: {}, reporters: [reporter] } }))
    writeFileSync(
      join(cwd, 'a.test.js'),
      `const { shouldRun } = require(${JSON.stringify(`${ROOT}dist/railgate.cjs`)})
      ;(shouldRun('C1 a').run ? test : test.skip)('C1 a', () => {})
      test.skip('C2 b', () => {})`,
    )
    const program = `${ROOT}node_modules/jest/bin/jest.js`
    await railgate(['-i'], { cwd, program, env: { ...env, CI: 'true', TESTRAIL_RUN_ID: id } })
    expect(statuses()).toEqual([PASSED, RETEST])
    const { tests } = JSON.parse(readFileSync(join(cwd, 'out/report.json'), 'utf8'))
    expect(tests.map(each => each.alreadyPassed)).toEqual([true, undefined])
  }, 60_000)

  test('is not missing, and counts as judged, in report and in finish', async () => {
    const { select, report, statuses, job } = await release()
    await report(['C1 a', 'C2 b'], { buildId: '1' })
    await select({ buildId: '2' })
    const judged = await report(skipped(), { buildId: '2' })
    expect(judged).toMatchObject({ verdict: 'passed', missing: [], baseline: { totals: { total: 2 } } })
    expect(statuses()).toEqual([PASSED, PASSED])
    expect(codes(await finish(await job({ buildId: '2' })))).toEqual([])
  })

  test('is known by its reason on another machine', async () => {
    const { id, report, statuses } = await release()
    await report(['C1 a', { name: 'C2 b', failure: 'No' }], { buildId: '1' })
    const { tests } = await report(skipped(`C1 already passed in the run R${id}.`), { buildId: '2' })
    expect([statuses(), tests.map(each => each.alreadyPassed)]).toEqual([
      [PASSED, RETEST],
      [true, undefined],
    ])
  })

  test('does not excuse a skip in a later build', async () => {
    const { select, report, statuses } = await release()
    await report(['C1 a', 'C2 b'], { buildId: '1' })
    await select({ buildId: '2' })
    expect(codes(await report(skipped(), { buildId: '3' }))).toEqual(['missing-tests', 'nothing-judged'])
    expect(statuses()).toEqual([RETEST, RETEST])
  })
})

describe('an open defect', () => {
  test.each([
    [{ summary: 'C2: the total is wrong' }, [1, 3]],
    [{ labels: ['C2'] }, [1, 3]],
    [{ description: 'Found by TC-2.' }, [1, 3]],
    [{ description: 'See https://example.testrail.io/index.php?/cases/view/2' }, [1, 3]],
    [{ summary: 'C22 and SKU-C2', description: '{code:java}C2{code}' }, [1, 2, 3]],
    [{ summary: 'C2', closed: true }, [1, 2, 3]],
  ])('%j leaves %j to run', async (fields, cases) => {
    const { jira, select } = await release()
    jira.add(fields)
    expect(await select()).toEqual(cases)
  })

  test('that Railgate opened holds its case back in any job, until it is closed', async () => {
    const { jira, select, report } = await release()
    await report(
      [
        { name: 'C1 a', failure: 'Unlike C2' },
        { name: 'c', failure: 'No' },
      ],
      { jiraProject: 'SHOP' },
    )
    const elsewhere = { branch: 'fix', matrix: 'linux' }
    expect(await select(elsewhere)).toEqual([2])
    jira.issues[1].closed = true
    expect(await select(elsewhere)).toEqual([2, 3])
  })

  test('without a label for its case is found by the label of its test', async () => {
    const { jira, select, report } = await release()
    await report([{ name: 'c', failure: 'No' }], { jiraProject: 'SHOP' })
    jira.issues[0].labels = jira.issues[0].labels.filter(label => !label.includes('-case-'))
    expect(await select()).toEqual([1, 2])
  })
})
