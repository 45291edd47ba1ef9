import { truncateEnd, truncateMiddle } from '../../lib/text/cut.js'
import { count, dotted } from '../../lib/text/words.js'
import { pullRequestUrl, shortSha } from '../../model/build.js'
import type { GateResult, Report, ReportedTest, Verdict } from '../../model/report.js'
import { fullName, isFailure } from '../../model/test.js'
import { findingsOf } from './findings.js'
import { missingReason, missingTestsOf } from './missing-tests.js'
import {
  countsText,
  durationText,
  gateActual,
  gateLimit,
  gateOutcome,
  headline,
  inJob,
  OUTCOME_ICONS,
} from './report-words.js'
import { gatesWithoutSafeguards, shownSafeguards } from './safeguards.js'
import { caseIds, failureLine } from './test-words.js'

/** The content for all chat services. Each text is a single line that cannot mention anyone or become a link. */
export interface ChatMessage {
  verdict: Verdict
  title: string
  /** The repository, branch, commit and environment; empty when none is known. */
  place: string
  counts: string
  /** The safeguards, the gates and the missing tests. */
  gates: string[]
  failures: { name: string; cause: string }[]
  /** `and 7 more failures`, or empty. */
  more: string
  links: { label: string; url: string }[]
}

const MAX_SAFEGUARDS = 3
const MAX_MESSAGE_LENGTH = 500
const MAX_MISSING = 3
const MAX_GATES = 8
const MAX_FAILURES = 5
const MAX_RUNS = 2
const MAX_URL_LENGTH = 500

// Matches the start of a mention, a tag, a Markdown link, a URL or a card function such as {{DATE()}}.
const MARKUP_START = /[@<](?=\S)|\](?=[([])|:(?=\/\/)|www(?=\.)|\{(?=\{)/gi
const ZERO_WIDTH_SPACE = '\u200B'

export function chatMessage(report: Report): ChatMessage {
  const { verdict, build, totals } = report
  const { newFailures, stillFailing, blocking, otherFailures } = findingsOf(report)
  const failures = [newFailures, stillFailing, blocking, otherFailures]
    .flat()
    .sort((one, other) => Number(!one.blocking) - Number(!other.blocking))
  const remaining = report.tests.filter(isFailure).length - Math.min(failures.length, MAX_FAILURES)
  const repository = build.repositoryUrl.replace(/^\w+:\/\/[^/]+\//, '')
  const place = [repository, build.branch, shortSha(build), build.environment, build.matrix]
  return {
    verdict,
    title: `${OUTCOME_ICONS[verdict]} ${headline(report)}`,
    place: sanitize(dotted(place)),
    counts: countsText(totals) + durationText(totals),
    gates: [...safeguardLines(report), ...gateLines(gatesWithoutSafeguards(report)), ...missingLines(report)],
    failures: failures.slice(0, MAX_FAILURES).map(test => failureEntry(test, report)),
    more: remaining > 0 && failures.length > 0 ? `and ${count(remaining, 'more failure')}` : '',
    links: linksOf(report),
  }
}

function safeguardLines(report: Report): string[] {
  const lines = shownSafeguards(report).map(safeguard => {
    // The remedy is at the end.
    const message = sanitize(truncateMiddle(safeguard.message, MAX_MESSAGE_LENGTH), 2 * MAX_MESSAGE_LENGTH)
    return `${OUTCOME_ICONS[gateOutcome(safeguard)]} ${sanitize(safeguard.name, 60)}: ${message}`
  })
  return withRest(lines.slice(0, MAX_SAFEGUARDS), lines.length, 'more safeguard')
}

function missingLines(report: Report): string[] {
  const tests = missingTestsOf(report)
  const lines = tests.slice(0, MAX_MISSING).map(test => {
    const facts = [test.priority, caseIds(test), missingReason(test, report)].filter(Boolean).join(', ')
    return `Missing: ${sanitize(fullName(test), 100)} (${sanitize(facts, 80)})`
  })
  return withRest(lines, tests.length, 'more missing test')
}

function withRest(lines: string[], total: number, noun: string): string[] {
  return total > lines.length ? [...lines, `and ${count(total - lines.length, noun)}`] : lines
}

/** Failed gates come first, so that they are not the ones omitted. */
function gateLines(gates: GateResult[]): string[] {
  const lines = gates
    .toSorted((one, other) => Number(one.verdict !== 'failed') - Number(other.verdict !== 'failed'))
    .slice(0, MAX_GATES)
    .map(
      gate =>
        `${OUTCOME_ICONS[gateOutcome(gate)]} ${sanitize(gate.name, 60)}: ${gateActual(gate)} (${gateLimit(gate)})`,
    )
  return withRest(lines, gates.length, 'more gate')
}

function failureEntry(test: ReportedTest, report: Report): ChatMessage['failures'][number] {
  const notes = [test.priority, test.change === 'new' && 'new', inJob(test, report)].filter(Boolean).join(', ')
  return { name: sanitize(fullName(test)) + (notes && ` (${sanitize(notes, 80)})`), cause: sanitize(failureLine(test)) }
}

function linksOf({ build, testrail, artifactUrl, pageUrl }: Report): ChatMessage['links'] {
  const pages = testrail.plan ? [testrail.plan] : testrail.runs.slice(0, MAX_RUNS)
  const links = [
    { label: 'Build', url: build.url },
    { label: `Pull request #${build.pullRequest}`, url: pullRequestUrl(build) },
    ...pages.map(({ id, url }) => ({ label: `TestRail R${id}`, url })),
    { label: 'Report', url: pageUrl ?? artifactUrl },
  ]
  return links.flatMap(({ label, url = '' }) =>
    /^https?:\/\//i.test(url) && URL.canParse(url) && url.length <= MAX_URL_LENGTH
      ? { label, url: new URL(url).href }
      : [],
  )
}

function sanitize(text: string, maxLength = 200): string {
  const line = truncateEnd(text, maxLength * 10).replace(/[\s\p{Cc}\u202A-\u202E\u2066-\u2069]+/gu, ' ')
  return truncateEnd(line.trim().replace(MARKUP_START, `$&${ZERO_WIDTH_SPACE}`), maxLength)
}
