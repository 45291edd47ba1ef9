import type { Job } from '../../job/job.js'
import { basicAuthorization, redactSecrets } from '../../job/secrets.js'
import { messageOf } from '../../lib/errors.js'
import { type JsonReply, sendJson } from '../../lib/http/send-json.js'
import type { HttpRequest } from '../../lib/http/transport.js'
import { truncateEnd } from '../../lib/text/cut.js'
import { count } from '../../lib/text/words.js'

export interface Issue {
  key: string
  fields?: { labels?: string[]; summary?: string; description?: unknown }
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

/** Jira rejected the request, so nothing was written. */
export class JiraRejectedError extends Error {}

/** Jira returns fewer issues if its own limit is lower. */
const PAGE_SIZE = 1000

const LOGIN_REJECTED =
  'Jira did not accept the credentials. Check jira-token, which may have expired. Jira Cloud also needs jira-user. ' +
  'With a personal access token, do not set jira-user'

/**
 * A client for version 2 of the REST API, which is the same on Cloud and Data Center except for search. All requests
 * share one deadline.
 */
export class Jira {
  readonly signal: AbortSignal
  private readonly base: string
  private readonly seconds: number
  private site?: Site

  constructor(
    private readonly job: Job,
    maxSeconds: number,
  ) {
    const { origin, pathname } = new URL(job.settings.jiraUrl ?? '')
    // Users often paste the URL of a Jira page instead of the base URL.
    const root = origin.endsWith('.atlassian.net')
      ? ''
      : pathname.replace(/\/(browse|projects|secure|issues)(\/.*)?$/, '')
    this.base = origin + root.replace(/\/+$/, '')
    this.seconds = Math.min(maxSeconds, job.settings.timeout)
    this.signal = AbortSignal.timeout(this.seconds * 1000)
  }

  /** By default, sends a POST request if there is a body, and a GET request otherwise. */
  async call<T>(path: string, body?: object, method: HttpRequest['method'] = body ? 'POST' : 'GET'): Promise<T> {
    const { jiraUser, jiraToken = '' } = this.job.settings
    const reply = await sendJson({
      method,
      url: `${this.base}/rest/api/2/${path}`,
      headers: { Authorization: jiraUser ? `Basic ${basicAuthorization(jiraUser, jiraToken)}` : `Bearer ${jiraToken}` },
      body,
      signal: this.signal,
    })
    if (isLoginRejected(reply)) throw new JiraRejectedError(LOGIN_REJECTED)
    if (!reply.ok) throw new (reply.status < 500 ? JiraRejectedError : Error)(errorMessageOf(reply))
    if (reply.status !== 204 && !reply.json) throw new Error('the response is not valid JSON. Check jira-url')
    return reply.json as T
  }

  /** Returns the open issues whose fields have these values, oldest first. */
  async openIssues(fieldValues: Record<string, string | undefined>, fields: string[]): Promise<Issue[]> {
    this.site ??= await this.call<Site>('serverInfo')
    const isCloud = this.site.deploymentType === 'Cloud'
    const terms = Object.entries(fieldValues).flatMap(([field, value]) => (value ? `${field} = ${quoted(value)}` : []))
    const jql = `${terms.join(' AND ')} AND statusCategory != Done ORDER BY created ASC`
    const query = { jql, fields, maxResults: PAGE_SIZE }
    const found: Issue[] = []
    for (let nextPageToken: Page['nextPageToken']; ;) {
      const page = await (isCloud
        ? this.call<Page>('search/jql', { ...query, nextPageToken })
        : this.call<Page>('search', { ...query, startAt: found.length }))
      // Treating this response as "no issues" would create every issue again.
      if (!Array.isArray(page.issues)) throw new Error('the response is not a list of issues. Check jira-url')
      found.push(...page.issues)
      nextPageToken = page.nextPageToken
      if (isCloud ? !nextPageToken : !page.issues.length || found.length >= (page.total ?? 0)) return found
    }
  }

  /** Prefers the site's own URL, because a scoped token uses Atlassian's API gateway, which has no web pages. */
  urlOf(key: string): string {
    return `${this.site?.baseUrl ?? this.base}/browse/${encodeURIComponent(key)}`
  }

  describeError(error: unknown): string {
    if (this.signal.aborted) return `Jira took more than ${count(this.seconds, 'second')}`
    return truncateEnd(redactSecrets(messageOf(error), this.job.secrets), 500).replace(/\.$/, '')
  }
}

function quoted(value: string): string {
  return `"${value.replace(/["\\]/g, '\\$&').replace(/\s/g, ' ')}"`
}

/**
 * Jira Cloud treats an invalid token as an anonymous user: a search succeeds with no results, and only a response
 * header reports the failed login.
 */
function isLoginRejected({ status, headers }: JsonReply): boolean {
  return status === 401 || /^AUTHENTICAT(ED_FAILED|ION_DENIED)$/.test(String(headers['x-seraph-loginreason']))
}

function errorMessageOf({ status, json }: JsonReply): string {
  const { errorMessages, errors } = (json ?? {}) as { errorMessages?: string[]; errors?: Record<string, string> }
  const reasons = [errorMessages ?? [], Object.entries(errors ?? {}).map(pair => pair.join(': '))].flat()
  return `HTTP ${status}. ${reasons.join(' ') || "Check jira-url and the user's permissions"}`
}
