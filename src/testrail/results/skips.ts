import { count, list } from '../../lib/text/words.js'
import { isFailure } from '../../model/test.js'
import { type Run, STATUS_ID } from '../api.js'
import { listTests } from '../runs/run-tests.js'
import type { Session } from '../session.js'
import type { PostedResults } from './posted-results.js'
import type { ResultRow } from './rows.js'
import { hasPassedReason, notedCases } from './skip-notes.js'

export function isSkip({ tests, caseId }: ResultRow): boolean {
  const outcomes = tests.map(mapped => (mapped.byCase?.get(caseId) ?? mapped).test)
  return !outcomes.some(isFailure) && outcomes.some(({ status }) => status === 'skipped')
}

/** Leaves out the skips that would replace a status that a person set. `posted` must have read the run. */
export async function withoutSkipsOverManualResults(
  session: Session,
  { run, posted }: { run: Run; posted: PostedResults },
  rows: ResultRow[],
): Promise<ResultRow[]> {
  const skips = posted.missing(rows.filter(isSkip))
  const testIds = posted.testsSetByOthers()
  if (!skips.length || !testIds.size) return rows
  const manual = new Set((await listTests(session, run)).flatMap(test => (testIds.has(test.id) ? test.case_id : [])))
  const withheld = new Set(skips.filter(row => manual.has(row.caseId)))
  if (!withheld.size) return rows

  const ids = Array.from(withheld, row => `C${row.caseId}`)
  const message = `${count(ids.length, 'skipped case keeps', 'skipped cases keep')} the status that a person or another tool set in R${run.id}: ${list(ids)}.`
  session.problems.add({ level: 'notice', message })
  return rows.filter(row => !withheld.has(row))
}

/** The cases that `shouldRun` or `select` skipped because they had passed in the run, and that still have that status. */
export async function keptPasses(session: Session, run: Run, rows: ResultRow[]): Promise<Set<number>> {
  const skipped = notedCases(session.job, run)
  for (const row of rows.filter(isSkip)) {
    if (row.tests.every(({ test }) => test.status !== 'skipped' || hasPassedReason(test, run))) skipped.add(row.caseId)
  }
  if (!skipped.size) return skipped
  const passed = (await listTests(session, run)).filter(test => test.status_id === STATUS_ID.passed)
  return new Set(passed.map(test => test.case_id).filter(id => skipped.has(id)))
}

export function withoutSkipsOf(caseIds: Set<number>, rows: ResultRow[]): ResultRow[] {
  return rows.filter(row => !caseIds.has(row.caseId) || !isSkip(row))
}
