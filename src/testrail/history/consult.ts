import { baselineSource } from '../../job/baseline-source.js'
import { UserError } from '../../lib/errors.js'
import { summarizeBuild } from '../../model/build-summary.js'
import type { Baseline } from '../../model/history.js'
import type { MappedTest } from '../../model/mapping.js'
import type { Recording } from '../../model/recording.js'
import type { ReportedTest } from '../../model/report.js'
import { isFailure } from '../../model/test.js'
import type { Plan, Run } from '../api.js'
import { pageOf } from '../pages.js'
import type { Session } from '../session.js'
import { readRun, recordedTests, toLink } from '../runs/run-contents.js'
import { findPastBuilds, type PastBuild } from './past-builds.js'
import { leaveStamp } from './stamp-run.js'
import { isSameBuild, newStamp, seriesOf } from '../legacy/stamps.js'

/** How many of the base branch's builds a test's record reaches back. */
const RECENT_BUILDS = 20

export interface Recorded {
  tests: MappedTest[]
  /** Gets the `history`, so that it is kept though the stamp fails. */
  recording: Pick<Recording, 'testrail' | 'links' | 'history'>
  configIds: number[]
  /** Given apart from the runs, which a dry run does not have. */
  suiteIds?: number[]
  runs: Run[]
  plan?: Plan
  /** Every result has arrived, so later builds may compare themselves with this one. */
  complete: boolean
  /** No other job has had time to write to the run's description. */
  fresh?: boolean
}

/** Looks up how the base branch fared, and leaves this build's outline for those to come. */
export async function consultHistory(session: Session, recorded: Recorded): Promise<void> {
  const { job } = session
  const { recording, runs, configIds } = recorded
  const source = baselineSource(job)
  const leavesStamp = recorded.complete && !job.settings.dryRun
  if (source.kind === 'run') recording.history = { baseline: await runAsBaseline(session, source.id) }
  if (source.kind !== 'branch' && !leavesStamp) return

  const tests = recorded.tests.map(mapped => {
    const { cases = [], unmapped = false } = recording.links.get(mapped) ?? {}
    const { quarantined, known } = mapped.mapping
    return { ...mapped.test, cases, unmapped, quarantined, known, priority: null }
  })
  const place = {
    series: seriesOf(job, configIds),
    suites: [...new Set(recorded.suiteIds ?? runs.map(run => run.suite_id))],
    runs: runs.map(run => run.id),
  }
  const own = newStamp(job, place, summarizeBuild(tests))
  let listed

  if (source.kind === 'branch') {
    const { branch, named } = source
    const fits = ({ stamp }: PastBuild) =>
      stamp.series === own.series &&
      stamp.branch === branch &&
      (named || !stamp.pullRequest) &&
      (!own.suites.length || stamp.suites.some(id => own.suites.includes(id))) &&
      !isSameBuild(stamp, own) &&
      // When an old build of a branch is run again, later ones are not its past.
      (branch !== own.branch || (stamp.runs[0] ?? 0) <= (own.runs[0] || Infinity))
    const hasRecord = tests.some(test => isFailure(test) || test.quarantined)
    const past = await findPastBuilds(session, fits, hasRecord ? RECENT_BUILDS : 1)
    listed = past.listed
    const [latest] = past.builds
    const builds = past.builds.slice(0, RECENT_BUILDS).map(({ stamp }) => stamp)
    const reason = `TestRail has no complete earlier run of this job${branch && ` on ${branch}`}.`
    recording.history = latest
      ? { baseline: await stampAsBaseline(session, latest), recent: { branch, builds } }
      : { reason }
  }
  if (leavesStamp) await leaveStamp(session, own, { ...recorded, listed })
}

async function stampAsBaseline(session: Session, { stamp, holder }: PastBuild): Promise<Baseline> {
  const { url } = pageOf(session, holder.kind, holder.item)
  const name = [stamp.branch, stamp.commit.slice(0, 7)].filter(Boolean).join(' @ ') || holder.item.name
  const isScoped = session.job.rules.gates.some(
    ({ limits, priorities, where }) => (where ?? priorities.length) && limits.some(({ limit }) => limit.comparesTotals),
  )
  if (!isScoped && !stamp.cut) return { ...stamp, name, url }
  const tests = await testsOfRuns(
    session,
    (await Promise.all(stamp.runs.map(id => session.client.find<Run>(`get_run/${id}`)))).flatMap(run => run ?? []),
    stamp.commit,
  )
  const failing = stamp.cut ? [...stamp.failing, ...summarizeBuild(tests).failing] : stamp.failing
  return { ...stamp, failing, name, url, tests, byCase: true }
}

async function runAsBaseline(session: Session, id: number): Promise<Baseline> {
  const run = await session.client.find<Run>(`get_run/${id}`)
  if (!run)
    throw new UserError(`baseline: TestRail shows this user no run ${id}. Give a run's id, a branch or a report.json.`)
  const tests = await testsOfRuns(session, [run], '')
  return { ...summarizeBuild(tests), name: run.name, url: pageOf(session, 'runs', run).url, tests, byCase: true }
}

async function testsOfRuns(session: Session, runs: Run[], commit: string): Promise<ReportedTest[]> {
  const contents = await Promise.all(runs.map(run => readRun(session, run)))
  return recordedTests(contents, { ...session.job.build, id: '', commit }, true).tests.map(recorded => {
    const { priority = null, ...link } = toLink(recorded, session)
    const { test } = recorded
    return { ...test, ...link, priority, quarantined: Boolean(test.earlier?.ruled?.quarantined) }
  })
}
