import type { Problem } from './problem.js'
import type { Report } from './report.js'

/** What a command that judges no tests has to say. */
export interface CommandOutput {
  /** For people; may quote users' text, which the doors make safe. */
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
