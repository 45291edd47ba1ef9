import { fields, type Fields, lineNumber, numberOrZero, objects, text, texts } from '../../lib/json.js'
import { isFailure, newTest, type Outcome, type Status, type Test } from '../../model/test.js'
import type { Format } from '../format.js'
import { jestNaming, type Naming, vitestNaming } from './js-names.js'
import { failedAttempts, isTracedIn, millisecondsOf, propertiesIn, unknownStatus } from './js-results.js'
import { outsideError, withEarlyStop, withRunFailure } from './run-failure.js'

const STATUSES = new Map<unknown, Status>([
  ['passed', 'passed'],
  ['failed', 'failed'],
  ['pending', 'skipped'],
  ['skipped', 'skipped'],
  ['disabled', 'skipped'],
  ['todo', 'skipped'],
])

const JEST_FILE_ERROR = '● Test suite failed to run'
const TEST_FOLDER = /^(?:tests?|__tests__|specs?|e2e)$/

/** Vitest writes the same structure as Jest, but some fields have different meanings. */
interface Dialect {
  naming(file: string, describes: string[], title: string): Naming
  /** The part of a file's message that does not belong to any of its tests. */
  fileError(message: string): string
  attempts(assertion: Fields): Outcome[]
  unfinished(report: Fields): boolean
}

const JEST: Dialect = {
  naming: (_, describes, title) => jestNaming(describes, title),
  fileError: message => (message.includes(JEST_FILE_ERROR) ? message.slice(message.indexOf(JEST_FILE_ERROR)) : ''),
  attempts: ({ invocations, retryReasons }) => failedAttempts(numberOrZero(invocations) - 1, texts(retryReasons)),
  unfinished: ({ wasInterrupted }) => wasInterrupted === true,
}

const VITEST: Dialect = {
  naming: (file, describes, title) => vitestNaming(pathInProject(file), describes, title),
  fileError: message => message,
  // Vitest does not count retries, but a test that finally passed keeps its errors.
  attempts({ status, failureMessages }) {
    const errors = status === 'passed' ? texts(failureMessages) : []
    return failedAttempts(errors.length, errors)
  },
  unfinished: ({ testResults }) =>
    objects(testResults).some(file => objects(file.assertionResults).some(({ status }) => status === 'pending')),
}

export const jest: Format<'json'> = {
  name: 'Jest or Vitest JSON',
  kind: 'json',
  recognizes: ({ value }) => Array.isArray(fields(value).testResults) && 'numTotalTests' in fields(value),
  read({ value }) {
    const report = fields(value)
    const dialect = 'wasInterrupted' in report || 'numRuntimeErrorTestSuites' in report ? JEST : VITEST
    const tests = objects(report.testResults).flatMap(file => testsOf(file, dialect))
    if (dialect.unfinished(report)) return withEarlyStop(tests)
    const counts = [report.numFailedTests, report.numFailedTestSuites, report.numRuntimeErrorTestSuites]
    return withRunFailure(tests, report.success === false || counts.some(count => numberOrZero(count) > 0))
  },
}

/** Reads one entry of `testResults`. */
export function testsOfJestFile(result: Fields): Test[] {
  return testsOf(result, JEST)
}

function testsOf(result: Fields, dialect: Dialect): Test[] {
  const file = text(result.name)
  const tests = objects(result.assertionResults).map(assertion => toTest(assertion, file, dialect))
  const error = dialect.fileError(text(result.message))
  if (result.status !== 'failed' || (!error && tests.some(isFailure))) return tests

  const details = error || text(result.message)
  const message = details ? '' : 'The file failed outside its tests, as when a hook throws.'
  const name = pathInProject(file)
  return [...tests, outsideError({ name, classname: name, message, details, file })]
}

function toTest(assertion: Fields, file: string, dialect: Dialect): Test {
  const outcome = outcomeOf(assertion)
  const attempts = dialect.attempts(assertion)
  return newTest({
    ...dialect.naming(file, texts(assertion.ancestorTitles), text(assertion.title)),
    ...outcome,
    attempts,
    flaky: outcome.status === 'passed' && attempts.length > 0,
    tags: texts(assertion.tags),
    properties: propertiesIn(assertion.meta),
    file,
    line: isTracedIn(file, outcome) ? undefined : lineNumber(fields(assertion.location).line),
  })
}

function outcomeOf({ status: written, duration, failureMessages }: Fields): Outcome {
  const status = STATUSES.get(written) ?? 'error'
  const message = status === 'error' ? unknownStatus(written) : written === 'todo' ? 'To do' : ''
  const details = isFailure({ status }) ? texts(failureMessages).join('\n\n') : ''
  return { status, durationMs: millisecondsOf(duration), message, details }
}

/** The report has no root path, and ids must not depend on the checkout path, so start at `src` or the test folder. */
function pathInProject(file: string): string {
  const parts = file.replace(/^\/usr\/src\//, '').split(/[\\/]/)
  const start = parts.includes('src') ? parts.lastIndexOf('src') : parts.findLastIndex(part => TEST_FOLDER.test(part))
  return parts.slice(start).join('/')
}
