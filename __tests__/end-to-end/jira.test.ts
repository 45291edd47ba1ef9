import { expect, test } from '@jest/globals'
import { folderWith } from '../support/folder.js'
import { reportInProcess } from '../support/in-process.js'
import { startJira } from '../support/jira.js'
import { junit, numbered } from '../support/junit.js'
import { railgate, testRail } from '../support/railgate.js'

const failing = amount => junit(numbered(amount, n => ({ name: `pays C${n}`, failure: 'declined' })))
const build = (setup, files, given = {}) =>
  reportInProcess(setup, files, { jiraProject: 'SHOP', branch: 'main', ...given })
const told = ({ problems }) => problems.map(({ message }) => message).filter(message => /jira/i.test(message))

async function withTestRail(jira) {
  const sandbox = await testRail()
  sandbox.seed(['a', 'b', 'c'])
  return { sandbox, env: { ...sandbox.env, ...jira.env } }
}

test.each(['Cloud', 'Server'])(
  '%s: a failure gets one issue, which its result names and its pass closes',
  async kind => {
    const jira = await startJira(kind)
    const setup = await withTestRail(jira)
    expect(told(await build(setup, failing(3), { buildId: '1' }))).toEqual([])
    await build(setup, failing(3), { buildId: '2' })
    const keys = ['SHOP-1', 'SHOP-2', 'SHOP-3']
    expect(setup.sandbox.results().map(({ defects }) => defects)).toEqual([...keys, ...keys])

    await build(setup, junit([{ name: 'pays C1', skipped: 'later' }, 'pays C3']))
    expect(jira.issues.map(({ closed }) => closed)).toEqual([undefined, undefined, 'Resolve Issue'])
    expect(jira.issues[2]).toMatchObject({ resolution: '1', comments: ['The test passed in a build.'] })
  },
)

test('a pass on another matrix leg closes nothing, and one on another shard does', async () => {
  const jira = await startJira()
  await build(jira, failing(1), { matrix: '{"os":"windows","shard":1}', shard: '1/2' })
  await build(jira, junit(['pays C1']), { matrix: '{"os":"linux","shard":1}', shard: '1/2' })
  expect(jira.issues[0].closed).toBeUndefined()
  await build(jira, junit(['pays C1']), { matrix: '{"os":"windows","shard":2}', shard: '2/2' })
  expect(jira.issues[0].closed).toBeTruthy()
})

test('an issue whose reply was lost is found, not filed again', async () => {
  const jira = await startJira()
  const setup = await withTestRail(jira)
  jira.faults['POST issue'] = 'lose'
  expect(told(await build(setup, failing(1)))).toEqual([])
  expect(jira.issues).toHaveLength(1)
  expect(setup.sandbox.results()[0].defects).toBe('SHOP-1')
})

test.each(['Cloud', 'Server'])('%s: an expired token is reported even when all tests pass', async kind => {
  const report = await build(await startJira(kind), junit(['pays C1']), { jiraToken: 'expired-token' })
  expect(told(report)).toEqual([expect.stringContaining('did not accept the credentials')])
})

test('an issue that may not be closed is a warning, and the next is tried', async () => {
  const jira = await startJira()
  await build(jira, failing(2))
  jira.faults['POST issue/SHOP-1/transitions'] = 403
  const report = await build(jira, junit(['pays C1', 'pays C2']))
  expect(told(report)).toEqual([expect.stringContaining('SHOP-1 was not closed in Jira: HTTP 403')])
  expect(jira.issues.map(({ closed }) => closed)).toEqual([undefined, 'Resolve Issue'])
})

test("the command takes a key in lower case, and links to the site's own address", async () => {
  const { env } = await startJira()
  const args = ['report', '*.xml', '--branch', 'main', '--jira-project', 'shop']
  const { stderr } = await railgate(args, { cwd: folderWith({ 'results.xml': failing(1) }), env })
  expect(stderr).toContain('Opened SHOP-1 for Shop › pays C1: https://jira.example.com/browse/SHOP-1')
})

test('the jobs of one build share the cap', async () => {
  const jira = await startJira()
  await build(jira, failing(1), { buildId: '7', jiraMaxIssues: '2' })
  const report = await build(jira, failing(5), { buildId: '7', jiraMaxIssues: '2' })
  expect(jira.issues).toHaveLength(2)
  expect(told(report)).toEqual(['No Jira issue was created for 3 failing tests: jira-max-issues allows 2 per build.'])
})

