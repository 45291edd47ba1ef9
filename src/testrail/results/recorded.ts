// What the runs hold of this job's results.
import type { Recording } from '../../model/recording.js'
import { count, list } from '../../lib/text/words.js'
import { type Run, testCount } from '../api.js'
import type { Linker } from '../cases/linker.js'
import type { Found } from '../runs/open-runs.js'
import type { Reported } from '../runs/group-by-run.js'
import type { Session } from '../session.js'
import type { Delivery } from './run-uploader.js'
import { Ledger } from './posted-results.js'

/** Whether this very job has been here before, and only its end was lost. */
export async function holdsAll({ client }: Session, { runs }: Found, selections: Reported[]): Promise<boolean> {
  for (const selection of selections) {
    const run = runs.get(selection)
    if (!run) return false
    const ledger = new Ledger(client, run.id)
    await ledger.read()
    if (ledger.missing(selection.rows).length) return false
  }
  return selections.some(({ rows }) => rows.length)
}

export async function measureCoverage({ client }: Session, deliveries: Delivery[]): Promise<Recording['coverage']> {
  const coverage = { cases: 0, reported: 0 }
  for (const { run, rows, ledger } of deliveries) {
    const now = run.fresh ? undefined : await client.get<Run>(`get_run/${run.item.id}`)
    coverage.cases += testCount(now ?? run.item)
    coverage.reported += now ? testCount(now) - now.untested_count : rows.length - ledger.missing(rows).length
  }
  return coverage
}

export function whatChanged(deliveries: Delivery[], { drafts }: Linker): string {
  const sum = (amount: (delivery: Delivery) => number) => deliveries.reduce((total, each) => total + amount(each), 0)
  const there = sum(delivery => delivery.alreadyThere)
  const added = sum(({ rows, ledger }) => rows.length - ledger.missing(rows).length) - there
  const created = drafts.filter(draft => draft.caseId).length
  const changes = [
    created && `created ${count(created, 'case')}`,
    `added ${count(Math.max(0, added), 'result')}`,
    there && `found ${count(there, 'result')} of this build there already`,
  ]
  return `TestRail: ${list(changes.filter(change => change !== 0))}.`
}

/** Tells each link, in place, where its result is and which status it got. */
export function linkToResults(links: Recording['links'], deliveries: Delivery[]): void {
  for (const { rows, ledger } of deliveries) {
    for (const row of rows) {
      const testId = ledger.resultOf(row)?.test_id
      for (const mapped of testId ? row.tests : []) {
        // Of cases with verdicts of their own, one that ended as the test did speaks for it.
        const { status } = (mapped.byCase?.get(row.caseId) ?? mapped).test
        if (status !== mapped.test.status && links.get(mapped)?.testId) continue
        Object.assign(links.get(mapped) ?? {}, { testId, postedAs: row.status })
      }
    }
  }
}
