import type { Report } from '../../model/report.js'

/** The build fields in the webhook event and in each Firehose record. Unknown values are null. */
export function buildFields({ build, testrail }: Report) {
  return {
    pipeline_id: build.id || null,
    attempt: build.attempt,
    commit_sha: build.commit || null,
    branch: build.branch || null,
    pull_request: build.pullRequest,
    environment: build.environment || null,
    matrix: build.matrix || null,
    repository_url: build.repositoryUrl || null,
    build_url: build.url || null,
    run_url: (testrail.plan ?? testrail.runs[0])?.url || null,
    timestamp: new Date().toISOString(),
  }
}
