import { groupBy } from '../../../lib/collections.js'
import { dotted, groupDigits } from '../../../lib/text/words.js'
import type { Problem } from '../../../model/problem.js'
import type { GateResult, JobResult, Report, ReportedTest } from '../../../model/report.js'
import { byCause, type Cause } from '../causes.js'
import { FAILURE_GROUPS, type FailureGroup, type Findings, type Group, groupHeading } from '../findings.js'
import { missingAffectsVerdict, missingHeading, missingTestsOf } from '../missing-tests.js'
import { gateActual, gateLimit, gateOutcome, jobCounts, jobResult, listedJobs, OUTCOME_ICONS } from '../report-words.js'
import { gatesWithoutSafeguards, MAX_SAFEGUARD_LENGTH, otherProblems, shownSafeguards } from '../safeguards.js'
import { escapeMarkdown, fold } from './escape.js'
import { foldedTogether, listing, type Listing, type Section } from './fit.js'
import { causeEntry, causeLine, missingLine, testLine } from './test-entry.js'

const PROBLEM_ICONS: Record<Problem['level'], string> = { error: '❌', warning: '⚠️', notice: 'ℹ️' }

/** This many entries in a group are expanded. The others are collapsed, to keep the conversation readable. */
const OPEN_ENTRIES = 10

/** The sections between the verdict and the footer. Errors come first, because they may explain a failed build. */
export function sectionsOf(report: Report, findings: Findings): Section[] {
  const others = otherProblems(report)
  const problems = (level: Problem['level']) => others.filter(problem => problem.level === level)
  const isPassed = report.verdict === 'passed'
  return [
    isPassed ? [] : safeguardList(report),
    problemList(problems('error')),
    ...(isPassed ? [collapsedOverview(report)] : [gateTable(report), jobTable(report), missingList(report)]),
    ...FAILURE_GROUPS.map(group => failures(group, findings[group], report)),
    ...(['fixed', 'recovered', 'unmapped'] as const).map(group => foldedTests(group, findings[group], report)),
    plannedChanges(report.testrail.changes ?? []),
    problemList(problems('warning').concat(problems('notice'))),
  ].flat()
}

/** A passing build has nothing to act on, so its skipped gates, logged safeguards, jobs and missing tests share a line. */
export function collapsedOverview(report: Report): Section[] {
  if (report.verdict !== 'passed') return []
  const parts: [title: string, sections: Section[]][] = [
    [`Safeguards (${shownSafeguards(report).length} logged)`, safeguardList(report)],
    [`Gates (${gateCounts(report)})`, gateTable(report)],
    [`Jobs (${groupDigits(listedJobs(report).length)})`, jobTable(report)],
    [missingHeading(report), missingList(report)],
  ]
  const present = parts.filter(([, sections]) => sections.length > 0)
  return foldedTogether(
    dotted(present.map(([title]) => title)),
    present.flatMap(([, sections]) => sections),
  )
}

export function allGatesPassed(report: Report): boolean {
  return gatesWithoutSafeguards(report).every(gate => gate.verdict === 'passed')
}

/** `4 passed, 1 skipped`. */
function gateCounts(report: Report): string {
  const byOutcome = groupBy(gatesWithoutSafeguards(report), gateOutcome)
  return [...byOutcome].map(([outcome, gates]) => `${gates.length} ${outcome}`).join(', ')
}

function safeguardList(report: Report): Section[] {
  return listing({
    items: shownSafeguards(report),
    noun: 'safeguards',
    full: each =>
      `${OUTCOME_ICONS[gateOutcome(each)]} **${escapeMarkdown(each.name)}**<br>${escapeMarkdown(each.message, MAX_SAFEGUARD_LENGTH)}`,
    frame: paragraphs,
  })
}

function missingList(report: Report): Section[] {
  const title = missingHeading(report)
  const isOpen = report.verdict === 'passed' || missingAffectsVerdict(report)
  const frame = (lines: string[]) => {
    const rest = lines.slice(OPEN_ENTRIES)
    const more = rest.length > 0 ? [fold(`${groupDigits(rest.length)} more`, rest.join('\n'))] : []
    return paragraphs([`#### ${title}`, lines.slice(0, OPEN_ENTRIES).join('\n'), ...more])
  }
  return listing({
    items: missingTestsOf(report),
    noun: 'tests',
    maxItems: 100,
    full: test => missingLine(test, report),
    ...(isOpen ? { frame } : { frame: lines => lines.join('\n'), foldedAs: title }),
  })
}

function gateTable(report: Report): Section[] {
  return listing({
    items: allGatesPassed(report) ? [] : gatesWithoutSafeguards(report),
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

/** The jobs that did not pass come first, so that they are never cut. */
function jobTable(report: Report): Section[] {
  const jobs = listedJobs(report)
  const rank = ({ verdict }: JobResult) => ['failed', 'warned', 'passed'].indexOf(verdict)
  return listing({
    items: jobs.toSorted((one, other) => rank(one) - rank(other)),
    noun: 'jobs',
    full: jobRow,
    frame: rows => ['| | Job | Tests | Result |', '|:-:|:--|:--|:--|', ...rows].join('\n'),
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
    const rest = entries.slice(OPEN_ENTRIES)
    const more = rest.length > 0 ? [fold(`${groupDigits(rest.length)} more`, paragraphs(rest))] : []
    return paragraphs([`#### ${title}`, ...entries.slice(0, OPEN_ENTRIES), ...more])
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
