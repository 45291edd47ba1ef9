import type { RecentResult, RunInfo } from './insights.js'

export interface PastResult {
  outcome: RecentResult['outcome'] | 'skipped'
  durationMs: number
  byRailgate: boolean
}

export interface PastTest {
  caseId: number
  title: string
  statusId: number
  priorityId: number
  typeId: number
  /** Oldest first. */
  results: PastResult[]
}

export interface PastRun extends RunInfo {
  /** The same for runs whose results are comparable: same branch, job, environment and configuration. */
  series: string
}

export type StatusCounts = Map<number, number>

export interface RunStats {
  run: RunInfo
  statuses: StatusCounts
  passed: number
  failed: number
  durationMs: number
  results: number
  flakyResults: number
}

export type CaseStats = ReturnType<typeof newCaseStats>

const RECENT_RESULTS = 20

/** Keeps running totals, so that a run's tests and results can be discarded as soon as they are added. */
export class Aggregator {
  readonly runs: RunStats[] = []
  readonly cases = new Map<number, CaseStats>()
  readonly byPriority = new Map<number, StatusCounts>()
  readonly byType = new Map<number, StatusCounts>()
  /** Whether the last result was a failure, by series and case. */
  private readonly lastFailed = new Map<string, Map<number, boolean>>()

  /** Runs must be added oldest first. */
  add({ series, ...run }: PastRun, tests: PastTest[]): void {
    const stats: RunStats = {
      run,
      statuses: new Map(),
      passed: 0,
      failed: 0,
      durationMs: 0,
      results: 0,
      flakyResults: 0,
    }
    this.runs.push(stats)
    const lastFailed = mapAt(this.lastFailed, series)
    for (const test of tests) {
      for (const counts of [stats.statuses, mapAt(this.byPriority, test.priorityId), mapAt(this.byType, test.typeId)]) {
        counts.set(test.statusId, (counts.get(test.statusId) ?? 0) + 1)
      }
      const latest = test.results.at(-1)
      if (!latest) continue
      if (latest.outcome !== 'skipped') stats[latest.outcome === 'failed' ? 'failed' : 'passed']++
      stats.durationMs += latest.durationMs
      this.addResults(test, stats, lastFailed)
    }
  }

  private addResults({ caseId, results, ...test }: PastTest, run: RunStats, lastFailed: Map<number, boolean>): void {
    const stats = this.cases.get(caseId) ?? newCaseStats(test)
    this.cases.set(caseId, stats)
    for (const { outcome, durationMs, byRailgate } of results) {
      stats.byRailgate ||= byRailgate
      if (outcome === 'skipped') continue
      const failed = outcome === 'failed'
      const flipped = lastFailed.get(caseId) === !failed
      lastFailed.set(caseId, failed)

      for (const target of [stats, run]) {
        target.results++
        if (flipped || outcome === 'flaky') target.flakyResults++
      }
      if (failed) stats.failures++
      if (flipped) stats.flips++
      if (outcome === 'flaky') stats.retries++
      if (durationMs) stats.timed++
      stats.totalMs += durationMs
      stats.longestMs = Math.max(stats.longestMs, durationMs)
      if (stats.recent.push({ runId: run.run.id, outcome }) > RECENT_RESULTS) stats.recent.shift()
    }
  }
}

function newCaseStats({ title, priorityId, typeId }: Pick<PastTest, 'title' | 'priorityId' | 'typeId'>) {
  const counts = { results: 0, failures: 0, retries: 0, flips: 0, flakyResults: 0, timed: 0, totalMs: 0, longestMs: 0 }
  return { title, priorityId, typeId, ...counts, byRailgate: false, recent: [] as RecentResult[] }
}

function mapAt<Key, Value>(maps: Map<Key, Map<number, Value>>, key: Key): Map<number, Value> {
  const map = maps.get(key) ?? new Map<number, Value>()
  maps.set(key, map)
  return map
}
