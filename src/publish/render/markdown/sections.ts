import { groupDigits } from '../../../lib/text/words.js'
import type { Problem } from '../../../model/problem.js'
import type { GateResult, JobResult, Report, ReportedTest } from '../../../model/report.js'
import { byCause, type Cause } from '../causes.js'
import { FAILURE_GROUPS, type FailureGroup, type Findings, type Group, groupHeading } from '../findings.js'
import { gateActual, gateLimit, gateOutcome, jobCounts, jobResult, listedJobs, OUTCOME_ICONS } from '../report-words.js'
import { escapeMarkdown, fold } from './escape.js'
import { listing, type Listing, type Section } from './fit.js'
import { causeEntry, causeLine, testLine } from './test-entry.js'

const PROBLEM_ICONS: Record<Problem['level'], string> = { error: '❌', warning: '⚠️', notice: 'ℹ️' }

/** This many entries in a group are expanded. The others are collapsed, to keep the conversation readable. */
const OPEN_FAILURES = 10

/** The sections between the verdict and the footer. Errors come first, because they may explain a failed build. */
export function sectionsOf(report: Report, findings: Findings): Section[] {
  const problems = (level: Problem['level']) => report.problems.filter(problem => problem.level === level)
  return [
    problemList(problems('error')),
    gateTable(report),
    jobTable(report),
    ...FAILURE_GROUPS.map(group => failures(group, findings[group], report)),
    ...(['fixed', 'recovered', 'unmapped'] as const).map(group => foldedTests(group, findings[group], report)),
    plannedChanges(report.testrail.changes ?? []),
    problemList(problems('warning').concat(problems('notice'))),
  ].flat()
}

export function allGatesPassed({ gates }: Report): boolean {
  return gates.every(gate => gate.verdict === 'passed')
}

function gateTable(report: Report): Section[] {
  return listing({
    items: allGatesPassed(report) ? [] : report.gates,
    noun: 'gates',
    full: gateRow,
    frame: rows => ['| | Gate | Actual | Limit |', '|:-:|:--|--:|:--|', ...rows].join('\n'),
  })
}

function gateRow(gate: GateResult): string {
  const outcome = gateOutcome(gate)
  const strong = (text: string) => (outcome === 'failed' && text ? `**${text}**` : text)
  const name = strong(escapeMarkdown(gate.name)) + (gate.reason ? `<br>${escapeMarkdown(gate.reason, 300)}` : '')
  return `| ${OUTCOME_ICONS[outcome]} | ${name} | ${strong(gateActual(gate))} | ${gateLimit(gate)} |`
}

/** Collapsed in a passing build. Otherwise the jobs that did not pass come first, so that they are never cut. */
function jobTable(report: Report): Section[] {
  const jobs = listedJobs(report)
  const rank = ({ verdict }: JobResult) => ['failed', 'warned', 'passed'].indexOf(verdict)
  return listing({
    items: jobs.toSorted((one, other) => rank(one) - rank(other)),
    noun: 'jobs',
    full: jobRow,
    frame: rows => ['| | Job | Tests | Result |', '|:-:|:--|:--|:--|', ...rows].join('\n'),
    foldedAs: report.verdict === 'passed' ? `Jobs (${groupDigits(jobs.length)})` : undefined,
  })
}

function jobRow(job: JobResult): string {
  const name = escapeMarkdown(job.name) || '(no name)'
  const cells = [
    OUTCOME_ICONS[job.verdict],
    job.verdict === 'failed' ? `**${name}**` : name,
    jobCounts(job),
    jobResult(job),
  ]
  return `| ${cells.join(' | ')} |`
}

/** New failures and blocking failures are expanded. */
function failures(group: FailureGroup, tests: ReportedTest[], report: Report): Section[] {
  const title = groupHeading(group, tests)
  const causes: Listing<Cause> = {
    items: byCause(tests),
    noun: 'tests',
    weight: cause => cause.tests.length,
    full: cause => causeEntry(cause, report),
    brief: cause => causeLine(cause, report),
    frame: paragraphs,
  }
  if (group !== 'newFailures' && !tests[0]?.blocking) return listing({ ...causes, foldedAs: title })
  const frame = (entries: string[]) => {
    const rest = entries.slice(OPEN_FAILURES)
    const more = rest.length > 0 ? [fold(`${groupDigits(rest.length)} more`, paragraphs(rest))] : []
    return paragraphs([`#### ${title}`, ...entries.slice(0, OPEN_FAILURES), ...more])
  }
  return listing({ ...causes, frame })
}

function foldedTests(group: Group, tests: ReportedTest[], report: Report): Section[] {
  return listing({
    items: tests,
    noun: 'tests',
    maxItems: 100,
    full: test => testLine(test, report),
    frame: lines => lines.join('\n'),
    foldedAs: groupHeading(group, tests),
  })
}

function plannedChanges(changes: string[]): Section[] {
  return listing({
    items: changes,
    noun: 'changes',
    full: change => `- ${escapeMarkdown(change, 500)}`,
    frame: lines => `#### What would change in TestRail\n\n${lines.join('\n')}`,
  })
}

function problemList(problems: Problem[]): Section[] {
  return listing({
    items: problems,
    noun: 'problems',
    maxItems: 20,
    full: ({ level, message }) => `${PROBLEM_ICONS[level]} ${escapeMarkdown(message, 1000)}`,
    frame: paragraphs,
  })
}

function paragraphs(blocks: string[]): string {
  return blocks.join('\n\n')
}
