import type { Problem } from './problem.js'
import type { Report } from './report.js'

/** The output of a command that does not judge tests. */
export interface CommandOutput {
  /** Human-readable. It may contain user text, which the entry points escape. */
  text: string
  /** For `--json`. */
  data: unknown
  /** The action's outputs, by name. */
  outputs?: Record<string, string | number | undefined>
  /** `failed` is exit code 1. */
  verdict?: 'passed' | 'failed'
  problems: Problem[]
}

export type CommandResult = Report | CommandOutput

export function isReport(outcome: CommandResult): outcome is Report {
  return 'totals' in outcome
}
