import type { Problem } from '../../model/problem.js'
import type { Plan, Run } from '../api.js'
import { type Holder, holderOf } from '../records/list.js'
import { getPlan, runsOf } from './plan.js'
import { listNamed, type RunTarget } from './run-target.js'

/** A plan with its runs, or a run by itself. */
export interface SharedRuns {
  holder: Holder
  plan?: Plan
  runs: Run[]
}

/** Another build of the same commit may have closed the run that this build began in. */
const MAX_CLOSED = 3

/** The runs and plans that the settings name: those that are open, or those that were closed last. */
export async function listShared({ session, naming }: RunTarget, closed: boolean): Promise<SharedRuns[]> {
  const { givenRun, givenPlan, job } = session
  const ofPlan = (plan: Plan): SharedRuns => ({ holder: { kind: 'plan', id: plan.id }, plan, runs: runsOf(plan) })
  const ofRun = (run: Run): SharedRuns => ({ holder: holderOf(run), runs: [run] })
  if (givenRun) return closed ? [] : [ofRun(givenRun)]
  if (givenPlan) return closed ? [] : [ofPlan(givenPlan)]

  const [plans, runs] = await Promise.all([
    listNamed<Plan>(session, 'plans', { name: naming.plan, closed, newest: closed }),
    job.settings.plan ? [] : listNamed<Run>(session, 'runs', { name: naming.run, closed, newest: closed }),
  ])
  const wanted = <T>(items: T[]) => (closed ? items.slice(-MAX_CLOSED).reverse() : items)
  const opened = await Promise.all(wanted(plans).map(({ id }) => getPlan(session, id)))
  return [...wanted(runs).map(ofRun), ...opened.map(ofPlan)]
}

/** The open runs that the settings name, or else the one that was closed last. */
export async function findShared(target: RunTarget): Promise<Run[]> {
  const open = await listShared(target, false)
  const found = open.length ? open : (await listShared(target, true)).slice(0, 1)
  if (!found.length) target.session.problems.add(noSuchRun(target))
  return found.flatMap(({ runs }) => runs)
}

export function noSuchRun({ naming }: RunTarget): Problem {
  const message = `No run or plan is named "${naming.plan}". Check that the shards ran, and give this step the same run, plan and environment.`
  return { level: 'error', kind: 'missing', message }
}
