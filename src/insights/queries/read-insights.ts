import { lines } from '../../job/setting-kinds.js'
import { checkAt } from '../../lib/errors.js'
import { count } from '../../lib/text/words.js'
import type { ApiStatus } from '../../testrail/api.js'
import { caseFilter } from '../../testrail/case-filter.js'
import { requireNamed } from '../../testrail/names.js'
import { pageOf } from '../../testrail/pages.js'
import type { Session } from '../../testrail/session.js'
import { Aggregator, type PastRun } from '../aggregator.js'
import type { Insights, StatusInfo } from '../insights.js'
import { metricsOf } from '../metrics.js'
import { knownCases } from './known-cases.js'
import { type ListedRun, withBuilds } from './listed-run.js'
import { pastTestsOf } from './past-tests.js'
import { RecordedTests } from './recorded-tests.js'
import { recordReader } from './run-records.js'
import { runsInScope } from './scope.js'

/** Limits how many runs have their tests and results in memory at the same time. */
const RUNS_PER_BATCH = 8

export async function readInsights(session: Session): Promise<Insights> {
  const { job, client, project, tables, suites, problems } = session
  const { suite = '', branch = null, maxRuns } = job.settings
  const suiteIds = lines('')
    .parse(suite)
    .map(name => checkAt('suite', () => requireNamed(suites, name, 'suite')).id)
  const filter = await caseFilter(session)
  const { title, runs, cut } = await runsInScope(session, suiteIds)
  if (cut) {
    problems.add({
      level: 'notice',
      message: `Read only the newest ${count(maxRuns, 'run')}. To read more, increase max-runs.`,
    })
  }

  const [cases, statuses, types] = await Promise.all([
    knownCases(session, new Set(runs.map(run => run.suite_id))),
    tables.statuses(),
    tables.caseTypes(),
  ])
  const recordsOf = recordReader(session, runs)
  const recorded = new RecordedTests(session, runs, cases)
  const read = async (run: ListedRun) => {
    const records = await recordsOf(run)
    const builds = records.map(({ build }) => build)
    return {
      run: withBuilds(run, builds),
      tests: (await recorded.of(run, records)) ?? (await pastTestsOf(session, run)),
    }
  }

  const aggregator = new Aggregator()
  for (let next = 0; next < runs.length; next += RUNS_PER_BATCH) {
    if (next) job.log.progress(`Read ${next} of ${count(runs.length, 'run')}.`)
    const reading = runs.slice(next, next + RUNS_PER_BATCH).map(read)
    for (const { run, tests } of await Promise.all(reading))
      aggregator.add(pastRun(session, run), tests.filter(filter.fits))
  }

  const names = (items: { name: string }[]) => items.map(({ name }) => name)
  return {
    version: 1,
    createdAt: new Date().toISOString(),
    sample: false,
    project: project.name,
    testrailUrl: client.base,
    scope: { title, branch, priorities: names(filter.priorities), types: names(filter.types), cut },
    ...metricsOf(aggregator, {
      statuses: statuses.map(statusInfo),
      priorities: session.priorities.map(({ id = 0, name }) => ({ id, name })),
      types,
      cases: cases.filter(filter.fits),
    }),
  }
}

function pastRun(session: Session, run: ListedRun): PastRun {
  const { branch, series } = run
  return { ...pageOf(session, 'runs', run), createdAt: new Date(run.created_on * 1000).toISOString(), branch, series }
}

function statusInfo({ id, label, color_dark = 0x737373 }: ApiStatus): StatusInfo {
  return { id, name: label, color: `#${(color_dark & 0xffffff).toString(16).padStart(6, '0')}` }
}
