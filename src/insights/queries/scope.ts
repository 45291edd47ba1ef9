import { checkAt, UserError } from '../../lib/errors.js'
import { count, list, nameKey } from '../../lib/text/words.js'
import { buildValues, fillTemplate, isTemplate } from '../../map/template.js'
import { SCRATCH_RUN } from '../../model/stored-text.js'
import type { Plan, Run } from '../../testrail/api.js'
import { requireNamed } from '../../testrail/names.js'
import { getPlan } from '../../testrail/runs/plan.js'
import type { Session } from '../../testrail/session.js'
import { listedRun, type ListedRun, listedRunsOf } from './listed-run.js'

const DEFAULT_DAYS = 30
const DAY_SECONDS = 86_400

type Query = Record<string, string | number | undefined>

interface Search {
  session: Session
  /** A Unix time in seconds, or 0 for no limit. */
  since: number
  matches: (run: ListedRun) => boolean
}

interface NamedScope {
  title: string
  find(search: Search): ListedRun[] | Promise<ListedRun[]>
}

/** Finds the newest `max-runs` runs that match the settings, and returns them oldest first. */
export async function runsInScope(session: Session, suiteIds: number[]) {
  const { branch, maxRuns } = session.job.settings
  const named = await namedScope(session)
  const days = session.job.settings.days ?? (named ? 0 : DEFAULT_DAYS)
  const since = days && Math.max(0, Math.floor(Date.now() / 1000) - days * DAY_SECONDS)
  const matches = (run: ListedRun) =>
    run.created_on > since &&
    (!branch || run.branch === branch) &&
    (!suiteIds.length || suiteIds.includes(run.suite_id))

  const search = { session, since, matches }
  const found = (await (named ? named.find(search) : runsAndPlans(search, {}))).filter(matches)
  found.sort((a, b) => a.created_on - b.created_on || a.id - b.id)
  const period = count(days, 'day')
  const title = named ? named.title + (days ? `, last ${period}` : '') : `Last ${period}`
  return { title, runs: found.slice(-maxRuns), cut: found.length > maxRuns }
}

async function namedScope(session: Session): Promise<NamedScope | undefined> {
  const { givenRun, givenPlan, job, client, project, tables } = session
  const ids = [...new Set(job.settings.runs)]
  if (ids.length) {
    const names = ids.map(id => `R${id}`)
    const title = `${ids.length > 1 ? 'Runs' : 'Run'} ${list(names, 'and', 4)}`
    return { title, find: () => Promise.all(ids.map(id => getRunById(session, id))) }
  }
  if (givenRun) return { title: `Run ${givenRun.name}`, find: () => [listedRun(givenRun)] }
  if (givenPlan) return { title: `Plan ${givenPlan.name}`, find: () => listedRunsOf(givenPlan) }

  const planName = nameOf(session, 'plan')
  if (planName) {
    const plans = await client.list<Plan>(`get_plans/${project.id}`)
    // A plan that is closed after each build has the same name every time.
    const sameName = plans.filter(plan => nameKey(plan.name) === nameKey(planName))
    const plan = sameName.at(-1) ?? checkAt('plan', () => requireNamed(plans, planName, 'plan'))
    return { title: `Plan ${plan.name}`, find: search => runsOfPlans(search, sameName.length ? sameName : [plan]) }
  }

  const milestoneName = nameOf(session, 'milestone')
  if (!milestoneName) return undefined
  const all = await tables.milestones()
  const milestone = checkAt('milestone', () => requireNamed(all, milestoneName, 'milestone'))
  const milestone_id = [milestone, ...(milestone.milestones ?? [])].map(({ id }) => id).join(',')
  return { title: `Milestone ${milestone.name}`, find: search => runsAndPlans(search, { milestone_id }) }
}

function nameOf({ job: { settings, fromRules, build, env } }: Session, key: 'plan' | 'milestone'): string {
  const name = settings[key] ?? ''
  // A template in the rules file names the destination of a single build, so it cannot select a history.
  if (isTemplate(name) && fromRules?.includes(key)) return ''
  return checkAt(key, () => fillTemplate(name, buildValues(build, env, settings.exposeEnv)).trim())
}

async function getRunById({ client, project }: Session, id: number): Promise<ListedRun> {
  const run = await client.find<Run>(`get_run/${id}`)
  if (run?.project_id === project.id) return listedRun(run)
  throw new UserError(
    `runs: Run ${id} does not exist in "${project.name}", or this user cannot access it. Check the id. For a plan, use plan-id.`,
  )
}

async function runsAndPlans(search: Search, filter: Query): Promise<ListedRun[]> {
  const { client, project, job } = search.session
  const query = { ...filter, created_after: search.since || undefined }
  const enough = (soFar: Run[]) =>
    soFar.length > job.settings.maxRuns &&
    soFar.filter(run => search.matches(listedRun(run))).length > job.settings.maxRuns
  const [runs, inPlans] = await Promise.all([
    client.list<Run>(`get_runs/${project.id}`, query, { stopWhen: enough }),
    client.list<Plan>(`get_plans/${project.id}`, query).then(plans => runsOfPlans(search, plans)),
  ])
  return runs.flatMap(run => (run.name.startsWith(SCRATCH_RUN) ? [] : listedRun(run))).concat(inPlans)
}

/** Each plan needs one request, so plans are read newest first, and only until there are enough runs. */
async function runsOfPlans({ session, matches }: Search, plans: Plan[]): Promise<ListedRun[]> {
  const { maxRuns, concurrency } = session.job.settings
  let runs: ListedRun[] = []
  for (let next = 0; next < plans.length && runs.length <= maxRuns; next += concurrency) {
    const opened = await Promise.all(plans.slice(next, next + concurrency).map(({ id }) => getPlan(session, id)))
    runs = runs.concat(opened.flatMap(listedRunsOf).filter(matches))
  }
  return runs
}
