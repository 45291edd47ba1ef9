import { renderDocument } from '../../publish/render/html/frame/document.js'
import { Figures, Header, minuteOf } from '../../publish/render/html/frame/parts.js'
import type { Insights } from '../insights.js'
import { insightsLead, insightsTitle, keyFigures } from '../words.js'
import { CaseList, caseRows } from './case-list.js'
import { Flakiest, Runs, Sections, Slowest } from './rankings.js'
import { Legend, SpreadBar, SpreadTable, statusStyles } from './spreads.js'
import { insightsStyles } from './styles.js'
import { Trends } from './trends.js'

/** insights.html: one page that needs no other file. */
export function renderInsightsPage(insights: Insights): Iterable<string> {
  const title = insightsTitle(insights)
  return renderDocument({
    title: `${title} · Insights`,
    styles: insightsStyles + statusStyles(insights.statuses),
    rows: caseRows(insights),
    body: (
      <>
        <Header
          kind="Insights"
          date={minuteOf(insights.createdAt)}
          title={title}
          lead={insightsLead(insights)}
          facts={[]}
        />
        {insights.runs.length > 0 && <Body insights={insights} />}
        <footer>
          A result is flaky if it passed on a retry, or if it flipped: it passed after a failure on the same branch, or
          failed after a pass. Made by Railgate from insights.json.
        </footer>
      </>
    ),
  })
}

function Body({ insights }: { insights: Insights }) {
  const { totals, statuses } = insights
  return (
    <main class="stack">
      <Figures figures={keyFigures(insights).map(([label, value]) => ({ label, value }))}>
        <SpreadBar spread={totals} statuses={statuses} />
        <Legend spread={totals} statuses={statuses} />
      </Figures>
      <Trends trend={insights.trend} />
      <SpreadTable noun="Priority" groups={insights.byPriority} statuses={statuses} />
      <SpreadTable noun="Type" groups={insights.byType} statuses={statuses} />
      <Flakiest insights={insights} />
      <Sections insights={insights} />
      <Slowest insights={insights} />
      <Runs insights={insights} />
      <CaseList insights={insights} />
    </main>
  )
}
