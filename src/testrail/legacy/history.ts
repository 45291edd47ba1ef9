import { legacySeries } from '../../job/legacy-identity.js'
import { RECENT_BUILDS, summarizeBuild, unsteadyTestsOf } from '../../model/build-summary.js'
import type { Build } from '../../model/build.js'
import type { Baseline, UnsteadyTests } from '../../model/history.js'
import type { Plan, Run } from '../api.js'
import type { HistoryQuery } from '../history/read-history.js'
import type { Listed } from '../history/project-runs.js'
import { testsOfRuns } from '../history/run-baseline.js'
import { pageOf } from '../pages.js'
import { runsOf } from '../runs/plan.js'
import type { Session } from '../session.js'
import { type Stamp, stampsIn } from './stamps.js'

/** The history in the stamps of release 1.0. It is used until the branch has a newer build record of the job. */
export function legacyHistory(
  session: Session,
  query: HistoryQuery & { branch: string; named: boolean; isOwnBranch: boolean },
) {
  const { build } = session.job
  const { branch, named, isOwnBranch, suiteIds } = query
  const series = legacySeries(build, query.configIds)
  const fits = (stamp: Stamp) =>
    stamp.series === series &&
    stamp.branch === branch &&
    (named || !stamp.pullRequest) &&
    (!suiteIds.length || stamp.suites.some(id => suiteIds.includes(id))) &&
    (!isOwnBranch || isEarlier(stamp, build))
  const stampsOf = (item: Run | Plan) => stampsIn(item.description).filter(fits).reverse()

  return {
    hasEnough: (items: (Run | Plan)[]) => items.flatMap(stampsOf).length >= RECENT_BUILDS,

    /** Returns nothing if `recorded`, the last build that has a record, is newer than all stamps. */
    async read(
      listed: Listed[],
      recorded?: Build,
    ): Promise<{ baseline: Baseline; builds: UnsteadyTests[] } | undefined> {
      const inGivenPlan = session.givenPlan ? runsOf(session.givenPlan) : []
      const found = [...listed, ...inGivenPlan.map((item): Listed => ({ kind: 'run', id: item.id, item }))]
        .flatMap(holder => stampsOf(holder.item).map(stamp => ({ stamp, holder })))
        .sort(
          (a, b) => Number(b.stamp.build) - Number(a.stamp.build) || (b.stamp.runs[0] ?? 0) - (a.stamp.runs[0] ?? 0),
        )
      const [latest] = found
      if (recorded && !(recorded.id && Number(latest?.stamp.build) > Number(recorded.id))) return undefined
      return (
        latest && {
          baseline: await toBaseline(session, latest),
          builds: found.map(({ stamp }) => unsteadyTestsOf(stamp)),
        }
      )
    },
  }
}

function isEarlier(stamp: Stamp, { commit, id }: Build): boolean {
  const isSame = commit ? stamp.commit === commit.slice(0, 12) : stamp.build === id
  return !isSame && !(id && Number(stamp.build) > Number(id))
}

async function toBaseline(session: Session, { stamp, holder }: { stamp: Stamp; holder: Listed }): Promise<Baseline> {
  const { url } = pageOf(session, `${holder.kind}s`, holder.item)
  const name = [stamp.branch, stamp.commit.slice(0, 7)].filter(Boolean).join(' @ ') || holder.item.name
  const isScoped = session.job.rules.gates.some(
    ({ limits, priorities, where }) => (where ?? priorities.length) && limits.some(({ limit }) => limit.comparesTotals),
  )
  if (!isScoped && !stamp.cut) return { ...stamp, name, url, isLegacy: true }

  const runs = await Promise.all(stamp.runs.map(id => session.client.find<Run>(`get_run/${id}`)))
  const tests = await testsOfRuns(
    session,
    runs.flatMap(run => run ?? []),
    stamp.commit,
  )
  const failing = stamp.cut ? [...stamp.failing, ...summarizeBuild(tests).failing] : stamp.failing
  return { ...stamp, failing, name, url, tests, byCase: true, isLegacy: true }
}
