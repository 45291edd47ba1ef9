import { groupBy } from '../../lib/collections.js'
import { UserError } from '../../lib/errors.js'
import type { PostedRun } from '../../model/build-record.js'
import type { Build } from '../../model/build.js'
import { PAGE_SIZE, type Run, testCount } from '../../testrail/api.js'
import { attachedRecords, holderOf, type StoredRecord } from '../../testrail/records/list.js'
import type { Session } from '../../testrail/session.js'
import type { ListedRun } from './listed-run.js'

/** What one build record says about one run. */
export interface RunRecord extends PostedRun {
  build: Build
  isUploaded: boolean
}

/** Returns a function that gives a run's records. Call it once for each run. The runs of a plan share the downloads. */
export function recordReader(session: Session, runs: ListedRun[]): (run: ListedRun) => Promise<RunRecord[]> {
  const holderKey = (run: Run) => JSON.stringify(holderOf(run))
  const byHolder = groupBy(runs.filter(mayNeedRecords), holderKey)
  const reading = new Map<string, Promise<Map<number, RunRecord[]>>>()
  return async run => {
    const key = holderKey(run)
    const siblings = byHolder.get(key)
    if (!siblings?.includes(run)) return []
    const ofHolder = reading.get(key) ?? readHolder(session, run, siblings)
    reading.set(key, ofHolder)
    const byRun = await ofHolder
    const records = byRun.get(run.id) ?? []
    // Free the memory.
    byRun.delete(run.id)
    return records
  }
}

/** Records save no request for a run whose tests fit on one page, but they can tell its branch. */
function mayNeedRecords(run: ListedRun): boolean {
  return testCount(run) > run.untested_count && (testCount(run) > PAGE_SIZE || !run.branch)
}

async function readHolder(session: Session, run: Run, siblings: Run[]): Promise<Map<number, RunRecord[]>> {
  const ofJobs = await jobRecords(session, run)
  // A plan that is used for months can have so many records that reading the runs is cheaper.
  const pages = siblings.reduce((sum, each) => sum + 2 * Math.ceil(testCount(each) / PAGE_SIZE), 0)
  if (ofJobs.length > pages) return new Map()

  const wanted = new Set(siblings.map(({ id }) => id))
  const records: RunRecord[] = []
  // A loaded record stays in memory with its entry, so the entries are dropped one at a time.
  for (let stored; (stored = ofJobs.shift());) {
    const found = await load(stored)
    if (!found) return new Map()
    records.push(...found.filter(({ id }) => wanted.has(id)))
  }
  return groupBy(records, ({ id }) => id)
}

/** `start` and `finish` post no results of their own. */
async function jobRecords(session: Session, run: Run): Promise<StoredRecord[]> {
  return (await attachedRecords(session, holderOf(run))).filter(({ kind }) => kind === 'job' || kind === 'shard')
}

/** Returns undefined if the record cannot be read. */
async function load(stored: StoredRecord): Promise<RunRecord[] | undefined> {
  try {
    const { postedRuns = [], build, isUploaded } = await stored.load()
    return postedRuns.map(run => ({ ...run, build, isUploaded }))
  } catch (error) {
    if (error instanceof UserError) return undefined
    throw error
  }
}
