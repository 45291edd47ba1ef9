import { baselineSource } from '../../job/baseline-source.js'
import { UserError } from '../../lib/errors.js'
import type { BuildRecord } from '../../model/build-record.js'
import { RejectedError, RetryableError } from '../client/errors.js'
import { identityParts } from '../records/name.js'
import type { Session } from '../session.js'
import { RecordSearch } from './record-search.js'

/** The search that the job uses for all of its questions, so that it lists and downloads nothing twice. */
export function recordSearchOf(session: Session, ownResults: number): RecordSearch {
  return (session.recordSearch ??= new RecordSearch(session, ownResults))
}

/** This job's newest record on the branch that it is compared with. Undefined if there is none, or it cannot be read. */
export async function latestRecord(session: Session, ownResults: number): Promise<BuildRecord | undefined> {
  const { build } = session.job
  const source = baselineSource(session.job)
  if (source.kind !== 'branch') return undefined
  const search = recordSearchOf(session, ownResults)
  const own = identityParts(build)
  try {
    await search.start(undefined)
    const kind = build.shard ? 'shard' : 'job'
    const found = await search.newest({
      kind,
      branch: source.branch,
      accepts: () => true,
      before: Infinity,
      hasEnough: () => true,
    })
    return await (found?.records.findLast(({ copy }) => copy === own.copy) ?? found?.latest)?.load()
  } catch (error) {
    if (error instanceof UserError || error instanceof RejectedError || error instanceof RetryableError)
      return undefined
    throw error
  }
}
