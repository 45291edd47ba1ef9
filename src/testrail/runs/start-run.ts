import { groupBy } from '../../lib/collections.js'
import { checkAt } from '../../lib/errors.js'
import { checkPriorities } from '../../map/priority.js'
import type { TestRailPage } from '../../model/recording.js'
import type { Case } from '../api.js'
import { chooseCases, isChoosing } from '../cases/choose-cases.js'
import { NEW_SUITE, Suites } from '../cases/suites.js'
import { isRejected } from '../client/errors.js'
import { userId } from '../fields.js'
import { pageOf } from '../pages.js'
import { holderOf } from '../records/list.js'
import { newRecord } from '../records/new-record.js'
import { storeRecord } from '../records/store.js'
import type { Session } from '../session.js'
import { runConfigurations } from './configurations.js'
import { correctDescriptions } from './descriptions.js'
import { extendRun } from './extend-run.js'
import { namingOf } from './naming.js'
import { closedError, findRuns, newRunName, openRuns } from './open-runs.js'
import { PreparedRuns } from './prepared-runs.js'
import { needsPlan, type OpenRun, resolveRunTarget, type RunTarget, type Selection } from './run-target.js'
import { addedCases, getRun, updateRun } from './run-tests.js'

interface Started {
  runs: TestRailPage[]
  plan?: TestRailPage
  /** Set only if a filter or `grep` required reading the cases. */
  caseIds?: number[]
}

/** Finds or creates the runs that shards and stages will share, with the chosen cases or with all cases. */
export async function startRun(session: Session): Promise<Started> {
  const { rules, settings } = session.job
  checkPriorities(rules, session.priorities)
  const closed = closedError(session)
  if (closed) throw closed

  const target = await resolveStartTarget(session)
  const suites = new Suites(session)
  // If rules name the suites, only the test results show which suites need a run.
  const suite = rules.namesSuites && !session.givenRun ? undefined : (suites.fallback ?? suites.ofPlan)
  const cases =
    target.chosen || settings.grep ? await chooseCases(session, suite ? [suite] : session.suites, settings) : undefined
  if (!suite && !target.chosen && !needsPlan(target, [])) throw suites.ambiguousSuiteError()
  if (suite?.id === NEW_SUITE && !settings.dryRun) await suites.create(suite)

  // The same applies if the rules name configurations and the settings do not.
  const isDeferred = rules.namesConfigurations && !session.givenRun && !target.configIds.length
  const bySuite = target.chosen
    ? casesBySuite(session, cases ?? [])
    : suite && !isDeferred
      ? [{ suite, caseIds: [] }]
      : []
  const configurations = await runConfigurations(session, target.configIds)
  const prepared = new PreparedRuns(target)
  const selections = await prepared.assign<Selection>(
    bySuite.flatMap(each => configurations.map(configIds => ({ ...each, configIds }))),
  )
  const found = await findRuns(target, selections)
  for (const each of selections) await prepared.restrict(each, found.runs.get(each))
  const caseIds = cases?.map(({ id }) => id)

  if (settings.dryRun) {
    for (const [each, run] of found.runs) {
      const added = run ? await prepared.lacking(each, run) : []
      if (run && added.length) session.job.log.info(`Would add ${addedCases(added, run)}.`)
    }
    const runs = selections.map(each => found.runs.get(each) ?? { id: 0, name: newRunName(target, each, found) })
    const plan = needsPlan(target, selections) && (found.plan ?? { id: 0, name: target.naming.plan })
    return {
      runs: runs.map(run => pageOf(session, 'runs', run)),
      plan: plan ? pageOf(session, 'plans', plan) : undefined,
      caseIds,
    }
  }
  const { plan, runs } = await openRuns(target, found)
  for (const run of runs) if (!run.fresh) await updateExistingRun(target, run)
  await correctDescriptions(session)
  // It tells `finish` that jobs are expected, whatever happens to the description.
  const [first] = runs
  const holder = plan ? { kind: 'plan' as const, id: plan.id } : first && holderOf(first.item)
  if (holder)
    await storeRecord(session, newRecord('start', session.job), {
      holder,
      runs: runs.map(({ item }) => item),
      isNew: first?.fresh && !plan,
    })
  return {
    runs: runs.map(({ item }) => pageOf(session, 'runs', item)),
    plan: plan && pageOf(session, 'plans', plan),
    caseIds,
  }
}

async function resolveStartTarget(session: Session): Promise<RunTarget> {
  const { job } = session
  const { assignee } = job.settings
  const chosen = isChoosing(job.settings)
  const assigneeId = assignee ? await checkAt('assignee', () => userId(assignee, session)) : undefined
  return { ...(await resolveRunTarget(session, true)), naming: namingOf(job, true, chosen), chosen, assigneeId }
}

function casesBySuite({ suites }: Session, cases: Case[]) {
  const groups = groupBy(cases, item => item.suite_id)
  return suites.flatMap(suite => {
    const caseIds = groups.get(suite.id)?.map(({ id }) => id)
    return caseIds ? [{ suite, caseIds }] : []
  })
}

/** Adds missing cases to an existing run and sets its assignee. It never removes cases. */
export async function updateExistingRun(
  { session, assigneeId }: RunTarget,
  { item, selection }: OpenRun,
): Promise<void> {
  const { client, problems } = session
  if (selection.caseIds.length && !item.include_all) {
    await extendRun(session, item, selection.caseIds).catch((error: unknown) => {
      if (!isRejected(error, 403)) throw error
      problems.refused(error, `The missing cases were not added to R${item.id}`)
    })
  }
  if (!assigneeId || item.assignedto_id === assigneeId) return
  await problems.unlessRefused(`R${item.id} was not assigned`, () =>
    client.writeOnce(async () => updateRun(session, await getRun(session, item), { assignedto_id: assigneeId })),
  )
}
