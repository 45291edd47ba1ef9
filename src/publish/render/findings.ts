import { count, groupDigits } from '../../lib/text/words.js'
import { isCounted, type Report, type ReportedTest } from '../../model/report.js'
import { isFailure } from '../../model/test.js'

/**
 * The groups in display order. Failures that count towards the gates go in the first two groups if there is a baseline,
 * and in the next two otherwise.
 */
export const GROUP_TITLES = {
  newFailures: 'New failures',
  stillFailing: 'Still failing',
  blocking: 'Blocking failures',
  otherFailures: 'Other failures',
  known: 'Known failures',
  flaky: 'Flaky tests',
  quarantined: 'Quarantined failures',
  fixed: 'Fixed tests',
  recovered: 'Tests that can leave quarantine',
  unmapped: 'Tests without a case',
}

export type Group = keyof typeof GROUP_TITLES

/** The groups whose tests have a failure to show. No test is in two of them. */
export const FAILURE_GROUPS = [
  'newFailures',
  'stillFailing',
  'blocking',
  'otherFailures',
  'known',
  'flaky',
  'quarantined',
] as const

export type FailureGroup = (typeof FAILURE_GROUPS)[number]

/** The tests that a report highlights, by group. */
export type Findings = Record<Group, ReportedTest[]>

/** Each group of failures is sorted with blocking failures first, then by priority, then in result file order. */
export function findingsOf({ tests, priorities, testrail }: Report): Findings {
  const findings = {} as Findings
  for (const group of Object.keys(GROUP_TITLES) as Group[]) findings[group] = []
  for (const test of tests) {
    if (isFailure(test)) findings[groupOfFailure(test)].push(test)
    else if (test.flaky) findings.flaky.push(test)
    if (test.change === 'fixed') findings.fixed.push(test)
    if (test.greenFor) findings.recovered.push(test)
    if (test.unmapped && testrail.status !== 'off') findings.unmapped.push(test)
  }
  const ranks = new Map<string | null, number>(priorities.map((name, rank) => [name, rank]))
  // A failure with an unknown priority is sorted directly after the failures with the highest priority.
  const rank = (test: ReportedTest) => ranks.get(test.priority) ?? (isFailure(test) ? 0.5 : priorities.length)
  for (const group of FAILURE_GROUPS) {
    findings[group].sort((one, other) => Number(!one.blocking) - Number(!other.blocking) || rank(one) - rank(other))
  }
  return findings
}

function groupOfFailure(test: ReportedTest): FailureGroup {
  if (!isCounted(test)) return test.quarantined ? 'quarantined' : 'known'
  if (test.change) return test.change === 'new' ? 'newFailures' : 'stillFailing'
  return test.blocking ? 'blocking' : 'otherFailures'
}

/** `Flaky tests (3)`. */
export function groupHeading(group: Group, tests: ReportedTest[]): string {
  return `${GROUP_TITLES[group]} (${groupDigits(tests.length)})`
}

/** `2 new failures, 1 still failing, 3 fixed`, or an empty string if all three counts are zero. */
export function changesText({ newFailures, stillFailing, fixed }: Findings): string {
  return [
    newFailures.length > 0 ? count(newFailures.length, 'new failure') : stillFailing.length > 0 && 'no new failures',
    stillFailing.length > 0 && `${groupDigits(stillFailing.length)} still failing`,
    fixed.length > 0 && `${groupDigits(fixed.length)} fixed`,
  ]
    .filter(Boolean)
    .join(', ')
}
