import { groupDigits } from '../../lib/text/words.js'
import type { MissingTest, Report } from '../../model/report.js'
import { inJob } from './report-words.js'

/** Highest priority first. */
export function missingTestsOf({ missing = [], priorities }: Report): MissingTest[] {
  const ranks = new Map<string | null, number>(priorities.map((name, rank) => [name, rank]))
  const rank = ({ priority }: MissingTest) => ranks.get(priority) ?? priorities.length
  return missing.toSorted((one, other) => rank(one) - rank(other))
}

export function missingHeading({ missing = [] }: Report): string {
  return `Missing tests (${groupDigits(missing.length)})`
}

/** Whether missing tests failed the build or caused a warning. */
export function missingAffectsVerdict({ gates }: Report): boolean {
  return gates.some(
    ({ verdict, level, measure, safeguard }) =>
      verdict === 'failed' && level !== 'log' && (measure === 'maxMissing' || safeguard === 'missing-tests'),
  )
}

/** `absent`, or `skipped in API (Firefox)`. */
export function missingReason(test: MissingTest, report: Report): string {
  return [test.reason, inJob(test, report), test.configuration && `(${test.configuration})`].filter(Boolean).join(' ')
}
