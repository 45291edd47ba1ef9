import { truncateEnd } from '../../../lib/text/cut.js'
import { capitalize, count, dotted, list } from '../../../lib/text/words.js'
import { commitUrl, shortSha } from '../../../model/build.js'
import type { TestRailSummary } from '../../../model/recording.js'
import type { Report } from '../../../model/report.js'
import { changesText, type Findings, findingsOf } from '../findings.js'
import {
  countsText,
  driftText,
  durationText,
  gatesReason,
  OUTCOME_ICONS,
  testRailSentence,
  verdictLabel,
  verdictReason,
} from '../report-words.js'
import { gatesWithoutSafeguards } from '../safeguards.js'
import { codeBlock, escapeMarkdown, link } from './escape.js'
import { fitWithin } from './fit.js'
import { allGatesPassed, collapsedOverview, sectionsOf } from './sections.js'

interface SummaryOptions {
  /** The maximum size in UTF-8 bytes. */
  limit: number
  /** Distinguishes this job's summary from those of other jobs. */
  title?: string
}

/**
 * Renders the Markdown for the comment, the check and the job summary. It says whether the change can be merged, why
 * not, and where to look.
 */
export function renderSummary(report: Report, { limit, title = 'Railgate' }: SummaryOptions): string {
  const heading = `### ${OUTCOME_ICONS[report.verdict]} ${escapeMarkdown(title, 120)}: ${verdictPhrase(report)}`
  if (report.stoppedBy !== undefined) return errorSummary(heading, report.stoppedBy, report)
  const counts = `**${countsText(report.totals)}**`
  const findings = findingsOf(report)
  const totals = counts + durationText(report.totals)
  const [links, compared] = [testRailLinks(report.testrail), comparison(report, findings)]
  // Changes since the baseline come first, on their own line. Without changes, a passing build takes three lines.
  const lines = changesText(findings) ? [compared, dotted([totals, links])] : [dotted([totals, compared, links])]
  const head = [heading, ...lines].filter(Boolean).join('\n\n')
  const [sections, foot] = [sectionsOf(report, findings), footer(report)]
  // If the collapsed overview is the third line, the footer joins the second.
  const hasOnlyOverview = sections.length === 1 && collapsedOverview(report).length > 0
  const summary = hasOnlyOverview
    ? fitWithin(limit, dotted([head, foot]), sections, '')
    : fitWithin(limit, head, sections, foot)
  return Buffer.byteLength(summary) <= limit ? summary : `${verdictLabel(report.verdict)}: ${counts}. _Cut to fit._\n`
}

function errorSummary(heading: string, error: string, report: Report): string {
  const others = report.problems.filter(({ message }) => message !== error).slice(0, 5)
  const blocks = [
    heading,
    'No gates were checked. Fix this error, and run the job again:',
    codeBlock(truncateEnd(error, 4000)),
    ...others.map(({ message }) => `${OUTCOME_ICONS.warned} ${escapeMarkdown(message, 500)}`),
    footer(report),
  ]
  return `${blocks.filter(Boolean).join('\n\n')}\n`
}

function verdictPhrase(report: Report): string {
  const reason = verdictReason(report)
  if (!reason) return verdictLabel(report.verdict).toLowerCase()
  if (report.verdict === 'warned') return `passed, but ${reason}`
  return reason === gatesReason(report) ? reason : `failed because ${reason}`
}

function comparison(report: Report, findings: Findings): string {
  if (!report.baseline) return ''
  const against = `against ${link(escapeMarkdown(report.baseline.name, 80), report.baseline.url)}`
  const changes = capitalize(changesText(findings))
  return changes ? `**${changes}** ${against} · ${driftText(report)}` : `${driftText(report)} ${against}`
}

function testRailLinks(testrail: TestRailSummary): string {
  const pages = (testrail.plan ? [testrail.plan] : testrail.runs).filter(page => page.url)
  const links = list(
    pages.map(({ id, name, url }) => link(escapeMarkdown(name, 80) || String(id), url)),
    'and',
    3,
  )
  if (testrail.status === 'uploaded' && links) return `TestRail: ${links}`
  return dotted([escapeMarkdown(testRailSentence(testrail).replace(/\.$/, ''), 300), links])
}

function footer(report: Report): string {
  const { build, artifactUrl, pageUrl = artifactUrl } = report
  const gates = gatesWithoutSafeguards(report)
  const facts = dotted([
    report.verdict === 'passed' &&
      gates.length > 0 &&
      allGatesPassed(report) &&
      `${count(gates.length, 'gate')} passed`,
    escapeMarkdown(build.environment, 60),
    build.commit && `Commit ${link(escapeMarkdown(shortSha(build)), commitUrl(build))}`,
    build.url && link(build.attempt > 1 ? `Build, attempt ${build.attempt}` : 'Build', build.url),
    pageUrl && link('Full report', pageUrl),
    artifactUrl && artifactUrl !== pageUrl && link('Download', artifactUrl),
  ])
  return facts && `<sub>${facts}</sub>`
}
