import { UserError } from '../lib/errors.js'
import type { Settings } from './settings.js'

/** A missing key is not an error, because pull requests from forks do not get secrets. */
export function whyTestRailIsOff({ testrailUrl, testrailApiKey }: Settings): string | undefined {
  if (!testrailUrl) return 'testrail-url is not set'
  return testrailApiKey ? undefined : 'testrail-api-key is not set'
}

/** Throws if TestRail is not configured. `need` says why it is required, and `otherwise` suggests an alternative. */
export function requireTestRail(settings: Settings, need = 'This command needs TestRail', otherwise = ''): void {
  const off = whyTestRailIsOff(settings)
  if (!off) return
  throw new UserError(`${need}, but ${off}. Set testrail-url, testrail-user and testrail-api-key. ${otherwise}`.trim())
}
