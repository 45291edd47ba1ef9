import { groupBy } from '../lib/collections.js'
import { passRateOf } from '../model/totals.js'
import type { Named } from '../testrail/api.js'
import type { CaseFigures, Figures, Group, Insights, SectionFigures, Spread, StatusLook, Trend } from './insights.js'
import type { CaseTally, RunTally, StatusCounts, Tally } from './tally.js'

export interface KnownCase {
  id: number
  title: string
  section: string
  priorityId: number
  typeId: number
  hasAutomationId: boolean
}

/** What TestRail holds today. */
interface Lookups {
  statuses: StatusLook[]
  /** Highest first. */
  priorities: Named[]
  types: Named[]
  cases: KnownCase[]
}

type About = 'version' | 'createdAt' | 'sample' | 'project' | 'testrailUrl' | 'scope'

const TOP = 10
/** Fewer days than this draw no line worth reading, so each run gets a point. */
const LEAST_DAYS = 4

export function figuresOf(tally: Tally, lookups: Lookups): Omit<Insights, About> {
  const { runs } = tally
  const spread = spreadOf(runs.map(run => run.statuses))
  const cases = casesOf(tally, lookups)
  const flaky = cases.filter(each => each.flaky).sort(flakiestFirst)
  const known = new Map(lookups.statuses.map(status => [status.id, status]))
  return {
    statuses: spread.statuses.map(({ id }) => known.get(id) ?? { id, name: `Status ${id}`, color: '#737373' }),
    totals: {
      runs: runs.length,
      ...sumOf(runs),
      ...spread,
      flakyCases: flaky.length,
      unreachedCases: cases.filter(each => !each.reached).length,
    },
    byPriority: groupsOf(tally.byPriority, lookups.priorities),
    byType: groupsOf(tally.byType, lookups.types).sort((a, b) => b.tests - a.tests),
    trend: trendOf(runs),
    runs: runs.map(each => ({ ...each.run, ...sumOf([each]), ...spreadOf([each.statuses]) })),
    flakiest: flaky.slice(0, TOP).map(each => ({ ...each, recent: tally.cases.get(each.id)?.recent ?? [] })),
    sections: sectionsOf(cases),
    slowest: cases
      .filter(each => each.meanMs)
      .sort((a, b) => (b.meanMs ?? 0) - (a.meanMs ?? 0))
      .slice(0, TOP),
    cases,
  }
}

function sum<Key extends string>(items: Record<Key, number>[], key: Key): number {
  return items.reduce((total, item) => total + item[key], 0)
}

function percent(part: number, whole: number): number {
  return Math.round((10_000 * part) / whole) / 100
}

function flakinessOf(items: Pick<Figures, 'results' | 'flakyResults'>[]) {
  const [results, flakyResults] = [sum(items, 'results'), sum(items, 'flakyResults')]
  return { results, flakyResults, flakyRate: results ? percent(flakyResults, results) : null }
}

function sumOf(runs: RunTally[]): Figures {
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

function spreadOf(counts: StatusCounts[]): Spread {
  const entries = counts.flatMap(each => Array.from(each, ([id, count]) => ({ id, count })))
  const tests = sum(entries, 'count')
  const statuses = [...groupBy(entries, ({ id }) => id)].map(([id, own]) => {
    const count = sum(own, 'count')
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
    const own = byName.get(name)
    return own ? { name, ...spreadOf(own.map(([, statuses]) => statuses)) } : []
  })
}

function trendOf(all: RunTally[]): Trend {
  const runs = all.filter(run => run.results)
  const days = groupBy(runs, ({ run }) => run.createdAt.slice(0, 10))
  if (days.size >= LEAST_DAYS) {
    const points = Array.from(days, ([day, own]) => ({ at: day, label: day, runs: own.length, ...sumOf(own) }))
    return { step: 'day', points }
  }
  const points = runs.map(each => ({ at: each.run.createdAt, label: `R${each.run.id}`, runs: 1, ...sumOf([each]) }))
  return { step: 'run', points }
}

function casesOf(tally: Tally, lookups: Lookups): CaseFigures[] {
  const known = new Map(lookups.cases.map(each => [each.id, each]))
  // A closed run keeps the tests of cases that have since been deleted.
  for (const [id, { title, priorityId, typeId }] of tally.cases) {
    if (!known.has(id)) known.set(id, { id, title, priorityId, typeId, section: '', hasAutomationId: false })
  }
  return Array.from(known.values(), each => caseOf(each, tally.cases.get(each.id), lookups)).sort((a, b) => a.id - b.id)
}

function caseOf(known: KnownCase, tally: CaseTally | undefined, { priorities, types }: Lookups): CaseFigures {
  const { id, title, section } = known
  const { failures = 0, retries = 0, flips = 0 } = tally ?? {}
  return {
    id,
    title,
    section,
    priority: nameIn(priorities, known.priorityId),
    type: nameIn(types, known.typeId),
    ...flakinessOf(tally ? [tally] : []),
    failures,
    retries,
    flips,
    // A single flip is a test that broke, or was mended.
    flaky: retries > 0 || flips > 1,
    meanMs: tally?.timed ? Math.round(tally.totalMs / tally.timed) : null,
    longestMs: tally?.timed ? tally.longestMs : null,
    reached: tally ? tally.byRailgate || known.hasAutomationId : false,
  }
}

/** By count before rate, or one retry in one result would outrank nine in ten. */
function flakiestFirst(a: CaseFigures, b: CaseFigures): number {
  return b.flakyResults - a.flakyResults || a.results - b.results
}

function sectionsOf(cases: CaseFigures[]): SectionFigures[] {
  return [...groupBy(cases, each => each.section)]
    .flatMap(([name, own]) => {
      const [flakiest] = own.filter(each => each.flakyResults).sort(flakiestFirst)
      return flakiest ? { name, ...flakinessOf(own), flakiestCase: flakiest.id } : []
    })
    .sort((a, b) => (b.flakyRate ?? 0) - (a.flakyRate ?? 0))
}
