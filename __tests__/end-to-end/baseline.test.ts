import { describe, expect, test } from '@jest/globals'
import { HEAD_SHA } from '../support/github-stand-in.js'
import { junit } from '../support/junit.js'
import { gitHub, testRail } from '../support/railgate.js'

const GREEN = junit(['C1 pays', 'C2 lists'])
const RED = junit([{ name: 'C1 pays', failure: 'declined' }, 'C2 lists'])
const RULES = 'gates: [{ maxNewFailures: 0 }]'
const sha = n => String(n).repeat(40)
const outcome = ({ code, report }) => [code, report.tests[0].change, report.baseline?.name]
const warnings = ({ report }) => report.problems.filter(({ level }) => level === 'warning').map(each => each.message)

/** `build` runs the action in the workflow run `id`. `main` does so for a push to main. */
async function repository(options = {}) {
  const [sandbox, github] = [await testRail(), await gitHub(options)]
  sandbox.seed(['Pays', 'Lists'])
  const build = (id, xml, { inputs = {}, env = {}, rules = RULES, file = 'results.xml', ...step } = {}) =>
    github.action(
      { [file]: xml, 'railgate.yml': rules },
      { sandbox, ...step, inputs: { artifact: 'off', ...inputs }, env: { GITHUB_RUN_ID: String(id), ...env } },
    )
  const main = (id, xml, step = {}) => {
    const env = { GITHUB_REF: 'refs/heads/main', GITHUB_REF_NAME: 'main', GITHUB_SHA: sha(id), ...step.env }
    return build(id, xml, { ...step, event: 'push', env })
  }
  const records = () => sandbox.store.attachments.all().filter(({ name }) => name.startsWith('railgate-job'))
  return { sandbox, github, build, main, records }
}

describe('maxNewFailures fails', () => {
  test('a fork that pushes twice under workflow_run', async () => {
    const pull = { number: 7, sha: HEAD_SHA, branch: 'main', owner: 'contributor' }
    const { github, build } = await repository({ pulls: [pull] })
    const after = (id, xml, run, fork) =>
      build(100 + id, xml, { event: 'workflow_run', fork, triggeringRun: { id, head_sha: sha(id), ...run } })
    await after(1, GREEN, { event: 'push', head_branch: 'main', pull_requests: [] }, false)
    for (const id of [2, 3]) {
      github.pulls[0].sha = sha(id)
      expect(outcome(await after(id, RED, { head_branch: 'main' }, true))).toEqual([1, 'new', 'main @ 1111111'])
    }
  })

  test('both builds under on: [push, pull_request], and the comment stays red', async () => {
    const { github, build, main } = await repository()
    await main(1, GREEN)
    await build(2, RED, { event: 'push', env: { GITHUB_SHA: sha(2) } })
    expect(outcome(await build(3, RED))).toEqual([1, 'new', 'main @ 1111111'])
    expect(outcome(await build(4, RED, { event: 'push' }))).toEqual([1, 'new', 'main @ 1111111'])
    expect(github.comments.map(({ body }) => body)).toEqual([expect.stringContaining('### ❌')])
  })

  test.each([{}, { close: 'true' }])('the same red commit again, with %j', async inputs => {
    const { main } = await repository()
    await main(1, GREEN, { inputs })
    await main(2, RED, { inputs })
    const again = (id, env) => main(id, RED, { inputs, env: { GITHUB_SHA: sha(2), ...env } })
    expect(outcome(await again(3))).toEqual([1, 'new', 'main @ 1111111'])
    expect(outcome(await main(4, RED, { inputs }))).toEqual([0, 'still-failing', 'main @ 2222222'])
    expect(outcome(await again(2, { GITHUB_RUN_ATTEMPT: '2' }))).toEqual([1, 'new', 'main @ 1111111'])
    expect(outcome(await again(5))).toEqual([1, 'new', 'main @ 1111111'])
  })

  test('a red commit whose triggering workflow is run again', async () => {
    const { build } = await repository()
    const after = (id, xml, commit) =>
      build(id, xml, {
        event: 'workflow_run',
        triggeringRun: { id: commit, event: 'push', head_branch: 'main', head_sha: sha(commit), pull_requests: [] },
      })
    await after(101, GREEN, 1)
    await after(102, RED, 2)
    expect(outcome(await after(103, RED, 2))).toEqual([1, 'new', 'main @ 1111111'])
  })

  test("a pull request after main's builds ended out of order", async () => {
    const { build, main } = await repository()
    await main(2, GREEN)
    await main(1, RED)
    expect(outcome(await build(3, RED))).toEqual([1, 'new', 'main @ 2222222'])
  })

  test.each([
    [{ event: 'issue_comment' }, {}],
    [
      {
        event: 'workflow_run',
        triggeringRun: { id: 2, name: 'CI', event: 'issue_comment', head_branch: 'main', head_sha: sha(1) },
      },
      { baseline: 'main' },
    ],
  ])('a build that a comment started (%j), and the builds after it', async (step, inputs) => {
    const { build, main } = await repository()
    await main(1, GREEN)
    expect(outcome(await build(2, RED, step))).toEqual([1, 'new', 'main @ 1111111'])
    expect(outcome(await build(3, RED, { inputs }))).toEqual([1, 'new', 'main @ 1111111'])
    expect(outcome(await main(4, RED))).toEqual([1, 'new', 'main @ 1111111'])
  })

  test('a test that is fixed in one configuration and broken in another', async () => {
    const { build, main } = await repository()
    const rules = `${RULES}\nrules:\n${['Chrome', 'Firefox'].map(name => `  tag = ${name}: { configuration: ${name} }`).join('\n')}`
    const failingIn = browser =>
      junit(
        ['Chrome', 'Firefox'].map(name => ({
          name: 'C1 pays',
          properties: [['tag', name]],
          failure: name === browser && 'declined',
        })),
      )
    await main(1, failingIn('Chrome'), { rules })
    const { code, report } = await build(2, failingIn('Firefox'), { rules })
    expect(report.tests.map(each => `${each.configuration} ${each.change}`)).toEqual(['Chrome fixed', 'Firefox new'])
    expect([code, (await build(3, failingIn('Chrome'), { rules })).code]).toEqual([1, 0])
  })

  test('finish, for a test that is fixed in one leg and broken in another', async () => {
    const { build, main } = await repository()
    const legs = async (run, id, failing) => {
      for (const browser of ['Chrome', 'Firefox']) {
        const inputs = { matrix: JSON.stringify({ browser }), plan: 'Browsers', 'fail-on': 'never' }
        await run(id, browser === failing ? RED : GREEN, { inputs })
      }
      const { code, report } = await run(id, '', {
        inputs: { command: 'finish', plan: 'Browsers' },
        env: { GITHUB_JOB: 'verdict' },
      })
      return [code, ...report.tests.flatMap(({ job, change }) => (change ? `${job} ${change}` : [])).sort()]
    }
    await legs(main, 1, 'Chrome')
    expect(await legs(build, 2, 'Firefox')).toEqual([1, 'test (Chrome) fixed', 'test (Firefox) new'])
  })

  test('a pull request that renames the workflow', async () => {
    const { build, main } = await repository()
    await main(1, RED)
    expect(outcome(await build(2, RED, { env: { GITHUB_WORKFLOW: 'Tests' } }))).toEqual([1, undefined, undefined])
  })

  test('a pull request that swaps two steps with the same tests', async () => {
    const { build, main } = await repository()
    const step = (n, file) => ({ file, inputs: { files: file }, env: { GITHUB_ACTION: `__run_${n}` } })
    await main(1, RED, step(1, 'pg.xml'))
    await main(1, GREEN, step(2, 'mysql.xml'))
    expect(outcome(await build(2, RED, step(1, 'mysql.xml')))).toEqual([1, 'new', 'main @ 1111111'])
    expect(outcome(await build(2, RED, step(2, 'pg.xml')))).toEqual([0, 'still-failing', 'main @ 1111111'])

    const unknown = await build(2, RED, step(3, 'sqlite.xml'))
    expect([unknown.code, warnings(unknown)]).toEqual([1, [expect.stringContaining('its own check-name')]])
  })
})

