import { groupBy } from '../../lib/collections.js'
import { SIGNATURE } from '../../model/stored-text.js'
import { type Result, type Run, STATUS_ID, testCount } from '../api.js'
import { hasParcel } from '../legacy/parcels.js'
import { recordsInComments } from '../records/comments.js'
import { readFooter } from '../results/comment.js'
import { fingerprintIn } from '../results/fingerprint.js'
import { hasChosenCases } from '../runs/naming.js'
import type { RunContents } from '../runs/run-contents.js'
import { select } from '../runs/run-tests.js'
import type { Session } from '../session.js'

/**
 * Removes the cases that have no result. Unless `prune` is set, it leaves a run that people made or whose cases were
 * chosen. `ran` are the cases of tests that ran: a case that several tests share shows a skip if only one was skipped.
 */
export async function prune(session: Session, { run, tests, results }: RunContents, ran: Set<number>): Promise<void> {
  const { client, job, problems } = session
  const mode = job.settings.prune ?? (run.description?.includes(SIGNATURE) && !hasChosenCases(run) ? 'untested' : 'off')
  if (mode === 'off' || run.is_completed) return

  const byTest = groupBy(results, result => result.test_id)
  const isUnneeded = (own: Result[] = []) =>
    own.every(result => isStartRecord(result) || (mode === 'skipped' && isOwnSkip(result)))
  const kept = tests.filter(test => !isUnneeded(byTest.get(test.id)) || (byTest.has(test.id) && ran.has(test.case_id)))
  if (kept.length === tests.length || !kept.length) return

  const tested = tests.filter(test => test.status_id !== STATUS_ID.untested).length
  await client.writeOnce(async () => {
    const now = await client.get<Run>(`get_run/${run.id}`)
    // Dropping a case deletes its results, so none may have come since they were read.
    if (testCount(now) - now.untested_count <= tested) {
      return select(
        session,
        run,
        kept.map(test => test.case_id),
      )
    }
    problems.add({
      level: 'warning',
      message: `The run R${run.id} was not pruned: a job is still adding to it. Run finish after all shards and stages.`,
    })
  })
}

/** `start` has to put its comment on a case before anyone knows whether that case will be tested. */
function isStartRecord(result: Result): boolean {
  return recordsInComments([result])[0]?.kind === 'start'
}

/** A result of release 1.0 stays, because its parcel is the only record of its test. */
function isOwnSkip(result: Result): boolean {
  return (
    Boolean(result.status_id && fingerprintIn(result.comment)) &&
    readFooter(result).status === 'skipped' &&
    !hasParcel(result)
  )
}
