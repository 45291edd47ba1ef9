import { groupBy } from '../../lib/collections.js'
import { type Result, type Run, type RunTest, testCount } from '../../testrail/api.js'
import { readFooter } from '../../testrail/results/comment.js'
import { fingerprintIn } from '../../testrail/results/fingerprint.js'
import type { Session } from '../../testrail/session.js'
import type { PastResult, PastTest } from '../aggregator.js'

/** Reads a run's tests and their results, without the text of the results. */
export async function pastTestsOf({ client }: Session, run: Run): Promise<PastTest[]> {
  const size = testCount(run)
  const [tests, results] = await Promise.all([
    client.list<RunTest>(`get_tests/${run.id}`, {}, { expected: size }),
    size > run.untested_count ? client.list<Result>(`get_results_for_run/${run.id}`, {}, { inOrder: true }) : [],
  ])
  // A result without a status is only a comment.
  const oldestFirst = results.filter(result => result.status_id).sort((a, b) => a.id - b.id)
  const byTest = groupBy(oldestFirst, result => result.test_id)
  return tests.map(test => pastTest(test, byTest.get(test.id) ?? []))
}

export function pastTest({ case_id, title, status_id, priority_id, type_id }: RunTest, results: Result[]): PastTest {
  return {
    caseId: case_id,
    title,
    statusId: status_id,
    priorityId: priority_id,
    typeId: type_id,
    results: results.map(pastResult),
  }
}

function pastResult(result: Result): PastResult {
  const { status, flaky, durationMs } = readFooter(result)
  const outcome = flaky ? 'flaky' : status === 'error' ? 'failed' : status
  return { outcome, durationMs, byRailgate: Boolean(fingerprintIn(result.comment)) }
}
