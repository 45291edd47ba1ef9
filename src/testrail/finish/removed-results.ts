import { list } from '../../lib/text/words.js'
import type { BuildRecord } from '../../model/build-record.js'
import type { Problem } from '../../model/problem.js'
import { STATUS_ID } from '../api.js'
import type { RunContents } from '../runs/run-contents.js'

/** Reports the results that jobs recorded and that a later change to the run's cases deleted. */
export function removedResults(jobs: BuildRecord[], contents: RunContents[]): Problem[] {
  // An earlier `finish` may have pruned a skip.
  const recorded = jobs.flatMap(({ results = [] }) => results.filter(({ isSkip }) => !isSkip))
  return contents.flatMap(({ run, tests }) => {
    const tested = new Set(tests.filter(test => test.status_id !== STATUS_ID.untested).map(test => test.case_id))
    const removed = recorded.filter(({ runId, caseId }) => runId === run.id && !tested.has(caseId))
    if (!removed.length) return []
    const message =
      `The results of ${list([...new Set(removed.map(({ caseId }) => `C${caseId}`))])} are no longer in R${run.id}, because ` +
      "the run's cases were changed. Their tests were judged from the build records. Run their jobs again to add them."
    return { level: 'warning', kind: 'delivery', message }
  })
}
