import { groupBy } from '../../lib/collections.js'
import { firstLine } from '../../lib/text/words.js'
import type { RecordedTest } from '../../model/build-record.js'
import type { Build } from '../../model/build.js'
import { isFailure, newTest } from '../../model/test.js'
import type { Result, Run, RunTest } from '../api.js'
import { linkFacts } from '../cases/case-facts.js'
import { readFooter } from '../results/comment.js'
import type { Session } from '../session.js'
import { firstCodeBlock, unwrap } from '../text/rich-text.js'
import { listTests } from './run-tests.js'

export interface RunContents {
  run: Run
  tests: RunTest[]
  results: Result[]
}

export async function readRun(session: Session, run: Run): Promise<RunContents> {
  const [tests, results] = await Promise.all([
    listTests(session, run),
    session.client.list<Result>(`get_results_for_run/${run.id}`, {}, { inOrder: true }),
  ])
  return { run, tests, results }
}

/** One test for each case that has a status, by its latest result. Leaves out a case with a result that `isOfJob` takes. */
export function testsByStatus(
  contents: RunContents[],
  isOfJob: (result: Result) => boolean,
  build: Build,
): RecordedTest[] {
  return contents.flatMap(({ tests, results }) => {
    const byTest = groupBy(
      results.filter(result => result.status_id).sort((a, b) => a.id - b.id),
      result => result.test_id,
    )
    return tests.flatMap(runTest => {
      const own = byTest.get(runTest.id) ?? []
      const latest = own.at(-1)
      return latest && !own.some(isOfJob) ? fromStatus(latest, runTest, build) : []
    })
  })
}

function fromStatus(result: Result, { id, title, case_id }: RunTest, build: Build): RecordedTest {
  const comment = result.comment ?? ''
  const { status, flaky, durationMs, quarantined, known } = readFooter(result)
  const details = firstCodeBlock(comment) || unwrap(comment)
  const test = newTest({
    name: title,
    status,
    flaky,
    durationMs,
    earlier: { build, ruled: { quarantined, known } },
    ...(isFailure({ status }) && { message: firstLine(details), details }),
  })
  return { test, link: { cases: [case_id], unmapped: false, testId: id } }
}

/** Gives the tests the priorities that their cases have now. A test whose case left the run keeps the recorded one. */
export function withPresentPriorities<T extends RecordedTest>(
  tests: T[],
  contents: RunContents[],
  { describeCase }: Session,
): T[] {
  const runTests = contents.flatMap(each => each.tests)
  const present = new Map(
    runTests.map(test => [test.case_id, describeCase({ priorityId: test.priority_id, typeId: test.type_id })]),
  )
  return tests.map(recorded => {
    const { link, test } = recorded
    const cases = link?.cases ?? test.earlier?.cases ?? []
    // The catch-all case gives its tests no priority.
    if (link?.unmapped || !cases.length || !cases.every(id => present.has(id))) return recorded
    return { ...recorded, link: { ...link, cases, unmapped: false, ...linkFacts(cases.map(id => present.get(id))) } }
  })
}
