import type { getOctokit } from '@actions/github'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Environment } from '../environment.js'
import { messageOf } from '../errors.js'
import { truncateEnd } from '../text/cut.js'
import { MissingPermissionError } from './missing-permission.js'

/** The retry delays after a server error or a lost connection. */
const BACKOFF_MS = [500, 1500, 4000]
/** The delay that GitHub recommends when a rate limit response does not specify one. */
const RATE_LIMIT_WAIT_MS = 60_000

/** GitHub ends a request after ten seconds, so a request that is idle for longer is stuck. */
const IDLE_TIMEOUT_MS = { min: 2000, max: 15_000 }

/** Without `signal`, a request ends only when it reaches the retry limits. */
interface Caller {
  job: { env: Environment; settings: { githubToken?: string; timeout: number } }
  signal?: AbortSignal
  progressed?: () => void
}

interface Failure {
  status?: number
  response?: { headers: Record<string, string | undefined> }
}

/**
 * A GitHub REST client for one destination. Octokit's retry plugin is not used, because it repeats writes without
 * checking whether they succeeded.
 */
export class GitHub {
  private constructor(
    readonly api: ReturnType<typeof getOctokit>,
    readonly repo: { owner: string; repo: string },
    private readonly caller: Caller,
    private readonly permission: string,
  ) {}

  /** `permission` is named in the error if GitHub denies access. */
  static async connect(caller: Caller, permission: string): Promise<GitHub> {
    const { env, settings } = caller.job
    if (!settings.githubToken) throw new MissingPermissionError(permission)
    const { getOctokit } = await import('@actions/github')
    const api = getOctokit(settings.githubToken, {
      userAgent: 'railgate',
      ...(env.GITHUB_API_URL && { baseUrl: env.GITHUB_API_URL }),
    })
    api.hook.wrap('request', (request, options) =>
      withIdleTimeout(caller, async signal => {
        options.request.signal = signal
        const reply = await request(options)
        // Octokit treats a truncated body as empty, which would be misread as "there is no comment yet".
        const isTruncated = [200, 201].includes(reply.status) && typeof reply.data !== 'object'
        if (isTruncated) throw connectionError('the response was incomplete')
        return reply
      }),
    )
    const [owner = '', repo = ''] = (env.GITHUB_REPOSITORY ?? '').split('/')
    return new GitHub(api, { owner, repo }, caller, permission)
  }

  /** For a request that is safe to repeat. */
  send<T>(request: () => Promise<T>): Promise<T> {
    return this.writeOnce(request, () => Promise.resolve(undefined))
  }

  /** Downloads from a signed URL, which must not receive the token. Call it inside `send`. */
  download(url: string, save: (bytes: AsyncIterable<Uint8Array>) => Promise<void>): Promise<void> {
    const throughProxy = (this.api.request.endpoint.DEFAULTS.request?.fetch ?? fetch) as typeof fetch
    return withIdleTimeout(this.caller, async (signal, resetTimer) => {
      const { ok, status, body } = await throughProxy(url, { signal })
      if (!ok || !body) throw new Error(`the storage server returned ${status}`)
      async function* chunks(stream: AsyncIterable<Uint8Array>) {
        for await (const chunk of stream) {
          resetTimer()
          yield chunk
        }
      }
      await save(chunks(body as unknown as AsyncIterable<Uint8Array>))
    }).catch((error: unknown) => Promise.reject(connectionError(messageOf(error))))
  }

  /** A write may have succeeded even if its response was lost, so this calls `findExisting` before it retries. */
  async writeOnce<T>(write: () => Promise<T>, findExisting: () => Promise<T | undefined>): Promise<T> {
    const backoff = [...BACKOFF_MS]
    let mayHaveSucceeded = false
    let remainingMs = this.caller.job.settings.timeout * 1000
    for (;;) {
      try {
        const result = (mayHaveSucceeded ? await findExisting() : undefined) ?? (await write())
        this.caller.progressed?.()
        return result
      } catch (error) {
        const failure = error as Failure
        const limited = rateLimitWait(failure)
        const transient = (failure.status ?? 0) >= 500
        const wait = limited ?? (transient ? backoff.shift() : undefined)
        if (wait === undefined || wait > remainingMs) throw this.toError(failure)
        remainingMs -= wait
        mayHaveSucceeded ||= transient
        await sleep(wait, undefined, { signal: this.caller.signal })
      }
    }
  }

  private toError(failure: Failure): Error {
    const { status = 0, response } = failure
    const detail = truncateEnd(messageOf(failure).replace(/ - https:\/\/\S+$/, ''), 300)
    const explain = (message: string) => new Error(message, { cause: failure })
    if (rateLimitWait(failure) !== undefined)
      return explain('GitHub\'s rate limit lasts longer than "timeout". Run the job again later')
    if (status === 403) return new MissingPermissionError(this.permission)
    if (status === 401) return explain('GitHub rejected the token (401). Check "github-token"')
    if (!response) return explain(`GitHub could not be reached (${detail}). Run the job again later`)
    if (status >= 500) return explain(`GitHub keeps returning ${status}. Run the job again later`)
    return explain(
      `GitHub returned ${status} (${detail}). Check that the token can access the repository and the commit`,
    )
  }
}

/** Uses status 500, as Octokit does for a lost connection. */
function connectionError(message: string): Error {
  return Object.assign(new Error(message), { status: 500 })
}

/** Aborts an idle request early enough to retry it within `timeout`. */
async function withIdleTimeout<T>(
  { job, signal }: Caller,
  request: (signal: AbortSignal, resetTimer: () => void) => Promise<T>,
): Promise<T> {
  const ms = Math.min(Math.max((job.settings.timeout * 1000) / 4, IDLE_TIMEOUT_MS.min), IDLE_TIMEOUT_MS.max)
  const idle = new AbortController()
  const timer = setTimeout(() => idle.abort(connectionError(`no response for ${Math.round(ms / 1000)} s`)), ms)
  try {
    return await request(signal ? AbortSignal.any([signal, idle.signal]) : idle.signal, () => timer.refresh())
  } finally {
    clearTimeout(timer)
  }
}

/** For requests where 403 or 404 is an expected response. */
export function ignoreForbidden(error: unknown): undefined {
  const failure = error as Failure
  if ((failure.status === 403 || failure.status === 404) && rateLimitWait(failure) === undefined) return undefined
  throw error
}

function rateLimitWait(failure: Failure): number | undefined {
  if (failure.status !== 403 && failure.status !== 429) return undefined
  const headers = failure.response?.headers ?? {}
  const seconds = (value: number) => (Number.isFinite(value) ? Math.max(1, value) * 1000 : RATE_LIMIT_WAIT_MS)
  if (headers['retry-after']) return seconds(Number(headers['retry-after']))
  if (headers['x-ratelimit-remaining'] === '0') return seconds(Number(headers['x-ratelimit-reset']) - Date.now() / 1000)
  return failure.status === 429 || /rate limit|abuse/i.test(messageOf(failure)) ? RATE_LIMIT_WAIT_MS : undefined
}
