import { baselineSource } from '../../job/baseline-source.js'
import { isBranchBuild, orderOf } from '../../job/identity.js'
import { UserError } from '../../lib/errors.js'
import type { BuildRecord } from '../../model/build-record.js'
import { RECENT_BUILDS, summarizeBuild, unsteadyTestsOf } from '../../model/build-summary.js'
import { shortSha } from '../../model/build.js'
import type { Baseline, History, UnsteadyTests } from '../../model/history.js'
import type { MappedTest } from '../../model/mapping.js'
import { testRailUrl } from '../../model/recording.js'
import { costsTests } from '../../model/safeguard.js'
import type { Plan, Run } from '../api.js'
import { RejectedError, RetryableError } from '../client/errors.js'
import { legacyHistory } from '../legacy/history.js'
import type { Holder, StoredRecord } from '../records/list.js'
import { buildOfName, identityParts } from '../records/name.js'
import type { RecordPlace } from '../records/store.js'
import { withOrder } from '../runs/run-key.js'
import type { Session } from '../session.js'
import { recordSearchOf } from './latest-record.js'
import { RecordSearch, type Wanted } from './record-search.js'
import { pastTests, runAsBaseline } from './run-baseline.js'
import { sameReport } from './same-report.js'

/** The job that looks for its baseline. */
export interface HistoryQuery {
  command: 'report' | 'finish'
  tests: MappedTest[]
  configIds: number[]
  suiteIds: number[]
  /** Absent in a dry run, and if the job has no run. */
  place?: RecordPlace
}

interface Context extends HistoryQuery {
  session: Session
  search: RecordSearch
}

interface Past {
  record: BuildRecord
  baseline: Baseline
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
  // Compared with its own branch, a pull request would pass with the failures that it brought.
  if (build.pullRequest && !build.baseBranch && !source.named) {
    const reason = 'The base branch of this pull request is not known. Set baseline to its name.'
    return { history: { reason }, earlierBuilds: [] }
  }

  const context = { ...query, session, search: recordSearchOf(session, query.tests.length) }
  const isOwnBranch = source.branch === build.branch && source.branch !== build.baseBranch
  let history: History | undefined
  try {
    await context.search.start(query.place)
    history = await historyOfBranch(context, { ...source, isOwnBranch })
    const { place } = query
    if (place && !place.isClosed && isBranchBuild(build) && context.search.isOvertaken(place.holder)) {
      await renewRunKey(session, place.holder)
    }
    return { history, earlierBuilds: isOwnBranch ? (history.recent?.builds ?? []) : await ownEarlierBuilds(context) }
  } catch (error) {
    if (!(error instanceof UserError || error instanceof RejectedError || error instanceof RetryableError)) throw error
    if (history) return { history, earlierBuilds: [] }
    // An older build could hide failures, so there is no baseline.
    const reason = `The baseline could not be read. ${error.message}.`
    session.problems.add({ level: 'warning', message: `${reason} Every failure counts as new.` })
    return { history: { reason, isUnknown: true }, earlierBuilds: [] }
  }
}

/** A branch that was reset builds an older commit again, in that commit's run. The run is then the branch's newest. */
async function renewRunKey({ client, job }: Session, { kind, id }: Holder): Promise<void> {
  await client.writeOnce(async () => {
    const { description, milestone_id } = await client.get<Run | Plan>(`get_${kind}/${id}`)
    if (!description) return
    const body = { description: withOrder(description, orderOf(job.build)), milestone_id: milestone_id ?? undefined }
    await client.post(`update_${kind}/${id}`, body)
  })
}

