import { readFile } from 'node:fs/promises'
import type { Environment } from '../../lib/environment.js'
import type { Build } from '../../model/build.js'

interface Repository {
  full_name?: string
  owner?: { login?: string }
}

interface PullRequest {
  number: number
  head?: { sha?: string; ref?: string; repo?: Repository | null; user?: { login?: string } }
  base?: { ref?: string; repo?: Repository | null }
}

/** The parts of a workflow's event payload that Railgate reads. */
interface GitHubEvent {
  repository?: { default_branch?: string }
  pull_request?: PullRequest
  merge_group?: { head_sha?: string; base_ref?: string }
  workflow_run?: {
    id?: number
    name?: string
    event?: string
    head_sha?: string
    head_branch?: string
    head_repository?: Repository | null
    pull_requests?: PullRequest[]
  }
}

export async function readEvent(env: Environment): Promise<GitHubEvent> {
  try {
    return (JSON.parse(await readFile(env.GITHUB_EVENT_PATH ?? '', 'utf8')) as GitHubEvent | null) ?? {}
  } catch {
    return {}
  }
}

export async function gitHubBuild(env: Environment): Promise<Partial<Build>> {
  const { GITHUB_REPOSITORY: repository, GITHUB_RUN_ID: id } = env
  const repositoryUrl = repository && `${env.GITHUB_SERVER_URL || 'https://github.com'}/${repository}`
  const event = await readEvent(env)
  const run = event.workflow_run
  return {
    id,
    order: run?.id,
    event: (run ? run.event : env.GITHUB_EVENT_NAME) || undefined,
    attempt: Number(env.GITHUB_RUN_ATTEMPT) || 1,
    url: repositoryUrl && id && `${repositoryUrl}/actions/runs/${id}`,
    workflow: env.GITHUB_WORKFLOW,
    triggeredBy: run && (run.name || env.GITHUB_WORKFLOW),
    job: env.GITHUB_JOB,
    step: env.GITHUB_ACTION || undefined,
    repositoryUrl,
    ...testedChange(event, env),
  }
}

/**
 * On these events, `GITHUB_SHA` is a merge commit or the head of the default branch, not the commit that was tested.
 */
function testedChange(
  { pull_request: pull, workflow_run: run, merge_group: queue }: GitHubEvent,
  env: Environment,
): Partial<Build> {
  const branchOf = (name: string | undefined, repository: Repository | null | undefined) => {
    // The repository is null if the fork was deleted.
    const isSameRepository =
      repository === undefined ||
      (repository &&
        (repository.full_name ?? env.GITHUB_REPOSITORY)?.toLowerCase() === env.GITHUB_REPOSITORY?.toLowerCase())
    return isSameRepository
      ? name
      : `${repository?.owner?.login ?? repository?.full_name?.split('/')[0] ?? 'fork'}:${name}`
  }
  if (pull) {
    const branch = branchOf(env.GITHUB_HEAD_REF || pull.head?.ref, pull.head?.repo)
    return {
      commit: pull.head?.sha,
      branch,
      pullRequest: pull.number,
      baseBranch: env.GITHUB_BASE_REF || pull.base?.ref,
    }
  }
  if (run) {
    const branch = branchOf(run.head_branch, run.head_repository)
    const pullRequest = run.pull_requests?.find(
      ({ head }) => branch === run.head_branch && (head?.sha ?? run.head_sha) === run.head_sha,
    )
    return { commit: run.head_sha, branch, pullRequest: pullRequest?.number, baseBranch: pullRequest?.base?.ref }
  }
  return {
    commit: queue?.head_sha ?? env.GITHUB_SHA,
    branch: env.GITHUB_REF_NAME || env.GITHUB_REF?.replace(/^refs\/\w+\//, ''),
    isTag: env.GITHUB_REF_TYPE === 'tag' || env.GITHUB_REF?.startsWith('refs/tags/') || undefined,
    baseBranch: queue?.base_ref?.replace('refs/heads/', ''),
  }
}
