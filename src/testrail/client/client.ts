import { randomUUID } from 'node:crypto'
import { addTo } from '../../lib/collections.js'
import { type HttpReply, openTransport, retryAfterMs, type Transport } from '../../lib/http/transport.js'
import { GATEWAY_STATUSES, isRejected, RejectedError, RetryableError, UnavailableError } from './errors.js'
import { paged, type Paging, toPage } from './paging.js'
import { payloadErrorAfterTime, type PayloadErrorCheck } from './payload-errors.js'
import { connectionError, type Exchange, readJson, statusError } from './replies.js'
import { type Activity, RetryPolicy } from './retry-policy.js'
import pLimit, { type LimitFunction } from 'p-limit'

interface Connection {
  /** Without a trailing slash. */
  base: string
  authorization: string
  concurrency: number
  timeoutMs: number
  /** The certificate of `base` is not checked. */
  insecure?: boolean
  log: (message: string) => void
}

const MAX_DOWNLOAD_TRIES = 8
/** After this many 403s in a row for one kind of write, the rest are not sent. */
const MAX_REFUSALS = 10

type Query = Record<string, string | number | undefined>
type Payload = { type: string; bytes: Uint8Array }

/** A TestRail API client. All requests share one concurrency limit, rate-limit pause and timeout. */
export class Client {
  /** Called with the content of each successful response. */
  onResponse: ((content: unknown) => void) | undefined
  private readonly limit: LimitFunction
  private readonly retryPolicy: RetryPolicy
  private readonly transport: Promise<Transport>
  private readonly prefetched = new Map<string, { expiresAt: number; content: Promise<unknown> }>()
  /** The server's time in its latest response, in seconds. It is 0 if the server does not tell. */
  serverTime = 0
  private proven = false
  /** As the latest list stated it. Older servers do not page their lists. */
  private pageSize: number | undefined
  private readonly refusals = new Map<string, RejectedError[]>()

  constructor(private readonly connection: Connection) {
    this.limit = pLimit(connection.concurrency)
    this.retryPolicy = new RetryPolicy(connection.timeoutMs, connection.log)
    this.transport = openTransport(connection.base, Math.max(1000, connection.timeoutMs / 3), connection)
  }

  get base(): string {
    return this.connection.base
  }

  async get<T>(path: string, query: Query = {}): Promise<T> {
    const address = withQuery(path, query)
    return (await this.retryRead(() => this.takePrefetched(address) ?? this.attempt(address))) as T
  }

  /** Starts a request that the next `get` of the same address uses, unless it is older than `maxAgeMs` by then. */
  prefetch(path: string, query: Query = {}, maxAgeMs = Infinity): void {
    const address = withQuery(path, query)
    const content = this.attempt(address)
    this.prefetched.set(address, { expiresAt: Date.now() + maxAgeMs, content })
    // The job may have been too busy to read the response, so this failure does not count toward the timeout.
    content.catch((error: unknown) => error instanceof RetryableError && this.prefetched.delete(address))
  }

  private takePrefetched(address: string): Promise<unknown> | undefined {
    const started = this.prefetched.get(address)
    this.prefetched.delete(address)
    if (!started || Date.now() >= started.expiresAt) return undefined
    return started.content.then(content => {
      // It may have arrived before anyone listened.
      this.onResponse?.(content)
      return content
    })
  }

  /** Downloads a file. Throws a RetryableError if the file alone keeps failing. */
  async download(path: string, isWhole: (bytes: Buffer) => boolean): Promise<Buffer> {
    let tries = 0
    const read = async (reply: HttpReply, { call, tookMs }: Exchange) => {
      const { body } = isRedirect(reply) ? await this.fromStorage(reply) : reply
      if (!isWhole(body)) throw new RetryableError(`${call} did not return the whole file`, { status: 200, tookMs })
      return body
    }
    const isHopeless = ({ details }: RetryableError) =>
      [200, 500, ...GATEWAY_STATUSES].includes(details.status ?? 0) && ++tries >= MAX_DOWNLOAD_TRIES
    return (await this.retryRead(() => this.attempt(path, undefined, read), isHopeless)) as Buffer
  }

  /** TestRail may keep its files elsewhere. That address gets no credentials. */
  private async fromStorage({ headers }: HttpReply): Promise<{ body: Buffer }> {
    const { base, timeoutMs } = this.connection
    let transport: Transport | undefined
    try {
      const url = new URL(headers.location ?? '', `${base}/`).href
      const insecure = this.connection.insecure && new URL(url).origin === new URL(base).origin
      transport = await openTransport(url, Math.max(1000, timeoutMs / 3), { insecure })
      return await transport.send({ method: 'GET', url, headers: { 'User-Agent': 'Railgate' } })
    } catch {
      return { body: Buffer.alloc(0) }
    } finally {
      transport?.close()
    }
  }

  private async retryRead(
    read: () => Promise<unknown>,
    isHopeless?: (error: RetryableError) => boolean,
  ): Promise<unknown> {
    for (;;) {
      try {
        return await read()
      } catch (error) {
        if (!(error instanceof RetryableError) || isHopeless?.(error)) throw error
        await this.retryPolicy.waitOrGiveUp(error, 'read')
      }
    }
  }

  /** Returns undefined if the item does not exist or this user cannot access it. */
  find<T>(path: string): Promise<T | undefined> {
    return this.get<T>(path).catch((error: unknown) => {
      if (!isRejected(error, 400, 403)) throw error
      return undefined
    })
  }

