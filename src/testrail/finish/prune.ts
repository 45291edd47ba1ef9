import { groupBy } from '../../lib/collections.js'
import { count, list } from '../../lib/text/words.js'
import { SIGNATURE } from '../../model/stored-text.js'
import { type Result, type Run, type RunTest, testCount } from '../api.js'
import { hasParcel } from '../legacy/parcels.js'
import { recordsInComments } from '../records/comments.js'
import { readFooter } from '../results/comment.js'
import { fingerprintIn } from '../results/fingerprint.js'
import { hasChosenCases } from '../runs/naming.js'
import type { RunContents } from '../runs/run-contents.js'
import { getRun, listTests, select } from '../runs/run-tests.js'
import type { Session } from '../session.js'

/**
 * The tests that `finish` removes. `ran` are the cases of tests that ran: a case that several tests share shows a skip
 * if only one was skipped.
 */
export function testsToPrune({ job }: Session, { run, tests, results }: RunContents, ran: Set<number>): RunTest[] {
  // Jobs add only cases that get a result. So once a run has a selection, its untested cases are a person's choice.
  const isUnchosen = run.include_all && run.description?.includes(SIGNATURE) && !hasChosenCases(run)
  const mode = job.settings.prune ?? (isUnchosen ? 'untested' : 'off')
  if (mode === 'off' || run.is_completed) return []

  const byTest = groupBy(results, result => result.test_id)
  const unneeded = tests.filter(({ id, case_id, assignedto_id }) => {
    const own = byTest.get(id) ?? []
    if ((own.length && ran.has(case_id)) || (assignedto_id && assignedto_id !== run.assignedto_id)) return false
    return own.every(result => isStartRecord(result) || (mode === 'skipped' && isOwnSkip(result)))
  })
  return unneeded.length < tests.length ? unneeded : []
}

/** Completes "Remove …". */
export function describePruning({ id }: Run, tests: RunTest[]): string {
  return `${count(tests.length, 'case')} that did not run from R${id}: ${list(tests.map(test => `C${test.case_id}`))}.`
}

/** Removes the cases that have no result, and says which. */
export async function prune(session: Session, contents: RunContents, ran: Set<number>): Promise<void> {
  const { client, job, problems } = session
  const { run, tests, results } = contents
  let removed = testsToPrune(session, contents, ran)
  if (!removed.length) return

  const newestId = results.reduce((most, { id }) => Math.max(most, id), 0)
  const reachedKnown = (soFar: Result[]) => soFar.some(({ id }) => id === newestId)
  const remove = async () => {
    // Removing a case deletes its results and comments, so look for any that came after the run was read.
    const [now, latest] = await Promise.all([
      getRun(session, run),
      client.list<Result>(`get_results_for_run/${run.id}`, {}, { inOrder: true, stopWhen: reachedKnown }),
    ])
    const added = latest.filter(({ id }) => id > newestId)
    if (added.some(result => result.status_id)) {
      const message = `The run R${run.id} was not pruned: a job is still adding to it. Run finish after all shards and stages.`
      problems.add({ level: 'warning', message })
      return false
    }
    const isSelectedNow = run.include_all && !now.include_all
    const present = now.include_all && testCount(now) === tests.length ? tests : await listTests(session, now)
    const commented = new Set(added.map(result => result.test_id))
    removed = removed.filter(({ id }) => !commented.has(id))
    const ids = new Set(removed.map(({ id }) => id))
    const kept = present.filter(({ id }) => !ids.has(id)).map(test => test.case_id)
    // An earlier attempt may have succeeded.
    if (kept.length === present.length) return removed.length > 0
    if (isSelectedNow && !job.settings.prune) return false
    await select(session, now, kept)
    return true
  }
  if (await problems.unlessRefused(`The run R${run.id} was not pruned`, () => client.writeOnce(remove)))
    job.log.info(`TestRail: removed ${describePruning(run, removed)}`)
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
