import type { ErrorCode } from '../lib/errors.js'
import type { SafeguardCode } from './safeguard.js'

/** Something that the user should know about. The message gives the cause and the remedy. */
export interface Problem {
  level: 'error' | 'warning' | 'notice'
  message: string
  /**
   * Its effect on the job. `results`: tests may be missing, so the verdict fails (exit code 2). `setup`: a setting or
   * rule is wrong (exit code 2). `missing`: a shard or stage is not in the run, so the verdict fails (exit code 1).
   * `delivery`: something was not recorded or published (exit code 3 with `fail-on: error`).
   */
  kind?: 'results' | 'missing' | 'setup' | 'delivery'
  /** With the code of a safeguard and no `kind`, the rules file decides its effect. */
  code?: ErrorCode | SafeguardCode
  /** The name of what the problem is about, such as a test or a priority. */
  subject?: string
}
