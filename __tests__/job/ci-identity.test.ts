import { describe, expect, test } from '@jest/globals'
import { detectBuild } from '../../src/job/build/detect.js'
import { buildKey, compareAttempts, jobKey, shardKey } from '../../src/job/identity.js'
import { resolveSettings } from '../../src/job/resolve-settings.js'
import { toBuild } from '../../src/read/saved-report.js'

const detect = (env, given = {}) =>
  detectBuild(resolveSettings({ given: { commit: 'abc', ...given }, env, fromRules: {} }), { env, cwd: '/' })

// `copy` gives the variables of the first or second of two parallel copies of a job.
const SERVICES = [
  {
    name: 'GitHub',
    env: { GITHUB_ACTIONS: 'true', GITHUB_RUN_ID: '31', GITHUB_JOB: 'e2e', GITHUB_ACTION: '__run' },
    retry: { GITHUB_RUN_ATTEMPT: '2' },
    other: { GITHUB_ACTION: '__run_2' },
    tag: { GITHUB_REF: 'refs/tags/main' },
  },
  {
    name: 'GitLab',
    env: { GITLAB_CI: 'true', CI_PIPELINE_ID: '31', CI_JOB_NAME: 'e2e', CI_JOB_ID: '900' },
    retry: { CI_JOB_ID: '912' },
    other: { CI_JOB_NAME: 'e2e: [pg]' },
    copy: n => ({ CI_JOB_NAME: `e2e ${n}/2`, CI_NODE_INDEX: `${n}`, CI_JOB_ID: `90${n}` }),
    tag: { CI_COMMIT_REF_NAME: 'main', CI_COMMIT_TAG: 'main' },
  },
  {
    name: 'Jenkins',
    env: { JENKINS_URL: 'x', BUILD_NUMBER: '31', JOB_NAME: 'shop', STAGE_NAME: 'E2E' },
    given: { buildId: 'nightly' },
    retry: { BUILD_NUMBER: '32' },
    other: { STAGE_NAME: 'Unit' },
    copy: n => ({ STAGE_NAME: `Node 22 E2E ${n} of 2` }),
    tag: { BRANCH_NAME: 'main', TAG_NAME: 'main' },
  },
  {
    name: 'Azure Pipelines',
    env: { TF_BUILD: 'True', BUILD_BUILDID: '31', SYSTEM_STAGENAME: 'e2e', SYSTEM_JOBNAME: '__default' },
    retry: { SYSTEM_JOBATTEMPT: '2' },
    other: { SYSTEM_JOBNAME: 'windows' },
    copy: n => ({ SYSTEM_JOBNAME: `Job${n}`, SYSTEM_TOTALJOBSINPHASE: '2' }),
    tag: { BUILD_SOURCEBRANCH: 'refs/tags/main' },
  },
  {
    name: 'CircleCI',
    env: { CIRCLECI: 'true', CIRCLE_WORKFLOW_WORKSPACE_ID: 'f00d', CIRCLE_BUILD_NUM: '31', CIRCLE_JOB: 'e2e' },
    retry: { CIRCLE_BUILD_NUM: '35' },
    other: { CIRCLE_JOB: 'unit' },
    copy: n => ({ CIRCLE_NODE_INDEX: `${n - 1}`, CIRCLE_NODE_TOTAL: '2' }),
    tag: { CIRCLE_TAG: 'main' },
  },
  {
    name: 'Bitbucket',
    env: { BITBUCKET_BUILD_NUMBER: '31', BITBUCKET_STEP_RUN_NUMBER: '1', BITBUCKET_PARALLEL_STEP: '0' },
    retry: { BITBUCKET_STEP_RUN_NUMBER: '2' },
    other: { BITBUCKET_PARALLEL_STEP: '1' },
    copy: n => ({ BITBUCKET_PARALLEL_STEP: `${n - 1}`, BITBUCKET_STEP_UUID: `{${n}}` }),
    tag: { BITBUCKET_TAG: 'main' },
  },
  {
    name: 'Buildkite',
    env: { BUILDKITE: 'true', BUILDKITE_BUILD_NUMBER: '31', BUILDKITE_RETRY_COUNT: '0', BUILDKITE_LABEL: 'E2E' },
    retry: { BUILDKITE_RETRY_COUNT: '1' },
    other: { BUILDKITE_LABEL: 'Unit' },
    copy: n => ({ BUILDKITE_LABEL: `E2E ${n - 1}`, BUILDKITE_PARALLEL_JOB: `${n - 1}` }),
    tag: { BUILDKITE_BRANCH: 'main', BUILDKITE_TAG: 'main' },
  },
]

describe.each(SERVICES)('$name', ({ env, given, retry, other, copy, tag }) => {
  test('a retry is a later attempt of the same job in the same build', async () => {
    const [first, second] = [await detect(env, given), await detect({ ...env, ...retry }, given)]
    expect(compareAttempts(second, first)).toBeGreaterThan(0)
    expect([shardKey(second), buildKey(second)]).toEqual([shardKey(first), buildKey(first)])
  })

  test('another step, stage or leg has another key', async () => {
    expect(jobKey(await detect({ ...env, ...other }))).not.toBe(jobKey(await detect(env)))
  })

  test('a tag is not taken for a branch', async () => {
    expect(await detect({ ...env, ...tag })).toMatchObject({ branch: 'main', isTag: true })
    expect((await detect(env)).isTag).toBeUndefined()
  })

  test('the build survives being stored', async () => {
    const settings = { checkName: 'API', configurations: 'OS: Linux', checkRunId: '5', matrixSize: '4' }
    const build = await detect({ ...env, ...tag, ...retry, ...copy?.(2) }, settings)
    expect(toBuild(JSON.parse(JSON.stringify(build)))).toEqual(build)
  })
})

test.each(SERVICES.filter(({ copy }) => copy))(
  '$name: parallel copies are separate jobs, unless they are shards',
  async ({ env, copy }) => {
    const copies = given => Promise.all([1, 2].map(n => detect({ ...env, ...copy(n) }, given(n))))
    expect(new Set((await copies(() => ({}))).map(jobKey)).size).toBe(2)
    const shards = await copies(n => ({ shard: `${n}/2` }))
    expect([new Set(shards.map(jobKey)).size, new Set(shards.map(shardKey)).size]).toEqual([1, 2])
  },
)

test('the order and spacing of configurations do not matter', async () => {
  const { configuration } = await detect({}, { configurations: ' OS :Linux\nBrowser:  Firefox ' })
  expect(configuration).toBe('Browser: Firefox, OS: Linux')
})

test('an expression that the runner did not evaluate is ignored', async () => {
  const build = await detect({}, { checkRunId: '${{ job.check_run_id }}', matrixSize: '${{ strategy.job-total }}' })
  expect([build.instance, build.matrixSize]).toEqual([undefined, undefined])
})

test('stored fields of the wrong type are dropped', () => {
  const build = toBuild({ isPush: 'yes', order: '9', attemptId: -1, matrixSize: 1.5, step: {} })
  for (const key of ['isPush', 'order', 'attemptId', 'matrixSize', 'step']) expect(build[key]).toBeUndefined()
})
