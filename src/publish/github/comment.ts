import type { Job } from '../../job/job.js'
import { GitHub, ignoreForbidden } from '../../lib/github/client.js'
import { digest } from '../../lib/text/digest.js'
import type { Build } from '../../model/build.js'
import type { Report } from '../../model/report.js'
import type { PublishContext, PublishResult } from '../destination.js'
import { renderSummary } from '../render/markdown/summary.js'
import { checkName, summaryTitle } from './names.js'
import { findPullRequest, headCommit } from './pull-request.js'

const MOST_BYTES = 65_536
const WORKFLOW_BOT = 'github-actions[bot]'

interface Comment {
  id: number
  body?: string
  user: { login: string } | null
}

export async function publish(report: Report, context: PublishContext): Promise<PublishResult> {
  const { job } = context
  const { build } = report
  const onlyIfRed = job.settings.comment === 'failure'
  const mayCreate = !onlyIfRed || report.verdict === 'failed'
  if (!job.settings.githubToken && !(build.pullRequest && mayCreate)) return {}

  const github = await GitHub.connect(context, 'pull-requests: write')
  const { api, repo } = github
  const pullRequest = build.pullRequest ?? (await findPullRequest(github, build, job))
  if (!pullRequest) return {}

  const marker = markerOf(job)
  const stamp = `${marker} commit=${encodeURIComponent(build.commit)} build=${encodeURIComponent(build.id)} -->\n`
  const body = stamp + renderSummary(report, { limit: MOST_BYTES - stamp.length, title: summaryTitle(job) })
  const findOurs = () => findComments(github, pullRequest, marker)
  let ours = await github.send(findOurs)

  if (!ours.length && mayCreate) {
    // A newer commit that passed has left no comment to tell by.
    if (onlyIfRed && ((await headCommit(github, pullRequest)) ?? build.commit) !== build.commit) return {}
    const create = async () => (await api.rest.issues.createComment({ ...repo, issue_number: pullRequest, body })).data
    await github.writeOnce<Comment>(create, async () => (await findOurs()).find(comment => comment.body === body))
    ours = await github.send(findOurs)
  }

  // Runs that post at the same moment agree on the oldest comment.
  const [kept, ...twins] = ours
  for (const { id } of twins) {
    await github.send(() => api.rest.issues.deleteComment({ ...repo, comment_id: id }).catch(ignoreForbidden))
  }
  if (!kept || kept.body === body) return {}
  if (await tellsOfNewerCommit(kept, build, () => headCommit(github, pullRequest))) {
    job.log.info('The comment on the pull request is about a newer commit, and stays as it is.')
  } else {
    await github.send(() => api.rest.issues.updateComment({ ...repo, comment_id: kept.id, body }))
  }
  return {}
}

/** One per job, so that a green job never overwrites a red one. */
function markerOf(job: Job): string {
  const identity = [job.build.workflow, job.build.job, job.build.matrix, checkName(job)]
  return `<!-- railgate:${digest(identity, 16)}`
}

/** People quote and copy comments, so the marker must open the body, and the author must be this token. */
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
  // The workflow's token and an app's are refused there. Only GraphQL tells which of the two this is.
  if (!marked.some(({ user }) => user?.login.endsWith('[bot]') && user.login !== WORKFLOW_BOT)) return WORKFLOW_BOT
  const app = await api.graphql<{ viewer: { login: string } }>('{ viewer { login } }').catch(ignoreForbidden)
  return app ? app.viewer.login.replace(/(\[bot\])?$/, '[bot]') : WORKFLOW_BOT
}

async function tellsOfNewerCommit(
  comment: Comment,
  build: Build,
  head: () => Promise<string | undefined>,
): Promise<boolean> {
  const [, commit, buildId] = /^[^\n]* commit=(\S*) build=(\S*) -->/.exec(comment.body ?? '') ?? []
  if (commit === undefined || commit === build.commit) return false
  const latest = await head()
  if (latest === build.commit) return false
  // Where neither is the head, the later run has the newer commit: a re-run keeps its id.
  return latest === commit || Number(buildId) > Number(build.id)
}
