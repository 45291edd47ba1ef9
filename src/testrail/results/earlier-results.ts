import { PostedResults } from './posted-results.js'
import type { ResultRow } from './rows.js'
import { isSkip } from './skips.js'

/** Each needs a request. With more, the whole run is read. */
const MAX_SKIPS_TO_LOOK_UP = 25

export interface EarlierExecution {
  /** Something outside the run shows that this job may have posted to it before. */
  isKnown(): Promise<boolean>
}

/**
 * Reads as much of an existing run as it takes to know which rows are posted already. A job posts its first batch before
 * any other, so if that batch's first case has no result of the job, the run has none. In any doubt, it reads them all.
 */
export async function readEarlierResults(
  posted: PostedResults,
  rows: ResultRow[],
  earlier: EarlierExecution | undefined,
): Promise<void> {
  const skips = rows.filter(isSkip)
  if (!earlier || skips.length > MAX_SKIPS_TO_LOOK_UP) return posted.read()
  await posted.readNewest()
  if (!posted.isPartial) return

  // A skip must not replace a person's status, so their cases are needed too.
  const cases = [...rows.filter(row => !isSkip(row)).slice(0, 1), ...skips].map(row => row.caseId)
  const [isKnown, ...isRead] = await Promise.all([earlier.isKnown(), ...cases.map(id => posted.readCase(id))])
  if (isKnown || isRead.includes(false) || rows.some(row => posted.hasTraceOf(row))) await posted.read()
}
