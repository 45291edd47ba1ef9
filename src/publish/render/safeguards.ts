import { truncateMiddle } from '../../lib/text/cut.js'
import { count } from '../../lib/text/words.js'
import type { Problem } from '../../model/problem.js'
import type { GateLevel, GateResult, Report } from '../../model/report.js'
import type { SafeguardCode } from '../../model/safeguard.js'

// The report has a row among the gates for each safeguard. A reader needs its message instead of its numbers.

export const MAX_SAFEGUARD_LENGTH = 3000

export interface ShownSafeguard extends Pick<GateResult, 'name' | 'level' | 'verdict'> {
  /** The cause and the remedy. It can contain the names of tests and files. */
  message: string
}

/** Each completes "failed because …" and "passed, but …". */
const REASONS: Record<SafeguardCode, (amount: number) => string> = {
  'test-command': () => 'the test command failed',
  'missing-results': () => 'results are missing',
  'empty-results': () => 'some expected results were not found',
  'missing-jobs': () => 'a shard or stage is incomplete',
  'missing-tests': amount => `${count(amount, 'test')} of the baseline did not run`,
  'nothing-judged': () => 'the gates had nothing to judge',
  'unknown-priority': amount => `${count(amount, 'gate')} could not be decided`,
}

const LEVELS: GateLevel[] = ['fail', 'warn', 'log']

/** The rows of the gates themselves. */
export function gatesWithoutSafeguards({ gates }: Report): GateResult[] {
  return gates.filter(gate => !gate.safeguard)
}

/** The safeguards that fired, most serious first. */
export function shownSafeguards({ gates }: Report): ShownSafeguard[] {
  return LEVELS.flatMap(level => gates.filter(gate => gate.safeguard && gate.level === level)).map(
    ({ name, level, verdict, reason = '' }) => ({
      name,
      level,
      verdict,
      message: truncateMiddle(reason, MAX_SAFEGUARD_LENGTH),
    }),
  )
}

/** Describes the first safeguard of this level, which is often the cause of the others. */
export function safeguardReason({ gates }: Report, level: GateLevel): string | undefined {
  const first = gates.find(gate => gate.safeguard && gate.level === level)
  return first?.safeguard && REASONS[first.safeguard](first.actual ?? 0)
}

/** The problems that no safeguard shows. */
export function otherProblems(report: Report): Problem[] {
  const safeguards = shownSafeguards(report)
  return report.problems.filter(problem => !safeguards.some(({ message }) => message.includes(problem.message)))
}
