import { type GivenSettings, SETTING_ENTRIES } from './settings.js'
import type { Environment } from './runtime.js'

/** Anything shorter is likelier a word of a test's name than a leak, and striking it would change the name. */
const SHORTEST = 6

export function basicAuthorization(user: string, key: string): string {
  return Buffer.from(`${user}:${key}`).toString('base64')
}

/** Every secret within reach, used or not, and the headers that are made from keys. */
export function secretsIn(given: GivenSettings, env: Environment): string[] {
  const values = (key: keyof GivenSettings, names: readonly string[] = []) =>
    [given[key], ...names.map(name => env[name])].flatMap(value => value?.trim() || [])
  const byKey = new Map(SETTING_ENTRIES.map(([key, setting]) => [key, values(key, setting.env)]))

  const secrets = SETTING_ENTRIES.flatMap(([key, { secret }]) => (secret && byKey.get(key)) || [])
  const headers = (['testrailApiKey', 'jiraToken'] as const).flatMap(secret => {
    const [user = ''] = byKey.get(secret === 'jiraToken' ? 'jiraUser' : 'testrailUser') ?? []
    return byKey.get(secret)?.map(key => basicAuthorization(user, key)) ?? []
  })
  return [...new Set([...headers, ...secrets, env.ACTIONS_RUNTIME_TOKEN || []].flat())]
}

export function strikeSecrets(text: string, secrets: readonly string[]): string {
  let struck = text
  for (const secret of secrets) if (secret.length >= SHORTEST) struck = struck.replaceAll(secret, '***')
  return struck
}

/** Strikes the secrets from every text in `data`, in place: a copy of 100,000 tests would double the memory. */
export function strikeSecretsIn(data: object, secrets: readonly string[]): void {
  if (!secrets.length) return
  const fields = data as Record<string, unknown>
  for (const key in fields) {
    const value = fields[key]
    if (typeof value === 'string') fields[key] = strikeSecrets(value, secrets)
    else if (typeof value === 'object' && value) strikeSecretsIn(value, secrets)
  }
}
