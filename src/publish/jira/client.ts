import type { Job } from '../../job/job.js'
import { basicAuthorization, redactSecrets } from '../../job/secrets.js'
import { messageOf } from '../../lib/errors.js'
import { type JsonReply, sendJson } from '../../lib/http/send-json.js'
import { truncateEnd } from '../../lib/text/cut.js'
import { count } from '../../lib/text/words.js'

export interface Issue {
  key: string
  fields?: { labels?: string[] }
}

interface Site {
  deploymentType?: string
  baseUrl?: string
}

interface Page {
  issues?: Issue[]
  nextPageToken?: string | null
  total?: number
}

/** Jira said no, so nothing was written. */
export class Refused extends Error {}

/** Jira sends fewer where its own limit is lower. */
const PAGE_SIZE = 1000

const LOGIN_REFUSED =
  'it did not accept the credentials. Check jira-token, which may have expired; Cloud needs jira-user too, ' +
  'a personal access token must have none'

/** Version 2 of the REST API, which Cloud and Data Center share but for the search. All its work has one deadline. */
export class Jira {
  readonly signal: AbortSignal
  private readonly base: string
  private readonly seconds: number
  private site?: Site

  constructor(
    private readonly job: Job,
    mostSeconds: number,
  ) {
    const { origin, pathname } = new URL(job.settings.jiraUrl ?? '')
    // People paste the address of a whole page.
    const root = origin.endsWith('.atlassian.net')
      ? ''
      : pathname.replace(/\/(browse|projects|secure|issues)(\/.*)?$/, '')
    this.base = origin + root.replace(/\/+$/, '')
    this.seconds = Math.min(mostSeconds, job.settings.timeout)
    this.signal = AbortSignal.timeout(this.seconds * 1000)
  }

  /** A POST when it has a body. */
  async call<T>(path: string, body?: object): Promise<T> {
    const { jiraUser, jiraToken = '' } = this.job.settings
    const reply = await sendJson({
      method: body ? 'POST' : 'GET',
      url: `${this.base}/rest/api/2/${path}`,
      headers: { Authorization: jiraUser ? `Basic ${basicAuthorization(jiraUser, jiraToken)}` : `Bearer ${jiraToken}` },
      body,
      signal: this.signal,
    })
    if (isLoginRefused(reply)) throw new Refused(LOGIN_REFUSED)
    if (!reply.ok) throw new (reply.status < 500 ? Refused : Error)(refusalOf(reply))
    if (reply.status !== 204 && !reply.json) throw new Error('its answer is no JSON. Check jira-url')
    return reply.json as T
  }

  /** The open issues whose fields have these values, oldest first. */
  async openIssues(having: Record<string, string | undefined>, fields: string[]): Promise<Issue[]> {
    this.site ??= await this.call<Site>('serverInfo')
    const isCloud = this.site.deploymentType === 'Cloud'
    const terms = Object.entries(having).flatMap(([field, value]) => (value ? `${field} = ${quoted(value)}` : []))
    const jql = `${terms.join(' AND ')} AND statusCategory != Done ORDER BY created ASC`
    const query = { jql, fields, maxResults: PAGE_SIZE }
    const found: Issue[] = []
    for (let nextPageToken: Page['nextPageToken']; ;) {
      const page = await (isCloud
        ? this.call<Page>('search/jql', { ...query, nextPageToken })
        : this.call<Page>('search', { ...query, startAt: found.length }))
      // Taken for "none", it would have every issue filed again.
      if (!Array.isArray(page.issues)) throw new Error('its answer is no list of issues. Check jira-url')
      found.push(...page.issues)
      nextPageToken = page.nextPageToken
      if (isCloud ? !nextPageToken : !page.issues.length || found.length >= (page.total ?? 0)) return found
    }
  }

  /** A token with scopes is used at Atlassian's gateway, which has no pages. */
  urlOf(key: string): string {
    return `${this.site?.baseUrl ?? this.base}/browse/${encodeURIComponent(key)}`
  }

  causeOf(error: unknown): string {
    if (this.signal.aborted) return `Jira took more than ${count(this.seconds, 'second')}`
    return truncateEnd(redactSecrets(messageOf(error), this.job.secrets), 500).replace(/\.$/, '')
  }
}

function quoted(value: string): string {
  return `"${value.replace(/["\\]/g, '\\$&').replace(/\s/g, ' ')}"`
}

/** Cloud serves a bad token as it does a visitor: a search succeeds and finds nothing, and only a header says why. */
function isLoginRefused({ status, headers }: JsonReply): boolean {
  return status === 401 || /^AUTHENTICAT(ED_FAILED|ION_DENIED)$/.test(String(headers['x-seraph-loginreason']))
}

function refusalOf({ status, json }: JsonReply): string {
  const { errorMessages, errors } = (json ?? {}) as { errorMessages?: string[]; errors?: Record<string, string> }
  const reasons = [errorMessages ?? [], Object.entries(errors ?? {}).map(pair => pair.join(': '))].flat()
  return `HTTP ${status}. ${reasons.join(' ') || "Check jira-url and the user's permissions"}`
}
