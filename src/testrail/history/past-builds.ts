import { PAGE_SIZE, type Plan, type Run } from '../api.js'
import { runsOf } from '../runs/plan.js'
import type { Session } from '../session.js'
import { type Stamp, stampsIn } from '../legacy/stamps.js'

/** A run or plan, whose description may hold stamps. */
export type Holder = { kind: 'runs'; item: Run } | { kind: 'plans'; item: Plan }

export interface PastBuild {
  stamp: Stamp
  holder: Holder
}

/** The search ends here, however many runs the project has. */
const MOST_LISTED = 8 * PAGE_SIZE

/** The newest runs and plans, read until they hold `wanted` fitting builds. The builds come newest first. */
export async function findPastBuilds(session: Session, fits: (past: PastBuild) => boolean, wanted: number) {
  const { client, project, givenPlan } = session
  const found = new Map<object, PastBuild[]>()
  const buildsIn = (holder: Holder) => {
    const builds =
      found.get(holder.item) ??
      stampsIn(holder.item.description)
        .map(stamp => ({ stamp, holder }))
        .filter(fits)
        .reverse()
    found.set(holder.item, builds)
    return builds
  }
  const list = async (kind: Holder['kind']) => {
    const holdersOf = (items: (Run | Plan)[]) => items.map(item => ({ kind, item }) as Holder)
    const enough = (soFar: (Run | Plan)[]) =>
      soFar.length >= MOST_LISTED || holdersOf(soFar).flatMap(buildsIn).length >= wanted
    return holdersOf(await client.list<Run | Plan>(`get_${kind}/${project.id}`, {}, { stopWhen: enough }))
  }

  const inGivenPlan = (givenPlan ? runsOf(givenPlan) : []).map((item): Holder => ({ kind: 'runs', item }))
  const listed = (await Promise.all([list('runs'), list('plans')])).flat()
  const newestFirst = (a: PastBuild, b: PastBuild) => (b.stamp.runs[0] ?? 0) - (a.stamp.runs[0] ?? 0)
  return { listed, builds: [...listed, ...inGivenPlan].flatMap(buildsIn).sort(newestFirst) }
}
