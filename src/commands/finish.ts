import { distinctLabels, jobLabel } from '../job/identity.js'
import type { Job } from '../job/job.js'
import { requireTestRail } from '../job/testrail-off.js'
import { judge } from '../judge/judge.js'
import { ambiguousReruns, missingJobs } from '../judge/missing-jobs.js'
import { count } from '../lib/text/words.js'
import { mapTests } from '../map/map-tests.js'
import { checkPriorities } from '../map/priority.js'
import type { BuildRecord, RecordedTest } from '../model/build-record.js'
import { shardLabel, shortSha } from '../model/build.js'
import { ADDED_IN_TESTRAIL } from '../model/history.js'
import type { MappedTest } from '../model/mapping.js'
import type { Problem } from '../model/problem.js'
import type { Recording } from '../model/recording.js'
import type { Report } from '../model/report.js'
import { NO_RULES } from '../model/rules.js'
import { costsTests } from '../model/safeguard.js'
import type { Results } from '../model/test.js'
import { baselineFromFile } from '../read/baseline-file.js'
import { testCommandProblems } from '../read/test-outcome.js'
import { casesOfAbsentTests, coverageOf } from '../testrail/cases/case-facts.js'
import { Catalogue } from '../testrail/cases/catalogue.js'
import { failedSummary, withTestRail } from '../testrail/connect.js'
import { conclude } from '../testrail/finish/conclude.js'
import { gather, type Gathered } from '../testrail/finish/gather.js'
import { removedResults } from '../testrail/finish/removed-results.js'
import { readHistory } from '../testrail/history/read-history.js'
import { pageOf } from '../testrail/pages.js'
import { readLocalRecords } from '../testrail/records/local.js'
import { latestOfEachJob } from '../testrail/records/merge.js'
import { newRecord, recordedTests } from '../testrail/records/new-record.js'
import { noSuchRun } from '../testrail/runs/find-shared.js'
import { withPresentPriorities } from '../testrail/runs/run-contents.js'
import { isGreen } from './exit-code.js'
import { publishReport } from './stages/publish.js'

type Combined = Results<MappedTest> & { recording: Recording }

/** Judges what this build's shards and stages recorded, and publishes one verdict. */
export async function finish(job: Job): Promise<Report> {
  requireTestRail(
    job.settings,
    'finish reads the results from TestRail',
    'Or merge the result files with from-artifacts.',
  )
  await job.plugins?.start()
  const fromFile = await baselineFromFile(job)
  const local = await readLocalRecords(job)
  const reports = local.records.filter(({ command }) => command === 'report')

  let combined: Combined | undefined
  const { problems } = await withTestRail(
    job,
    async session => {
      checkPriorities(job.rules, session.priorities)
      const hasPassed = (soFar: Recording) =>
        Boolean(
          combined && isGreen(judge({ ...combined, recording: { ...soFar, history: soFar.history ?? fromFile } }, job)),
        )
      const gathered = await gather({ ...session, baselineFile: fromFile?.baseline, hasPassed }, reports)
      combined = fromTestRail(gathered, local.problems)
      await compareAndConclude(gathered, combined)
    },
    'Run the step again',
  )
  const { recording, ...results } = combined ?? fromDisk(reports, local.problems, job)
  const history = recording.history ?? fromFile
  return publishReport(judge({ ...results, recording: { ...recording, history, problems } }, job), job)
}

function fromTestRail(gathered: Gathered, unreadable: Problem[]): Combined {
  const { target, shared, contents, byStatus } = gathered
  const { session } = target
  const { job } = session
  const jobs = latestOfEachJob(gathered.records)
  const manual = byStatus.map(each => ({ ...each, job: jobs.length ? ADDED_IN_TESTRAIL : undefined }))
  const { tests, links, labels } = mapRecorded(jobs, job, recorded =>
    withPresentPriorities([...recorded, ...manual], contents, session),
  )
  const missing = [
    ...unreadable,
    ...gathered.problems,
    ...missingJobs(jobs, job.settings.expect ?? []),
    ...missingBuild(gathered, jobs),
    ...ofOwnCommand(tests, job),
  ]
  const unsent = [...jobs.filter(({ isUploaded }) => !isUploaded).map(notRecorded), ...removedResults(jobs, contents)]

  const runs = contents.map(({ run }) => pageOf(session, 'runs', run))
  const plan = shared.find(each => each.plan)?.plan
  const runTests = contents.flatMap(each => each.tests)
  const isPartial = missing.some(costsTests) || unsent.length > 0
  const recording: Recording = {
    testrail: {
      status: job.settings.dryRun ? 'dry-run' : !shared.length ? 'failed' : isPartial ? 'partial' : 'uploaded',
      ...(!shared.length && { reason: 'there is no such run or plan' }),
      url: session.client.base,
      runs,
      plan: plan ? pageOf(session, 'plans', plan) : null,
    },
    priorities: session.priorities,
    links,
    jobs: labels,
    coverage: coverageOf(runTests, session.priorities),
    problems: [],
  }
  return { tests, recording, problems: [...missing, ...unsent, ...ambiguousReruns(jobs)] }
}

