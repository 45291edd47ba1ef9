import { capitalize, dotted } from '../../../lib/text/words.js'
import { shortSha } from '../../../model/build.js'
import type { Report } from '../../../model/report.js'
import { findingsOf } from '../findings.js'
import { verdictWords } from '../report-words.js'
import { CHANGE_WORDS } from '../test-words.js'
import { renderDocument } from './frame/document.js'
import { Choice, Filters, Toggle } from './frame/lists.js'
import { Gates, Priorities, Problems, tallyByPriority, TotalFigures, Verdict } from './overview.js'
import { reportStyles } from './report-styles.js'
import { BUDGET_MB, embedScreenshots, type ReadAttachment } from './screenshots.js'
import { cardsOf, failureLists, groupsOf, TestLists } from './test-lists.js'
import { testRows } from './test-rows.js'

/** report.html: one page that needs no other file. */
export async function renderReportPage(report: Report, readAttachment: ReadAttachment): Promise<Iterable<string>> {
  const findings = findingsOf(report)
  const lists = failureLists(findings)
  const groups = groupsOf(lists)
  const cards = cardsOf(lists)
  const screenshots = await embedScreenshots(cards, readAttachment)
  const tallies = tallyByPriority(report)
  const { build } = report
  return renderDocument({
    title: dotted([verdictWords(report.verdict), build.branch, shortSha(build), 'Test report']),
    styles: reportStyles,
    rows: testRows(report, groups),
    body: (
      <>
        <Verdict report={report} findings={findings} />
        <main class="stack">
          <TotalFigures report={report} />
          <div class="columns">
            <Gates report={report} />
            <Priorities tallies={tallies} />
          </div>
          <Problems report={report} />
          {report.tests.length > 0 && (
            <>
              <TestFilters report={report} priorities={tallies.map(([name]) => name)} />
              <TestLists {...{ report, findings, lists, groups, cards, screenshots }} />
            </>
          )}
        </main>
        <footer>
          {screenshots.overBudget &&
            `Screenshots are embedded up to ${BUDGET_MB} MB in all; the others are links to files beside this page. `}
          Made by Railgate from report.json, which holds every result in full.
        </footer>
      </>
    ),
  })
}

function TestFilters({ report: { totals, baseline }, priorities }: { report: Report; priorities: string[] }) {
  return (
    <Filters noun="test" hint="Search names, cases, files and messages">
      <Choice
        field="status"
        any="Any status"
        options={[
          ['Failed', ['failed', 'error']],
          ['Passed', ['passed']],
          ['Skipped', ['skipped']],
        ]}
      />
      <Choice field="priority" any="Any priority" options={priorities.map(name => [name || 'No priority', [name]])} />
      {baseline && (
        <Choice
          field="change"
          any="Any change"
          options={Object.values(CHANGE_WORDS).map(word => [capitalize(word), [word]])}
        />
      )}
      {totals.flaky > 0 && <Toggle field="flaky" label="flaky" />}
      {totals.unmapped > 0 && <Toggle field="unmapped" label="unmapped" />}
    </Filters>
  )
}
