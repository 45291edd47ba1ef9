import { groupBy } from '../../lib/collections.js'
import { objects, text } from '../../lib/json.js'
import { SIGNATURE } from '../../model/stored-text.js'
import { type Result, type Run, type RunTest, STATUS_ID, testCount } from '../api.js'
import { readFooter } from '../results/comment.js'
import { fingerprintIn } from '../results/fingerprint.js'
import { PostedResults } from '../results/posted-results.js'
import { Poster } from '../results/poster.js'
import { hasChosenCases } from '../runs/naming.js'
import { select } from '../runs/run-tests.js'
import type { Session } from '../session.js'
import { pack, unpack } from '../legacy/parcels.js'
import type { RunContents } from '../runs/run-contents.js'
import { inLots, slip } from '../shared/slips.js'

/** Drops the cases that got no result. A run that people made, or whose cases were chosen, is left as it is, unless `prune` is set. */
export async function prune(session: Session, { run, tests, results }: RunContents): Promise<void> {
  const { client, job, problems } = session
  const mode = job.settings.prune ?? (run.description?.includes(SIGNATURE) && !hasChosenCases(run) ? 'untested' : 'off')
  if (mode === 'off' || run.is_completed) return

  const byTest = groupBy(results, result => result.test_id)
  const isSpare = (own: Result[] = []) => own.every(result => mode === 'skipped' && isOwnSkip(result))
  const kept = tests.filter(test => !isSpare(byTest.get(test.id)))
  if (kept.length === tests.length || !kept.length) return

  if (!(await rememberSkips(session, { run, tests, results }, kept))) return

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

/** Moves the parcels of the cases that go to one that stays, so that a second `finish` judges the same tests. */
async function rememberSkips(
  session: Session,
  { run, tests, results }: RunContents,
  kept: RunTest[],
): Promise<boolean> {
  const staying = new Set(kept)
  const going = new Map(tests.filter(test => !staying.has(test)).map(test => [test.id, test]))
  const skips = results.flatMap(({ test_id, comment }) => {
    const place = going.get(test_id)
    const parcel = place && unpack(comment)
    if (!parcel) return []
    const priority = session.priorities.find(({ id }) => id === place.priority_id)?.name
    return objects(parcel.tests).map(saved => ({
      part: text(parcel.part),
      saved: saved.unmapped ? saved : { ...saved, cases: [place.case_id], ruled: { priority } },
    }))
  })
  const slips = [...groupBy(skips, ({ part }) => part)].flatMap(([part, own]) => {
    const parcelOf = (lot: typeof own) => pack({ part, loose: lot.map(({ saved }) => saved) })
    return inLots(session, own, parcelOf).map(lot => slip(session, kept[0]?.case_id ?? 0, parcelOf(lot)))
  })
  const posted = new PostedResults(session.client, run.id)
  for (const result of results) posted.add(fingerprintIn(result.comment) ?? '', result)
  await new Poster(session, posted, batch => Promise.resolve(batch)).post(posted.missing(slips))
  return !posted.missing(slips).length
}

/** Receipts and loose tests stay: without them, a second `finish` would miss a shard or its tests. */
function isOwnSkip(result: Result): boolean {
  const parcel = unpack(result.comment)
  return (
    Boolean(fingerprintIn(result.comment)) &&
    readFooter(result).status === 'skipped' &&
    objects(parcel?.tests).every(({ status }) => status === 'skipped') &&
    !parcel?.receipt &&
    !parcel?.loose
  )
}
