import { redactSecrets } from '../../job/secrets.js'
import { inputName, type Settings } from '../../job/settings.js'
import { messageOf } from '../../lib/errors.js'
import { sendJson } from '../../lib/http/send-json.js'
import { truncateEnd } from '../../lib/text/cut.js'
import { firstLine } from '../../lib/text/words.js'
import type { Report } from '../../model/report.js'
import type { PublishContext, PublishResult } from '../destination.js'

interface Post {
  /** The setting that holds the address. */
  to: 'slackWebhook' | 'teamsWebhook' | 'webhook'
  body: unknown
  headers?: Record<string, string>
  /** What to do about a refusal, by its status. */
  remedies?: Record<number, string>
}

/** A webhook answers at once or never, and the job should not wait out `timeout` for it. */
const SILENCE_MS = 15_000
/** Shorter parts of an address are words such as `services`, not tokens. */
const SHORTEST_TOKEN = 10

export function isWorthTelling({ verdict }: Report, { notify }: Settings): boolean {
  return notify === 'always' || verdict === 'failed'
}

/** Posts to an address that is itself a secret, so no error shows any of it. */
export async function post(
  { to, body, headers, remedies }: Post,
  { job, signal }: PublishContext,
): Promise<PublishResult> {
  const url = job.settings[to]
  if (!url) return {}
  const check = `Check "${inputName(to)}"`
  const reply = await sendJson({ url, body, headers, signal, silenceMs: SILENCE_MS }).catch((error: unknown) => {
    // Node's own messages name the host.
    const cause = (error as NodeJS.ErrnoException).code ?? messageOf(error)
    throw new Error(`it could not be reached (${cause}). ${check}`)
  })
  if (reply.ok) return {}

  const isPage = reply.text.trimStart().startsWith('<')
  const said = isPage ? '' : firstLine(errorMessageIn(reply.json) ?? reply.text)
  const shown = truncateEnd(redactSecrets(said, [...job.secrets, ...secretParts(url)]), 200)
  const remedy = remedies?.[reply.status] ?? usualRemedy(reply.status) ?? check
  throw new Error(`it answered ${reply.status}${shown && ` (${shown})`}. ${remedy}`)
}

function usualRemedy(status: number): string | undefined {
  if (status === 429 || status >= 500) return 'Run the job again later'
  return status < 400 ? 'Redirects are not followed, so give the final address' : undefined
}

function errorMessageIn(json: unknown): string | undefined {
  const { error, message } = Object(json) as { error?: { message?: unknown }; message?: unknown }
  return [error?.message, error, message].find(text => typeof text === 'string')
}

/** A refusal may quote the path or a token from it. */
function secretParts(url: string): string[] {
  const { href, host, pathname, search, searchParams } = new URL(url)
  const tokens = [...(pathname + search).split(/[/?&=]/), ...searchParams.values()]
  return [href, pathname + search, pathname, host, ...tokens.filter(token => token.length >= SHORTEST_TOKEN)]
}
