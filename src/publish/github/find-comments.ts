import { jobKey, seriesKey } from '../../job/identity.js'
import type { Job } from '../../job/job.js'
import { legacyCommentKey } from '../../job/legacy-identity.js'
import { type GitHub, ignoreForbidden } from '../../lib/github/client.js'
import type { Build } from '../../model/build.js'
import type { JobVerdict } from '../../model/job-verdict.js'
import { SHARED_COMMENT } from './job-verdict.js'
import { checkName } from './names.js'
import { readVerdicts } from './stored-verdicts.js'

const MARKER = '<!-- railgate:'
const WORKFLOW_BOT = 'github-actions[bot]'

export interface Comment {
  id: number
  body?: string
  user: { login: string } | null
}

export function writeHeader(key: string, build: Build): string {
  const [commit, order] = [build.commit, build.order ?? build.id].map(encodeURIComponent)
  const [series, step] = key === SHARED_COMMENT ? [key, key] : [seriesKey(build), stepKey(build)]
  return `${MARKER}${key} series=${series} commit=${commit} build=${order} step=${step} -->\n`
}

/** The headers of release 1.0 have no `series` and no `step`. */
export function readHeader({ body = '' }: Comment) {
  const pattern =
    /^(?<key>\w+)(?: series=(?<series>\w+))?(?: commit=(?<commit>\S*) build=(?<order>\S*))?(?: step=(?<step>\w+))?/
  const header: Partial<Record<'key' | 'series' | 'commit' | 'order' | 'step', string>> =
    pattern.exec(body.slice(MARKER.length))?.groups ?? {}
  return header
}

/** They are in the line after the header. */
export function verdictsOfComment({ body = '' }: Comment, job: Job): JobVerdict[] | undefined {
  return readVerdicts(body.slice(body.indexOf('\n') + 1), job)
}

/** Identifies the step without the settings that a rules file can give, because that file may be unreadable. */
function stepKey(build: Build): string {
  return jobKey({ ...build, checkName: undefined, environment: '', configuration: undefined })
}

/**
 * A commit can change a step's key: GitHub numbers steps that have no `id`, and a rules file can break. A comment that
 * the same job left on another commit is therefore reused. If its step still exists, that step posts a new one.
 * So is the error of an earlier attempt, which may have had no rules file.
 */
export function commentToAdopt(comments: Comment[], build: Build, job: Job): Comment | undefined {
  return comments.find(comment => {
    const { key, series, commit, step } = readHeader(comment)
    if (!series) return key === legacyCommentKey(build, checkName(job))
    const isEarlierError = (each: JobVerdict) =>
      !each.tests && each.buildId === build.id && each.attempt < build.attempt
    if (step === stepKey(build) && verdictsOfComment(comment, job)?.every(isEarlierError)) return true
    return (series === seriesKey(build) || step === stepKey(build)) && commit !== encodeURIComponent(build.commit)
  })
}

/** People quote and copy comments, so the body must start with the marker and the author must be this token. */
export async function findComments(github: GitHub, pullRequest: number): Promise<Comment[]> {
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
