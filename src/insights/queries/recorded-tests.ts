// Rebuilds a run's tests from its build records, which takes two requests instead of two for every 250 tests.
import { groupBy } from '../../lib/collections.js'
import type { PostedResult } from '../../model/build-record.js'
import { PAGE_SIZE, type Result, type Run, type RunTest, STATUS_ID, testCount } from '../../testrail/api.js'
import { toPage } from '../../testrail/client/paging.js'
import type { Session } from '../../testrail/session.js'
import type { PastTest } from '../aggregator.js'
import type { SuiteCase } from './known-cases.js'
import { pastTest } from './past-tests.js'
import type { RunRecord } from './run-records.js'

/** The newest runs, in which people are most likely to work, are always checked for added results. */
const CHECKED_RUNS = 60

/** The names of a run's counts, by status id from 1. The custom statuses follow. */
const COUNT_NAMES = ['passed', 'blocked', 'untested', 'retest', 'failed']

export class RecordedTests {
  private readonly cases: Map<number, SuiteCase>
  private readonly bySuite: Map<number, SuiteCase[]>
  private readonly newest: Set<Run>
  /** A run differed from its records, so people probably work in the other runs too. */
  private hasSeenChanges = false

  /** `runs` are oldest first. */
  constructor(
    private readonly session: Session,
    runs: Run[],
    cases: SuiteCase[],
  ) {
    this.cases = new Map(cases.map(each => [each.id, each]))
    this.bySuite = groupBy(cases, each => each.suiteId)
    this.newest = new Set(runs.slice(-CHECKED_RUNS))
  }

  /** Returns undefined if the records may not tell everything, and the run must be read. */
  async of(run: Run, records: RunRecord[]): Promise<PastTest[] | undefined> {
    if (testCount(run) <= PAGE_SIZE || !records.length || !records.every(each => each.isUploaded)) return undefined
    // A job that reports again lists the results that it found already recorded.
    const byId = new Map(records.flatMap(each => each.results).map(result => [result.id, result]))
    const results = [...byId.values()].sort((a, b) => a.id - b.id)
    const byCase = groupBy(results, result => result.caseId)

    const tests: PastTest[] = []
    for (const [caseId, ofCase] of byCase) {
      const known = this.cases.get(caseId)
      if (!known || !isAsInRun(known, run)) return undefined
      tests.push(testOf(known, ofCase))
    }
    if (!hasCounts(run, tests) || !(await this.hasOnly(run, results, records))) {
      this.hasSeenChanges = true
      return undefined
    }
    const untested = await this.untested(run, byCase)
    return untested.length === run.untested_count ? tests.concat(untested) : undefined
  }

  /** Looks for results that leave the run's counts as they were, such as a second failure with a defect. */
  private async hasOnly(run: Run, results: PostedResult[], records: RunRecord[]): Promise<boolean> {
    const hasOneWriter = records.length === 1 && records[0]?.wasEmpty
    if (hasOneWriter && !this.newest.has(run) && !this.hasSeenChanges) return true
    // Results come newest first.
    const [newest] = await this.resultIds(run, 0)
    if (newest !== results.at(-1)?.id) return false
    return hasOneWriter || (await this.resultIds(run, results.length - 1)).join() === `${results[0]?.id}`
  }

  /** Two results from `offset` on. The filter leaves out comments. */
  private async resultIds(run: Run, offset: number): Promise<number[]> {
    const { client, tables } = this.session
    const status_id = (await tables.statuses()).flatMap(({ id }) => (id === STATUS_ID.untested ? [] : id)).join(',')
    const reply = await client.get(`get_results_for_run/${run.id}`, { status_id, limit: 2, offset })
    return toPage<Result>(reply).items.map(({ id }) => id)
  }

  private async untested(run: Run, tested: Map<number, unknown>): Promise<PastTest[]> {
    if (!run.untested_count) return []
    if (run.include_all && !run.is_completed) {
      const others = this.bySuite.get(run.suite_id)?.filter(({ id }) => !tested.has(id)) ?? []
      return others.map(known => testOf(known, []))
    }
    const [query, paging] = [{ status_id: STATUS_ID.untested }, { expected: run.untested_count }]
    const tests = await this.session.client.list<RunTest>(`get_tests/${run.id}`, query, paging)
    return tests.map(test => pastTest(test, []))
  }
}

/** The tests of an open run follow their cases. A closed run keeps the priorities and types that they had. */
function isAsInRun({ updatedOn = Infinity }: SuiteCase, run: Run): boolean {
  return !run.is_completed || updatedOn < (run.completed_on ?? 0)
}

function testOf({ id, title, priorityId, typeId }: SuiteCase, results: PostedResult[]): PastTest {
  return {
    caseId: id,
    title,
    statusId: results.at(-1)?.statusId ?? STATUS_ID.untested,
    priorityId,
    typeId,
    results: results.map(({ outcome, durationMs }) => ({ outcome, durationMs, byRailgate: true })),
  }
}

function hasCounts(run: Run, tests: PastTest[]): boolean {
  const countOf = (id: number) => run[`${COUNT_NAMES[id - 1] ?? `custom_status${id - COUNT_NAMES.length}`}_count`]
  return (
    tests.length === testCount(run) - run.untested_count &&
    [...groupBy(tests, test => test.statusId)].every(([id, group]) => countOf(id) === group.length)
  )
}
