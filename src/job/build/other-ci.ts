import type { Environment } from '../../lib/environment.js'
import type { Build, Shard } from '../../model/build.js'
import { withoutShardNumber } from '../identity.js'

interface Service {
  /** The variable that only this service sets. */
  marker: string
  read(env: Environment, shard?: Shard): Partial<Build>
}

// The env-ci package is not suitable: it returns GitLab's global merge request id, and does not support Bitbucket pull
// requests, Azure build links or forks. Each `id` identifies the whole pipeline, so its shards and `finish` use the
// same id.
const SERVICES: Service[] = [
  {
    marker: 'GITLAB_CI',
    read: (env, shard) => ({
      commit: env.CI_MERGE_REQUEST_SOURCE_BRANCH_SHA || env.CI_COMMIT_SHA,
      branch: withForkOwner(
        env.CI_MERGE_REQUEST_SOURCE_PROJECT_PATH !== env.CI_MERGE_REQUEST_PROJECT_PATH &&
          env.CI_MERGE_REQUEST_SOURCE_PROJECT_PATH,
        env.CI_MERGE_REQUEST_SOURCE_BRANCH_NAME || env.CI_COMMIT_REF_NAME,
      ),
      pullRequest: numberIn(env.CI_MERGE_REQUEST_IID),
      pullRequestUrl: urlFrom`${env.CI_MERGE_REQUEST_PROJECT_URL || env.CI_PROJECT_URL}/-/merge_requests/${env.CI_MERGE_REQUEST_IID}`,
      baseBranch: env.CI_MERGE_REQUEST_TARGET_BRANCH_NAME,
      isTag: Boolean(env.CI_COMMIT_TAG),
      event: env.CI_PIPELINE_SOURCE,
      id: env.CI_PIPELINE_ID,
      attemptId: numberIn(env.CI_JOB_ID),
      url: env.CI_PIPELINE_URL || urlFrom`${env.CI_PROJECT_URL}/-/pipelines/${env.CI_PIPELINE_ID}`,
      // Parallel jobs have names such as `test 2/8`.
      job: env.CI_JOB_NAME?.replace(/ \d+\/\d+$/, ''),
      // The name of a matrix job lists its values, as in `test: [pg]`. Its index changes when the matrix does.
      step: stepOf({ copy: env.CI_JOB_NAME?.endsWith(']') ? undefined : env.CI_NODE_INDEX }, shard),
      repositoryUrl: env.CI_PROJECT_URL,
    }),
  },
  {
    marker: 'JENKINS_URL',
    read: (env, shard) => ({
      commit: env.ghprbActualCommit || env.GIT_COMMIT,
      branch: withForkOwner(
        env.CHANGE_FORK,
        env.CHANGE_BRANCH ||
          env.ghprbSourceBranch ||
          env.BRANCH_NAME ||
          env.GIT_LOCAL_BRANCH ||
          env.GIT_BRANCH?.replace(/^(refs\/remotes\/)?origin\//, ''),
      ),
      pullRequest: numberIn(env.CHANGE_ID || env.ghprbPullId),
      pullRequestUrl: env.CHANGE_URL || env.ghprbPullLink,
      baseBranch: env.CHANGE_TARGET || env.ghprbTargetBranch,
      isTag: Boolean(env.TAG_NAME),
      id: env.BUILD_NUMBER,
      // A restarted stage has a new build number, which `build-id` can hide.
      attemptId: numberIn(env.BUILD_NUMBER),
      url: env.BUILD_URL,
      // A multibranch project has one job per branch. The history treats them as the same job.
      job: env.BRANCH_NAME ? env.JOB_NAME?.replace(/\/[^/]*$/, '') : env.JOB_NAME,
      step: stepOf({ names: [env.STAGE_NAME] }, shard),
    }),
  },
  { marker: 'TF_BUILD', read: azure },
  { marker: 'BUILD_BUILDURI', read: azure },
  {
    marker: 'CIRCLECI',
    read: (env, shard) => ({
      commit: env.CIRCLE_SHA1,
      branch: withForkOwner(env.CIRCLE_PR_USERNAME, env.CIRCLE_BRANCH || env.CIRCLE_TAG),
      pullRequest: numberIn(env.CIRCLE_PR_NUMBER || env.CIRCLE_PULL_REQUEST),
      pullRequestUrl: env.CIRCLE_PULL_REQUEST,
      id: env.CIRCLE_WORKFLOW_WORKSPACE_ID || env.CIRCLE_BUILD_NUM,
      isTag: Boolean(env.CIRCLE_TAG && !env.CIRCLE_BRANCH),
      order: numberIn(env.CIRCLE_BUILD_NUM),
      attemptId: numberIn(env.CIRCLE_BUILD_NUM),
      url: env.CIRCLE_BUILD_URL,
      job: env.CIRCLE_JOB,
      step: stepOf({ copy: env.CIRCLE_NODE_TOTAL === '1' ? undefined : env.CIRCLE_NODE_INDEX }, shard),
    }),
  },
  {
    marker: 'BITBUCKET_BUILD_NUMBER',
    read(env, shard) {
      const repository = urlFrom`https://bitbucket.org/${env.BITBUCKET_REPO_FULL_NAME}`
      return {
        commit: env.BITBUCKET_COMMIT,
        branch: env.BITBUCKET_BRANCH || env.BITBUCKET_TAG,
        pullRequest: numberIn(env.BITBUCKET_PR_ID),
        pullRequestUrl: urlFrom`${repository}/pull-requests/${env.BITBUCKET_PR_ID}`,
        baseBranch: env.BITBUCKET_PR_DESTINATION_BRANCH,
        id: env.BITBUCKET_BUILD_NUMBER,
        attempt: numberIn(env.BITBUCKET_STEP_RUN_NUMBER),
        isTag: Boolean(env.BITBUCKET_TAG && !env.BITBUCKET_BRANCH),
        step: stepOf({ copy: env.BITBUCKET_PARALLEL_STEP }, shard),
        instance: env.BITBUCKET_STEP_UUID,
        url: urlFrom`${repository}/pipelines/results/${env.BITBUCKET_BUILD_NUMBER}`,
      }
    },
  },
  {
    marker: 'BUILDKITE',
    read: (env, shard) => ({
      commit: env.BUILDKITE_COMMIT === 'HEAD' ? undefined : env.BUILDKITE_COMMIT,
      branch: env.BUILDKITE_BRANCH,
      pullRequest: numberIn(env.BUILDKITE_PULL_REQUEST),
      baseBranch: env.BUILDKITE_PULL_REQUEST_BASE_BRANCH,
      id: env.BUILDKITE_BUILD_NUMBER,
      attempt: Number(env.BUILDKITE_RETRY_COUNT) + 1,
      url: env.BUILDKITE_BUILD_URL,
      workflow: env.BUILDKITE_PIPELINE_SLUG,
      job: env.BUILDKITE_STEP_KEY,
      step: stepOf({ names: [env.BUILDKITE_LABEL], copy: env.BUILDKITE_PARALLEL_JOB }, shard),
      instance: env.BUILDKITE_STEP_ID,
      isTag: Boolean(env.BUILDKITE_TAG) && env.BUILDKITE_TAG === env.BUILDKITE_BRANCH,
      event: env.BUILDKITE_SOURCE,
    }),
  },
]

function azure(env: Environment, shard?: Shard): Partial<Build> {
  const named = (name: string | undefined) => (name === '__default' ? undefined : name)
  // The job name is that of a matrix leg, or `Job1`, `Job2` and so on for parallel copies.
  const leg = shard && Number(env.SYSTEM_TOTALJOBSINPHASE) === shard.count ? undefined : named(env.SYSTEM_JOBNAME)
  const branchOf = (ref: string | undefined) => ref?.replace(/^refs\/(heads|tags)\//, '')
  const project = env.SYSTEM_TEAMPROJECT && encodeURIComponent(env.SYSTEM_TEAMPROJECT)
  const collection = (env.SYSTEM_COLLECTIONURI || env.SYSTEM_TEAMFOUNDATIONCOLLECTIONURI)?.replace(/\/$/, '')
  return {
    commit: env.SYSTEM_PULLREQUEST_SOURCECOMMITID || env.BUILD_SOURCEVERSION,
    branch: withForkOwner(
      /^true$/i.test(env.SYSTEM_PULLREQUEST_ISFORK ?? '') && 'fork',
      branchOf(env.SYSTEM_PULLREQUEST_SOURCEBRANCH || env.BUILD_SOURCEBRANCH),
    ),
    pullRequest: numberIn(env.SYSTEM_PULLREQUEST_PULLREQUESTNUMBER || env.SYSTEM_PULLREQUEST_PULLREQUESTID),
    baseBranch: branchOf(env.SYSTEM_PULLREQUEST_TARGETBRANCH),
    id: env.BUILD_BUILDID || env.BUILD_BUILDNUMBER,
    attempt: numberIn(env.SYSTEM_JOBATTEMPT),
    attemptId: numberIn(env.SYSTEM_STAGEATTEMPT),
    isTag: env.BUILD_SOURCEBRANCH?.startsWith('refs/tags/'),
    event: env.BUILD_REASON,
    url: urlFrom`${collection}/${project}/_build/results?buildId=${env.BUILD_BUILDID}`,
    workflow: env.BUILD_DEFINITIONNAME,
    job: env.SYSTEM_PHASENAME,
    step: stepOf({ names: [named(env.SYSTEM_STAGENAME), leg] }, shard),
  }
}

/** Detects the build on CI services other than GitHub Actions. */
export function otherCiBuild(env: Environment, shard?: Shard): Partial<Build> {
  const build = SERVICES.find(({ marker }) => env[marker])?.read(env, shard) ?? {}
  return Object.fromEntries(Object.entries(build).filter(([, value]) => value))
}

/** `copy` is the number of a parallel copy. Shards are parts of one step, so their numbers are left out. */
function stepOf({ names = [], copy }: { names?: (string | undefined)[]; copy?: string }, shard?: Shard): string {
  const name = names.filter(Boolean).join(', ')
  return shard ? withoutShardNumber(name, shard) : [name, copy].filter(Boolean).join(', ')
}

function withForkOwner(owner: string | false | undefined, branch: string | undefined): string | undefined {
  return owner && branch ? `${owner}:${branch}` : branch
}

function numberIn(text: string | undefined): number | undefined {
  return Number(/\d+$/.exec(text ?? '')?.[0]) || undefined
}

/** A template tag that returns undefined if any value is missing. */
function urlFrom(fixed: TemplateStringsArray, ...parts: (string | undefined)[]): string | undefined {
  return parts.every(Boolean) ? String.raw(fixed, ...parts) : undefined
}
