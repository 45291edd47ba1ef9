import { groupBy } from '../../lib/collections.js'
import type { BuildRecord } from '../../model/build-record.js'
import type { Build } from '../../model/build.js'
import type { Recording } from '../../model/recording.js'
import { costsTests } from '../../model/safeguard.js'
import type { StoredRecord } from '../records/list.js'
import { buildOfName, identityParts } from '../records/name.js'
import { type RecordPlace, storeRecord } from '../records/store.js'
import { verdictAllowsClosing } from '../runs/close-if-passed.js'
import { closeRunOrPlan } from '../runs/open-runs.js'
import type { Session } from '../session.js'
import type { Gathered } from './gather.js'
import { describePruning, prune, testsToPrune } from './prune.js'

/** GitHub ends a job after six hours, so a build that was silent for longer is over. */
const MAX_SILENCE_SECONDS = 6 * 3600

/**
 * Stores the record of `finish`. If nothing is missing, it prunes the runs first, and closes them on request. A dry run
 * only returns these changes.
 */
export async function conclude(
  session: Session,
  gathered: Gathered,
  { record, recording }: { record: BuildRecord; recording: Recording },
  place: RecordPlace,
): Promise<string[] | undefined> {
  const { job, problems } = session
  const isComplete = !record.problems.some(costsTests) && record.tests.length > 0
  const isBusy = isUsedByAnotherBuild(gathered.stored, job.build)
  const mayChange = isComplete && record.isUploaded && !isBusy
  const ran = new Set(record.tests.flatMap(({ test, link }) => (test.status === 'skipped' ? [] : (link?.cases ?? []))))
  if (job.settings.dryRun) return mayChange ? plannedChanges(session, gathered, recording, ran) : []
  if (mayChange) await Promise.all(gathered.contents.map(each => prune(session, each, ran)))
  await storeRecord(session, record, place)
  if (!job.settings.close || !isComplete || !verdictAllowsClosing(session, recording)) return

  if (mayChange) {
    for (const { plan, runs } of gathered.shared) await closeRunOrPlan(session, plan ?? runs[0])
  } else if (isBusy) {
    const message =
      'close: the run stays open, because another build is still adding to it. The finish of that build closes it.'
    problems.add({ level: 'notice', message })
  } else {
    problems.notSent('close: the run stays open, so that the missing results can still be sent.')
  }
}

function plannedChanges(
  session: Session,
  { contents, shared }: Gathered,
  recording: Recording,
  ran: Set<number>,
): string[] {
  const pruning = contents.flatMap(each => {
    const tests = testsToPrune(session, each, ran)
    return tests.length ? `Remove ${describePruning(each.run, tests)}` : []
  })
  const closes = session.job.settings.close && verdictAllowsClosing(session, recording)
  const closing = closes ? shared.map(({ holder }) => `Close the ${holder.kind}.`) : []
  return [...pruning, ...new Set(closing)]
}

/** Two builds of one commit share a run. Closing it would lose the results that the other has yet to send. */
function isUsedByAnotherBuild(stored: StoredRecord[], build: Build): boolean {
  const own = identityParts(build)
  const isOwn = (name: StoredRecord) => buildOfName(name) === buildOfName(own)
  // A run that one pipeline starts and another finishes has a `start` that no `finish` follows.
  const hasOwnStart = stored.some(name => isOwn(name) && name.kind === 'start')
  const others = groupBy(
    stored.filter(name => build.id && name.commit === own.commit && !isOwn(name)),
    buildOfName,
  )
  return [...others.values()].some(
    names =>
      names.some(({ kind }) => kind === 'shard' || (kind === 'start' && hasOwnStart)) &&
      !names.some(({ kind }) => kind === 'finish') &&
      names.some(({ createdOn }) => createdOn > Date.now() / 1000 - MAX_SILENCE_SECONDS),
  )
}
