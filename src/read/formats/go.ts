import { isFailure, isWorse, newTest, type Status, type Test } from '../../model/test.js'
import type { Format } from '../format.js'
import { mergeAttempts } from '../repeats.js'
import { type Execution, type PackageRun, packageRuns } from './go-runs.js'
import { outsideError } from './run-failure.js'

const ACTION = /^(?:start|run|output|pass|fail|skip|build-output|build-fail)$/
const STATUSES = new Map<string | undefined, Status>([
  ['pass', 'passed'],
  ['bench', 'passed'],
  ['fail', 'failed'],
  ['skip', 'skipped'],
])

/** The status lines that Go prints around a test's output. */
const FRAMING = /^(?:=== [A-Z]+ |\s*--- (?:PASS|FAIL|SKIP|BENCH): |(?:PASS|FAIL)$|(?:ok {2}|FAIL)\t[^[]*$)/
const CRASH = /^(?:panic|fatal error): .*/m
/** The output of one call to `t.Log`, `t.Error` or `t.Skip`. Continuation lines are indented further. */
const LOG_ENTRY = /^( *)[^\s:]+\.go:\d+:.*(?:\n\1[ \t].*)*/gm

export const go: Format<'events'> = {
  name: 'go test -json',
  kind: 'events',
  recognizes: ({ events }) =>
    events.some(
      ({ Action, Package, Test, ImportPath }) =>
        typeof Action === 'string' && ACTION.test(Action) && typeof (Package ?? Test ?? ImportPath) === 'string',
    ),
  read({ events, log }) {
    const results: Map<string, Test>[] = []
    const latest = new Map<string, Map<string, Test>>()
    for (const run of packageRuns(events, log)) {
      const tests = testsOf(run)
      const earlier = latest.get(run.name)
      if (earlier && run.tests.size && isRerun(tests, earlier)) addAttempts(tests, earlier)
      else {
        const byName = new Map(tests.map(test => [test.name, test]))
        results.push(byName)
        latest.set(run.name, byName)
      }
    }
    results.forEach(failParents)
    return results.flatMap(tests => [...tests.values()])
  },
}

function testsOf(run: PackageRun): Test[] {
  const tests = Array.from(run.tests.values(), executions => worstOf(executions.map(one => toTest(one, run))))
  const isReportedByTest =
    tests.some(isFailure) && (!CRASH.test(run.output) || tests.some(({ status }) => status === 'error'))
  if (run.end === 'pass' || run.end === 'skip' || isReportedByTest) return tests
  const details = withoutFraming(run.output)
  const fallback = run.end ? 'The package failed outside its tests.' : 'The results end before the package does.'
  const message = CRASH.exec(details)?.[0] ?? /^\S+\.go:\d+:\d+: .*/m.exec(details)?.[0] ?? fallback
  // gotestsum uses the same name for a package-level failure.
  const failure = outsideError({
    name: 'TestMain',
    classname: run.name,
    suite: [run.name],
    message,
    details,
  })
  return tests.concat(tests.length ? failure : { ...failure, standsFor: run.name })
}

function toTest({ name, end, seconds, output, properties }: Execution, run: PackageRun): Test {
  // Benchmarks have no end event, so they use the result of their package.
  const status = STATUSES.get(end) ?? (run.end === 'pass' ? 'passed' : 'error')
  const printed = withoutFraming(output)
  const test = newTest({ name, classname: run.name, suite: [run.name], status, durationMs: seconds * 1000, properties })
  if (status === 'passed') return { ...test, output: printed || undefined }
  if (status === 'skipped') return { ...test, message: lastEntry(printed).replace(/^\S+\.go:\d+: ?/, '') }

  const crash = CRASH.exec(printed)
  if (crash) {
    const [before, details] = [printed.slice(0, crash.index), printed.slice(crash.index)]
    return {
      ...test,
      status: 'error',
      message: crash[0].replace(/ \[recovered.*/, ''),
      details,
      output: before || undefined,
    }
  }
  if (end) return { ...test, message: lastEntry(printed), details: printed }
  const message =
    CRASH.exec(run.output)?.[0] ?? 'The test did not end: its process stopped, or the results are cut off.'
  return { ...test, message, details: withoutFraming(run.output), output: printed || undefined }
}

function withoutFraming(output: string): string {
  const lines = output.split(/\r?\n/).filter(line => !FRAMING.test(line))
  return lines.join('\n').replace(/^ {4}/gm, '').trimEnd()
}

/** Go prints logs and failures in the same way. The last entry is most likely the failure. */
function lastEntry(printed: string): string {
  return Array.from(printed.matchAll(LOG_ENTRY)).at(-1)?.[0].trim() ?? ''
}

/** With `-count`, a single failure fails the test, as it does in `go test`. */
function worstOf(executions: Test[]): Test {
  const worst = executions.reduce((one, other) => (isWorse(one.status, other.status) ? one : other))
  const others = executions.filter(test => test !== worst)
  return {
    ...worst,
    attempts: others.map(({ status, durationMs, message, details }) => ({ status, durationMs, message, details })),
  }
}

/** gotestsum re-runs only the failed tests of a package. Any other repeated run gives separate results. */
function isRerun(tests: Test[], earlier: Map<string, Test>): boolean {
  const hasFailed = (test?: Test) => test && (isFailure(test) || test.flaky)
  return tests.every(({ name }) => name.includes('/') || hasFailed(earlier.get(name)))
}

function addAttempts(tests: Test[], earlier: Map<string, Test>): void {
  for (const test of tests) {
    const before = earlier.get(test.name)
    earlier.set(test.name, before ? mergeAttempts([before, test]) : test)
  }
}

/** A parent test has no message for a failed subtest, and it passes if only a different subtest is re-run. */
function failParents(tests: Map<string, Test>): void {
  for (const { name, status } of tests.values()) {
    if (!isFailure({ status })) continue
    for (const { index } of name.matchAll(/\//g)) {
      const parent = tests.get(name.slice(0, index))
      if (!parent) continue
      if (!isFailure(parent)) Object.assign(parent, { status: 'failed', flaky: false })
      parent.message ||= `Its subtest ${name.slice(index + 1)} failed.`
    }
  }
}
