import { UserError } from '../../lib/errors.js'
import { type Plan, type Run, STATUS_ID } from '../../testrail/api.js'
import { automationIdOf } from '../../testrail/cases/automation-id.js'
import { configurationIds } from '../../testrail/runs/configurations.js'
import { namingOf } from '../../testrail/runs/naming.js'
import { getPlan, runsOf } from '../../testrail/runs/plan.js'
import { listNamed } from '../../testrail/runs/run-target.js'
import { listTests } from '../../testrail/runs/run-tests.js'
import type { Session } from '../../testrail/session.js'

/** The cases of a run or plan. */
export interface Scope {
  id: number
  /** For messages, such as `the run R12`. */
  name: string
  /** In a plan, a case counts as passed only if it passed in every run that contains it. */
  cases: Map<number, { title: string; refs: string; automationId: string; passed: boolean }>
}

export async function readScope(session: Session): Promise<Scope> {
  const { id, name, runs } = await runsInScope(session)
  const cases: Scope['cases'] = new Map()
  for (const test of (await Promise.all(runs.map(run => listTests(session, run)))).flat()) {
    const passed = test.status_id === STATUS_ID.passed && cases.get(test.case_id)?.passed !== false
    cases.set(test.case_id, { title: test.title, refs: test.refs ?? '', automationId: automationIdOf(test), passed })
  }
  return { id, name, cases }
}

async function runsInScope(session: Session): Promise<{ id: number; name: string; runs: Run[] }> {
  const { givenRun, givenPlan, job } = session
  const naming = namingOf(job, false)
  const mayBeRun = !givenPlan && !job.settings.plan
  const [run] = givenRun ? [givenRun] : mayBeRun ? await listNamed<Run>(session, 'runs', { name: naming.run }) : []
  if (run) return { id: run.id, name: `the run R${run.id}`, runs: [run] }

  const [plan] = givenPlan ? [givenPlan] : await listNamed<Plan>(session, 'plans', { name: naming.plan })
  if (!plan) {
    throw new UserError(
      `TestRail has no open run or plan "${naming.plan}". Run "start" first, or set run-id or plan-id.`,
    )
  }
  const wanted = await configurationIds(session)
  const runs = runsOf(await getPlan(session, plan.id))
  const matching = runs.filter(({ config_ids }) => !config_ids?.length || wanted.every(id => config_ids.includes(id)))
  return { id: plan.id, name: `the plan R${plan.id}`, runs: matching.length ? matching : runs }
}
