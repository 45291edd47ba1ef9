import { firstLine } from '../lib/text/words.js'
import { alignColumns } from '../publish/render/terminal/columns.js'
import type { Insights } from './insights.js'
import { flakyText, insightsLead, insightsTitle, keyMetrics } from './words.js'

export function renderInsightsText(insights: Insights): string {
  const heading = `${insightsTitle(insights)}\n${insightsLead(insights)}`
  if (!insights.runs.length) return heading
  const flakiest = insights.flakiest.map(each => [`C${each.id}`, firstLine(each.title), flakyText(each)])
  const blocks = [heading, columns(keyMetrics(insights)), flakiest.length && `Flakiest tests\n${columns(flakiest)}`]
  return blocks.filter(Boolean).join('\n\n')
}

function columns(rows: string[][]): string {
  const cells = rows.map(row => row.map(text => ({ text })))
  return alignColumns(cells, 60)
    .map(line => `  ${line}`)
    .join('\n')
}
