import { expect, test } from '@jest/globals'
import { detectBuild } from '../../src/job/build/detect.js'
import { pullRequestUrl } from '../../src/model/build.js'
import { folderWith } from '../support/folder.js'

const variables = text =>
  Object.fromEntries(
    text
      .trim()
      .split(/\s+/)
      .map(pair => pair.split(/=(.*)/, 2)),
  )

test.each([
  [
    'GitLab',
    `GITLAB_CI=true CI_COMMIT_SHA=merge CI_MERGE_REQUEST_SOURCE_BRANCH_SHA=abc CI_MERGE_REQUEST_SOURCE_BRANCH_NAME=yen
     CI_MERGE_REQUEST_ID=90210 CI_MERGE_REQUEST_IID=7 CI_MERGE_REQUEST_TARGET_BRANCH_NAME=main CI_PIPELINE_ID=31 CI_PROJECT_URL=https://git.example/shop`,
    'https://git.example/shop/-/pipelines/31',
  ],
  [
    'Jenkins',
    'JENKINS_URL=x GIT_COMMIT=abc BRANCH_NAME=PR-7 CHANGE_BRANCH=yen CHANGE_ID=7 CHANGE_TARGET=main BUILD_NUMBER=31 BUILD_URL=https://ci.example/31/',
    'https://ci.example/31/',
  ],
  [
    'Azure Pipelines',
    `TF_BUILD=True BUILD_SOURCEVERSION=merge SYSTEM_PULLREQUEST_SOURCECOMMITID=abc SYSTEM_PULLREQUEST_SOURCEBRANCH=refs/heads/yen BUILD_BUILDID=31
     SYSTEM_PULLREQUEST_PULLREQUESTID=7 SYSTEM_PULLREQUEST_TARGETBRANCH=refs/heads/main SYSTEM_COLLECTIONURI=https://azure.example/org/ SYSTEM_TEAMPROJECT=Shop`,
    'https://azure.example/org/Shop/_build/results?buildId=31',
  ],
  [
    'CircleCI',
    'CIRCLECI=true CIRCLE_SHA1=abc CIRCLE_BRANCH=yen CIRCLE_PULL_REQUEST=https://git.example/pull/7 CIRCLE_BUILD_NUM=31 CIRCLE_BUILD_URL=https://ci.example/31',
    'https://ci.example/31',
  ],
  [
    'Bitbucket',
    'BITBUCKET_BUILD_NUMBER=31 BITBUCKET_COMMIT=abc BITBUCKET_BRANCH=yen BITBUCKET_PR_ID=7 BITBUCKET_PR_DESTINATION_BRANCH=main BITBUCKET_REPO_FULL_NAME=example/shop',
    'https://bitbucket.org/example/shop/pipelines/results/31',
  ],
  [
    'Buildkite',
    'BUILDKITE=true BUILDKITE_COMMIT=abc BUILDKITE_BRANCH=yen BUILDKITE_PULL_REQUEST=7 BUILDKITE_PULL_REQUEST_BASE_BRANCH=main BUILDKITE_BUILD_NUMBER=31 BUILDKITE_BUILD_URL=https://ci.example/31',
    'https://ci.example/31',
  ],
])("a pull request's build is detected on %s", async (service, env, url) => {
  const build = await detectBuild({}, { env: variables(env), cwd: folderWith({}) })
  const baseBranch = service === 'CircleCI' ? '' : 'main'
  expect(build).toMatchObject({ commit: 'abc', branch: 'yen', pullRequest: 7, baseBranch, id: '31', attempt: 1, url })
})

test("a fork's branch has the fork as a prefix, and its merge request has a GitLab URL", async () => {
  const env =
    variables(`GITLAB_CI=true CI_COMMIT_REF_NAME=main CI_MERGE_REQUEST_IID=7 CI_PROJECT_URL=https://git.example/shop
    CI_MERGE_REQUEST_PROJECT_PATH=example/shop CI_MERGE_REQUEST_SOURCE_PROJECT_PATH=contributor/shop`)
  const build = await detectBuild({}, { env, cwd: folderWith({}) })
  expect([build.branch, pullRequestUrl(build)]).toEqual([
    'contributor/shop:main',
    'https://git.example/shop/-/merge_requests/7',
  ])
})
