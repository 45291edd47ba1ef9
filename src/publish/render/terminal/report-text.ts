import picocolors from 'picocolors'
import { truncateEnd } from '../../../lib/text/cut.js'
import { dotted, groupDigits } from '../../../lib/text/words.js'
import type { TestRailPage } from '../../../model/recording.js'
import { isCounted, type Report, type ReportedTest } from '../../../model/report.js'
import { fullName, isFailure, sourceOf } from '../../../model/test.js'
import { byCause, type Cause, isShared } from '../causes.js'
import { changesText, FAILURE_GROUPS, type Findings, findingsOf, type Group, groupHeading } from '../findings.js'
import { missingAffectsVerdict, missingHeading, missingReason, missingTestsOf } from '../missing-tests.js'
import {
  countsText,
  driftText,
  gateActual,
  gateLimit,
  gateOutcome,
  type GateOutcome,
  headline,
  inJob,
  jobCounts,
  jobResult,
  listedJobs,
  testRailSentence,
} from '../report-words.js'
import { gatesWithoutSafeguards, shownSafeguards } from '../safeguards.js'
import { blockingNote, caseIds, failureLine, notesOf, sameCauseText, sharedNotes } from '../test-words.js'
import { alignColumns } from './columns.js'
import { printable } from './printable.js'

interface TerminalOptions {
  color: boolean
  width: number
  /** Shows what would be posted, even if TestRail is off. */
  dryRun?: boolean
}

interface Screen {
  colors: ReturnType<typeof picocolors.createColors>
  width: number
}

const MIN_WIDTH = 40
const MAX_LISTED: Partial<Record<Group, number>> = {
  newFailures: 20,
  stillFailing: 10,
  blocking: 20,
  otherFailures: 10,
}
const DEFAULT_MAX_LISTED = 5
const MAX_TESTS_PER_CAUSE = 3
const MAX_MISSING = 10

const OUTCOME_STYLES: Record<GateOutcome, { symbol: string; color: 'green' | 'red' | 'yellow' | 'dim' }> = {
  passed: { symbol: '✓', color: 'green' },
  failed: { symbol: '✗', color: 'red' },
  warned: { symbol: '!', color: 'yellow' },
  logged: { symbol: 'i', color: 'dim' },
  skipped: { symbol: '-', color: 'dim' },
}

/** Renders the report for a terminal, without a final line break. The verdict is last, where it is easiest to see. */
export function renderTerminal(report: Report, options: TerminalOptions): string {
  const screen = screenFor(options)
  const preview =
    options.dryRun || report.testrail.status === 'dry-run' ? [dryRunTable(report, screen), changes(report, screen)] : []
  const findings = findingsOf(report)
  const ending = [...comparison(report, findings), ...verdict(report, screen)]
  const overview = [safeguards, gates, jobs, missingTests].map(render => render(report, screen))
  return [...preview, ...overview, ...groups(findings, report, screen), ending]
    .filter(lines => lines.length > 0)
    .map(lines => lines.join('\n'))
    .join('\n\n')
}

/** For use after a test runner's own output, which has already listed the failures. */
export function renderVerdict(report: Report, options: TerminalOptions): string {
  const screen = screenFor(options)
  const withFailedGates = { ...report, gates: report.gates.filter(gate => gate.verdict === 'failed') }
  const missing = missingAffectsVerdict(report) ? missingTests(report, screen) : []
  return [
    ...safeguards(report, screen),
    ...gates(withFailedGates, screen),
    ...missing,
    ...verdict(report, screen),
  ].join('\n')
}

function screenFor({ color, width }: TerminalOptions): Screen {
  return { colors: picocolors.createColors(color), width: Math.max(MIN_WIDTH, width) }
}

function block(title: string, lines: string[], { colors }: Screen): string[] {
  return lines.length ? [colors.bold(title)].concat(lines.map(line => `  ${line}`)) : []
}

