import { count, dotted, groupDigits } from '../../lib/text/words.js'
import { Choice, Filters, List, rowsJson, RowTemplate, Toggle } from '../../publish/render/html/frame/lists.js'
import type { CaseMetrics, Insights } from '../insights.js'
import { caseUrl, time } from '../words.js'

/** Keeps the page small, even for a very large suite. */
const MAX_CASES = 8000

const FIELDS = {
  id: ({ id }) => `C${id}`,
  title: ({ title }) => title,
  section: ({ section }) => section,
  priority: ({ priority }) => priority,
  type: ({ type }) => type,
  record: ({ results, failures, meanMs }) =>
    dotted([results && `${groupDigits(results - failures)} of ${groupDigits(results)} passed`, meanMs && time(meanMs)]),
  flaky: ({ flaky }) => (flaky ? 'Flaky' : ''),
  unreached: ({ reached }) => (reached ? '' : 'yes'),
} satisfies Record<string, (each: CaseMetrics) => string>

const weight = ({ flaky, reached }: CaseMetrics) => (flaky ? 2 : reached ? 0 : 1)

function listedCases({ cases }: Insights): CaseMetrics[] {
  return cases.toSorted((a, b) => weight(b) - weight(a)).slice(0, MAX_CASES)
}

export function caseRows(insights: Insights): Iterable<string> {
  return rowsJson({
    fields: Object.keys(FIELDS),
    searched: ['id', 'title', 'section'],
    items: listedCases(insights),
    cellsOf: each => Object.values(FIELDS).map(field => field(each)),
  })
}

export function CaseList({ insights }: { insights: Insights }) {
  const cases = listedCases(insights)
  if (!cases.length) return null
  const options = (field: 'priority' | 'type', order: { name: string }[]) =>
    Array.from(
      new Set([...order.map(({ name }) => name), ...cases.map(each => each[field])]),
      (name): [string, string[]] => [name, [name]],
    )
  const unreached = cases.filter(each => !each.reached).length
  const withoutScript = 'Enable JavaScript to list and search the cases.'
  return (
    <>
      <Filters noun="case" hint="Search cases and sections">
        <Choice field="priority" any="Any priority" options={options('priority', insights.byPriority)} />
        <Choice field="type" any="Any type" options={options('type', insights.byType)} />
        {insights.totals.flakyCases > 0 && <Toggle field="flaky" label="Flaky" />}
      </Filters>
      {unreached > 0 && (
        <List
          title="Cases without automated results"
          only={['unreached', 'yes']}
          size={unreached}
          class="panel cases"
          withoutScript={withoutScript}
        />
      )}
      <List
        title="Automated cases"
        only={['unreached', '']}
        size={cases.length - unreached}
        class="panel cases"
        withoutScript={withoutScript}
      />
      {insights.cases.length > cases.length && (
        <p class="muted">insights.json contains {count(insights.cases.length - cases.length, 'more case')}.</p>
      )}
      <RowTemplate>
        <li>
          <div>
            <span data-slot="id" data-base={caseUrl(insights, 0).slice(0, -1)} />
            <b data-slot="title" /> <span class="muted" data-slot="section" />
          </div>
          <span class="muted" data-slot="record" />
          <div>
            <span class="badge" data-tone="flaky" data-slot="flaky" />
            <span class="badge" data-tone="notice" data-slot="priority" />
            <span class="badge" data-tone="notice" data-slot="type" />
          </div>
        </li>
      </RowTemplate>
    </>
  )
}
