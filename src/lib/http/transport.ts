import type { Url } from 'node:url'
import { gunzipSync } from 'node:zlib'
import { getProxyForUrl } from 'proxy-from-env'
import http, { type Agent, type IncomingHttpHeaders, type IncomingMessage } from 'node:http'
import https from 'node:https'

export interface HttpRequest {
  method: 'GET' | 'POST' | 'PUT'
  url: string
  headers: Record<string, string>
  body?: Uint8Array
  signal?: AbortSignal
}

export interface HttpReply {
  status: number
  headers: IncomingHttpHeaders
  body: Buffer
}

export interface Transport {
  send(request: HttpRequest): Promise<HttpReply>
  close(): void
}

/**
 * Opens keep-alive connections to one server, through the proxy from the environment if set. Does not follow redirects.
 */
export async function openTransport(
  base: string,
  idleTimeoutMs: number,
  { insecure = false } = {},
): Promise<Transport> {
  // Set on each request and not on the agent, so that a proxy's own certificate is still checked.
  const tls = insecure && { rejectUnauthorized: false }
  const protocol = protocolOf(base)
  const agent = await agentFor(base)

  const send = ({ url, body, ...options }: HttpRequest) =>
    new Promise<HttpReply>((resolve, reject) => {
      const headers = { ...options.headers, 'Accept-Encoding': 'gzip', ...(body && { 'Content-Length': body.length }) }
      const request = protocol.request(url, { ...options, ...tls, headers, agent })
      const onTimeout = () => {
        reject(new Error(`no response for ${Math.round(idleTimeoutMs / 1000)} s`))
        request.destroy()
      }
      // A socket's timeout starts only after it connects, which never happens if the host or proxy is unreachable.
      const connecting = setTimeout(onTimeout, idleTimeoutMs)
      const connected = () => clearTimeout(connecting)
      request.on('socket', socket => (socket.connecting ? socket.once('connect', connected) : connected()))
      request.on('close', connected).on('error', reject).setTimeout(idleTimeoutMs, onTimeout)
      request.on('response', response => void readReply(response).then(resolve, reject))
      request.end(body)
    })
  return { send, close: () => agent.destroy() }
}

/** Retry-After is a number of seconds or a date. */
export function retryAfterMs({ headers }: HttpReply): number | undefined {
  const value = headers['retry-after']?.trim() ?? ''
  const ms = /^[\d.]+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now()
  return Number.isNaN(ms) ? undefined : Math.max(0, ms)
}

function protocolOf(url: string) {
  return url.startsWith('https:') ? https : http
}

export async function agentFor(url: string): Promise<Agent> {
  const options = { keepAlive: true }
  // Given a string, it calls `url.parse`, which Node 24 warns about. Version 2 would ignore npm's proxy settings.
  const { protocol, host, port } = new URL(url)
  const proxy = getProxyForUrl({ protocol, host, port } as Url)
  if (!proxy) return new (protocolOf(url).Agent)(options)
  if (url.startsWith('https:'))
    return new (await import(/* webpackChunkName: 'proxy' */ 'https-proxy-agent')).HttpsProxyAgent(proxy, options)
  return new (await import(/* webpackChunkName: 'proxy' */ 'http-proxy-agent')).HttpProxyAgent(proxy, options)
}

async function readReply(response: IncomingMessage): Promise<HttpReply> {
  const chunks: Buffer[] = []
  for await (const chunk of response) chunks.push(chunk as Buffer)
  const raw = Buffer.concat(chunks)
  const zipped = response.headers['content-encoding'] === 'gzip' && raw.length > 0
  const body = zipped ? gunzipSync(raw) : raw
  return { status: response.statusCode ?? 0, headers: response.headers, body }
}
