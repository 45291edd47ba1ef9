import type { IncomingMessage, RequestListener } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { callApi, isRead, isUpload, methodAt } from './api.js'
import { parseAddress, type Address, type Site } from './call.js'
import type { FaultKind } from './fault-kinds.js'
import type { Faults } from './faults.js'
import type { RateLimit } from './options.js'
import { ApiError } from './api-error.js'
import { successReply, sendReply, errorReply, type Reply, withFault } from './reply.js'
import type { Permissions } from './permissions.js'
import type { Storage } from './storage.js'
import { pageAt } from './pages/routes.js'
import { parseJson, parseUpload, receive, type Received } from './request-body.js'

export interface LoggedRequest {
  /** The API method, such as `get_cases`. */
  method: string
  /** The part of the URL after `/api/v2/`, such as `get_cases/1&suite_id=2`. */
  path: string
  /** The size of the request's body. */
  bytes: number
  /** 0 if the connection dropped or hung. */
  status: number
  fault?: FaultKind
}

/** Called with the API method before a request is applied. The request waits for the hook to finish. */
export type Hook = (method: string) => unknown

interface Traffic {
  log: LoggedRequest[]
  hooks: Hook[]
  faults: Faults
  permissions: Permissions
  storage?: Storage
}

export function requestListener(site: Site, { log, hooks, faults, permissions, storage }: Traffic): RequestListener {
  const { basePath, rateLimit, maxRequestBytes, latencyMs } = site.settings
  const apiPrefix = `${basePath}/index.php?/api/v2/`
  const countRequest = rateLimit && rateLimiter(rateLimit)

  async function serveApi(request: IncomingMessage, path: string): Promise<Reply> {
    const address = parseAddress(path)
    const received = await receive(request, maxRequestBytes)
    if (latencyMs) await sleep(latencyMs / 2)
    for (const hook of hooks) await hook(address.method)
    const fault = await faults.next(address.method)
    const apply = async () => {
      countRequest?.()
      checkRequest(site, request, address)
      permissions.check(address)
      const body = await bodyOf(request, address, received)
      const content = faults.writeRows(body, fault, accepted => callApi(site, address, accepted))
      return storage && Buffer.isBuffer(content) ? storage.redirectTo(content) : successReply(site, content)
    }
    const reply = await withFault(fault, () => apply().catch(errorReply))
    log.push({ method: address.method, path, bytes: received.bytes, status: reply.status, ...(fault && { fault }) })
    if (latencyMs) await sleep(latencyMs / 2)
    return reply
  }

  async function serve(request: IncomingMessage): Promise<Reply> {
    const { url = '' } = request
    return url.startsWith(apiPrefix) ? serveApi(request, url.slice(apiPrefix.length)) : pageAt(site, url)
  }

  return (request, response) => {
    const reply = serve(request)
    void reply.catch(errorReply).then(ready => sendReply(response, ready))
  }
}

function checkRequest(site: Site, request: IncomingMessage, address: Address): void {
  const { user, apiKey, apiEnabled } = site.settings
  if (!apiEnabled) throw new ApiError(403, 'The API is disabled for your installation.')
  const credentials = /^Basic (\S+)$/i.exec(request.headers.authorization ?? '')?.[1] ?? ''
  if (Buffer.from(credentials, 'base64').toString() !== `${user}:${apiKey}`) {
    throw new ApiError(401, 'Authentication failed: invalid or missing user/password or session cookie.')
  }
  methodAt(site, address)
  const verb = isRead(address) ? 'GET' : 'POST'
  if (request.method !== verb) throw new ApiError(400, `The method ${address.method} must be called with ${verb}.`)
}

async function bodyOf(request: IncomingMessage, address: Address, { data }: Received) {
  if (!data) throw new ApiError(413, 'The request is too large.')
  if (isRead(address)) return {}
  return (isUpload(address) ? parseUpload : parseJson)(data, request.headers['content-type'] ?? '')
}

/** Counts one request per call, and rejects requests over the limit. A window starts with its first request. */
function rateLimiter({ requests, windowMs, retryAfter = true }: RateLimit): () => void {
  let windowEnd = 0
  let used = 0
  return () => {
    const time = performance.now()
    if (time >= windowEnd) [windowEnd, used] = [time + windowMs, 0]
    if (++used <= requests) return
    const seconds = Math.ceil((windowEnd - time) / 1000)
    throw new ApiError(429, 'API rate limit exceeded.', retryAfter ? { 'retry-after': `${seconds}` } : {})
  }
}
