import { baselineSource } from '../../job/baseline-source.js'
import { groupBy } from '../../lib/collections.js'
import type { BuildRecord } from '../../model/build-record.js'
import { RECENT_BUILDS, summarizeBuild, unsteadyTestsOf } from '../../model/build-summary.js'
import { type Build, shortSha } from '../../model/build.js'
import type { Baseline, History, UnsteadyTests } from '../../model/history.js'
import type { MappedTest } from '../../model/mapping.js'
import { testRailUrl } from '../../model/recording.js'
import { costsTests } from '../../model/safeguard.js'
import { legacyHistory } from '../legacy/history.js'
import type { Holder, StoredRecord } from '../records/list.js'
import { latestOfEachJob, sharedTestsWith } from '../records/merge.js'
import { buildOfName, identityParts } from '../records/name.js'
import type { RecordPlace } from '../records/store.js'
import type { Session } from '../session.js'
import { type FoundBuild, RecordSearch } from './record-search.js'
import { pastTests, runAsBaseline } from './run-baseline.js'

/** The job that looks for its baseline. */
export interface HistoryQuery {
  command: 'report' | 'finish'
  tests: MappedTest[]
  configIds: number[]
  suiteIds: number[]
  /** Absent in a dry run, and if the job has no run. */
  place?: RecordPlace
}

/** Each needs a download. */
const MAX_UNUSABLE_BUILDS = 5

/** Reads the baseline that the settings name, unless it is off or a file. `earlierBuilds` is for this job's record. */
export async function readHistory(
  session: Session,
  query: HistoryQuery,
): Promise<{ history?: History; earlierBuilds: UnsteadyTests[] }> {
  const { build } = session.job
  const source = baselineSource(session.job)
  if (source.kind === 'run')
    return { history: { baseline: await runAsBaseline(session, source.id) }, earlierBuilds: [] }
  if (source.kind !== 'branch') return { earlierBuilds: [] }

  const { branch, named } = source
  const isOwnBranch = branch === build.branch
  const legacy = legacyHistory(session, { ...query, branch, named })
  const search = new RecordSearch(session, branch)
  await search.start(query.place, legacy.hasEnough)

  const own = identityParts(build)
  const kind = query.command === 'finish' ? 'finish' : 'job'
  const isOtherBuild = (name: StoredRecord) =>
    name.kind === kind && (name.use === 'b' || (named && name.use === 'p')) && buildOfName(name) !== buildOfName(own)
  // Compared with itself, a commit that failed would pass when it is built again.
  const isOtherCommit = (name: StoredRecord) =>
    isOtherBuild(name) && !(isOwnBranch && build.commit && name.commit === own.commit)
  // When an old build is run again, the later builds of its branch are not its past.
  const before = isOwnBranch ? own.order : Infinity
  const find = (accepts: typeof isOtherBuild) =>
    newestUsable(session, query, unusable =>
      search.newest(name => accepts(name) && !unusable.has(buildOfName(name)), before),
    )

  const previous = await find(isOtherBuild)
  const isSameCommit = previous && isOwnBranch && build.commit && previous.record.build.commit === build.commit
  const compared = isSameCommit ? await find(isOtherCommit) : previous
  const stamps = compared ? undefined : await legacy.read(search.listed)
  const baseline = compared ? toBaseline(session, compared) : stamps?.baseline
  const last = previous && (previous === compared && baseline ? baseline : toBaseline(session, previous))
  const builds = (last ? [unsteadyTestsOf(last), ...previous.record.earlierBuilds] : (stamps?.builds ?? [])).slice(
    0,
    RECENT_BUILDS,
  )

  const reason = `TestRail has no complete earlier run of this job${branch && ` on ${branch}`}.`
  return {
    history: baseline ? { baseline, recent: { branch, builds } } : { reason },
    earlierBuilds: isOwnBranch ? builds : [],
  }
}

interface Past {
  record: BuildRecord
  holder: Holder
}

/** Passes over a build of other suites. A record that cannot be read ends the search: an older one would hide failures. */
async function newestUsable(
  session: Session,
  query: HistoryQuery,
  newest: (unusable: Set<string>) => Promise<FoundBuild | undefined>,
): Promise<Past | undefined> {
  for (const unusable = new Set<string>(); unusable.size < MAX_UNUSABLE_BUILDS;) {
    const found = await newest(unusable)
    if (!found?.records[0]) return undefined
    const record = await recordOfSameTests(found.records, query, session.job.build)
    const { suiteIds } = query
    if (record && (!suiteIds.length || record.suiteIds.some(id => suiteIds.includes(id))))
      return { record, holder: found.holder }
    unusable.add(buildOfName(found.records[0]))
  }
  return undefined
}

/**
 * A job can report several times, and GitHub numbers a step anew when another is inserted before it. So of the job's
 * reports in one build, this takes the one of the same step, or the one with the most tests in common.
 */
async function recordOfSameTests(
  stored: StoredRecord[],
  { tests }: HistoryQuery,
  build: Build,
): Promise<BuildRecord | undefined> {
  const shared = sharedTestsWith(tests)
  const best = async (names: StoredRecord[]) => {
    const records = await Promise.all(names.filter(({ kind }) => kind !== 'start').map(name => name.load()))
    const reports = [...groupBy(records, ({ files }) => files).values()].flatMap(latestOfEachJob)
    const complete = reports.filter(({ problems }) => !problems.some(costsTests))
    return complete.map(record => ({ record, shared: shared(record) })).sort((a, b) => b.shared - a.shared)[0]
  }
  const { step } = identityParts(build)
  const ofStep = await best(stored.filter(name => name.step === step))
  if (ofStep?.shared) return ofStep.record
  const ofOthers = await best(stored.filter(name => name.step !== step))
  return ofOthers?.shared ? ofOthers.record : ofStep?.record
}

function toBaseline(session: Session, { record, holder }: Past): Baseline {
  const { build } = record
  const tests = pastTests(record.tests, session.priorities)
  const name = [build.branch, shortSha(build)].filter(Boolean).join(' @ ') || `R${holder.id}`
  const url = testRailUrl(session.client.base, `${holder.kind}s`, holder.id)
  return { name, url, ...summarizeBuild(tests, true), tests, hasVariants: true }
}