function dryRunTable({ tests }: Report, screen: Screen): string[] {
  if (!tests.length) return []
  const { dim, red, yellow } = screen.colors
  const head = ['Test', 'Case', 'Status'].map(text => ({ text, paint: dim }))
  const rows = tests.map(test => [
    { text: printable(fullName(test)) },
    { text: caseText(test) || '-', paint: test.unmapped ? yellow : undefined },
    test.postedAs
      ? { text: printable(test.postedAs), paint: isFailure(test) ? red : undefined }
      : { text: `${test.status}, not posted`, paint: dim },
  ])
  return block('Dry run', alignColumns([head, ...rows], Math.max(20, screen.width - 34)), screen)
}

function caseText({ cases, newCase, unmapped }: ReportedTest): string {
  const ids = caseIds({ cases })
  if (unmapped && !newCase) return ids ? `unmapped (${ids})` : 'unmapped'
  return ids || (newCase ? 'new' : '')
}

function changes({ testrail }: Report, screen: Screen): string[] {
  return block('What would change in TestRail', testrail.changes?.map(change => `- ${printable(change)}`) ?? [], screen)
}

/** Every entry point prints the problems after the report, so a safeguard does not repeat their text. */
function safeguards(report: Report, screen: Screen): string[] {
  const lines = shownSafeguards(report).flatMap(safeguard => {
    const outcome = gateOutcome(safeguard)
    const { symbol, color } = OUTCOME_STYLES[outcome]
    const title = `${screen.colors[color](`${symbol} ${outcome}`)}  ${printable(safeguard.name)}`
    const own = report.problems.reduce((text, { message }) => text.replace(message, ''), safeguard.message).trim()
    // A count of further problems means nothing without the first ones.
    const text = own.replace(/(^| )… and [\d,]+ more\.$/, '').trim()
    return text ? [title, `  ${printable(text)}`] : `${title} ${screen.colors.dim('(see below)')}`
  })
  return block('Safeguards', lines, screen)
}

function missingTests(report: Report, screen: Screen): string[] {
  const tests = missingTestsOf(report)
  const lines = tests.slice(0, MAX_MISSING).flatMap(test => {
    const facts = dotted([missingReason(test, report), test.priority ?? 'No priority', caseIds(test)])
    return [`- ${fitToWidth(fullName(test), screen)}`, `  ${screen.colors.dim(fitToWidth(facts, screen))}`]
  })
  return block(missingHeading(report), [...lines, ...more(tests.length - MAX_MISSING, screen)], screen)
}

function gates(report: Report, screen: Screen): string[] {
  const { colors } = screen
  const shown = gatesWithoutSafeguards(report)
  const rows = shown.map(gate => {
    const outcome = gateOutcome(gate)
    const { symbol, color } = OUTCOME_STYLES[outcome]
    return [
      { text: `${symbol} ${outcome}`, paint: colors[color] },
      { text: printable(gate.name) },
      { text: gateActual(gate), paint: colors.bold },
      { text: gateLimit(gate), paint: colors.dim },
    ]
  })
  const lines = alignColumns(rows, screen.width / 2).flatMap((line, index) => {
    const reason = shown[index]?.reason
    return reason ? [line, colors.dim(`  ${printable(reason)}`)] : line
  })
  return block('Gates', lines, screen)
}

function jobs(report: Report, screen: Screen): string[] {
  const rows = listedJobs(report).map(job => {
    const { symbol, color } = OUTCOME_STYLES[job.verdict]
    return [
      { text: `${symbol} ${jobResult(job)}`, paint: screen.colors[color] },
      { text: fitToWidth(job.name, screen) },
      { text: jobCounts(job) },
    ]
  })
  return block('Jobs', alignColumns(rows, screen.width / 2), screen)
}

