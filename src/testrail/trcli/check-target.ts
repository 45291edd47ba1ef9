import { UserError } from '../../lib/errors.js'
import { list } from '../../lib/text/words.js'
import type { Named } from '../api.js'
import type { Session } from '../session.js'

const SINGLE_SUITE = 1

export interface TargetFlags {
  suiteId?: number
  suiteName?: string
  milestoneId?: number
}

/** Checks the ids before anything is written, so that an unknown one creates nothing. */
export async function checkTarget(session: Session, { suiteId, suiteName, milestoneId }: TargetFlags): Promise<void> {
  const { project, suites, tables, job } = session
  const check = (noun: string, id: number, known: Named[]) => {
    if (known.some(item => item.id === id)) return
    const ids = known.map(item => `${item.id} (${item.name})`)
    const remedy = ids.length ? `Use ${list(ids, 'or')}.` : 'Remove the flag.'
    throw new UserError(`--${noun}-id: the project "${project.name}" has no ${noun} ${id}. ${remedy}`, 'not-found')
  }
  if (suiteId) check('suite', suiteId, suites)
  else if (suiteName && project.suite_mode === SINGLE_SUITE) job.settings.suite = undefined
  if (milestoneId) check('milestone', milestoneId, await tables.milestones())
}