async function historyOfBranch(
  context: Context,
  source: { branch: string; named: boolean; isOwnBranch: boolean },
): Promise<History> {
  const { session, search } = context
  const { build } = session.job
  const { branch, named, isOwnBranch } = source
  const own = identityParts(build)
  const legacy = legacyHistory(session, { ...context, ...source })
  // When an old build is run again, the later builds of its branch are not its past.
  const wanted = { branch, before: isOwnBranch ? own.order : Infinity, hasEnough: legacy.hasEnough }
  const find = async (accepts: Wanted['accepts'], before = wanted.before) => {
    const withUse = (use: StoredRecord['use']) =>
      newestUsable(context, { ...wanted, before, accepts: name => name.use === use && accepts(name) })
    // `baseline` can name a tag, or a branch that is only built for its pull request.
    return (await withUse('b')) ?? (named && !search.isIncomplete ? withUse('p') : undefined)
  }

  const previous = await find(() => true)
  // Compared with itself or with a later commit, a commit that failed would pass when it is built again.
  const first = isOwnBranch ? await search.firstOrderOfCommit() : own.order
  const isRepeat = first < own.order || (isOwnBranch && build.commit && previous?.record.build.commit === build.commit)
  const compared = isRepeat ? await find(name => name.commit !== own.commit, first) : previous
  const stamps = search.isIncomplete ? undefined : await legacy.read(search.runs.listed, compared?.record.build)
  const baseline = stamps?.baseline ?? compared?.baseline
  const builds = previous && !(stamps && compared) ? buildsUpTo(previous) : (stamps?.builds ?? [])

  const where = `of this job${branch && ` on ${branch}`}`
  const reason = search.isIncomplete
    ? `The search ended before it found the last run ${where}, because many other runs are newer.`
    : `TestRail has no complete earlier run ${where}.`
  return {
    ...(baseline ? { baseline } : { reason, isUnknown: search.isIncomplete }),
    recent: { branch, builds: builds.slice(0, RECENT_BUILDS) },
  }
}

/** A branch with an open pull request is compared with another, and still is the base of its own pull requests. */
async function ownEarlierBuilds(context: Context): Promise<UnsteadyTests[]> {
  const { build } = context.session.job
  if (!isBranchBuild(build) || build.isTag || build.event === 'merge_group') return []
  const wanted = { branch: build.branch, before: identityParts(build).order, hasEnough: () => true }
  const previous = await newestUsable(context, { ...wanted, accepts: name => name.use === 'b' })
  return previous ? buildsUpTo(previous) : []
}

function buildsUpTo({ record, baseline }: Past): UnsteadyTests[] {
  return [unsteadyTestsOf(baseline), ...record.earlierBuilds].slice(0, RECENT_BUILDS)
}

/** Passes over builds of other suites, and prefers one that has some of this job's tests. */
async function newestUsable(context: Context, wanted: Wanted): Promise<Past | undefined> {
  const { session, search, command, tests, suiteIds } = context
  const kind = command === 'finish' ? 'finish' : 'job'
  const caseIds = new Set(tests.flatMap(({ mapping }) => mapping.caseIds))
  const skipped = new Set([buildOfName(identityParts(session.job.build))])
  const accepts = (name: StoredRecord) => !skipped.has(buildOfName(name)) && wanted.accepts(name)
  let unrelated: Past | undefined
  while (skipped.size <= MAX_UNUSABLE_BUILDS) {
    const found = await search.newest({ ...wanted, kind, accepts })
    if (!found) break
    skipped.add(buildOfName(found.latest))
    const report = await sameReport(found.records, tests, session.job).catch((error: unknown) => {
      if (!(error instanceof UserError)) throw error
      throw new UserError(`The build record in ${found.holder.kind} ${found.holder.id} ${error.message}`)
    })
    if (!report || report.record.problems.some(costsTests)) continue
    const { record, shared } = report
    if (suiteIds.length && !record.suiteIds.some(id => suiteIds.includes(id))) continue
    const past = { record, baseline: toBaseline(context, record, found.holder) }
    if (shared || record.tests.some(({ link }) => link?.cases.some(id => caseIds.has(id)))) return past
    unrelated ??= past
  }
  return unrelated
}

function toBaseline({ session, command, tests: present }: Context, record: BuildRecord, holder: Holder): Baseline {
  const { build } = record
  const tests = pastTests(record.tests, session.priorities)
  // A record also gives its tests the configuration of the run that `run-id` names, which a report's tests do not have.
  const ofRun = command === 'report' && session.givenRun?.config
  if (ofRun && !present.some(({ mapping }) => mapping.configurations)) {
    for (const test of tests) if (test.configuration === ofRun) test.configuration = undefined
  }
  const name = [build.branch, shortSha(build)].filter(Boolean).join(' @ ') || `R${holder.id}`
  const url = testRailUrl(session.client.base, `${holder.kind}s`, holder.id)
  return { name, url, ...summarizeBuild(tests, true), tests, hasVariants: true }
}
