import { randomBytes } from 'node:crypto'
import { jobKey, jobLabel, orderOf, shardKey } from '../../job/identity.js'
import type { Job } from '../../job/job.js'
import { truncateEnd } from '../../lib/text/cut.js'
import { digest } from '../../lib/text/digest.js'
import type { Build } from '../../model/build.js'
import type { BlockingFailure, JobVerdict } from '../../model/job-verdict.js'
import type { Report, ReportedTest } from '../../model/report.js'
import { fullName } from '../../model/test.js'
import { FAILURE_GROUPS, findingsOf } from '../render/findings.js'
import { gateActual, gateLimit, gateOutcome, verdictReason } from '../render/report-words.js'
import { failureLine } from '../render/test-words.js'

export const MAX_FAILURES = 20
export const MAX_CAUSES = 4
/** The key of the comment that all jobs with `comment-scope: pull-request` share. */
export const SHARED_COMMENT = 'all'

/** By a report's totals, which its copies share. */
const cache = new WeakMap<Report['totals'], JobVerdict>()

/** The check and the comment get the same object, so that each can find it in the other. */
export function jobVerdictOf(report: Report, job: Job): JobVerdict {
  const verdict = cache.get(report.totals) ?? describe(report, job)
  cache.set(report.totals, verdict)
  return verdict
}

export function hasComment({ build, settings, env }: Job): boolean {
  return !build.shard && settings.comment !== 'off' && env.GITHUB_EVENT_NAME !== 'merge_group'
}

export function commentKey(build: Build, { settings }: Job): string {
  return settings.commentScope === 'pull-request' ? SHARED_COMMENT : jobKey(build)
}

function describe(report: Report, job: Job): JobVerdict {
  const { build, testrail } = report
  const { total, passed, failed, error, skipped, flaky } = report.totals
  const findings = findingsOf(report)
  const blocking = FAILURE_GROUPS.flatMap(group => findings[group].filter(test => test.blocking))
  return {
    id: randomBytes(6).toString('hex'),
    // A push and a pull request test different code, and gates can depend on the branch.
    key: digest([shardKey(build), build.event ?? '', build.branch], 12),
    comment: hasComment(job) && build.pullRequest ? `${commentKey(build, job)}#${build.pullRequest}` : '',
    order: orderOf(build),
    buildId: build.id,
    attempt: build.attempt,
    instance: build.instance ?? '',
    tests: total ? digest([[...new Set(report.tests.map(fullName))].sort()], 8) : '',
    time: Date.now(),
    label: truncateEnd(jobLabel(build), 200),
    workflow: truncateEnd(build.triggeredBy ?? build.workflow, 100),
    event: build.event ?? '',
    step: build.step ?? '',
    verdict: report.verdict,
    reason: verdictReason(report) ?? '',
    totals: { total, passed, failed, error, skipped, flaky },
    isCombined: Boolean(report.jobs),
    causes: causesOf(report),
    blocking: blocking.length,
    failures: blocking.slice(0, MAX_FAILURES).map(failureOf),
    buildUrl: build.url,
    reportUrl: report.pageUrl ?? report.artifactUrl ?? '',
    testRailUrl: (testrail.plan ?? testrail.runs[0])?.url ?? '',
  }
}

function causesOf({ verdict, problems, safeguards = [], gates }: Report): string[] {
  if (verdict === 'passed') return []
  const causes = [
    ...problems.filter(({ level }) => level === 'error').map(({ message }) => message),
    ...safeguards
      .filter(({ level }) => gateOutcome({ verdict: 'failed', level }) === verdict)
      .map(({ message }) => message),
    ...gates
      .filter(gate => !gate.safeguard && gateOutcome(gate) === verdict)
      .map(gate => `${gate.name}: ${gateActual(gate)} (${gateLimit(gate)})`),
  ]
  return [...new Set(causes)].slice(0, MAX_CAUSES).map(cause => truncateEnd(cause, 600))
}

function failureOf(test: ReportedTest): BlockingFailure {
  const { repositoryFile: file = test.file } = test
  return {
    name: truncateEnd(fullName(test), 200),
    message: truncateEnd(failureLine(test), 240),
    priority: truncateEnd(test.priority ?? '', 40),
    cases: test.cases.slice(0, 5),
    file: test.inRepository && file && file.length <= 250 ? file : '',
    line: test.line ?? 0,
  }
}
