import { describe, expect, test } from '@jest/globals'
import { folderWith } from '../support/folder.js'
import { junit } from '../support/junit.js'
import { gitHub, PNG, railgate, testRail } from '../support/railgate.js'

const GOOD = junit(['C1 pays'])
const outcomeOf = ({ code, report }) => [code, report.verdict, ...(report.safeguards ?? []).map(each => each.code)]

test.each([
  ['', [1, 'failed', 'missing-results']],
  ['safeguards: { missing-results: warn }', [0, 'warned', 'missing-results']],
])('an absent file in braces, with the rules "%s"', async (rules, expected) => {
  const cwd = folderWith({ 'unit.xml': GOOD, 'railgate.yml': rules })
  expect(outcomeOf(await railgate(['{unit,e2e}.xml'], { cwd }))).toEqual(expected)
})

describe('from-artifacts', () => {
  const LEGS = { unit: { 'unit.xml': GOOD }, api: { 'api.xml': junit(['lists']), 'pom.xml': '<project/>' } }
  const SHOT = { e2e: { 'page.png': PNG } }

  test.each([
    ['{unit,api}', '', {}, [0, 'passed']],
    ['{unit,api}', '{unit,api}.xml', {}, [0, 'passed']],
    ['*', '', SHOT, [0, 'passed']],
    ['{unit,e2e}\n!e2e', '', SHOT, [0, 'passed']],
    ['{unit,e2e}', '', SHOT, [1, 'failed', 'missing-results']],
    ['{unit,e2e}', '', {}, [2, 'failed', 'missing-results']],
    ['*', '{unit,api,e2e}.xml', {}, [1, 'failed', 'missing-results']],
    ['*', '*.xml\n*.trx', {}, [0, 'warned', 'empty-results']],
    ['*', '{unit,api,pom}.xml', {}, [0, 'warned', 'empty-results']],
    ['*', '', { e2e: { 'a.xml': '<CUNIT_TEST_RUN_REPORT/>' } }, [0, 'warned', 'empty-results']],
  ])('%j with the files %j (%#)', async (names, files, more, expected) => {
    const github = await gitHub()
    for (const [name, content] of Object.entries({ ...LEGS, ...more })) await github.addArtifact(name, content)
    const inputs = { 'from-artifacts': names, files, artifact: 'off' }
    expect(outcomeOf(await github.action({}, { inputs }))).toEqual(expected)
  })
})

test.each([
  [['doctor'], 2],
  [['cases', 'check'], 1],
  [['cases', 'sync', '--dry-run'], 2],
  [['explain', '--test', 'pays'], 0],
])('%j names an absent file, and accepts other files that a glob finds', async (command, code) => {
  const sandbox = await testRail()
  sandbox.seed(['pays'])
  const cwd = folderWith({ 'unit.xml': GOOD, 'pom.xml': '<project/>', 'none.xml': '<testsuites/>' })
  const [absent, healthy] = await Promise.all(
    ['{unit,e2e}.xml', '*.xml'].map(glob => railgate([...command, glob], { cwd, env: sandbox.env })),
  )

  expect(absent.stdout + absent.stderr).toContain('No file matches "e2e.xml"')
  expect([absent.code, healthy.code]).toEqual([code, 0])
  expect(healthy.stdout + healthy.stderr).not.toMatch(/known result format|contains no tests/)
})

test.each([
  ['', 0],
  ['gates: [{ maxFailures: 0 }]', 1],
])('a safeguard fails a trcli line only with gates: "%s"', async (rules, code) => {
  const sandbox = await testRail()
  sandbox.seed(['pays'])
  const cwd = folderWith({ 'unit.xml': GOOD, 'railgate.yml': rules })
  const args = ['-n', 'parse_junit', '--title', 'Nightly', '-f', 'unit.xml', '--test-outcome', '1']
  expect(outcomeOf(await railgate(args, { cwd, env: sandbox.env }))).toEqual([code, 'failed', 'test-command'])
})
