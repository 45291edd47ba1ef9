import type { Environment } from '../lib/environment.js'
import { redactSecrets, registerSecrets } from '../lib/text/redact.js'
import { type RawSettings, SETTING_ENTRIES } from './settings.js'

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

  const secrets = SETTING_ENTRIES.flatMap(([key, { secret }]) => (secret && byKey.get(key)) || [])
  const headers = (['testrailApiKey', 'jiraToken'] as const).flatMap(secret => {
    const [user = ''] = byKey.get(secret === 'jiraToken' ? 'jiraUser' : 'testrailUser') ?? []
    return byKey.get(secret)?.map(key => basicAuthorization(user, key)) ?? []
  })
  const all = [...new Set([...headers, ...secrets, env.ACTIONS_RUNTIME_TOKEN || []].flat())]
  registerSecrets(all)
  return all
}

/**
 * Redacts secrets from every string in `data`. Works in place, because a copy of 100,000 tests would double memory use.
 */
export function redactSecretsIn(data: object, secrets: readonly string[]): void {
  if (!secrets.length) return
  const fields = data as Record<string, unknown>
  for (const key in fields) {
    const value = fields[key]
    if (typeof value === 'string') fields[key] = redactSecrets(value, secrets)
    else if (typeof value === 'object' && value) redactSecretsIn(value, secrets)
  }
}