test('known and quarantined failures get no issue, and a dry run writes none', async () => {
  const jira = await startJira()
  const rules = 'knownFailures:\n  - test: name ~ C1\nrules:\n  name ~ C2:\n    quarantine: true'
  const files = { 'results.xml': failing(3), 'railgate.yml': rules }
  await build(jira, files, { dryRun: 'true' })
  expect(jira.issues).toEqual([])
  await build(jira, files)
  await build(jira, junit(['pays C3']), { dryRun: 'true' })
  expect(jira.issues.map(({ summary, closed }) => [summary, closed])).toEqual([
    ['Failing test: Shop › pays C3', undefined],
  ])
})

test.each([
  [0, { branch: 'topic' }, {}],
  [1, { branch: 'release/2', jiraBranches: 'release/*' }, {}],
  [1, { branch: 'trunk' }, { repository: { default_branch: 'trunk' } }],
  [0, { branch: 'main' }, { repository: { default_branch: 'trunk' } }],
  [0, { jiraBranches: '**' }, { pull_request: { number: 4 } }],
  [0, { jiraBranches: '**' }, { workflow_run: { head_branch: 'main', head_repository: { full_name: 'fork/shop' } } }],
])('%i issues for %j on the event %j', async (issues, given, event) => {
  const jira = await startJira()
  const GITHUB_EVENT_PATH = `${folderWith({ 'event.json': JSON.stringify(event) })}/event.json`
  await build({ env: { ...jira.env, GITHUB_EVENT_PATH } }, failing(1), given)
  expect(jira.issues).toHaveLength(issues)
})

test("a test's text stays out of queries and inside its blocks", async () => {
  const jira = await startJira()
  const name = `" OR project != "x {noformat} [~admin] ${'long '.repeat(80)}`
  const results = junit([
    { name, failure: '{NoFormat}!x.png!', details: `${jira.env.JIRA_TOKEN} ${'at x\n'.repeat(9000)}` },
  ])
  await build(jira, results)
  await build(jira, results)
  expect(jira.issues).toHaveLength(1)
  const { description } = jira.issues[0]
  const outside = description.split(/\{noformat\}/i).filter((_, index) => index % 2 === 0)
  expect(outside.join('').trim()).toMatch(/^This test failed in a build\.[\w ,.]+$/)
  expect(description).not.toContain(jira.env.JIRA_TOKEN)
})

test.each([
  [{ jiraToken: 'another-token' }, {}, 'did not accept the credentials. Check jira-token'],
  [{ jiraProject: 'NO" OR "' }, {}, 'No such project'],
  [{ jiraIssueType: 'Glitch' }, {}, 'issuetype: Specify a valid issuetype'],
  [{}, { 'POST search/jql': 500 }, 'HTTP 500'],
  [{}, { 'POST issue': 429 }, 'HTTP 429'],
  [{ timeout: '1' }, { 'POST issue': 'hang' }, 'took more than 1 second'],
])('%j with the faults %j is one warning, and TestRail gets the results', async (given, faults, message) => {
  const jira = await startJira()
  const setup = await withTestRail(jira)
  Object.assign(jira.faults, faults)
  expect(told(await build(setup, failing(2), given))).toEqual([expect.stringContaining(message)])
  expect(setup.sandbox.results()).toHaveLength(2)
})

test.each([
  [['Close as duplicate', 'Done'], 'Done'],
  [["Resolve as won't fix", 'Close: not a bug', 'Close Issue'], 'Close Issue'],
  [['Close > Duplicate', 'Ship > Done'], 'Ship'],
  [['Cancel', 'Erledigt'], 'Erledigt'],
])('of the transitions %j, a pass uses %s', async (names, expected) => {
  const transitions = names.map((each, index) => {
    const [name, status] = each.split(' > ')
    return { id: String(index), name, to: { name: status, statusCategory: { key: 'done' } } }
  })
  const jira = await startJira('Cloud', transitions)
  await build(jira, failing(1))
  await build(jira, junit(['pays C1']))
  expect(jira.issues[0].closed).toBe(expected)
})
