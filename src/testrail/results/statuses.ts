import { checkAt, UserError } from '../../lib/errors.js'
import type { MappedTest } from '../../model/mapping.js'
import { namedStatuses } from '../../model/rules.js'
import type { Status } from '../../model/test.js'
import { type Named, STATUS_ID } from '../api.js'
import { findNamed, requireNamed } from '../names.js'
import type { Session } from '../session.js'

/** The status to post for a test; undefined for none. */
export type StatusOf = (mapped: MappedTest) => Named | undefined

const FAILED = { id: STATUS_ID.failed, name: 'Failed' }

const DEFAULTS: Record<Status, Named> = {
  passed: { id: STATUS_ID.passed, name: 'Passed' },
  failed: FAILED,
  error: FAILED,
  skipped: { id: STATUS_ID.retest, name: 'Retest' },
}

/** Checks the statuses that the rules name. The built-in ones have the same ids everywhere and need no request. */
export async function statusesByName(session: Session, tests: MappedTest[] = []): Promise<Map<string, Named>> {
  const resolved = new Map<string, Named>()
  const saved = new Set(
    tests.flatMap(({ test, mapping }) => (test.earlier && mapping.postAs !== 'none' && mapping.postAs) || []),
  )
  const named = [...namedStatuses(session.job.rules), ...Array.from(saved, name => ({ name, at: 'the saved report' }))]
  for (const { name, at: place } of named) {
    const statuses = await session.tables.statuses()
    const labelled = statuses.map(({ id, label }) => ({ id, name: label }))
    const status = checkAt(place, () => {
      const found = findNamed(labelled, name, 'status') ?? findNamed(statuses, name, 'status')
      return requireNamed(labelled, found ? `#${found.id}` : name, 'status')
    })
    if (status.id === STATUS_ID.untested) {
      throw new UserError(
        `${place}: TestRail does not accept results with the status "${status.name}". Use "none" to post nothing.`,
      )
    }
    resolved.set(name, status)
  }
  return resolved
}

export async function resolveStatuses(session: Session, tests: MappedTest[]): Promise<StatusOf> {
  const resolved = await statusesByName(session, tests)
  return ({ test, mapping }) => (mapping.postAs === undefined ? DEFAULTS[test.status] : resolved.get(mapping.postAs))
}
