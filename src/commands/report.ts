import type { Job } from '../job/job.js'
import { asSavedJob, targetOf } from './saved-job.js'
import { strikeSecretsIn } from '../job/secrets.js'
import { whyTestRailIsOff } from '../job/testrail-off.js'
import { readResults } from '../read/read-results.js'
import { judge } from '../judge/judge.js'
import { baselineFromFile } from '../judge/history/baseline-source.js'
import { issuesOf } from '../publish/jira/issues-of.js'
import { pairAttachments } from '../map/attachments/pair-attachments.js'
import { mapTests } from '../map/map-tests.js'
import type { MappedTest } from '../model/mapping.js'
import type { Problem } from '../model/problem.js'
import type { Recording } from '../model/recording.js'
import type { Report } from '../model/report.js'
import type { Test } from '../model/test.js'
import { publish } from '../publish/publish.js'
import { locateSources } from '../read/source/locate.js'

export interface ReadTests {
  tests: Test[]
  problems: Problem[]
}

/** The main job: read, map, record, judge, publish. */
export function report(job: Job): Promise<Report> {
  return withTests(job, reportOn)
}

/** Reads the tests, with their sources and screenshots. Downloaded files last until `use` is done. */
export async function withTests<T>(given: Job, use: (read: ReadTests, job: Job) => Promise<T>): Promise<T> {
  if (given.settings.fromArtifacts?.length) {
    const { withArtifacts } = await import('../read/artifacts/from-artifacts.js')
    return withArtifacts(given, use)
  }
  const read = await readResults(given)
  strikeSecretsIn(read, given.secrets)
  const job = read.saved ? asSavedJob(given, read.saved) : given
  const inSources = await locateSources(read.tests, job.workspace)
  const unpaired = await pairAttachments(read.tests, job)
  return use({ tests: read.tests, problems: [...read.problems, ...inSources, ...unpaired] }, job)
}

type Recorder = (tests: MappedTest[], unread: Problem[], job: Job) => Promise<Recording>

/** All that follows reading. A live reporter, which has sent results ahead, brings its own `record`. */
export async function reportOn(read: ReadTests, job: Job, record?: Recorder): Promise<Report> {
  const { report: judged } = await assess(read, job, record)
  return job.plugins?.publish(judged, job) ?? publish(judged, job)
}

/** Maps, records and judges. Answers with what each stage made. */
export async function assess(read: ReadTests, job: Job, record?: Recorder) {
  const screened = (await job.plugins?.screen(read.tests)) ?? read.tests
  const { tests, problems } = mapTests(screened, job)

  const fromFile = await baselineFromFile(job)
  const issues = await issuesOf(job)
  await issues?.file(tests)
  const recording = await recordInTestRail({ tests, problems: read.problems }, job, record)
  recording.history ??= fromFile
  recording.testrail.target = targetOf(job)
  const inJira = (await issues?.close(tests)) ?? []
  const judged = judge({ tests, recording, problems: [...read.problems, ...problems, ...inJira] }, job)
  return { read: screened, mapped: tests, recording, report: judged }
}

async function recordInTestRail(
  { tests, problems }: { tests: MappedTest[]; problems: Problem[] },
  job: Job,
  record?: Recorder,
): Promise<Recording> {
  // A job that shares its run must leave word there even of an empty result.
  const { build, settings } = job
  const isIdle = !tests.length && !build.shard && !settings.runId && !settings.planId
  const reason = whyTestRailIsOff(settings) ?? job.offline ?? (isIdle && 'there is no test to record')
  if (reason) return { testrail: { status: 'off', reason, runs: [], plan: null }, links: new Map(), problems: [] }
  record ??= (await import('../testrail/record.js')).record
  const unread = problems.filter(({ kind }) => kind === 'results')
  return record(tests, unread, job)
}