  list<T extends { id: number | string }>(path: string, query: Query = {}, paging: Paging<T> = {}): Promise<T[]> {
    const readPage = async (offset: number) => {
      const page = toPage<T>(await this.get(path, { ...query, offset: offset || undefined }))
      this.pageSize = page.limit ?? this.pageSize
      return page
    }
    return paged(readPage, { ...paging, width: this.connection.concurrency, pageSize: this.pageSize })
  }

  /** One attempt: call it inside `writeOnce`. */
  async post<T>(path: string, body: object = {}): Promise<T> {
    return (await this.attempt(path, () => ({
      type: 'application/json',
      bytes: Buffer.from(JSON.stringify(body)),
    }))) as T
  }

  /** One attempt: call it inside `writeOnce`. The file is read just before it is sent, to limit memory use. */
  async upload(path: string, name: string, read: () => Promise<Uint8Array>): Promise<void> {
    await this.attempt(path, async () => multipart(name, await read()))
  }

  /**
   * Retries a write. It may have succeeded even if the response was lost, so `verify` runs before each retry, and
   * returns undefined if the write is still needed. Without `verify`, the write must be idempotent.
   */
  async writeOnce<T>(write: () => Promise<T>, verify?: (error: RetryableError) => Promise<T | undefined>): Promise<T> {
    for (;;) {
      try {
        return await write()
      } catch (error) {
        if (!(error instanceof RetryableError)) throw error
        await this.retryPolicy.waitOrGiveUp(error, 'write')
        const found = error.details.notProcessed ? undefined : await verify?.(error)
        if (found === undefined) continue
        this.retryPolicy.recordProgress('write')
        return found
      }
    }
  }

  /** For the `verify` callback of one write, which should throw the error once the payload is known to cause it. */
  payloadErrorCheck(content: unknown): PayloadErrorCheck {
    return payloadErrorAfterTime(content, this.connection.timeoutMs)
  }

  /** Waits long enough for a write that another job has already started to complete. */
  waitForOtherJobs(): Promise<void> {
    return this.retryPolicy.wait(this.otherJobsWaitMs * (1 + Math.random()))
  }

  /** The shortest time that `waitForOtherJobs` waits. */
  get otherJobsWaitMs(): number {
    return Math.min(1000, this.connection.timeoutMs / 20)
  }

  /** Returns the last second that is certainly over by the server's clock. */
  async waitForNextSecond(): Promise<number> {
    const { serverTime } = this
    await this.retryPolicy.wait(1000)
    return serverTime
  }

  async close(): Promise<void> {
    this.retryPolicy.end(new UnavailableError('the job ended'))
    const transport = await this.transport
    transport.close()
  }

  private attempt(
    path: string,
    payload?: () => Payload | Promise<Payload>,
    readFile?: (reply: HttpReply, exchange: Exchange) => Promise<Buffer>,
  ): Promise<unknown> {
    return this.limit(async () => {
      await this.retryPolicy.waitUntilResumed()
      const refusal = this.refusals.get(callOf(path))?.[MAX_REFUSALS - 1]
      if (refusal) throw refusal
      const activity: Activity = payload ? 'write' : 'read'
      const response = this.exchange(path, await payload?.())
      const [reply, exchange] = await this.retryPolicy.watch(response, activity, callOf(path))
      this.serverTime = Math.max(this.serverTime, Date.parse(reply.headers.date ?? '') / 1000 || 0)
      if (reply.status === 429) this.retryPolicy.pauseAll(retryAfterMs(reply))
      const error = readFile && isRedirect(reply) ? undefined : statusError(reply, exchange)
      // A rejection also shows that the server is responding.
      if (error instanceof RejectedError) this.retryPolicy.recordProgress(activity)
      if (payload && isRejected(error, 403)) addTo(this.refusals, exchange.call, error)
      if (error) throw error
      this.refusals.delete(exchange.call)
      const content = readFile ? await readFile(reply, exchange) : readJson(reply, exchange)
      this.proven = true
      this.onResponse?.(content)
      this.retryPolicy.recordProgress(activity)
      return content
    })
  }

  private async exchange(path: string, payload: Payload | undefined): Promise<[HttpReply, Exchange]> {
    const { base, authorization } = this.connection
    const transport = await this.transport
    const started = Date.now()
    const exchange = () => ({ base, call: callOf(path), tookMs: Date.now() - started, proven: this.proven })
    try {
      const reply = await transport.send({
        method: payload ? 'POST' : 'GET',
        url: `${base}/index.php?/api/v2/${path}`,
        headers: {
          Authorization: authorization,
          'Content-Type': payload?.type ?? 'application/json',
          'User-Agent': 'Railgate',
        },
        body: payload?.bytes,
      })
      return [reply, exchange()]
    } catch (error) {
      throw connectionError(error, exchange())
    }
  }
}

function withQuery(path: string, query: Query): string {
  const parameters = Object.entries(query).flatMap(([key, value]) =>
    value === undefined ? [] : `&${key}=${encodeURIComponent(value).replaceAll('%2C', ',')}`,
  )
  return path + parameters.join('')
}

function isRedirect({ status, headers }: HttpReply): boolean {
  return status >= 300 && status < 400 && Boolean(headers.location)
}

function callOf(path: string): string {
  return path.replace(/[/&].*/, '')
}

function multipart(name: string, content: Uint8Array): Payload {
  const boundary = randomUUID()
  const head =
    `--${boundary}\r\nContent-Disposition: form-data; name="attachment"; filename="${name.replace(/["\\\r\n]/g, '_')}"\r\n` +
    'Content-Type: application/octet-stream\r\n\r\n'
  const bytes = Buffer.concat([Buffer.from(head), content, Buffer.from(`\r\n--${boundary}--\r\n`)])
  return { type: `multipart/form-data; boundary=${boundary}`, bytes }
}
