import type { getOctokit } from '@actions/github'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Environment } from '../environment.js'
import { messageOf } from '../errors.js'
import { truncateEnd } from '../text/cut.js'
import { MissingPermissionError } from './missing-permission.js'

/** The waits after a server error or a lost connection. */
const BACKOFF_MS = [500, 1500, 4000]
/** What GitHub asks for when a rate limit names no time. */
const LIMIT_WAIT_MS = 60_000

/** GitHub itself ends a request after ten seconds, so one that is silent for longer hangs. */
const SILENCE_MS = { least: 2000, most: 15_000 }

/** Without a signal, only the limits on retries end a request. */
interface Caller {
  job: { env: Environment; settings: { githubToken?: string; timeout: number } }
  signal?: AbortSignal
  progressed?: () => void
}

interface Failure {
  status?: number
  response?: { headers: Record<string, string | undefined> }
}

/** GitHub's REST API for one destination. Octokit's retry plugin is no help here, as it repeats writes unseen. */
export class GitHub {
  private constructor(
    readonly api: ReturnType<typeof getOctokit>,
    readonly repo: { owner: string; repo: string },
    private readonly caller: Caller,
    private readonly permission: string,
  ) {}

  /** `permission` is the one to name when GitHub refuses. */
  static async connect(delivery: Caller, permission: string): Promise<GitHub> {
    const { env, settings } = delivery.job
    if (!settings.githubToken) throw new MissingPermissionError(permission)
    const { getOctokit } = await import('@actions/github')
    const api = getOctokit(settings.githubToken, {
      userAgent: 'railgate',
      ...(env.GITHUB_API_URL && { baseUrl: env.GITHUB_API_URL }),
    })
    api.hook.wrap('request', (request, options) =>
      untilSilent(delivery, async signal => {
        options.request.signal = signal
        const reply = await request(options)
        // Octokit takes a body that broke off for an empty one, which would read as "there is no comment yet".
        const isCut = [200, 201].includes(reply.status) && typeof reply.data !== 'object'
        if (isCut) throw lost('the reply broke off')
        return reply
      }),
    )
    const [owner = '', repo = ''] = (env.GITHUB_REPOSITORY ?? '').split('/')
    return new GitHub(api, { owner, repo }, delivery, permission)
  }

  /** For a request that is safe to repeat. */
  send<T>(request: () => Promise<T>): Promise<T> {
    return this.writeOnce(request, () => Promise.resolve(undefined))
  }

  /** Fetches a signed address, which must not be sent the token. To be called within `send`. */
  download(url: string, save: (bytes: AsyncIterable<Uint8Array>) => Promise<void>): Promise<void> {
    const throughProxy = (this.api.request.endpoint.DEFAULTS.request?.fetch ?? fetch) as typeof fetch
    return untilSilent(this.caller, async (signal, heard) => {
      const { ok, status, body } = await throughProxy(url, { signal })
      if (!ok || !body) throw new Error(`its storage answered ${status}`)
      async function* chunks(stream: AsyncIterable<Uint8Array>) {
        for await (const chunk of stream) {
          heard()
          yield chunk
        }
      }
      await save(chunks(body as unknown as AsyncIterable<Uint8Array>))
    }).catch((error: unknown) => Promise.reject(lost(messageOf(error))))
  }

  /** A write whose reply was lost may have happened, so look before sending it again. */
  async writeOnce<T>(write: () => Promise<T>, findExisting: () => Promise<T | undefined>): Promise<T> {
    const backoff = [...BACKOFF_MS]
    let inDoubt = false
    let patience = this.caller.job.settings.timeout * 1000
    for (;;) {
      try {
        const result = (inDoubt ? await findExisting() : undefined) ?? (await write())
        this.caller.progressed?.()
        return result
      } catch (error) {
        const failure = error as Failure
        const limited = rateLimitWait(failure)
        const transient = (failure.status ?? 0) >= 500
        const wait = limited ?? (transient ? backoff.shift() : undefined)
        if (wait === undefined || wait > patience) throw this.explained(failure)
        patience -= wait
        inDoubt ||= transient
        await sleep(wait, undefined, { signal: this.caller.signal })
      }
    }
  }

  private explained(failure: Failure): Error {
    const { status = 0, response } = failure
    const said = truncateEnd(messageOf(failure).replace(/ - https:\/\/\S+$/, ''), 300)
    const explain = (message: string) => new Error(message, { cause: failure })
    if (rateLimitWait(failure) !== undefined)
      return explain('GitHub\'s rate limit lasts longer than "timeout". Run the job again later')
    if (status === 403) return new MissingPermissionError(this.permission)
    if (status === 401) return explain('GitHub does not accept the token (401). Check "github-token"')
    if (!response) return explain(`GitHub could not be reached (${said}). Run the job again later`)
    if (status >= 500) return explain(`GitHub keeps answering ${status}. Run the job again later`)
    return explain(`GitHub answered ${status} (${said}). Check that the token can see the repository and the commit`)
  }
}

/** Octokit gives a lost connection this status too. */
function lost(message: string): Error {
  return Object.assign(new Error(message), { status: 500 })
}

/** Ends a request that hangs, early enough for another try within `timeout`. */
async function untilSilent<T>(
  { job, signal }: Caller,
  request: (signal: AbortSignal, heard: () => void) => Promise<T>,
): Promise<T> {
  const ms = Math.min(Math.max((job.settings.timeout * 1000) / 4, SILENCE_MS.least), SILENCE_MS.most)
  const silence = new AbortController()
  const timer = setTimeout(() => silence.abort(lost(`no answer for ${Math.round(ms / 1000)} s`)), ms)
  try {
    return await request(signal ? AbortSignal.any([signal, silence.signal]) : silence.signal, () => timer.refresh())
  } finally {
    clearTimeout(timer)
  }
}

/** For a request whose refusal is an answer. */
export function ignoreForbidden(error: unknown): undefined {
  const failure = error as Failure
  if ((failure.status === 403 || failure.status === 404) && rateLimitWait(failure) === undefined) return undefined
  throw error
}

function rateLimitWait(failure: Failure): number | undefined {
  if (failure.status !== 403 && failure.status !== 429) return undefined
  const headers = failure.response?.headers ?? {}
  const seconds = (value: number) => (Number.isFinite(value) ? Math.max(1, value) * 1000 : LIMIT_WAIT_MS)
  if (headers['retry-after']) return seconds(Number(headers['retry-after']))
  if (headers['x-ratelimit-remaining'] === '0') return seconds(Number(headers['x-ratelimit-reset']) - Date.now() / 1000)
  return failure.status === 429 || /rate limit|abuse/i.test(messageOf(failure)) ? LIMIT_WAIT_MS : undefined
}
