import { execFileSync } from 'node:child_process'
import { expect, test } from '@jest/globals'
import { resultsFolder } from '../support/folder.js'
import { EARLIER_RUN_ID, HEAD_SHA } from '../support/github-stand-in.js'
import { junit } from '../support/junit.js'
import { gitHub, railgate } from '../support/railgate.js'

const RED = junit([{ name: 'pays', failure: 'declined' }])
const GREEN = junit(['pays'])
const NEWER_SHA = 'b'.repeat(40)
const PULL = { number: 7, sha: HEAD_SHA, branch: 'saved-cards', base: 'develop' }
const ON_MAIN = { GITHUB_REF_NAME: 'main', GITHUB_REF: 'refs/heads/main', GITHUB_SHA: NEWER_SHA }
const RESOLVED = { commit: HEAD_SHA, branch: 'saved-cards', pullRequest: 7, baseBranch: 'develop' }
const NONE = { pullRequest: null, baseBranch: '' }

const act = (github, results, { inputs = {}, ...step } = {}) =>
  github.action(results, { ...step, inputs: { artifact: 'off', ...inputs } })
const lookUps = github => github.requests.filter(line => line.includes('/pulls'))
const colors = github => github.comments.map(({ body }) => (body.includes('### ❌') ? 'red' : 'green'))

test.each([
  ['a push with an open pull request', { event: 'push' }, {}, { ...RESOLVED, isPush: true, event: 'push' }],
  [
    'a push that a newer one followed',
    { event: 'push' },
    { sha: NEWER_SHA },
    { ...RESOLVED, pullRequest: null, isPush: true },
  ],
  ['a push whose pull request is closed', { event: 'push' }, { state: 'closed' }, NONE],
  ["a push to a branch that is named like a fork's", { event: 'push' }, { owner: 'contributor' }, NONE],
  [
    'a tag that is named like a branch',
    { event: 'push', env: { GITHUB_REF: 'refs/tags/saved-cards' } },
    {},
    { ...NONE, isTag: true },
  ],
  [
    'a deployment that names only a commit',
    { event: 'push', env: { GITHUB_EVENT_NAME: 'deployment_status', GITHUB_REF: '', GITHUB_REF_NAME: '' } },
    {},
    { ...RESOLVED, branch: '' },
  ],
  [
    'a fork under workflow_run',
    { event: 'workflow_run', fork: true },
    { owner: 'contributor' },
    { ...RESOLVED, branch: 'contributor:saved-cards', order: EARLIER_RUN_ID, triggeredBy: 'Tests', workflow: 'CI' },
  ],
  [
    'a fork whose pull request is closed',
    { event: 'workflow_run', fork: true },
    { owner: 'contributor', state: 'closed' },
    { pullRequest: null, baseBranch: 'main' },
  ],
  [
    'a push under workflow_run',
    { event: 'workflow_run', triggeringRun: { event: 'push' } },
    {},
    { ...RESOLVED, isPush: true, event: 'push' },
  ],
  ['a comment on a pull request', { event: 'issue_comment' }, {}, RESOLVED],
  [
    "a comment on a pull request from a fork's main",
    { event: 'issue_comment' },
    { owner: 'contributor', branch: 'main' },
    { ...RESOLVED, branch: 'contributor:main' },
  ],
  ['the pull-request setting', { event: 'push', env: ON_MAIN, inputs: { 'pull-request': '#7' } }, {}, RESOLVED],
])('the build of %s', async (_, step, pull, expected) => {
  const github = await gitHub({ pulls: [{ ...PULL, ...pull }] })
  const { build } = (await act(github, RED, step)).report
  expect(build).toMatchObject(expected)
  expect(build.isPush).toBe(expected.isPush)
  expect(github.comments.map(({ issue }) => issue)).toEqual(expected.pullRequest ? [7] : [])
})

test.each(['push', 'pull_request'])("another repository's #7 in the payload of a %s run is not ours", async event => {
  const github = await gitHub()
  const theirs = { number: 7, head: { sha: HEAD_SHA, ref: 'main' }, base: { ref: 'trunk', repo: { id: 999 } } }
  const triggeringRun = { event, head_branch: 'main', pull_requests: [theirs] }
  const { report } = await act(github, RED, { event: 'workflow_run', triggeringRun })
  expect(report.build).toMatchObject({ pullRequest: null, baseBranch: event === 'push' ? '' : 'main' })
  expect(github.comments).toEqual([])
})

