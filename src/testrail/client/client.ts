import { randomUUID } from 'node:crypto'
import { type HttpReply, openTransport, retryAfterMs, type Transport } from '../../lib/http/transport.js'
import { isRejected, RejectedError, RetryableError, UnavailableError } from './errors.js'
import { paged, type Paging, toPage } from './paging.js'
import { payloadErrorAfterTime, type PayloadErrorCheck } from './payload-errors.js'
import { connectionFault, type Exchange, readJson, statusFault } from './replies.js'
import { type Activity, RetryPolicy } from './retry-policy.js'
import pLimit, { type LimitFunction } from 'p-limit'

interface Connection {
  /** Without a trailing slash. */
  base: string
  authorization: string
  concurrency: number
  timeoutMs: number
  tell: (message: string) => void
}

type Query = Record<string, string | number | undefined>
type Payload = { type: string; bytes: Uint8Array }

/** TestRail's API under one limit on concurrency, one rate-limit pause and one timeout. */
export class Client {
  private readonly slot: LimitFunction
  private readonly patience: RetryPolicy
  private readonly transport: Promise<Transport>
  private proven = false

  constructor(private readonly connection: Connection) {
    this.slot = pLimit(connection.concurrency)
    this.patience = new RetryPolicy(connection.timeoutMs, connection.tell)
    this.transport = openTransport(connection.base, Math.max(1000, connection.timeoutMs / 3))
  }

  get base(): string {
    return this.connection.base
  }

  async get<T>(path: string, query: Query = {}): Promise<T> {
    const parameters = Object.entries(query).flatMap(([key, value]) =>
      value === undefined ? [] : `&${key}=${encodeURIComponent(value).replaceAll('%2C', ',')}`,
    )
    for (;;) {
      try {
        return (await this.attempt(path + parameters.join(''))) as T
      } catch (error) {
        if (!(error instanceof RetryableError)) throw error
        await this.patience.waitOrGiveUp(error, 'read')
      }
    }
  }

  /** Undefined for what does not exist, or is not for this user to see. */
  find<T>(path: string): Promise<T | undefined> {
    return this.get<T>(path).catch((error: unknown) => {
      if (!isRejected(error, 400, 403)) throw error
      return undefined
    })
  }

  list<T extends { id: number | string }>(path: string, query: Query = {}, paging: Paging<T> = {}): Promise<T[]> {
    const readPage = async (offset: number) =>
      toPage<T>(await this.get(path, { ...query, offset: offset || undefined }))
    return paged(readPage, { ...paging, width: this.connection.concurrency })
  }

  /** One attempt: call it inside `writeOnce`. */
  async post<T>(path: string, body: object = {}): Promise<T> {
    return (await this.attempt(path, () => ({
      type: 'application/json',
      bytes: Buffer.from(JSON.stringify(body)),
    }))) as T
  }

  /** One attempt: call it inside `writeOnce`. The file is read only when its turn comes, to bound memory. */
  async upload(path: string, name: string, read: () => Promise<Uint8Array>): Promise<void> {
    await this.attempt(path, async () => multipart(name, await read()))
  }

  /**
   * A write whose reply was lost may have happened, so look before sending it again. `look` answers undefined when the
   * write is still to be done. Without it, the write must be one that is harmless to repeat.
   */
  async writeOnce<T>(write: () => Promise<T>, look?: (fault: RetryableError) => Promise<T | undefined>): Promise<T> {
    for (;;) {
      try {
        return await write()
      } catch (error) {
        if (!(error instanceof RetryableError)) throw error
        await this.patience.waitOrGiveUp(error, 'write')
        const found = error.circumstances.turnedAway ? undefined : await look?.(error)
        if (found === undefined) continue
        this.patience.progressed('write')
        return found
      }
    }
  }

  /** For the `look` of one write, which throws the fault once the content is to blame for it. */
  payloadErrorCheck(content: unknown): PayloadErrorCheck {
    return payloadErrorAfterTime(content, this.connection.timeoutMs)
  }

  /** Long enough for a write that another job has already decided on to land. */
  letOthersFinish(): Promise<void> {
    return this.patience.wait(Math.min(1000, this.connection.timeoutMs / 20) * (1 + Math.random()))
  }

  async close(): Promise<void> {
    this.patience.end(new UnavailableError('the job ended'))
    const transport = await this.transport
    transport.close()
  }

  private attempt(path: string, payload?: () => Payload | Promise<Payload>): Promise<unknown> {
    return this.slot(async () => {
      await this.patience.turn()
      const activity: Activity = payload ? 'write' : 'read'
      const answer = this.exchange(path, await payload?.())
      const [reply, exchange] = await this.patience.watch(answer, activity, callOf(path))
      if (reply.status === 429) this.patience.pauseAll(retryAfterMs(reply))
      const fault = statusFault(reply, exchange)
      // A no is an answer too.
      if (fault instanceof RejectedError) this.patience.progressed(activity)
      if (fault) throw fault
      const json = readJson(reply, exchange)
      this.proven = true
      this.patience.progressed(activity)
      return json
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
      throw connectionFault(error, exchange())
    }
  }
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
