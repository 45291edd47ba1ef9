import { jobKey, seriesKey } from '../../job/identity.js'
import { legacyCommentKey } from '../../job/legacy-identity.js'
import { GitHub, ignoreForbidden } from '../../lib/github/client.js'
import type { Build } from '../../model/build.js'
import type { Report } from '../../model/report.js'
import type { PublishContext, PublishResult } from '../destination.js'
import { renderSummary } from '../render/markdown/summary.js'
import { checkName, summaryTitle } from './names.js'

const MARKER = '<!-- railgate:'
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
  const { pullRequest } = build
  if (!pullRequest || (!job.settings.githubToken && !mayCreate)) return {}

  const github = await GitHub.connect(context, 'pull-requests: write')
  const { api, repo } = github
  const header = writeHeader(build)
  const body = header + renderSummary(report, { limit: MAX_BYTES - header.length, title: summaryTitle(job) })
  const isOwn = (comment: Comment) => readHeader(comment).key === jobKey(build)
  const findOwnComments = async () => (await findComments(github, pullRequest)).filter(isOwn)
  const update = async (comment: Comment): Promise<boolean> => {
    if (await isForNewerCommit(comment, build, () => headCommit(github, pullRequest))) {
      job.log.info('The comment on the pull request is about a newer commit, so it was not updated.')
      return false
    }
    await github.send(() => api.rest.issues.updateComment({ ...repo, comment_id: comment.id, body }))
    return true
  }

  const comments = await github.send(() => findComments(github, pullRequest))
  let ownComments = comments.filter(isOwn)
  const adopted = ownComments.length ? undefined : commentToAdopt(comments, build, checkName(job))
  if (adopted) {
    if (!(await update(adopted))) return {}
    // Another job may have adopted it at the same time.
    ownComments = await github.send(findOwnComments)
  }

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
  if (kept && kept.body !== body) await update(kept)
  return {}
}

/** Each job and step has its own key, so that a passing one never overwrites the comment of a failing one. */
function writeHeader(build: Build): string {
  const [commit, order] = [build.commit, build.order ?? build.id].map(encodeURIComponent)
  return `${MARKER}${jobKey(build)} series=${seriesKey(build)} commit=${commit} build=${order} -->\n`
}

/** The headers of release 1.0 have no `series`. */
function readHeader({ body = '' }: Comment): Partial<Record<'key' | 'series' | 'commit' | 'order', string>> {
  const pattern = /^(?<key>\w+)(?: series=(?<series>\w+))?(?: commit=(?<commit>\S*) build=(?<order>\S*))?/
  return pattern.exec(body.slice(MARKER.length))?.groups ?? {}
}

/**
 * GitHub numbers steps that have no `id`, so a commit that adds a step can change this step's key. A comment that the
 * same job left on another commit is therefore reused. If its step still exists, that step posts a new one.
 */
function commentToAdopt(comments: Comment[], build: Build, check: string): Comment | undefined {
  return comments.find(comment => {
    const { key, series, commit } = readHeader(comment)
    if (!series) return key === legacyCommentKey(build, check)
    return series === seriesKey(build) && commit !== encodeURIComponent(build.commit)
  })
}

/** People quote and copy comments, so the body must start with the marker and the author must be this token. */
async function findComments(github: GitHub, pullRequest: number): Promise<Comment[]> {
  const { api, repo } = github
  const query = { ...repo, issue_number: pullRequest, per_page: 100 }
  const marked = await api.paginate(api.rest.issues.listComments, query, ({ data }) =>
    data.filter(comment => comment.body?.startsWith(MARKER)),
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
  const { commit, order } = readHeader(comment)
  if (commit === undefined || commit === build.commit) return false
  const latest = await head()
  if (latest === build.commit) return false
  // If neither commit is the head, the later run has the newer commit, because a re-run keeps its id.
  return latest === commit || Number(order) > Number(build.order ?? build.id)
}

/** Returns undefined if the token cannot read the pull request. */
async function headCommit(github: GitHub, pullRequest: number): Promise<string | undefined> {
  const { api, repo } = github
  const reply = await github.send(() =>
    api.rest.pulls.get({ ...repo, pull_number: pullRequest }).catch(ignoreForbidden),
  )
  return reply?.data.head.sha
}
