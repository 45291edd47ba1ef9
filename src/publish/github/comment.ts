import type { Job } from '../../job/job.js'
import { GitHub, ignoreForbidden } from '../../lib/github/client.js'
import { digest } from '../../lib/text/digest.js'
import type { Build } from '../../model/build.js'
import type { Report } from '../../model/report.js'
import type { PublishContext, PublishResult } from '../destination.js'
import { renderSummary } from '../render/markdown/summary.js'
import { checkName, summaryTitle } from './names.js'
import { findPullRequest, headCommit } from './pull-request.js'

const MAX_BYTES = 65_536
const WORKFLOW_BOT = 'github-actions[bot]'

interface Comment {
  id: number
  body?: string
  user: { login: string } | null
}

export async function publish(report: Report, context: PublishContext): Promise<PublishResult> {
  const { job } = context
  const { build } = report
  const onlyOnFailure = job.settings.comment === 'failure'
  const mayCreate = !onlyOnFailure || report.verdict === 'failed'
  if (!job.settings.githubToken && !(build.pullRequest && mayCreate)) return {}

  const github = await GitHub.connect(context, 'pull-requests: write')
  const { api, repo } = github
  const pullRequest = build.pullRequest ?? (await findPullRequest(github, build, job))
  if (!pullRequest) return {}

  const marker = markerOf(job)
  const header = `${marker} commit=${encodeURIComponent(build.commit)} build=${encodeURIComponent(build.id)} -->\n`
  const body = header + renderSummary(report, { limit: MAX_BYTES - header.length, title: summaryTitle(job) })
  const findOwnComments = () => findComments(github, pullRequest, marker)
  let ownComments = await github.send(findOwnComments)

  if (!ownComments.length && mayCreate) {
    // A newer commit that passed leaves no comment, so check that this commit is still the head.
    if (onlyOnFailure && ((await headCommit(github, pullRequest)) ?? build.commit) !== build.commit) return {}
    const create = async () => (await api.rest.issues.createComment({ ...repo, issue_number: pullRequest, body })).data
    await github.writeOnce<Comment>(create, async () =>
      (await findOwnComments()).find(comment => comment.body === body),
    )
    ownComments = await github.send(findOwnComments)
  }

  // If several runs post at the same time, they all keep the oldest comment.
  const [kept, ...duplicates] = ownComments
  for (const { id } of duplicates) {
    await github.send(() => api.rest.issues.deleteComment({ ...repo, comment_id: id }).catch(ignoreForbidden))
  }
  if (!kept || kept.body === body) return {}
  if (await isForNewerCommit(kept, build, () => headCommit(github, pullRequest))) {
    job.log.info('The comment on the pull request is about a newer commit, so it was not updated.')
  } else {
    await github.send(() => api.rest.issues.updateComment({ ...repo, comment_id: kept.id, body }))
  }
  return {}
}

/** Each job has its own marker, so that a passing job never overwrites the comment of a failing job. */
function markerOf(job: Job): string {
  const identity = [job.build.workflow, job.build.job, job.build.matrix, checkName(job)]
  return `<!-- railgate:${digest(identity, 16)}`
}

/** People quote and copy comments, so the body must start with the marker and the author must be this token. */
async function findComments(github: GitHub, pullRequest: number, marker: string): Promise<Comment[]> {
  const { api, repo } = github
  const query = { ...repo, issue_number: pullRequest, per_page: 100 }
  const marked = await api.paginate(api.rest.issues.listComments, query, ({ data }) =>
    data.filter(comment => comment.body?.startsWith(marker)),
  )
  if (marked.length === 0) return []
  const author = await ownLogin(github, marked)
  return marked.filter(comment => comment.user?.login === author).sort((one, other) => one.id - other.id)
}

async function ownLogin({ api }: GitHub, marked: Comment[]): Promise<string> {
  const person = await api.rest.users.getAuthenticated().catch(ignoreForbidden)
  if (person) return person.data.login
  // That endpoint rejects both the workflow's token and app tokens. Only GraphQL can distinguish the two.
  if (!marked.some(({ user }) => user?.login.endsWith('[bot]') && user.login !== WORKFLOW_BOT)) return WORKFLOW_BOT
  const app = await api.graphql<{ viewer: { login: string } }>('{ viewer { login } }').catch(ignoreForbidden)
  return app ? app.viewer.login.replace(/(\[bot\])?$/, '[bot]') : WORKFLOW_BOT
}

async function isForNewerCommit(
  comment: Comment,
  build: Build,
  head: () => Promise<string | undefined>,
): Promise<boolean> {
  const [, commit, buildId] = /^[^\n]* commit=(\S*) build=(\S*) -->/.exec(comment.body ?? '') ?? []
  if (commit === undefined || commit === build.commit) return false
  const latest = await head()
  if (latest === build.commit) return false
  // If neither commit is the head, the later run has the newer commit, because a re-run keeps its id.
  return latest === commit || Number(buildId) > Number(build.id)
}
