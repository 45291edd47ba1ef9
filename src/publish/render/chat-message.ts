import { truncateEnd } from '../../lib/text/cut.js'
import { count, dotted } from '../../lib/text/words.js'
import { pullRequestUrl, shortSha } from '../../model/build.js'
import type { GateResult, Report, ReportedTest, Verdict } from '../../model/report.js'
import { fullName, isFailure } from '../../model/test.js'
import { findingsOf } from './findings.js'
import { countsText, gateActual, gateLimit, gateOutcome, headline, OUTCOME_ICONS, tookText } from './report-words.js'
import { failureLine } from './test-words.js'

/** What every chat service shows. Each text is one line that can neither mention anyone nor become a link. */
export interface ChatMessage {
  verdict: Verdict
  title: string
  /** The repository, branch, commit and environment; empty when none is known. */
  place: string
  counts: string
  gates: string[]
  failures: { name: string; cause: string }[]
  /** `and 7 more failures`, or empty. */
  more: string
  links: { label: string; url: string }[]
}

const MOST_GATES = 8
const MOST_FAILURES = 5
const MOST_RUNS = 2
const LONGEST_URL = 500

// The starts of mentions, tags, Markdown links, addresses and a card's {{DATE()}}.
const ACTIVE = /[@<](?=\S)|\](?=[([])|:(?=\/\/)|www(?=\.)|\{(?=\{)/gi
const ZERO_WIDTH_SPACE = '\u200B'

export function chatMessage(report: Report): ChatMessage {
  const { verdict, build, totals } = report
  const { newFailures, stillFailing, blocking, otherFailures } = findingsOf(report)
  const failures = [newFailures, stillFailing, blocking, otherFailures]
    .flat()
    .sort((one, other) => Number(!one.blocking) - Number(!other.blocking))
  const left = report.tests.filter(isFailure).length - Math.min(failures.length, MOST_FAILURES)
  const repository = build.repositoryUrl.replace(/^\w+:\/\/[^/]+\//, '')
  const place = [repository, build.branch, shortSha(build), build.environment, build.matrix]
  return {
    verdict,
    title: `${OUTCOME_ICONS[verdict]} ${headline(report)}`,
    place: inert(dotted(place)),
    counts: countsText(totals) + tookText(totals),
    gates: gateLines(report.gates),
    failures: failures.slice(0, MOST_FAILURES).map(failureEntry),
    more: left > 0 && failures.length > 0 ? `and ${count(left, 'more failure')}` : '',
    links: linksOf(report),
  }
}

/** Missed gates first, so that none is among those left out. */
function gateLines(gates: GateResult[]): string[] {
  const lines = gates
    .toSorted((one, other) => Number(one.verdict !== 'failed') - Number(other.verdict !== 'failed'))
    .slice(0, MOST_GATES)
    .map(
      gate => `${OUTCOME_ICONS[gateOutcome(gate)]} ${inert(gate.name, 60)}: ${gateActual(gate)} (${gateLimit(gate)})`,
    )
  return gates.length > MOST_GATES ? [...lines, `and ${count(gates.length - MOST_GATES, 'more gate')}`] : lines
}

function failureEntry(test: ReportedTest): ChatMessage['failures'][number] {
  const notes = [test.priority, test.change === 'new' && 'new'].filter(Boolean).join(', ')
  return { name: inert(fullName(test)) + (notes && ` (${inert(notes, 40)})`), cause: inert(failureLine(test)) }
}

function linksOf({ build, testrail, artifactUrl }: Report): ChatMessage['links'] {
  const pages = testrail.plan ? [testrail.plan] : testrail.runs.slice(0, MOST_RUNS)
  const links = [
    { label: 'Build', url: build.url },
    { label: `Pull request #${build.pullRequest}`, url: pullRequestUrl(build) },
    ...pages.map(({ id, url }) => ({ label: `TestRail R${id}`, url })),
    { label: 'Report', url: artifactUrl },
  ]
  return links.flatMap(({ label, url = '' }) =>
    /^https?:\/\//i.test(url) && URL.canParse(url) && url.length <= LONGEST_URL
      ? { label, url: new URL(url).href }
      : [],
  )
}

function inert(text: string, most = 200): string {
  const line = truncateEnd(text, most * 10).replace(/[\s\p{Cc}\u202A-\u202E\u2066-\u2069]+/gu, ' ')
  return truncateEnd(line.trim().replace(ACTIVE, `$&${ZERO_WIDTH_SPACE}`), most)
}
