import type { Environment } from '../lib/environment.js'
import { type RawSettings, SETTING_ENTRIES } from './settings.js'

/** Anything shorter is likelier a word of a test's name than a leak, and striking it would change the name. */
const SHORTEST = 6

export function basicAuthorization(user: string, key: string): string {
  return Buffer.from(`${user}:${key}`).toString('base64')
}

/** Every secret within reach, used or not, and the headers that are made from keys. */
export function collectSecrets(given: RawSettings, env: Environment): string[] {
  const values = (key: keyof RawSettings, names: readonly string[] = []) =>
    [given[key], ...names.map(name => env[name])].flatMap(value => value?.trim() || [])
  const byKey = new Map(SETTING_ENTRIES.map(([key, setting]) => [key, values(key, setting.env)]))

  const secrets = SETTING_ENTRIES.flatMap(([key, { secret }]) => (secret && byKey.get(key)) || [])
  const headers = (['testrailApiKey', 'jiraToken'] as const).flatMap(secret => {
    const [user = ''] = byKey.get(secret === 'jiraToken' ? 'jiraUser' : 'testrailUser') ?? []
    return byKey.get(secret)?.map(key => basicAuthorization(user, key)) ?? []
  })
  return [...new Set([...headers, ...secrets, env.ACTIONS_RUNTIME_TOKEN || []].flat())]
}

export function redactSecrets(text: string, secrets: readonly string[]): string {
  let struck = text
  for (const secret of secrets) if (secret.length >= SHORTEST) struck = struck.replaceAll(secret, '***')
  return struck
}

/** Strikes the secrets from every text in `data`, in place: a copy of 100,000 tests would double the memory. */
export function redactSecretsIn(data: object, secrets: readonly string[]): void {
  if (!secrets.length) return
  const fields = data as Record<string, unknown>
  for (const key in fields) {
    const value = fields[key]
    if (typeof value === 'string') fields[key] = redactSecrets(value, secrets)
    else if (typeof value === 'object' && value) redactSecretsIn(value, secrets)
  }
}
