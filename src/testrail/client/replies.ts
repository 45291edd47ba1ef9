import { messageOf, UserError } from '../../lib/errors.js'
import type { HttpReply } from '../../lib/http/transport.js'
import { truncateEnd } from '../../lib/text/cut.js'
import { GATEWAY_STATUSES, RejectedError, RetryableError, UnavailableError } from './errors.js'

export interface Exchange {
  base: string
  call: string
  tookMs: number
  /** Whether this address has returned a valid TestRail response before. */
  proven: boolean
}

/** Returns undefined for a success status. Error texts differ by version and language, so never branch on them. */
export function statusError(reply: HttpReply, { base, call, tookMs, proven }: Exchange): Error | undefined {
  const { status } = reply
  if (status >= 200 && status < 300) return undefined
  const reason = reasonOf(reply)
  if (status === 401) {
    return new UserError(
      `TestRail at ${base} did not accept the credentials (${reason}). Check testrail-user and testrail-api-key. ` +
        'You can create a key in TestRail under My Settings > API Keys.',
      'invalid-credentials',
    )
  }
  if (status === 407)
    return new UserError('The proxy requires credentials. Add them to the URL in HTTPS_PROXY or HTTP_PROXY.')
  if (status < 400 && !proven) {
    return new UserError(
      `testrail-url: ${base} redirects to ${redirectTarget(reply, base)}, and Railgate does not send credentials after a redirect. ` +
        'Use the direct URL of TestRail, and exclude /index.php?/api/v2 from single sign-on.',
    )
  }
  // TestRail's own errors are JSON.
  if (proven && GATEWAY_STATUSES.includes(status) && !parse(reply))
    return new RetryableError(`a gateway or firewall answered ${call} with HTTP ${status}: ${reason}`, {
      status,
      tookMs,
    })
  if (status < 400 || status >= 500 || [408, 409, 429].includes(status)) {
    return new RetryableError(`${call} returned HTTP ${status}: ${reason}`, {
      status,
      tookMs,
      notProcessed: status === 429,
    })
  }
  return new RejectedError(status, call, reason)
}

export function readJson(reply: HttpReply, { call, tookMs, proven }: Exchange): unknown {
  if (/^(delete|move)_/.test(call) && !reply.body.toString().trim()) return {}
  const json = parse(reply)
  // If an error with status 200 were treated as an empty list, everything would be created again.
  if (json && 'error' in json) throw new RetryableError(`${call} returned an error: ${reasonOf(reply)}`, { tookMs })
  if (json) return json
  throw new RetryableError(`${call} returned a response that is not TestRail JSON`, { tookMs, unreachable: !proven })
}

const NEVER_CONNECTED = ['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN', 'ENETUNREACH', 'EHOSTUNREACH']

export function connectionError(error: unknown, { call, tookMs }: Exchange): Error {
  const code = String((error as { code?: string }).code)
  if (/CERT|SIGNATURE|^EPROTO$/.test(code)) {
    return new UnavailableError(
      `${messageOf(error).trim()}. To use a private certificate authority, set NODE_EXTRA_CA_CERTS`,
    )
  }
  const absent = NEVER_CONNECTED.includes(code)
  return new RetryableError(`${call} failed: ${messageOf(error) || code}`, {
    tookMs,
    unreachable: absent,
    notProcessed: absent,
  })
}

function parse({ body }: HttpReply): object | undefined {
  const text = body.toString().replace(/^\s*(USER AUTHENTICATION SUCCESSFUL!)?/, '')
  try {
    const json: unknown = JSON.parse(text)
    return typeof json === 'object' && json ? json : undefined
  } catch {
    return undefined
  }
}

function reasonOf(reply: HttpReply): string {
  const json = parse(reply)
  const reason = json && 'error' in json ? String(json.error) : /<title>([^<]+)/i.exec(reply.body.toString())?.[1]
  return truncateEnd((reason ?? 'no reason given').trim().replace(/\.$/, ''), 300)
}

function redirectTarget({ headers: { location = '' } }: HttpReply, base: string): string {
  return URL.canParse(location, base) ? new URL(location, base).origin : 'another address'
}