/** What is missing from the build as a whole. */
function missingBuild({ target, shared, expectsJobs, unfinished, problems }: Gathered, jobs: BuildRecord[]): Problem[] {
  const { build } = target.session.job
  const error = (message: string): Problem[] => [{ level: 'error', kind: 'missing', message }]
  if (!shared.length && !jobs.length) return [noSuchRun(target)]
  if (unfinished) {
    return error(
      `${count(unfinished, 'result comes', 'results come')} from a shard or stage that did not finish its upload. Run it again, and then finish.`,
    )
  }
  if (jobs.length || problems.length || !expectsJobs) return []
  const name = [build.id && `build ${build.id}`, build.commit && `commit ${shortSha(build)}`].filter(Boolean).join(', ')
  return error(
    `No shard or stage of this build${name && ` (${name})`} reported to the run. Results of other builds and of people do not replace them. ` +
      'Run them again, or set build-id and commit to judge another build.',
  )
}

function ofOwnCommand(tests: MappedTest[], { settings }: Job): Problem[] {
  return testCommandProblems(
    settings.testOutcome,
    tests.map(({ test, job = '' }) => ({ ...test, resultFile: job })),
  )
}

function notRecorded({ build }: BuildRecord): Problem {
  const name = build.shard ? `${jobLabel(build)}, shard ${shardLabel(build)}` : jobLabel(build)
  const message = `Not all results of "${name}" are in TestRail. Its tests were judged from its build record. Run that step again to add them.`
  return { level: 'warning', kind: 'delivery', message }
}

/** In an outage, only `expect` can show that the records on disk are all that the build has. */
function fromDisk(records: BuildRecord[], unreadable: Problem[], job: Job): Combined {
  const { expect = [] } = job.settings
  const jobs = latestOfEachJob(records)
  const { tests, links, labels } = mapRecorded(jobs, job)
  const message =
    'finish could not read the run, so it cannot tell whether a shard or stage is missing. Run it again later. ' +
    'If all stages run in this job, list them in expect, and finish judges them without TestRail.'
  const unknown: Problem[] = expect.length ? missingJobs(jobs, expect) : [{ level: 'error', kind: 'missing', message }]
  const testrail = { ...failedSummary(job), reason: 'the run could not be read' }
  const priorities = jobs.findLast(record => record.priorities?.length)?.priorities
  return {
    tests,
    recording: { testrail, priorities, links, jobs: labels, problems: [] },
    problems: [...unreadable, ...unknown, ...ofOwnCommand(tests, job)],
  }
}

function mapRecorded(jobs: BuildRecord[], job: Job, complete = (tests: RecordedTest[]) => tests) {
  const labelOf = distinctLabels(jobs.map(({ build }) => build))
  const recorded = complete(
    jobs.flatMap(({ build, tests }) => {
      const label = labelOf(build)
      return tests.map(each => ({ ...each, job: label }))
    }),
  )
  // The rules were applied when the tests were recorded.
  const mapped = mapTests(
    recorded.map(({ test }) => test),
    { ...job, rules: NO_RULES },
  ).tests
  const links: Recording['links'] = new Map()
  const tests = mapped.map((each, index) => {
    const { link, job: label } = recorded[index] ?? {}
    const labeled = { ...each, job: label }
    if (link) links.set(labeled, link)
    return labeled
  })
  const labels = [...jobs.map(({ build }) => labelOf(build)), ...recorded.flatMap(each => each.job ?? [])]
  return { tests, links, labels: [...new Set(labels)] }
}

async function compareAndConclude(gathered: Gathered, { tests, recording, problems }: Combined): Promise<void> {
  const { session, configIds } = gathered.target
  const { job } = session
  const [first] = gathered.shared
  if (!first) return
  const runs = gathered.contents.map(({ run }) => run)
  const suiteIds = [...new Set(runs.map(run => run.suite_id))]
  const isClosed = (first.plan ?? first.runs[0])?.is_completed
  const place = { holder: first.holder, runs: first.runs, isClosed, attached: () => Promise.resolve(first.attached) }

  const { history, earlierBuilds } = await readHistory(session, {
    command: 'finish',
    tests,
    configIds,
    suiteIds,
    place,
  })
  const baseline = history?.baseline ?? session.baselineFile
  recording.cases = await casesOfAbsentTests({ session, catalogue: new Catalogue(session) }, baseline, tests)
  recording.history = history

  const record = newRecord('finish', job, {
    tests: recordedTests({ tests, links: recording.links }, job.build),
    runIds: runs.map(({ id }) => id),
    suiteIds,
    isUploaded: job.settings.dryRun
      ? !problems.some(({ kind }) => kind === 'delivery')
      : recording.testrail.status === 'uploaded',
    problems: problems.filter(costsTests),
    earlierBuilds,
  })
  const changes = await conclude(session, gathered, { record, recording }, place)
  if (changes) recording.testrail.changes = changes
}
