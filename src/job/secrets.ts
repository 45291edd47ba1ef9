import type { Environment } from '../lib/environment.js'
import { canBeRedacted, MIN_SECRET_LENGTH, redactSecrets, registerSecrets } from '../lib/text/redact.js'
import { count } from '../lib/text/words.js'
import type { Problem } from '../model/problem.js'
import { type RawSettings, SETTING_ENTRIES, SETTINGS } from './settings.js'

export { redactSecrets }

export function basicAuthorization(user: string, key: string): string {
  return Buffer.from(`${user}:${key}`).toString('base64')
}

/**
 * Returns every secret that is set, even if it is not used, and the authorization headers that are derived from keys.
 * From then on, text is redacted before it is truncated.
 */
export function collectSecrets(given: RawSettings, env: Environment): string[] {
  const values = (key: keyof RawSettings, names: readonly string[] = []) =>
    [given[key], ...names.map(name => env[name])].flatMap(value => value?.trim() || [])
  const byKey = new Map(SETTING_ENTRIES.map(([key, setting]) => [key, values(key, setting.env)]))

  byKey.set('mask', maskedValues(given, env).filter(canBeRedacted).flatMap(spellingsOf))
  const secrets = SETTING_ENTRIES.flatMap(([key, { secret }]) => (secret && byKey.get(key)) || [])
  const headers = (['testrailApiKey', 'jiraToken'] as const).flatMap(secret => {
    const [user = ''] = byKey.get(secret === 'jiraToken' ? 'jiraUser' : 'testrailUser') ?? []
    return byKey.get(secret)?.map(key => basicAuthorization(user, key)) ?? []
  })
  const all = [...new Set([...headers, ...secrets, env.ACTIONS_RUNTIME_TOKEN || []].flat())]
  registerSecrets(all)
  return all
}

/** The input and the environment variable both count. Each line of a multi-line secret is a value of its own. */
function maskedValues(given: RawSettings, env: Environment): string[] {
  const texts = [given.mask, ...SETTINGS.mask.env.map(name => env[name])]
  return texts.flatMap(text => text?.split(/[\r\n]+/) ?? []).map(line => line.trim())
}

/** A failure often quotes a password as part of JSON or of a URL. */
function spellingsOf(value: string): string[] {
  const inForm = new URLSearchParams({ value }).toString().slice('value='.length)
  return [value, JSON.stringify(value).slice(1, -1), inForm, encodeURIComponent(Buffer.from(value).toString())]
}

/** Lines with only punctuation, such as the braces of a JSON secret, reveal nothing. */
export function maskWarnings(given: RawSettings, env: Environment): Problem[] {
  const short = new Set(maskedValues(given, env).filter(value => !canBeRedacted(value) && /[\p{L}\p{N}]/u.test(value)))
  const message =
    `mask: Railgate does not redact ${count(short.size, 'line')} with fewer than ${MIN_SECRET_LENGTH} characters, ` +
    'because such short text also occurs in test names and case ids. Use a longer secret.'
  return short.size ? [{ level: 'warning', message }] : []
}

/** Railgate's own words, such as the status `failed`. A secret that is the same word must not change a result. */
function isKeyword(key: string, value: string): boolean {
  return /^(status|level|verdict|kind|code|reason|change|safeguard|priorityFrom)$/.test(key) && /^[a-z-]+$/.test(value)
}

/**
 * Redacts secrets from every string in `data`. Works in place, because a copy of 100,000 tests would double memory use.
 */
export function redactSecretsIn(data: object, secrets: readonly string[]): void {
  if (!secrets.length || (Array.isArray(data) && !data.length)) return
  const fields = data as Record<string, unknown>
  for (const key in fields) {
    const value = fields[key]
    if (typeof value === 'string' && value) {
      const redacted = redactSecrets(value, secrets)
      if (redacted !== value && !isKeyword(key, value)) fields[key] = redacted
    } else if (typeof value === 'object' && value) redactSecretsIn(value, secrets)
  }
}
