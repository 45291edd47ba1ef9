import { setTimeout as sleep } from 'node:timers/promises'
import { type HttpReply, type HttpRequest, openTransport, retryAfterMs } from './transport.js'

interface JsonRequest {
  /** POST unless given. */
  method?: HttpRequest['method']
  url: string
  headers?: Record<string, string>
  /** A value to serialise, or the exact bytes to send. */
  body?: unknown
  signal?: AbortSignal
  /** How long the server may stay silent. */
  silenceMs?: number
}

export interface JsonReply extends HttpReply {
  ok: boolean
  text: string
  /** Undefined when the reply is not JSON. */
  json: unknown
}

/** These say that the request was not acted on. After any other failure it may have been, so it is not sent again. */
const BUSY = [429, 503]
const ATTEMPTS = 4
const FIRST_WAIT_MS = 500
const LONGEST_WAIT_MS = 30_000

/** Resolves with any reply, refusals and redirects included; rejects when there is none. */
export async function sendJson(request: JsonRequest): Promise<JsonReply> {
  const { method = 'POST', url, signal, silenceMs = 60_000 } = request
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
      if (!BUSY.includes(reply.status) || attempt === ATTEMPTS || waitMs > LONGEST_WAIT_MS) return decode(reply)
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
