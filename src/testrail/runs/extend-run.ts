import { jobLabel, originKey } from '../../job/identity.js'
import { UserError } from '../../lib/errors.js'
import { count, list } from '../../lib/text/words.js'
import type { BuildRecord } from '../../model/build-record.js'
import { type Run, type RunTest, STATUS_ID } from '../api.js'
import { attachedRecords, holderOf } from '../records/list.js'
import { footerOf } from '../results/comment.js'
import { restoredFingerprint } from '../results/fingerprint.js'
import { PostedResults } from '../results/posted-results.js'
import { Poster } from '../results/poster.js'
import { requiredResultFields, type ResultRow } from '../results/rows.js'
import type { Session } from '../session.js'
import { addCases, type Addition } from './run-tests.js'

/** More jobs than this do not end during one request. */
const MAX_RECORDS = 20

/**
 * Adds cases to a run. If that was slow, it may have deleted the results of a job that added its own cases meanwhile
 * and has ended. Their statuses are then restored from that job's build record.
 */
export async function extendRun(session: Session, run: Run, caseIds: number[]): Promise<Addition> {
  const started = Date.now()
  const addition = await addCases(session, run, caseIds)
  // After a quick write, the other job is still waiting, and sends its results again itself.
  if (!addition.replaced || Date.now() - started < session.client.otherJobsWaitMs) return addition

  const inRun = new Set(addition.tests.map(test => test.case_id))
  const dropped = (await recordsSince(session, run, addition.replaced.updated_on ?? 0)).flatMap(record =>
    (record.results ?? [])
      .filter(({ runId, caseId }) => runId === run.id && !inRun.has(caseId))
      .map(result => ({ ...result, record })),
  )
  if (!dropped.length) return addition

  const ids = [...new Set(dropped.map(({ caseId }) => caseId))]
  const restore = async () => {
    const { tests } = await extendRun(session, run, ids)
    await postStatuses(session, run, tests, dropped)
    return tests
  }
  const lost = `Another job's results were removed from R${run.id} and not restored. Run it again for ${caseList(ids)}`
  return { ...addition, tests: (await session.problems.unlessRefused(lost, restore)) ?? addition.tests }
}

/** Oldest first. */
async function recordsSince(session: Session, run: Run, since: number): Promise<BuildRecord[]> {
  const stored = (await attachedRecords(session, holderOf(run)))
    .filter(({ kind, createdOn }) => (kind === 'job' || kind === 'shard') && createdOn >= since)
    .sort((a, b) => a.createdOn - b.createdOn)
  const unlessUnreadable = (error: unknown) => {
    if (!(error instanceof UserError)) throw error
    return []
  }
  return (await Promise.all(stored.slice(-MAX_RECORDS).map(each => each.load().catch(unlessUnreadable)))).flat()
}

async function postStatuses(
  session: Session,
  run: Run,
  tests: RunTest[],
  dropped: { caseId: number; statusId: number; record: BuildRecord }[],
): Promise<void> {
  const required = await requiredResultFields(session)
  const latest = new Map(dropped.map(result => [result.caseId, result]))
  const rows = tests.flatMap(({ id, case_id, status_id }): ResultRow[] => {
    const result = latest.get(case_id)
    if (!result || status_id !== STATUS_ID.untested) return []
    const { build } = result.record
    const fingerprint = restoredFingerprint(originKey(build), id)
    const comment = session.text.write([
      { kind: 'text', text: 'This status was restored from a build record, after another job removed the result.' },
      { kind: 'link', label: 'Build', text: jobLabel(build), url: build.url },
      footerOf([fingerprint]),
    ])
    const body = { ...required, case_id, status_id: result.statusId, comment }
    return [{ caseId: case_id, tests: [], fingerprint, body, attachments: [] }]
  })
  if (!rows.length) return
  const posted = new PostedResults(session.client, run.id)
  await new Poster(session, posted, batch => Promise.resolve(batch)).post(rows)
  const outcome = posted.missing(rows).length
    ? 'Not all statuses could be restored.'
    : 'The statuses were restored from its build record, without comments and files.'
  session.problems.notSent(
    `A slow request that added cases to R${run.id} removed ${count(rows.length, 'result')} of another job: ` +
      `${caseList(rows.map(row => row.caseId))}. ${outcome} Run that job again to add its full results. ` +
      'To prevent this, create the run with start, or include all cases in it.',
  )
}

function caseList(ids: number[]): string {
  return list(ids.map(id => `C${id}`))
}
