import { groupBy } from '../../../lib/collections.js'
import { duration, firstLine } from '../../../lib/text/words.js'
import { type Build, shortSha } from '../../../model/build.js'
import type { Report, ReportedTest } from '../../../model/report.js'
import { fullName, isFailure, type Outcome } from '../../../model/test.js'
import { countsText, gateActual, gateLimit, gateOutcome, headline } from '../report-words.js'
import { failureLine, failureText } from '../test-words.js'

type TestView = ReturnType<typeof testView>

/** A template may read these without a warning, although a build need not have them. */
const OPTIONAL_BUILD_FIELDS: { [Key in keyof Build as undefined extends Build[Key] ? Key : never]-?: null } = {
  isTag: null,
  pullRequestUrl: null,
  event: null,
  isPush: null,
  order: null,
  attemptId: null,
  triggeredBy: null,
  step: null,
  instance: null,
  checkName: null,
  configuration: null,
  matrixSize: null,
  shard: null,
}

/**
 * The data that a template can read. No value is undefined, because Mustache would then use the value with the same
 * name from an outer context.
 */
export function viewOf(report: Report) {
  const { build, totals, testrail } = report
  const tests = report.tests.map(testView)
  const startMs = Date.parse(build.startedAt) || Date.now()
  const [date, time] = new Date(startMs).toISOString().split(/[T.]/)
  return {
    verdict: report.verdict,
    headline: headline(report),
    counts: countsText(totals),
    build: {
      ...OPTIONAL_BUILD_FIELDS,
      ...Object.fromEntries(Object.entries(build).filter(([, value]) => value !== undefined)),
      shortSha: shortSha(build),
      date,
      time,
      startMs,
      stopMs: startMs + Math.round(totals.durationMs),
    },
    runUrl: (testrail.plan ?? testrail.runs[0])?.url ?? '',
    totals: { ...totalsOf(tests), flaky: totals.flaky, passRate: totals.passRate },
    gates: listed(
      report.gates.map(gate => ({
        name: gate.name,
        outcome: gateOutcome(gate),
        actual: gateActual(gate),
        limit: gateLimit(gate),
        reason: gate.reason ?? '',
        safeguard: gate.safeguard ?? '',
      })),
    ),
    tests: listed(tests),
    failures: listed(tests.filter(isFailure)),
    suites: listed(suitesOf(tests)),
  }
}

function testView(test: ReportedTest) {
  const values = new Set(test.properties.map(({ value }) => value))
  return {
    ...outcomeView(test),
    name: test.name,
    classname: test.classname,
    fullName: fullName(test),
    dottedName: fullName(test) === test.name ? test.name : `${test.classname}.${test.name}`,
    suite: test.suite.join(' > ') || test.classname || 'Tests',
    flaky: test.flaky,
    cause: isFailure(test) ? failureLine(test) : '',
    failureLines: isFailure(test) ? (failureText(test).match(/[^\r\n]+/g) ?? []) : [],
    output: test.output ?? '',
    file: test.file ?? '',
    line: test.line ?? null,
    priority: test.priority ?? '',
    cases: listed(test.cases.map(id => ({ id }))),
    tags: listed(test.tags.map(name => ({ name, isProperty: values.has(name) }))),
    properties: listed(test.properties),
    steps: listed(
      test.steps.map(({ name, status, message = '' }) => ({
        name,
        status,
        ...statusFlags(status),
        message,
        summary: [name, firstLine(message)].filter(Boolean).join(': ').replace(/\s+/g, ' '),
      })),
    ),
    attempts: listed(test.attempts.filter(isFailure).map(outcomeView)),
  }
}

function outcomeView({ status, durationMs, message, details }: Outcome) {
  return {
    status,
    ...statusFlags(status),
    message,
    details,
    ...timeView(durationMs),
  }
}

function statusFlags(status: string) {
  return {
    passed: status === 'passed',
    failed: status === 'failed',
    error: status === 'error',
    skipped: status === 'skipped',
    failing: isFailure({ status }),
  }
}

function timeView(ms: number) {
  return { durationMs: Math.round(ms), seconds: Math.round(ms) / 1000, duration: duration(ms) }
}

function suitesOf(tests: TestView[]) {
  const suites = groupBy(tests, test => test.suite)
  return [...suites].map(([name, members]) => ({ name, totals: totalsOf(members), tests: listed(members) }))
}

function totalsOf(tests: TestView[]) {
  const totals = { total: tests.length, passed: 0, failed: 0, error: 0, skipped: 0 }
  let ms = 0
  for (const test of tests) {
    totals[test.status]++
    ms += test.durationMs
  }
  return { ...totals, failing: totals.failed + totals.error, ...timeView(ms) }
}

/** `last` lets a template put commas between items. */
function listed<Item extends object>(items: Item[]): (Item & { last: boolean })[] {
  return items.map((item, index) => ({ ...item, last: index === items.length - 1 }))
}
