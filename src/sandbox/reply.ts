import type { ServerResponse } from 'node:http'
import type { Site } from './call.js'
import { effectOf, type FaultEffect, type FaultKind, occursAfterWrite } from './fault-kinds.js'
import { ApiError } from './api-error.js'

export interface Reply {
  /** 0 if the connection drops or hangs. */
  status: number
  headers: Record<string, string>
  body: string | Buffer
  broken?: 'drop' | 'hang' | 'cut'
}

const JSON_TYPE = { 'content-type': 'application/json; charset=utf-8' }

export function fileReply(body: Buffer): Reply {
  return { status: 200, headers: { 'content-type': 'application/octet-stream' }, body }
}

export function successReply({ settings }: Site, body: string | Buffer): Reply {
  if (Buffer.isBuffer(body)) return fileReply(body)
  const banner = settings.loginBanner ? 'USER AUTHENTICATION SUCCESSFUL!\n' : ''
  return { status: 200, headers: JSON_TYPE, body: banner + body }
}

export function errorReply(error: unknown): Reply {
  const apiError = error instanceof ApiError ? error : new ApiError(500, `The sandbox failed: ${String(error)}`)
  const { status, headers, message } = apiError
  return { status, headers: { ...JSON_TYPE, ...headers }, body: JSON.stringify({ error: message }) }
}

export async function withFault(fault: FaultKind | undefined, apply: () => Promise<Reply>): Promise<Reply> {
  const effect = fault && effectOf(fault)
  if (!effect) return apply()
  return faultReply(effect, occursAfterWrite(fault) ? await apply() : undefined)
}

/** Returns the reply for a fault. `original` is the normal reply, if the request was applied. */
function faultReply(effect: FaultEffect, original?: Reply): Reply {
  switch (effect.type) {
    case 'error':
      return errorReply(new ApiError(effect.status, effect.text, effect.retryAfter ? { 'retry-after': '1' } : {}))
    case 'page': {
      const body = `<!doctype html><html><head><title>${effect.text}</title></head><body>${effect.text}</body></html>`
      return { status: effect.status, headers: { 'content-type': 'text/html' }, body }
    }
    case 'cut':
      if (Buffer.isBuffer(original?.body) && original.body.length) return { ...original, broken: 'cut' }
      return { status: 200, headers: JSON_TYPE, body: original?.body.length ? original.body : '{}', broken: 'cut' }
    default:
      return { status: 0, headers: {}, body: '', broken: effect.type }
  }
}

export function sendReply(response: ServerResponse, { status, headers, body, broken }: Reply): void {
  if (broken === 'hang') return
  if (broken === 'drop') return void response.destroy()
  response.writeHead(status, { ...headers, 'content-length': Buffer.byteLength(body) })
  if (broken === 'cut') response.write(body.slice(0, body.length >> 1), () => response.destroy())
  else response.end(body)
}
