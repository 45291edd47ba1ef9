import { type Fields, numberOrZero, objects } from '../../lib/json.js'
import type { PostedResult, PostedRun } from '../../model/build-record.js'
import { isFailure } from '../../model/test.js'
import { totalMs, worstOf } from '../results/comment.js'
import type { ResultRow } from '../results/rows.js'
import type { RunUploader } from '../results/run-uploader.js'

const OUTCOMES = ['passed', 'failed', 'flaky', 'skipped'] as const

/** What a job posted to one run, for its build record. `isLive` means that it may also have posted earlier results. */
export function postedRun({ run, rows, posted }: RunUploader, isLive: boolean): PostedRun {
  const results: PostedResult[] = []
  for (const row of rows) {
    const result = posted.resultOf(row)
    if (!result?.status_id || result.status_id !== row.body.status_id) continue
    const { outcome, durationMs } = outcomeOf(row)
    results.push({ id: result.id, caseId: row.caseId, statusId: result.status_id, outcome, durationMs })
  }
  return { id: run.item.id, wasEmpty: run.fresh && !isLive, results }
}

/** The same as `readFooter` reads from the row's result. */
function outcomeOf({ tests, caseId }: ResultRow): Pick<PostedResult, 'outcome' | 'durationMs'> {
  const views = tests.map(mapped => mapped.byCase?.get(caseId) ?? mapped)
  const worst = worstOf(views).test
  const passed = views.some(({ test }) => test.flaky) ? 'flaky' : 'passed'
  const outcome = isFailure(worst) ? 'failed' : worst.status === 'passed' ? passed : 'skipped'
  return { outcome, durationMs: totalMs(views) }
}

export function toPostedRun(saved: Fields): PostedRun {
  const results = objects(saved.results).flatMap(({ id, caseId, statusId, outcome: written, durationMs }) => {
    const outcome = OUTCOMES.find(each => each === written)
    if (!outcome) return []
    return {
      id: numberOrZero(id),
      caseId: numberOrZero(caseId),
      statusId: numberOrZero(statusId),
      outcome,
      durationMs: numberOrZero(durationMs),
    }
  })
  return { id: numberOrZero(saved.id), wasEmpty: saved.wasEmpty === true, results }
}
