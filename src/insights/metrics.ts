import { groupBy } from '../lib/collections.js'
import { passRateOf } from '../model/totals.js'
import type { Named } from '../testrail/api.js'
import type { Aggregator, CaseStats, RunStats, StatusCounts } from './aggregator.js'
import type {
  CaseMetrics,
  Group,
  Insights,
  Metrics,
  SectionMetrics,
  StatusDistribution,
  StatusInfo,
  Trend,
} from './insights.js'

export interface KnownCase {
  id: number
  title: string
  section: string
  priorityId: number
  typeId: number
  hasAutomationId: boolean
}

/** The current data in TestRail. */
interface Lookups {
  statuses: StatusInfo[]
  /** Highest first. */
  priorities: Named[]
  types: Named[]
  cases: KnownCase[]
}

type MetadataKey = 'version' | 'createdAt' | 'sample' | 'project' | 'testrailUrl' | 'scope'

const MAX_RANKED = 10
/** With fewer days than this, a daily chart is not useful, so the chart shows one point per run. */
const MIN_DAYS = 4

export function metricsOf(stats: Aggregator, lookups: Lookups): Omit<Insights, MetadataKey> {
  const { runs } = stats
  const distribution = distributionOf(runs.map(run => run.statuses))
  const cases = casesOf(stats, lookups)
  const flaky = cases.filter(each => each.flaky).sort(flakiestFirst)
  const known = new Map(lookups.statuses.map(status => [status.id, status]))
  return {
    statuses: distribution.statuses.map(({ id }) => known.get(id) ?? { id, name: `Status ${id}`, color: '#737373' }),
    totals: {
      runs: runs.length,
      ...sumOf(runs),
      ...distribution,
      flakyCases: flaky.length,
      unreachedCases: cases.filter(each => !each.reached).length,
    },
    byPriority: groupsOf(stats.byPriority, lookups.priorities),
    byType: groupsOf(stats.byType, lookups.types).sort((a, b) => b.tests - a.tests),
    trend: trendOf(runs),
    runs: runs.map(each => ({ ...each.run, ...sumOf([each]), ...distributionOf([each.statuses]) })),
    flakiest: flaky.slice(0, MAX_RANKED).map(each => ({ ...each, recent: stats.cases.get(each.id)?.recent ?? [] })),
    sections: sectionsOf(cases),
    slowest: cases
      .filter(each => each.meanMs)
      .sort((a, b) => (b.meanMs ?? 0) - (a.meanMs ?? 0))
      .slice(0, MAX_RANKED),
    cases,
  }
}

function sum<Key extends string>(items: Record<Key, number>[], key: Key): number {
  return items.reduce((total, item) => total + item[key], 0)
}

function percent(part: number, total: number): number {
  return Math.round((10_000 * part) / total) / 100
}

function flakinessOf(items: Pick<Metrics, 'results' | 'flakyResults'>[]) {
  const [results, flakyResults] = [sum(items, 'results'), sum(items, 'flakyResults')]
  return { results, flakyResults, flakyRate: results ? percent(flakyResults, results) : null }
}

function sumOf(runs: RunStats[]): Metrics {
  const [passed, failed] = [sum(runs, 'passed'), sum(runs, 'failed')]
  const timed = runs.filter(run => run.durationMs)
  return {
    passed,
    failed,
    passRate: passed + failed ? passRateOf({ total: passed + failed, passed, skipped: 0 }) : null,
    durationMs: Math.round(sum(timed, 'durationMs') / (timed.length || 1)),
    ...flakinessOf(runs),
  }
}

function distributionOf(counts: StatusCounts[]): StatusDistribution {
  const entries = counts.flatMap(each => Array.from(each, ([id, count]) => ({ id, count })))
  const tests = sum(entries, 'count')
  const statuses = [...groupBy(entries, ({ id }) => id)].map(([id, group]) => {
    const count = sum(group, 'count')
    return { id, count, percent: percent(count, tests) }
  })
  return { tests, statuses: statuses.sort((a, b) => a.id - b.id) }
}

function nameIn(names: Named[], id: number): string {
  return names.find(each => each.id === id)?.name ?? 'None'
}

function groupsOf(counts: Map<number, StatusCounts>, names: Named[]): Group[] {
  const byName = groupBy(counts, ([id]) => nameIn(names, id))
  return [...new Set([...names.map(({ name }) => name), ...byName.keys()])].flatMap(name => {
    const group = byName.get(name)
    return group ? { name, ...distributionOf(group.map(([, statuses]) => statuses)) } : []
  })
}

function trendOf(all: RunStats[]): Trend {
  const runs = all.filter(run => run.results)
  const days = groupBy(runs, ({ run }) => run.createdAt.slice(0, 10))
  if (days.size >= MIN_DAYS) {
    const points = Array.from(days, ([day, group]) => ({ at: day, label: day, runs: group.length, ...sumOf(group) }))
    return { step: 'day', points }
  }
  const points = runs.map(each => ({ at: each.run.createdAt, label: `R${each.run.id}`, runs: 1, ...sumOf([each]) }))
  return { step: 'run', points }
}

function casesOf(stats: Aggregator, lookups: Lookups): CaseMetrics[] {
  const known = new Map(lookups.cases.map(each => [each.id, each]))
  // A closed run keeps the tests of cases that have since been deleted.
  for (const [id, { title, priorityId, typeId }] of stats.cases) {
    if (!known.has(id)) known.set(id, { id, title, priorityId, typeId, section: '', hasAutomationId: false })
  }
  return Array.from(known.values(), each => caseOf(each, stats.cases.get(each.id), lookups)).sort((a, b) => a.id - b.id)
}

function caseOf(known: KnownCase, stats: CaseStats | undefined, { priorities, types }: Lookups): CaseMetrics {
  const { id, title, section } = known
  const { failures = 0, retries = 0, flips = 0 } = stats ?? {}
  return {
    id,
    title,
    section,
    priority: nameIn(priorities, known.priorityId),
    type: nameIn(types, known.typeId),
    ...flakinessOf(stats ? [stats] : []),
    failures,
    retries,
    flips,
    // A single flip only means that the test broke or was fixed.
    flaky: retries > 0 || flips > 1,
    meanMs: stats?.timed ? Math.round(stats.totalMs / stats.timed) : null,
    longestMs: stats?.timed ? stats.longestMs : null,
    reached: stats ? stats.byRailgate || known.hasAutomationId : false,
  }
}

/** Sorts by count before rate. Otherwise, 1 flaky result out of 1 would rank above 9 out of 10. */
function flakiestFirst(a: CaseMetrics, b: CaseMetrics): number {
  return b.flakyResults - a.flakyResults || a.results - b.results
}

function sectionsOf(cases: CaseMetrics[]): SectionMetrics[] {
  return [...groupBy(cases, each => each.section)]
    .flatMap(([name, group]) => {
      const [flakiest] = group.filter(each => each.flakyResults).sort(flakiestFirst)
      return flakiest ? { name, ...flakinessOf(group), flakiestCase: flakiest.id } : []
    })
    .sort((a, b) => (b.flakyRate ?? 0) - (a.flakyRate ?? 0))
}
