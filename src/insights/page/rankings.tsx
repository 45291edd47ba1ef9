import { count, dotted, groupDigits } from '../../lib/text/words.js'
import { type Column, Link, minuteOf, Section, Table, type Tone } from '../../publish/render/html/frame/parts.js'
import type { CaseMetrics, Insights, RecentResult, RunMetrics } from '../insights.js'
import { caseUrl, flakyText, rate, time } from '../words.js'
import { DistributionBar } from './distributions.js'

interface Props {
  insights: Insights
}

const MAX_SECTIONS = 10
const OPEN_RUNS = 5
const OUTCOME_LABELS = { passed: 'Passed', failed: 'Failed', flaky: 'Passed on a retry' }

function testColumn(insights: Insights): Column<CaseMetrics> {
  return {
    title: 'Test',
    cell: ({ id, title, section }) => (
      <>
        <Link to={caseUrl(insights, id)}>C{id}</Link> {title} <small class="aside">{section}</small>
      </>
    ),
  }
}

/** The bar is hidden from screen readers, because the number next to it has the same information. */
function meterColumn<Row>(tone: Tone, shareOf: (row: Row) => number): Column<Row> {
  return {
    title: 'Relative to the highest',
    kind: 'chart',
    cell: row => (
      <svg class="bar" aria-hidden="true">
        <rect data-tone={tone} width={`${Math.ceil(100 * shareOf(row))}%`} y="-50%" height="200%" />
      </svg>
    ),
  }
}

export function Flakiest({ insights }: Props) {
  const runs = new Map(insights.runs.map(run => [run.id, run]))
  const result = ({ runId, outcome }: RecentResult) => {
    const { name, url } = runs.get(runId) ?? {}
    const label = `${OUTCOME_LABELS[outcome]} in ${name}`
    // The table of runs has the same links, so keyboard navigation skips these.
    return <a class="mark" data-tone={outcome} href={url} title={label} aria-label={label} tabIndex={-1} />
  }
  const columns: Column<Insights['flakiest'][number]>[] = [
    testColumn(insights),
    { title: 'Recent results, newest last', cell: ({ recent }) => <div class="recent">{recent.map(result)}</div> },
    {
      title: 'Flaky rate',
      kind: 'number',
      cell: each => (
        <>
          {rate(each.flakyRate)}
          <small>{flakyText(each)}</small>
        </>
      ),
    },
  ]
  return (
    <Section title="Flakiest tests">
      {insights.flakiest.length ? (
        <div class="flakiest">
          <Table columns={columns} rows={insights.flakiest} />
        </div>
      ) : (
        <p class="panel empty">No test passed on a retry or flipped more than once.</p>
      )}
    </Section>
  )
}

export function Sections({ insights }: Props) {
  const { sections } = insights
  const highest = sections[0]?.flakyRate || 1
  const columns: Column<Insights['sections'][number]>[] = [
    {
      title: 'Section',
      cell: ({ name, flakiestCase }) => (
        <>
          {name || 'No section'}
          <small>
            Flakiest: <Link to={caseUrl(insights, flakiestCase)}>C{flakiestCase}</Link>
          </small>
        </>
      ),
    },
    meterColumn('flaky', each => (each.flakyRate ?? 0) / highest),
    {
      title: 'Flaky rate',
      kind: 'number',
      cell: ({ flakyRate, flakyResults, results }) => (
        <>
          {rate(flakyRate)}
          <small>{`${groupDigits(flakyResults)} of ${count(results, 'result')}`}</small>
        </>
      ),
    },
  ]
  return sections.length ? (
    <Section title="Flakiness by section">
      <Table columns={columns} rows={sections.slice(0, MAX_SECTIONS)} />
      <CollapsedRows columns={columns} rows={sections.slice(MAX_SECTIONS)} noun="more section" />
    </Section>
  ) : null
}

export function Slowest({ insights }: Props) {
  const columns: Column<CaseMetrics>[] = [
    testColumn(insights),
    meterColumn('notice', each => (each.meanMs ?? 0) / (insights.slowest[0]?.meanMs || 1)),
    { title: 'Mean', kind: 'number', cell: each => time(each.meanMs) },
    { title: 'Longest', kind: 'number', cell: each => time(each.longestMs) },
  ]
  return insights.slowest.length ? (
    <Section title="Slowest tests">
      <Table columns={columns} rows={insights.slowest} />
    </Section>
  ) : null
}

export function Runs({ insights: { runs, statuses } }: Props) {
  const columns: Column<RunMetrics>[] = [
    {
      title: 'Run',
      cell: ({ id, name, url, createdAt, branch }) => (
        <>
          <Link to={url}>R{id}</Link> {name}
          <small>{dotted([minuteOf(createdAt), branch])}</small>
        </>
      ),
    },
    { title: 'Results', kind: 'chart', cell: run => <DistributionBar distribution={run} statuses={statuses} /> },
    { title: 'Pass rate', kind: 'number', cell: run => rate(run.passRate) },
    { title: 'Flaky rate', kind: 'number', cell: run => rate(run.flakyRate) },
    { title: 'Time', kind: 'number', cell: run => time(run.durationMs) },
  ]
  const newestFirst = runs.toReversed()
  return (
    <Section title="Runs">
      <Table columns={columns} rows={newestFirst.slice(0, OPEN_RUNS)} />
      <CollapsedRows columns={columns} rows={newestFirst.slice(OPEN_RUNS)} noun="earlier run" />
    </Section>
  )
}

function CollapsedRows<Row>({ columns, rows, noun }: { columns: Column<Row>[]; rows: Row[]; noun: string }) {
  return rows.length ? (
    <details class="rest">
      <summary>{count(rows.length, noun)}</summary>
      <Table columns={columns} rows={rows} />
    </details>
  ) : null
}