describe('a baseline that cannot be read', () => {
  test.each([
    ['is damaged', ({ records }) => records()[1].data.fill(0, 20)],
    ['get_attachment', ({ sandbox }) => sandbox.deny('get_attachment')],
    [
      'could not be downloaded',
      ({ sandbox }) => void sandbox.inject({ method: 'get_attachment', kind: '500', times: Infinity }),
    ],
    ['get_plans', ({ sandbox }) => sandbox.deny('get_plans')],
    ['get_runs', ({ sandbox }) => sandbox.deny('get_runs')],
  ])('(%s) is a warning, and no older build replaces it', async (cause, damage) => {
    const setup = await repository()
    const { sandbox, build, main, records } = setup
    await main(1, RED)
    await main(2, GREEN)
    const { id } = sandbox.call('add_run/1', { suite_id: 1, name: 'Review' })
    const inputs = { 'run-id': String(id), 'fail-on': 'error', timeout: '3' }
    damage(setup)

    const [green, red] = [await build(3, GREEN, { inputs }), await build(4, RED, { inputs })]
    expect([green.code, warnings(green)]).toEqual([0, [expect.stringContaining(cause)]])
    expect(outcome(red)).toEqual([1, undefined, undefined])
    expect(JSON.stringify(red.report.gates)).toContain(cause)
    expect(records()).toHaveLength(4)
  })
})

test('a failed look-up of the pull request is in report.json, and the default branch is the baseline', async () => {
  const { github, build, main } = await repository()
  await main(1, GREEN)
  await build(2, RED, { event: 'push', env: { GITHUB_SHA: sha(2) } })
  github.inject({ on: /pulls/, kind: 'server-error', times: Infinity })
  const ended = await build(3, RED, { event: 'push', inputs: { timeout: '1' } })
  expect(outcome(ended)).toEqual([1, 'new', 'main @ 1111111'])
  expect(warnings(ended)).toContainEqual(expect.stringContaining('Could not look up the pull request'))
})

test('a merge queue is compared with its base, and a tag or a release branch never becomes main', async () => {
  const { build, main } = await repository()
  const push = (id, ref) => ({
    event: 'push',
    env: { GITHUB_REF: ref, GITHUB_REF_NAME: ref.replace(/^refs\/\w+\//, ''), GITHUB_SHA: sha(id) },
  })
  await main(1, GREEN)
  expect(outcome(await build(2, RED, push(2, 'refs/heads/release/main')))).toEqual([1, undefined, undefined])
  expect((await build(3, RED, push(3, 'refs/tags/main'))).code).toBe(1)
  expect(outcome(await build(4, RED, { event: 'merge_group' }))).toEqual([1, 'new', 'main @ 1111111'])
  const backport = await build(5, RED, { env: { GITHUB_BASE_REF: 'release/main' } })
  expect(outcome(backport)).toEqual([0, 'still-failing', 'release/main @ 2222222'])
})
