import { groupDigits } from '../lib/text/words.js'
import { escapeMarkdown, fold, link } from '../publish/render/markdown/escape.js'
import type { CaseMetrics, Group, Insights, RecentResult } from './insights.js'
import * as words from './words.js'

const MAX_ROWS = 30
const SQUARES: Record<RecentResult['outcome'], string> = { passed: '🟩', failed: '🟥', flaky: '🟨' }

/** Renders the job summary. Every table has a row limit, so the summary stays far below GitHub's size limit. */
export function renderInsightsSummary(insights: Insights): string {
  const { rate, time } = words
  const heading = [`## ${escapeMarkdown(words.insightsTitle(insights))}`, escapeMarkdown(words.insightsLead(insights))]
  const name = (each: CaseMetrics) =>
    `${link(`C${each.id}`, words.caseUrl(insights, each.id))} ${escapeMarkdown(each.title)}`
  const metrics = words.keyMetrics(insights)
  const flakiest = insights.flakiest.map(each => [
    name(each),
    rate(each.flakyRate),
    words.flakyText(each),
    each.recent
      .slice(-10)
      .map(({ outcome }) => SQUARES[outcome])
      .join(''),
  ])
  const trend = insights.trend.points
    .map(point => [point.label, rate(point.passRate), rate(point.flakyRate), time(point.durationMs)])
    .reverse()
  const sections = insights.sections.map(each => [escapeMarkdown(each.name), rate(each.flakyRate)])
  const slowest = insights.slowest.map(each => [name(each), time(each.meanMs), time(each.longestMs)])
  const unreached = insights.cases
    .filter(each => !each.reached)
    .map(each => [name(each), escapeMarkdown(each.priority)])
  const folded = (title: string, markdown: string) => markdown && fold(title, markdown)

  const body = [
    table(
      metrics.map(([label]) => label),
      [metrics.map(([, value]) => value)],
    ),
    distributionTable('Priority', insights.byPriority, insights),
    distributionTable('Type', insights.byType, insights),
    table(['Flakiest tests', 'Flaky rate', 'Retries and flips', 'Recent results, newest last'], flakiest),
    folded(
      'Over time',
      table([insights.trend.step === 'day' ? 'Day' : 'Run', 'Pass rate', 'Flaky rate', 'Time'], trend),
    ),
    folded('Flakiness by section', table(['Section', 'Flaky rate'], sections)),
    folded('Slowest tests', table(['Test', 'Mean', 'Longest'], slowest)),
    folded('Cases without automated results', table(['Case', 'Priority'], unreached)),
  ]
  return `${[...heading, ...(insights.runs.length ? body : [])].filter(Boolean).join('\n\n')}\n`
}

function distributionTable(title: string, groups: Group[], { statuses }: Insights): string {
  const rows = groups.map(group => [
    escapeMarkdown(group.name),
    groupDigits(group.tests),
    ...statuses.map(({ id }) => {
      const share = words.shareOf(group, id)
      return share ? `${groupDigits(share.count)} (${words.rate(share.percent)})` : '–'
    }),
  ])
  return table([title, 'Tests', ...statuses.map(({ name }) => escapeMarkdown(name))], rows)
}

function table(head: string[], rows: string[][]): string {
  if (!rows.length) return ''
  const lines = [head, head.map(() => '---'), ...rows.slice(0, MAX_ROWS)].map(cells => `| ${cells.join(' | ')} |`)
  if (rows.length > MAX_ROWS) lines.push('', `… and ${groupDigits(rows.length - MAX_ROWS)} more in insights.json.`)
  return lines.join('\n')
}
