import type { Job } from '../../job/job.js'
import { type GitHub, ignoreForbidden } from '../../lib/github/client.js'
import type { Build } from '../../model/build.js'

/** Finds the open pull request whose head is the build's commit, for events that do not include one. */
export async function findPullRequest(
  github: GitHub,
  { commit, branch }: Build,
  { env }: Job,
): Promise<number | undefined> {
  const { api, repo } = github
  const head = branch.includes(':') ? branch : `${repo.owner}:${branch}`
  // A fork's commit is not in this repository, so its pull request cannot be found by the commit SHA.
  const candidates = await github.send<
    { number: number; state: string; head: { sha: string; label: string } }[] | undefined
  >(() =>
    (env.GITHUB_EVENT_NAME === 'workflow_run'
      ? api.paginate(api.rest.pulls.list, { ...repo, head, state: 'open', per_page: 100 })
      : api.paginate(api.rest.repos.listPullRequestsAssociatedWithCommit, {
          ...repo,
          commit_sha: commit,
          per_page: 100,
        })
    ).catch(ignoreForbidden),
  )
  const open = (candidates ?? []).filter(pull => pull.state === 'open' && pull.head.sha === commit)
  return (open.find(pull => pull.head.label === head) ?? open[0])?.number
}

/** Returns undefined if the token cannot read the pull request. */
export async function headCommit(github: GitHub, pullRequest: number): Promise<string | undefined> {
  const { api, repo } = github
  const reply = await github.send(() =>
    api.rest.pulls.get({ ...repo, pull_number: pullRequest }).catch(ignoreForbidden),
  )
  return reply?.data.head.sha
}
