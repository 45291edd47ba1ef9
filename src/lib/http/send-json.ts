import { setTimeout as sleep } from 'node:timers/promises'
import { type HttpReply, type HttpRequest, openTransport, retryAfterMs } from './transport.js'

interface JsonRequest {
  /** The default is POST. */
  method?: HttpRequest['method']
  url: string
  headers?: Record<string, string>
  /** A value to serialise, or the exact bytes to send. */
  body?: unknown
  signal?: AbortSignal
  /** How long the connection may be idle. */
  idleTimeoutMs?: number
}

export interface JsonReply extends HttpReply {
  ok: boolean
  text: string
  /** Undefined when the reply is not JSON. */
  json: unknown
}

/**
 * These statuses mean that the request was not processed. After any other failure it may have been, so it is not
 * retried.
 */
const RETRYABLE_STATUSES = [429, 503]
const MAX_ATTEMPTS = 4
const FIRST_WAIT_MS = 500
const MAX_WAIT_MS = 30_000

/** Resolves with any response, including error statuses and redirects. Rejects if there is no response. */
export async function sendJson(request: JsonRequest): Promise<JsonReply> {
  const { method = 'POST', url, signal, idleTimeoutMs: silenceMs = 60_000 } = request
  const body = toBytes(request.body)
  const headers = {
    Accept: 'application/json',
    'User-Agent': 'Railgate',
    ...(body && { 'Content-Type': 'application/json' }),
    ...request.headers,
  }
  const transport = await openTransport(new URL(url).href, silenceMs)
  try {
    for (let attempt = 1; ; attempt++) {
      const reply = await transport.send({ method, url, headers, body, signal })
      const waitMs = retryAfterMs(reply) ?? FIRST_WAIT_MS * 2 ** (attempt - 1)
      if (!RETRYABLE_STATUSES.includes(reply.status) || attempt === MAX_ATTEMPTS || waitMs > MAX_WAIT_MS)
        return decode(reply)
      await sleep(waitMs, undefined, { signal })
    }
  } finally {
    transport.close()
  }
}

function toBytes(body: unknown): Uint8Array | undefined {
  return body === undefined || body instanceof Uint8Array ? body : Buffer.from(JSON.stringify(body))
}

function decode(reply: HttpReply): JsonReply {
  const text = reply.body.toString('utf8')
  const decoded = { ...reply, ok: reply.status >= 200 && reply.status < 300, text }
  try {
    return { ...decoded, json: JSON.parse(text) }
  } catch {
    return { ...decoded, json: undefined }
  }
}
