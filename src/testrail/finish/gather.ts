import { buildOfOrigin, configurationNames, originKey } from '../../job/identity.js'
import { groupBy } from '../../lib/collections.js'
import { UserError } from '../../lib/errors.js'
import type { BuildRecord, RecordedTest } from '../../model/build-record.js'
import type { Build } from '../../model/build.js'
import type { Problem } from '../../model/problem.js'
import { isFailure } from '../../model/test.js'
import { type Result, STATUS_ID } from '../api.js'
import { hasParcel, readLegacyRecords } from '../legacy/parcels.js'
import { recordsInComments } from '../records/comments.js'
import { attachedRecords, commentedRecords, type StoredRecord } from '../records/list.js'
import { formatName, identityParts, type RecordName } from '../records/name.js'
import { readFooter } from '../results/comment.js'
import { fingerprintIn, isRestored, markFingerprint, originIn } from '../results/fingerprint.js'
import { listShared, type SharedRuns } from '../runs/find-shared.js'
import { isSharedByJobs } from '../runs/naming.js'
import { readRun, type RunContents, testsByStatus } from '../runs/run-contents.js'
import { resolveRunTarget, type RunTarget } from '../runs/run-target.js'
import type { Session } from '../session.js'

/** What the run or plan of a `finish` holds. */
export interface Gathered {
  target: RunTarget
  shared: (SharedRuns & { attached: StoredRecord[] })[]
  contents: RunContents[]
  /** The records of this build's reports, of all attempts. */
  records: BuildRecord[]
  /** The names of all records, of any build. */
  stored: StoredRecord[]
  /** The tests that only people or other tools gave a status. */
  byStatus: RecordedTest[]
  /** Some job, of any build, reports to this run. Its statuses alone then prove nothing. */
  expectsJobs: boolean
  /** The number of results whose job left no record after them. */
  unfinished: number
  /** Records that could not be read. */
  problems: Problem[]
}

/** Reads the job's runs with the records of this build. `local` are the records that earlier steps left on disk. */
export async function gather(session: Session, local: BuildRecord[]): Promise<Gathered> {
  const { build } = session.job
  const target = await resolveRunTarget(session)
  const shared = await withRecordsOfBuild(target)
  const runs = shared.flatMap(each => each.runs)
  const contents = await Promise.all(runs.map(run => readRun(session, run)))
  const results = contents.flatMap(each => each.results)
  const stored = [...shared.flatMap(each => each.attached), ...recordsInComments(results)]
  const legacy = readLegacyRecords(contents)

  const reports = stored.filter(({ kind }) => kind === 'job' || kind === 'shard')
  const isOfBuild = buildFilter(build, [...reports, ...legacy.records.map(record => identityParts(record.build))])
  const problems: Problem[] = []
  const loaded = await Promise.all(reports.filter(isOfBuild).map(name => loadRecord(name, problems)))
  const targets = [
    target.naming.plan,
    ...[...runs, ...shared.flatMap(each => each.plan ?? [])].flatMap(({ id, name }) => [String(id), name]),
  ]
  const isInRuns = ({ runIds }: BuildRecord) => runIds.some(id => runs.some(run => run.id === id))
  const current = [
    // The plan also holds the records of its other runs.
    ...loaded.flatMap(record => (record && (!session.givenRun?.plan_id || isInRuns(record)) ? record : [])),
    ...local.filter(record => isInRuns(record) || targets.includes(record.target)),
  ]
  const released = legacy.records.filter(
    record => isOfBuild(identityParts(record.build)) && !isRepeated(record, current),
  )
  const records = withMarks([...released, ...current], results)

  const builds = new Set([...stored, identityParts(build)].map(({ origin }) => buildOfOrigin(origin)))
  const isOfJob = (result: Result) => builds.has(buildOfOrigin(originIn(result))) || hasParcel(result)
  const isMadeForJobs = shared.some(each => [each.plan, ...each.runs].some(isSharedByJobs))
  return {
    target,
    shared,
    contents,
    records,
    stored,
    byStatus: testsByStatus(contents, isOfJob, build),
    expectsJobs: isMadeForJobs || legacy.records.length > 0 || stored.some(({ kind }) => kind !== 'finish'),
    // The results of a record that cannot be read would count as unfinished too.
    unfinished: problems.length ? 0 : legacy.unfinished + resultsWithoutRecord(results, current, build),
    problems,
  }
}