function groups(findings: Findings, report: Report, screen: Screen): string[][] {
  const render = (group: Group, causes: Cause[], entry: (cause: Cause) => string[]) => {
    const shown = causes.slice(0, MAX_LISTED[group] ?? DEFAULT_MAX_LISTED)
    const remaining = shown.reduce((rest, { tests }) => rest - tests.length, findings[group].length)
    return block(groupHeading(group, findings[group]), [...shown.flatMap(entry), ...more(remaining, screen)], screen)
  }
  return [
    ...FAILURE_GROUPS.map(group =>
      render(group, byCause(findings[group]), cause =>
        isShared(cause) ? sharedCause(cause, report, screen) : failure(cause.tests[0], report, screen),
      ),
    ),
    ...(['fixed', 'recovered'] as const).map(group =>
      render(
        group,
        findings[group].map(test => ({ line: '', tests: [test] })),
        ({ tests }) => passing(tests[0], screen),
      ),
    ),
  ]
}

/** Truncates text to one line, leaving room for the indent and the symbol. */
function fitToWidth(text: string, { width }: Screen): string {
  return truncateEnd(printable(text), width - 4)
}

function more(remaining: number, { colors }: Screen): string[] {
  return remaining > 0 ? [colors.dim(`… and ${groupDigits(remaining)} more`)] : []
}

function markOf(test: ReportedTest, { colors }: Screen): string {
  const { symbol, color } = OUTCOME_STYLES[!isCounted(test) ? 'skipped' : isFailure(test) ? 'failed' : 'warned']
  return colors[color](symbol)
}

function noteLines(notes: string[], { colors }: Screen): string[] {
  return notes.map(note => `  ${colors.yellow(printable(note))}`)
}

function passing(test: ReportedTest, screen: Screen): string[] {
  const name = fitToWidth(fullName(test), screen)
  return [`${screen.colors.green(OUTCOME_STYLES.passed.symbol)} ${name}`, ...noteLines(notesOf(test), screen)]
}

function sharedCause({ line, tests }: Cause, report: Report, screen: Screen): string[] {
  const names = tests
    .slice(0, MAX_TESTS_PER_CAUSE)
    .map(test => screen.colors.dim(fitToWidth(dotted([`- ${fullName(test)}`, inJob(test, report)]), screen)))
  return [
    `${markOf(tests[0], screen)} ${dotted([sameCauseText(tests), blockingNote(tests[0])])}`,
    ...noteLines(sharedNotes(tests), screen),
    ...[fitToWidth(line, screen), ...names, ...more(tests.length - names.length, screen)].map(text => `  ${text}`),
  ]
}

function failure(test: ReportedTest, report: Report, screen: Screen): string[] {
  const { colors } = screen
  const location = sourceOf(test)
  // The location is never truncated, so that a terminal can still open it.
  const facts = printable(
    dotted([blockingNote(test), inJob(test, report), test.priority ?? 'No priority', caseText(test), location]),
  )
  const message = fitToWidth(failureLine(test), screen)
  return [
    `${markOf(test, screen)} ${fitToWidth(fullName(test), screen)}`,
    `  ${colors.dim(facts)}`,
    ...noteLines(notesOf(test), screen),
    ...(message ? [`  ${message}`] : []),
  ]
}

function comparison(report: Report, findings: Findings): string[] {
  if (!report.baseline) return []
  const changes = dotted([changesText(findings), driftText(report)])
  return [printable(`Against ${report.baseline.name}: ${changes}`)]
}

function verdict(report: Report, { colors }: Screen): string[] {
  const { testrail } = report
  const { symbol, color } = OUTCOME_STYLES[report.verdict]
  const pages = [testrail.plan, ...testrail.runs].filter((page): page is TestRailPage => Boolean(page?.url))
  return [
    `${colors.bold(colors[color](`${symbol} ${headline(report)}`))} · ${countsText(report.totals)}`,
    ...(testrail.status === 'uploaded' && pages.length ? [] : [printable(testRailSentence(testrail))]),
    ...pages.map(
      page =>
        `TestRail ${page === testrail.plan ? 'plan' : 'run'} "${printable(page.name)}": ${colors.cyan(printable(page.url))}`,
    ),
  ]
}
