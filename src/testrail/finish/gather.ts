import type { Job } from '../../job/job.js'
import { checkPriorities } from '../../map/priority.js'
import type { MappedTest } from '../../model/mapping.js'
import type { Recording } from '../../model/recording.js'
import type { Test } from '../../model/test.js'
import { type Plan, type Run, STATUS_ID } from '../api.js'
import { failedSummary, withTestRail } from '../connect.js'
import { consultHistory } from '../history/consult.js'
import { pageOf } from '../pages.js'
import { closeRunOrPlan } from '../runs/open-runs.js'
import { getPlan, runsOf } from '../runs/plan.js'
import { listNamed, resolveRunTarget, type RunTarget } from '../runs/run-target.js'
import { prune } from './prune.js'
import { readRun, recordedTests, toLink } from '../runs/run-contents.js'

interface Gathered {
  tests: MappedTest[]
  recording: Recording
}

/** Reads back all that the job's run or plan holds. When nothing is missing, it is then pruned and, on request, closed. */
export async function gather(job: Job, map: (tests: Test[]) => MappedTest[]): Promise<Gathered> {
  let gathered: Gathered | undefined
  const { problems } = await withTestRail(job, async session => {
    checkPriorities(job.rules, session.priorities)
    const target = await resolveRunTarget(session)
    const { plan, runs } = await findShared(target)
    const contents = await Promise.all(runs.map(run => readRun(session, run)))
    const recorded = recordedTests(contents, job.build, Boolean(session.givenRun ?? session.givenPlan))
    for (const problem of recorded.problems) session.problems.add(problem)

    const tests = map(recorded.tests.map(({ test }) => test))
    const places = contents.flatMap(({ tests }) => tests)
    const recording: Recording = {
      testrail: {
        status: job.settings.dryRun
          ? 'dry-run'
          : !runs.length
            ? 'failed'
            : recorded.problems.length
              ? 'partial'
              : 'uploaded',
        url: session.client.base,
        runs: runs.map(run => pageOf(session, 'runs', run)),
        plan: plan ? pageOf(session, 'plans', plan) : null,
      },
      priorities: session.priorities,
      links: new Map(
        recorded.tests.flatMap((each, index) => (tests[index] ? [[tests[index], toLink(each, session)]] : [])),
      ),
      coverage: {
        cases: places.length,
        reported: places.filter(place => place.status_id !== STATUS_ID.untested).length,
      },
      problems: [],
    }
    gathered = { tests, recording }

    const complete = !recorded.problems.length && tests.length > 0
    const mayWrite = complete && !job.settings.dryRun
    if (mayWrite) await Promise.all(contents.map(each => prune(session, each)))
    await consultHistory(session, { tests, recording, configIds: target.configIds, runs, plan, complete })
    if (mayWrite && job.settings.close && runs[0]) await closeRunOrPlan(session, runs[0], plan)
  })
  const { tests = [], recording = { testrail: failedSummary(job), links: new Map() } } = gathered ?? {}
  return { tests, recording: { ...recording, problems } }
}

/** A closed one is taken where no open one is: an earlier `finish` has closed it. */
export async function findShared({ session, naming }: RunTarget): Promise<{ plan?: Plan; runs: Run[] }> {
  const { givenRun, givenPlan, job, problems } = session
  if (givenRun) return { runs: [givenRun] }
  if (givenPlan) return { plan: givenPlan, runs: runsOf(givenPlan) }

  for (const closed of [false, true]) {
    const [plans, runs] = await Promise.all([
      listNamed<Plan>(session, 'plans', { name: naming.plan, closed, newest: closed }),
      job.settings.plan ? [] : listNamed<Run>(session, 'runs', { name: naming.run, closed, newest: closed }),
    ])
    const chosen = plans.at(closed ? -1 : 0)
    const plan = chosen && (await getPlan(session, chosen.id))
    const loose = closed ? runs.slice(-1) : runs
    if (plan || loose.length) return { plan, runs: [...loose, ...(plan ? runsOf(plan) : [])] }
  }
  const message = `No run or plan is named "${naming.plan}". Check that the shards ran, and give this step the same run, plan and environment.`
  problems.add({ level: 'error', kind: 'missing', message })
  return { runs: [] }
}
