import { UserError } from '../lib/errors.js'
import type { Settings } from './settings.js'

/** A fork's pull request gets no secrets, so a missing key is no error. */
export function whyTestRailIsOff({ testrailUrl, testrailApiKey }: Settings): string | undefined {
  if (!testrailUrl) return 'testrail-url is not set'
  return testrailApiKey ? undefined : 'testrail-api-key is not set'
}

/** `need` says why, and `otherwise` is a sentence on what else can be done. */
export function requireTestRail(settings: Settings, need = 'This command needs TestRail', otherwise = ''): void {
  const off = whyTestRailIsOff(settings)
  if (!off) return
  throw new UserError(`${need}, and ${off}. Give testrail-url, testrail-user and testrail-api-key. ${otherwise}`.trim())
}