test('after a newer push, a build that a comment started keeps the commit that it checked out', async () => {
  const github = await gitHub()
  const workspace = resultsFolder(RED)
  const git = (...args) => execFileSync('git', args, { cwd: workspace, encoding: 'utf8', stdio: 'pipe' }).trim()
  git('init')
  git('-c', 'user.name=QA', '-c', 'user.email=qa@example.com', 'commit', '--allow-empty', '-m', 'Earlier head')
  const { env } = github.step({ workspace, event: 'issue_comment', inputs: { files: '*.xml', artifact: 'off' } })
  const { report } = await railgate([], { cwd: workspace, env })
  expect(report.build).toMatchObject({ commit: git('rev-parse', 'HEAD'), branch: 'saved-cards', pullRequest: 7 })
})

test.each([
  [{ event: 'issue_comment' }, { branch: 'pull/7', pullRequest: 7, baseBranch: 'main' }],
  [
    { event: 'push', env: ON_MAIN, inputs: { 'pull-request': '7' } },
    { branch: 'pull/7', baseBranch: 'main' },
  ],
  [
    { event: 'workflow_run', fork: true },
    { pullRequest: null, baseBranch: 'main' },
  ],
  [{ event: 'push' }, NONE],
])('without permission to read pull requests, %j gives %j', async (step, expected) => {
  const github = await gitHub({ permissions: { 'pull-requests': 'none' } })
  expect((await act(github, RED, step)).report.build).toMatchObject(expected)
})

test.each([
  ['hang', {}, 'main'],
  ['server-error', {}, 'main'],
  ['rate-limit', ON_MAIN, ''],
])('a push that meets a %s in the look-up of %j has the base "%s"', async (kind, env, baseBranch) => {
  const github = await gitHub({ pulls: [PULL] })
  github.inject({ on: /pulls/, kind, times: Infinity })
  const { report } = await act(github, GREEN, { event: 'push', env, inputs: { timeout: '1' } })
  expect(report.build).toMatchObject({ pullRequest: null, baseBranch })
})

test('on another CI service, pull-request keeps a build from being recorded as main', async () => {
  const env = { GITLAB_CI: 'true', CI_COMMIT_SHA: HEAD_SHA, CI_COMMIT_REF_NAME: 'trunk', CI_DEFAULT_BRANCH: 'trunk' }
  const { report } = await railgate(['report', '*.xml', '--pull-request', '7'], { cwd: resultsFolder(GREEN), env })
  expect(report.build).toMatchObject({ branch: 'pull/7', pullRequest: 7, baseBranch: 'trunk' })
})

test('GitHub is asked once, and only if the event names no pull request and the command needs one', async () => {
  const github = await gitHub()
  await act(github, GREEN, { inputs: { comment: 'off' } })
  await act(github, GREEN, { event: 'merge_group' })
  await act(github, GREEN, { event: 'push', inputs: { command: 'init', 'dry-run': 'true' } })
  expect(lookUps(github)).toEqual([])
  await act(github, GREEN, { event: 'push' })
  expect([lookUps(github).length, github.comments.length]).toEqual([1, 1])
})

test.each([
  ['step', { env: { GITHUB_ACTION: '__example_railgate_2' } }],
  ['environment', { inputs: { environment: 'staging' } }],
  ['configuration', { inputs: { configurations: 'Browser: Firefox' } }],
  ['triggering workflow', { triggeringRun: { name: 'Nightly' } }],
])('a pass in another %s leaves the red comment alone', async (_, step) => {
  const github = await gitHub()
  await act(github, RED, { event: 'workflow_run' })
  await act(github, GREEN, { event: 'workflow_run', ...step })
  expect(colors(github)).toEqual(['red', 'green'])
})

test('a commit that renumbers the step updates its comment', async () => {
  const github = await gitHub()
  await act(github, RED, { env: { GITHUB_ACTION: '__run_2' } })
  github.pulls[0].sha = NEWER_SHA
  await act(github, GREEN, { env: { GITHUB_ACTION: '__run_3' }, inputs: { commit: NEWER_SHA } })
  expect(colors(github)).toEqual(['green'])
})

test('only one step adopts a comment of release 1.0', async () => {
  const github = await gitHub()
  const body = `<!-- railgate:5144e47f14fd7a4b commit=${HEAD_SHA} build=9001 -->\nEarlier`
  github.comments.push({ id: 1, issue: 7, login: 'github-actions[bot]', body })
  await act(github, RED)
  await act(github, GREEN, { env: { GITHUB_ACTION: '__example_railgate_2' } })
  expect(colors(github)).toEqual(['red', 'green'])
})
