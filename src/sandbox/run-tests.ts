import { UNTESTED } from './instance.js'
import { badField } from './api-error.js'
import type { Case, Run, Store, Test } from './store.js'

export interface Selection {
  include_all: boolean
  caseIds: number[]
}

/** Returns the cases that a request selects. With `include_all`, `case_ids` is ignored. */
export function selectionOf(store: Store, suiteId: number, includeAll: boolean, caseIds: number[]): Selection {
  if (includeAll) {
    return { include_all: true, caseIds: store.cases.where(row => row.suite_id === suiteId).map(row => row.id) }
  }
  const invalidId = caseIds.find(id => store.cases.get(id)?.suite_id !== suiteId)
  if (invalidId) throw badField('case_ids', `contains a case that is unknown or of another suite (C${invalidId})`)
  return { include_all: false, caseIds }
}

/** Replaces the run's selection. Tests that are no longer selected are deleted with their results. */
export function select(store: Store, run: Run, { include_all, caseIds }: Selection): void {
  const kept = new Set(caseIds)
  const dropped = [...run.tests.values()].filter(test => !kept.has(test.case_id))
  for (const test of dropped) removeTest(store, run, test)
  for (const caseId of kept) if (!run.tests.has(caseId)) addTest(store, run, caseId)
  run.include_all = include_all
}

export function addToIncludeAllRuns(store: Store, suiteId: number, cases: Case[]): void {
  for (const run of store.runs.where(run => run.include_all && run.suite_id === suiteId && !run.is_completed)) {
    for (const { id } of cases) addTest(store, run, id)
  }
}

/** Removes cases and their results from every open run. */
export function removeFromOpenRuns(store: Store, cases: Case[]): void {
  for (const run of store.runs.where(run => !run.is_completed)) {
    for (const { id } of cases) {
      const test = run.tests.get(id)
      if (test) removeTest(store, run, test)
    }
  }
}

export function removeRun(store: Store, run: Run): void {
  for (const test of run.tests.values()) removeTest(store, run, test)
  for (const { id } of store.attachments.where(file => file.run_id === run.id)) store.attachments.delete(id)
  store.runs.delete(run.id)
}

export function caseOf(store: Store, test: Test): Case {
  return test.archived ?? store.cases.need(test.case_id)
}

export function countByStatus(runs: Run[]): number[] {
  const counts: number[] = []
  for (const run of runs) {
    for (const { status_id } of run.tests.values()) counts[status_id] = (counts[status_id] ?? 0) + 1
  }
  return counts
}

function addTest(store: Store, run: Run, case_id: number): void {
  const { id: run_id, assignedto_id } = run
  const test = store.tests.add(id => ({ id, run_id, case_id, status_id: UNTESTED, assignedto_id, results: [] }))
  run.tests.set(case_id, test)
}

function removeTest(store: Store, run: Run, test: Test): void {
  for (const result of test.results) {
    for (const id of result.attachment_ids) store.attachments.delete(id)
    store.results.delete(result.id)
  }
  store.tests.delete(test.id)
  run.tests.delete(test.case_id)
}
