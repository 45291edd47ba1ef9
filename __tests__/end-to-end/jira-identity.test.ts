import { expect, test } from '@jest/globals'
import { HEAD_SHA } from '../support/github-stand-in.js'
import { startJira } from '../support/jira.js'
import { junit } from '../support/junit.js'
import { gitHub } from '../support/railgate.js'

const RED = junit([{ name: 'pays', failure: 'declined' }])
const GREEN = junit(['pays'])
/** The label that release 1.0 gives this test on main. */
const RELEASED_LABEL = 'railgate-086fa6f17963e2b7c05f'

async function setUp(options = {}) {
  const [github, jira] = [await gitHub(options), await startJira()]
  const push = (results, { job = 'test', inputs = {}, env = {}, event = 'push' } = {}) =>
    github.action(results, {
      event,
      inputs: { 'jira-project': 'SHOP', artifact: 'off', ...inputs },
      env: { ...jira.env, GITHUB_REF_NAME: 'main', GITHUB_REF: 'refs/heads/main', GITHUB_JOB: job, ...env },
    })
  return { jira, push, states: () => jira.issues.map(({ closed }) => (closed ? 'closed' : 'open')) }
}

test('a pass in the job windows does not close the issue of the job linux', async () => {
  const { push, states } = await setUp()
  await push(RED, { job: 'linux' })
  await push(GREEN, { job: 'windows' })
  expect(states()).toEqual(['open'])
  await push(GREEN, { job: 'linux', env: { GITHUB_ACTION: '__example_railgate_2' } })
  expect(states()).toEqual(['closed'])
})

test('the shards of a job share its issues, wherever their numbers appear', async () => {
  const { push, states } = await setUp()
  const shard = n => ({
    inputs: { shard: `${n}/2`, 'check-name': `E2E ${n}`, matrix: JSON.stringify({ shard: n, os: 'linux', total: 2 }) },
  })
  await push(RED, shard(1))
  await push(GREEN, shard(2))
  expect(states()).toEqual(['closed'])
})

test('a failing job adopts an issue of release 1.0, and then only that job closes it', async () => {
  const { jira, push, states } = await setUp()
  jira.add({ labels: ['railgate', RELEASED_LABEL] })
  await push(RED, { job: 'linux' })
  await push(GREEN, { job: 'windows' })
  expect(states()).toEqual(['open'])
  await push(RED, { job: 'windows' })
  await push(GREEN, { job: 'linux' })
  expect(states()).toEqual(['closed', 'open'])
})

test('an issue that cannot be adopted is still reused, and any job closes it', async () => {
  const { jira, push, states } = await setUp()
  jira.add({ labels: ['railgate', RELEASED_LABEL] })
  jira.faults['PUT issue/SHOP-1'] = 403
  const { stdout } = await push(RED, { job: 'linux' })
  expect(stdout).toContain('Jira rejected a new label on SHOP-1')
  await push(GREEN, { job: 'windows' })
  expect(states()).toEqual(['closed'])
})

test.each([
  ['a push to main with an open pull request from main', 1, {}],
  ['a comment on a pull request', 0, { event: 'issue_comment', inputs: { 'jira-branches': '**' } }],
  ['a build with pull-request', 0, { inputs: { 'pull-request': '7' } }],
  ['a tag named main', 0, { env: { GITHUB_REF: 'refs/tags/main' } }],
])('%s opens %i issues', async (_, issues, step) => {
  const { jira, push } = await setUp({ pulls: [{ number: 7, sha: HEAD_SHA, branch: 'main', base: 'release' }] })
  await push(RED, step)
  expect(jira.issues).toHaveLength(issues)
})