/** The open runs, and the closed ones in which this build has a record. Without either, the one that was closed last. */
async function withRecordsOfBuild(target: RunTarget): Promise<Gathered['shared']> {
  const { session } = target
  const list = async (closed: boolean) =>
    Promise.all(
      (await listShared(target, closed)).map(async each => ({
        ...each,
        attached: await attachedRecords(session, each.holder),
      })),
    )
  const [open, closed] = await Promise.all([list(false), list(true)])
  const inClosed = await Promise.all(
    closed.map(async ({ attached, holder }) =>
      attached.length ? attached : commentedRecords(session, holder, Infinity),
    ),
  )
  const isOfBuild = buildFilter(session.job.build, [...open.flatMap(each => each.attached), ...inClosed.flat()])
  const found = [...open, ...closed.filter((_, index) => inClosed[index]?.some(isOfBuild))]
  return found.length ? found : closed.slice(0, 1)
}

type BuildParts = Pick<RecordName, 'commit' | 'buildId' | 'order'>

/** Picks the build that `finish` judges. What its own job does not know, such as the build id outside CI, matches the newest. */
function buildFilter(build: Build, candidates: BuildParts[]): (name: BuildParts) => boolean {
  const idOf = (id: string) => identityParts({ ...build, id }).buildId
  const { commit } = identityParts(build)
  const withoutCommit = identityParts({ ...build, commit: '' }).commit
  const ofCommit = (name: BuildParts) => !build.commit || name.commit === commit || name.commit === withoutCommit
  // Under `workflow_run`, the shards belong to the triggering run. Tests in a container may not know the build at all.
  const own = [build.id, ...(build.triggeredBy && build.order ? [String(build.order)] : [])].map(idOf)
  const newest = candidates.filter(ofCommit).sort((a, b) => b.order - a.order)[0]
  if (!build.id)
    return name =>
      ofCommit(name) && name.buildId === newest?.buildId && (Boolean(build.commit) || name.commit === newest.commit)
  const hasOwn = candidates.some(name => ofCommit(name) && own.includes(name.buildId))
  return name =>
    ofCommit(name) && (hasOwn ? own.includes(name.buildId) : name.buildId === idOf('') && name.commit === commit)
}

async function loadRecord(name: StoredRecord, problems: Problem[]): Promise<BuildRecord | undefined> {
  try {
    return await name.load()
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    const message = `The build record ${formatName(name)} ${error.message}. Run finish again, or delete the file in TestRail and run its job again.`
    problems.push({ level: 'error', kind: 'missing', message })
    return undefined
  }
}

/** Release 1.0 did not record the step or the check name, so a later attempt is recognized by the rest. */
function isRepeated({ build }: BuildRecord, current: BuildRecord[]): boolean {
  const keyOf = (each: Build) =>
    JSON.stringify([each.job, each.matrix, each.environment, configurationNames(each), each.shard])
  return current.some(other => keyOf(other.build) === keyOf(build) && other.build.attempt > build.attempt)
}

/** Counts the results of this build that came after their job's last record: the job was killed, or is still running. */
function resultsWithoutRecord(results: Result[], records: BuildRecord[], build: Build): number {
  const covered = new Map<string, number>()
  for (const record of records) {
    const origin = originKey(record.build)
    // A record that was left on disk before the upload covers whatever arrived of it.
    covered.set(origin, Math.max(covered.get(origin) ?? 0, record.isUploaded ? record.lastResultId : Infinity))
  }
  const builds = new Set([originKey(build), ...covered.keys()].map(buildOfOrigin))
  return results.filter(result => {
    const origin = originIn(result)
    const isLater = builds.has(buildOfOrigin(origin)) && result.id > (covered.get(origin) ?? 0)
    return result.status_id && isLater && !isRestored(result)
  }).length
}

/** Applies what `analyze` has said of the failures since they were recorded. */
function withMarks(records: BuildRecord[], results: Result[]): BuildRecord[] {
  const byFingerprint = new Map(results.map(result => [fingerprintIn(result.comment), result]))
  const marked = results.flatMap(result => {
    const mark = result.status_id !== STATUS_ID.passed && byFingerprint.get(markFingerprint(result))
    return mark ? { result, known: readFooter(mark).known } : []
  })
  if (!marked.length) return records
  const byTest = groupBy(marked, ({ result }) => result.test_id)
  const oldestFirst = records.toSorted((a, b) => a.lastResultId - b.lastResultId)
  // A result belongs to the first record that its job wrote after it.
  const recordOf = (result: Result) =>
    oldestFirst.filter(
      each =>
        result.id <= each.lastResultId &&
        (each.isLegacy ? hasParcel(result) : originIn(result) === originKey(each.build)),
    )[0]
  return records.map(record => ({
    ...record,
    tests: record.tests.map(recorded => {
      const { test, link } = recorded
      const { known } =
        byTest.get(link?.testId ?? 0)?.find(({ result }) => recordOf(result)?.lastResultId === record.lastResultId) ??
        {}
      if (!known || !isFailure(test) || !test.earlier) return recorded
      return { ...recorded, test: { ...test, earlier: { ...test.earlier, ruled: { ...test.earlier.ruled, known } } } }
    }),
  }))
}
