import type { Environment } from '../../lib/environment.js'
import { messageOf } from '../../lib/errors.js'
import { GitHub, ignoreForbidden } from '../../lib/github/client.js'
import type { Build } from '../../model/build.js'
import type { Problem } from '../../model/problem.js'
import type { Settings } from '../settings.js'
import { gitBuild } from './git.js'
import {
  branchIn,
  defaultBranchOf,
  isDefaultBranch,
  placeholderBranch,
  type PullRequest,
  pullRequestAmong,
} from './github.js'

interface Context {
  settings: Settings
  env: Environment
  cwd: string
}

interface Resolved {
  changes: Partial<Build>
  problems: Problem[]
}

/** The longest time that recording the results waits for GitHub, including retries. */
const MAX_SECONDS = 8

const NO_ACCESS = 'Check that it exists, and that "github-token" has the permission "pull-requests: read"'

/** Completes what the CI service says about the build's pull request. It never throws, because results come first. */
export async function resolvePullRequest(build: Build, context: Context): Promise<Resolved> {
  const number = context.settings.pullRequest ?? build.pullRequest
  const isComplete = number
    ? number === build.pullRequest && build.branch !== placeholderBranch(number)
    : Boolean(build.baseBranch)
  if (isComplete) return { changes: {}, problems: [] }
  const defaultBranch = await defaultBranchOf(context.env)
  return number ? byNumber(build, { ...context, number, defaultBranch }) : byHead(build, { ...context, defaultBranch })
}

/** For a comment on a pull request and for the `pull-request` setting, where the CI may describe another branch. */
async function byNumber(
  build: Build,
  { number, defaultBranch, ...context }: Context & { number: number; defaultBranch?: string },
): Promise<Resolved> {
  const { env, cwd } = context
  const { answer: pull, failure } = await ask<PullRequest>(
    context,
    async ({ api, repo }) => (await api.rest.pulls.get({ ...repo, pull_number: number })).data,
  )
  const named = { pullRequest: number, ...(number !== build.pullRequest && { pullRequestUrl: undefined }) }
  const { commit: checkedOut } = await gitBuild(cwd)

  if (pull) {
    const branch = branchIn(pull.head?.repo, pull.head?.ref, env) ?? placeholderBranch(number)
    // If the checkout is none of these, it is an earlier head, and a newer push came while the tests ran.
    const isKnown = [undefined, env.GITHUB_SHA, build.commit, pull.merge_commit_sha].includes(checkedOut)
    const commit = branch === build.branch ? build.commit : ((isKnown ? pull.head?.sha : checkedOut) ?? build.commit)
    const baseBranch = pull.base?.ref ?? defaultBranch ?? ''
    return { changes: { ...named, commit, branch, baseBranch, isTag: undefined }, problems: [] }
  }

  const isOnDefault = isDefaultBranch(build.branch, defaultBranch)
  const branch = isOnDefault ? placeholderBranch(number) : build.branch
  const commit = (branch === placeholderBranch(number) && checkedOut) || build.commit
  const baseBranch = defaultBranch ?? (isOnDefault ? build.branch : '')
  const message = `Could not read pull request #${number}, so its branch and base may be wrong. ${failure ?? NO_ACCESS}.`
  return {
    changes: { ...named, commit, branch, baseBranch },
    problems: env.GITHUB_REPOSITORY ? [{ level: 'warning', message }] : [],
  }
}

/** For events that name no pull request, such as `push`, and for a fork under `workflow_run`. */
async function byHead(
  build: Build,
  { defaultBranch, ...context }: Context & { defaultBranch?: string },
): Promise<Resolved> {
  const { env, settings } = context
  const { branch, commit, event = '' } = build
  const onDefaultBase = { baseBranch: defaultBranch ?? '' }
  if (!env.GITHUB_REPOSITORY || build.isTag) return { changes: {}, problems: [] }
  // The payload does not say which pull request the comment was on.
  if (build.triggeredBy && event === 'issue_comment') return { changes: onDefaultBase, problems: [] }

  const isProposed = event.startsWith('pull_request') || branch.includes(':')
  // A deployment can name only a commit, and the `commit` setting can name one that is on another branch.
  const mayBeElsewhere = !env.GITHUB_REF_NAME || branch === commit || (!build.triggeredBy && commit !== env.GITHUB_SHA)
  const { answer, failure } = await ask(context, async github => {
    const ofBranch = branch ? await openPullRequestsOfBranch(github, branch) : []
    if (ofBranch.length) return { ...pullRequestAmong(ofBranch, commit), isPush: !isProposed || undefined }
    return mayBeElsewhere && commit ? pullRequestAmong(await openPullRequestsOfCommit(github, commit), commit) : {}
  })

  if (failure && (isProposed || !isDefaultBranch(branch, defaultBranch))) {
    const message = `Could not look up the pull request of this build, so there is no comment, and the default branch is used as its base. ${failure}.`
    const kind = settings.comment === 'off' ? undefined : 'delivery'
    return {
      changes: { ...onDefaultBase, isPush: !isProposed || undefined },
      problems: [{ level: 'warning', kind, message }],
    }
  }
  return { changes: { ...(isProposed && onDefaultBase), ...answer }, problems: [] }
}

function openPullRequestsOfBranch({ api, repo }: GitHub, branch: string): Promise<PullRequest[]> {
  const head = branch.includes(':') ? branch : `${repo.owner}:${branch}`
  return api.paginate(api.rest.pulls.list, { ...repo, head, state: 'open', per_page: 100 })
}

async function openPullRequestsOfCommit({ api, repo }: GitHub, commit: string): Promise<PullRequest[]> {
  const query = { ...repo, commit_sha: commit, per_page: 100 }
  const pulls = await api.paginate(api.rest.repos.listPullRequestsAssociatedWithCommit, query)
  return pulls.filter(({ state, head }) => state === 'open' && head.sha === commit)
}

/** Returns neither an answer nor a failure if there is no token, or the token may not read pull requests. */
async function ask<T>(
  { env, settings }: Context,
  request: (github: GitHub) => Promise<T>,
): Promise<{ answer?: T; failure?: string }> {
  if (!settings.githubToken || !env.GITHUB_REPOSITORY) return {}
  const signal = AbortSignal.timeout(MAX_SECONDS * 1000)
  const job = { env, settings: { ...settings, timeout: Math.min(settings.timeout, MAX_SECONDS) } }
  try {
    const github = await GitHub.connect({ job, signal }, 'pull-requests: read')
    return { answer: await github.send(() => request(github).catch(ignoreForbidden)) }
  } catch (error) {
    const late = `GitHub did not respond within ${MAX_SECONDS} seconds. Run the job again later`
    return { failure: signal.aborted ? late : messageOf(error) }
  }
}
