import { UserError } from '../../lib/errors.js'

export interface Finding {
  status: 'ok' | 'warning' | 'failed' | 'skipped'
  /** What the check found. A warning or failure also includes the remedy. */
  message: string
}

export type Checked = { name: string } & Finding

/** One setup check. A UserError fails the check, so the lookups that `report` uses can serve as checks. */
export interface Check<Subject> {
  name: string
  run(subject: Subject): Finding | Promise<Finding>
}

export const ok = (message: string): Finding => ({ status: 'ok', message })
export const warning = (message: string): Finding => ({ status: 'warning', message })
export const failed = (message: string): Finding => ({ status: 'failed', message })
export const skipped = (message: string): Finding => ({ status: 'skipped', message })

export async function runChecks<Subject>(checks: Check<Subject>[], subject: Subject): Promise<Checked[]> {
  const checked: Checked[] = []
  for (const check of checks) {
    try {
      checked.push({ name: check.name, ...(await check.run(subject)) })
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      checked.push({ name: check.name, ...failed(error.message) })
    }
  }
  return checked
}
