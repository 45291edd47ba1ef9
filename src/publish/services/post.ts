import { redactSecrets } from '../../job/secrets.js'
import { inputName, type Settings } from '../../job/settings.js'
import { messageOf } from '../../lib/errors.js'
import { sendJson } from '../../lib/http/send-json.js'
import { truncateEnd } from '../../lib/text/cut.js'
import { firstLine } from '../../lib/text/words.js'
import type { Report } from '../../model/report.js'
import type { PublishContext, PublishResult } from '../destination.js'

interface Post {
  /** The setting that contains the URL. */
  to: 'slackWebhook' | 'teamsWebhook' | 'webhook'
  body: unknown
  headers?: Record<string, string>
  /** The remedy for a rejected request, by HTTP status. */
  remedies?: Record<number, string>
}

/** A working webhook responds quickly, so the job does not wait for the full `timeout`. */
const IDLE_TIMEOUT_MS = 15_000
/** Shorter parts of a URL are words such as `services`, not tokens. */
const MIN_TOKEN_LENGTH = 10

export function shouldNotify({ verdict }: Report, { notify }: Settings): boolean {
  return notify === 'always' || verdict === 'failed'
}

/** The URL is a secret, so errors never include any part of it. */
export async function post(
  { to, body, headers, remedies }: Post,
  { job, signal }: PublishContext,
): Promise<PublishResult> {
  const url = job.settings[to]
  if (!url) return {}
  const check = `Check "${inputName(to)}"`
  const reply = await sendJson({ url, body, headers, signal, idleTimeoutMs: IDLE_TIMEOUT_MS }).catch(
    (error: unknown) => {
      // Prefer the error code, because Node.js error messages include the host name.
      const cause = (error as NodeJS.ErrnoException).code ?? messageOf(error)
      throw new Error(`the server could not be reached (${cause}). ${check}`)
    },
  )
  if (reply.ok) return {}

  const isPage = reply.text.trimStart().startsWith('<')
  const serverMessage = isPage ? '' : firstLine(errorMessageIn(reply.json) ?? reply.text)
  const shown = truncateEnd(redactSecrets(serverMessage, [...job.secrets, ...secretParts(url)]), 200)
  const remedy = remedies?.[reply.status] ?? defaultRemedy(reply.status) ?? check
  throw new Error(`the server returned HTTP ${reply.status}${shown && ` (${shown})`}. ${remedy}`)
}

function defaultRemedy(status: number): string | undefined {
  if (status === 429 || status >= 500) return 'Run the job again later'
  return status < 400 ? 'Redirects are not followed, so use the final URL' : undefined
}

function errorMessageIn(json: unknown): string | undefined {
  const { error, message } = Object(json) as { error?: { message?: unknown }; message?: unknown }
  return [error?.message, error, message].find(text => typeof text === 'string')
}

/** An error response may quote the path or a token from the URL. */
function secretParts(url: string): string[] {
  const { href, host, pathname, search, searchParams } = new URL(url)
  const tokens = [...(pathname + search).split(/[/?&=]/), ...searchParams.values()]
  return [href, pathname + search, pathname, host, ...tokens.filter(token => token.length >= MIN_TOKEN_LENGTH)]
}
