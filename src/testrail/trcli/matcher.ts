import { automationIdField } from '../cases/automation-id.js'
import type { Way } from '../cases/match-cases.js'
import type { Session } from '../session.js'

/** How `--case-matcher` lets a test without ids find its case. Undefined if the flag was not given. */
export async function waysOfMatcher({ job, tables }: Session): Promise<Way[] | undefined> {
  const matcher = job.trcli?.matcher
  if (!matcher) return undefined
  // With -y, the case that an earlier job created must be found, or every job would create it again.
  if (matcher !== 'auto' && job.settings.unmapped !== 'create' && job.settings.unmapped !== 'bucket') return []
  return [automationIdField(await tables.caseFields()) ? 'automation id' : 'section and title']
}
