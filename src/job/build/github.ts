import { readFile } from 'node:fs/promises'
import type { Environment } from '../../lib/environment.js'
import { digest } from '../../lib/text/digest.js'
import type { Build } from '../../model/build.js'

interface Repository {
  id?: number
  full_name?: string
  owner?: { login?: string } | null
  default_branch?: string
}

/** A pull request in an event payload or an API response. */
export interface PullRequest {
  number: number
  state?: string
  merge_commit_sha?: string | null
  head?: { sha?: string; ref?: string; repo?: Repository | null }
  base?: { ref?: string; repo?: Repository | null }
}

interface WorkflowRun {
  id?: number
  name?: string
  event?: string
  head_sha?: string
  head_branch?: string
  head_repository?: Repository | null
  pull_requests?: PullRequest[]
}

/** The parts of a workflow's event payload that Railgate reads. */
interface GitHubEvent {
  repository?: Repository
  pull_request?: PullRequest
  issue?: { number?: number; pull_request?: object }
  merge_group?: { head_sha?: string; base_ref?: string }
  workflow_run?: WorkflowRun
}

/** These events always run on the default branch. */
const DEFAULT_BRANCH_EVENTS = ['schedule', 'workflow_run', 'issue_comment']

export async function readEvent(env: Environment): Promise<GitHubEvent> {
  try {
    return (JSON.parse(await readFile(env.GITHUB_EVENT_PATH ?? '', 'utf8')) as GitHubEvent | null) ?? {}
  } catch {
    return {}
  }
}

/** The repository's default branch, if the CI service names it. */
export async function defaultBranchOf(env: Environment): Promise<string | undefined> {
  if (env.CI_DEFAULT_BRANCH) return env.CI_DEFAULT_BRANCH
  const named = (await readEvent(env)).repository?.default_branch
  return named ?? (DEFAULT_BRANCH_EVENTS.includes(env.GITHUB_EVENT_NAME ?? '') ? env.GITHUB_REF_NAME : undefined)
}

/** Assumes `main` or `master` if the CI service does not name the default branch. */
export function isDefaultBranch(branch: string, defaultBranch: string | undefined): boolean {
  return (defaultBranch ? [defaultBranch] : ['main', 'master']).includes(branch)
}

/** What the environment and the event say about the build. It makes no requests. */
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
    // The command line is not told the matrix, so only the runner tells its legs apart. Any leg can get it next time.
    instance: env.RUNNER_NAME ? digest([env.RUNNER_NAME, env.GITHUB_RUN_ATTEMPT ?? ''], 12) : undefined,
    repositoryUrl,
    ...testedChange(event, env),
  }
}

/** On several events, `GITHUB_SHA` is a merge commit or the head of the default branch, not the tested commit. */
function testedChange(event: GitHubEvent, env: Environment): Partial<Build> {
  const { pull_request: pull, workflow_run: run, merge_group: queue, issue } = event
  if (pull) {
    return {
      commit: pull.head?.sha,
      branch: branchIn(pull.head?.repo, env.GITHUB_HEAD_REF || pull.head?.ref, env),
      pullRequest: pull.number,
      baseBranch: env.GITHUB_BASE_REF || pull.base?.ref,
    }
  }
  if (run) {
    const branch = branchIn(run.head_repository, run.head_branch, env)
    // The payload lists every pull request with this head, including those in other repositories.
    const listed = run.event?.startsWith('pull_request') && branch === run.head_branch ? run.pull_requests : []
    const ours = listed?.filter(({ base }) => base?.repo?.id === event.repository?.id)
    return { commit: run.head_sha, branch, ...pullRequestAmong(ours ?? [], run.head_sha) }
  }
  if (issue?.pull_request && issue.number) {
    return { commit: env.GITHUB_SHA, branch: placeholderBranch(issue.number), pullRequest: issue.number }
  }
  return {
    commit: queue?.head_sha ?? env.GITHUB_SHA,
    branch: env.GITHUB_REF_NAME || env.GITHUB_REF?.replace(/^refs\/\w+\//, ''),
    isTag: env.GITHUB_REF_TYPE === 'tag' || env.GITHUB_REF?.startsWith('refs/tags/') || undefined,
    baseBranch: queue?.base_ref?.replace('refs/heads/', ''),
  }
}

/** The branch of a pull request whose real branch is not known. */
export function placeholderBranch(pullRequest: number): string {
  return `pull/${pullRequest}`
}

/** Adds the owner to the name of a fork's branch. The repository is null if the fork was deleted. */
export function branchIn(
  repository: Repository | null | undefined,
  name: string | undefined,
  { GITHUB_REPOSITORY: ours }: Environment,
): string | undefined {
  const isOurs = repository !== null && (repository?.full_name ?? ours)?.toLowerCase() === ours?.toLowerCase()
  return isOurs ? name : `${repository?.owner?.login ?? repository?.full_name?.split('/')[0] ?? 'fork'}:${name}`
}

/** Chooses among the pull requests of one branch. After a newer push, the build keeps only the base. */
export function pullRequestAmong(pulls: PullRequest[], commit: string | undefined): Partial<Build> {
  const oldestFirst = pulls.toSorted((one, other) => one.number - other.number)
  const current = oldestFirst.find(({ head }) => (head?.sha ?? commit) === commit)
  const baseBranch = (current ?? oldestFirst[0])?.base?.ref
  return { ...(current && { pullRequest: current.number }), ...(baseBranch && { baseBranch }) }
}
