import { expect, test } from '@jest/globals'
import { HEAD_SHA } from '../support/github-stand-in.js'
import { usePublishing } from '../support/publishing.js'
import { greenReport, redReport, sampleBuild } from '../support/sample-report.js'

const scene = usePublishing()
const red = (build = {}) => redReport({ build: sampleBuild(build) })
const green = (build = {}) => greenReport({ build: sampleBuild(build) })
const colours = () => scene.github.comments.map(({ body }) => (body.includes('### ❌') ? 'red' : 'green'))
const [OLD, OLDER] = ['a', 'b'].map(digit => digit.repeat(40))
const onFailure = { settings: { comment: 'failure' } }

test.each(['github-actions[bot]', 'release-app[bot]', 'qa'])(
  '%s updates its own comment in place, and ignores copies',
  async login => {
    const { github } = scene
    github.login = login
    await scene.publish(red())
    const [ours] = github.comments
    const chatter = Array.from({ length: 120 }, () => ({ login: 'author', body: ours.body }))
    const others = [...chatter, { login: 'other-app[bot]', body: ours.body }, { login, body: `> ${ours.body}` }]
    github.comments = [...others, ours].map((comment, n) => ({ ...comment, issue: 7, id: n + 1 }))
    await scene.publish(green())
    expect(colours()).toEqual([...others.map(() => 'red'), 'green'])
  },
)

test('each workflow, job, matrix leg and check name has its own comment', async () => {
  await scene.publish(red())
  for (const build of [{ workflow: 'Nightly' }, { job: 'e2e' }, { matrix: 'linux' }]) await scene.publish(green(build))
  await scene.publish(green({ checkName: 'API' }), { settings: { checkName: 'API' } })
  expect(colours()).toEqual(['red', 'green', 'green', 'green', 'green'])
})

test.each([
  ['the head overwrites an older commit', { commit: OLD, id: '9' }, { commit: HEAD_SHA, id: '1' }, 'green'],
  ['an older commit does not overwrite the head', { commit: HEAD_SHA, id: '1' }, { commit: OLD, id: '9' }, 'red'],
  ['of two older commits, the later run overwrites', { commit: OLDER, id: '9' }, { commit: OLD, id: '10' }, 'green'],
  ['of two older commits, the earlier run does not', { commit: OLD, id: '10' }, { commit: OLDER, id: '9' }, 'red'],
])('%s', async (_, first, second, colour) => {
  await scene.publish(red(first))
  await scene.publish(green(second))
  expect(colours()).toEqual([colour])
})

test('"failure" creates no comment for a passing build, but updates an existing one', async () => {
  await scene.publish(green(), onFailure)
  await scene.publish(red({ commit: OLD }), onFailure)
  expect(colours()).toEqual([])
  await scene.publish(red(), onFailure)
  await scene.publish(green(), onFailure)
  expect(colours()).toEqual(['green'])
})

test('the comment and the job summary can be turned off', async () => {
  const { summary } = await scene.publish(red(), { settings: { comment: 'off', summary: false } })
  expect([summary, colours(), scene.github.checks.length]).toEqual(['', [], 1])
})
