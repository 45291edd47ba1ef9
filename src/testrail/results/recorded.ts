// Checks which of this job's results are in the runs.
import { count, list } from '../../lib/text/words.js'
import type { Coverage, Recording } from '../../model/recording.js'
import { type Run, testCount } from '../api.js'
import { coverageOf } from '../cases/case-facts.js'
import type { Linker } from '../cases/linker.js'
import { rowsOf, type RunResults } from '../runs/group-by-run.js'
import type { ExistingRuns } from '../runs/open-runs.js'
import { listTests } from '../runs/run-tests.js'
import type { Session } from '../session.js'
import { PostedResults } from './posted-results.js'
import type { RunUploader } from './run-uploader.js'
import { keptPasses, withoutSkipsOf, withoutSkipsOverManualResults } from './skips.js'

/** Whether all results are already recorded, because an earlier execution of this job was interrupted at the end. */
export async function isAlreadyRecorded(
  session: Session,
  { runs }: ExistingRuns,
  selections: RunResults[],
): Promise<boolean> {
  for (const selection of selections) {
    const run = runs.get(selection)
    if (!run) return false
    const posted = new PostedResults(session.client, run.id)
    await posted.read()
    const due = withoutSkipsOf(await keptPasses(session, run, rowsOf(selection)), rowsOf(selection))
    const rows = await withoutSkipsOverManualResults(session, { run, posted }, due)
    if (posted.missing(rows).length) return false
  }
  return selections.some(({ rows }) => rows.length)
}

export async function measureCoverage(session: Session, uploaders: RunUploader[]): Promise<Coverage | undefined> {
  const { client, job } = session
  const gates = job.rules.gates.filter(({ limits }) => limits.some(({ limit }) => limit.key === 'minReported'))
  if (!gates.length) return undefined
  if (gates.some(({ priorities }) => priorities.length)) {
    const tests = await Promise.all(uploaders.map(({ run }) => listTests(session, run.item)))
    return coverageOf(tests.flat(), session.priorities)
  }
  const coverage = { cases: 0, reported: 0 }
  for (const { run, rows, posted } of uploaders) {
    const now = run.fresh ? undefined : await client.get<Run>(`get_run/${run.item.id}`)
    coverage.cases += testCount(now ?? run.item)
    coverage.reported += now ? testCount(now) - now.untested_count : rows.length - posted.missing(rows).length
  }
  return coverage
}

export function summarizeChanges(uploaders: RunUploader[], { drafts }: Linker): string {
  const sum = (amount: (uploader: RunUploader) => number) => uploaders.reduce((total, each) => total + amount(each), 0)
  const existing = sum(uploader => uploader.alreadyRecorded)
  const added = sum(({ rows, posted }) => rows.length - posted.missing(rows).length) - existing
  const created = drafts.filter(draft => draft.caseId).length
  const changes = [
    created && `created ${count(created, 'case')}`,
    `added ${count(Math.max(0, added), 'result')}`,
    existing && `found ${count(existing, 'result')} of this build already recorded`,
  ]
  return `TestRail: ${list(changes.filter(change => change !== 0))}.`
}

/** Marks the skipped tests whose cases keep their Passed in every run that this job reports them to. */
export function markAlreadyPassed(links: Recording['links'], uploaders: RunUploader[]): void {
  if (!uploaders.some(({ keptPasses }) => keptPasses.size)) return
  const kept = new Set(uploaders.flatMap(({ keptPasses }) => [...keptPasses]))
  for (const { run, keptPasses } of uploaders)
    for (const id of run.selection.caseIds) if (!keptPasses.has(id)) kept.delete(id)
  for (const [{ test }, link] of links) {
    if (test.status === 'skipped' && link.cases.length && link.cases.every(id => kept.has(id)))
      link.alreadyPassed = true
  }
}

/** Sets the test id and the posted status on each link. */
export function linkToResults(links: Recording['links'], uploaders: RunUploader[]): void {
  for (const { rows, posted } of uploaders) {
    for (const row of rows) {
      const testId = posted.resultOf(row)?.test_id
      for (const mapped of testId ? row.tests : []) {
        const link = links.get(mapped)
        // If the cases have their own verdicts, prefer a case with the same status as the test.
        const { status } = (mapped.byCase?.get(row.caseId) ?? mapped).test
        if (!link || (status !== mapped.test.status && link.testId)) continue
        link.testId = testId
        link.postedAs = row.status
      }
    }
  }
}
