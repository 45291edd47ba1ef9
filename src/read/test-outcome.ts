import { count } from '../lib/text/words.js'
import type { Problem } from '../model/problem.js'
import { isFailure, type Test, type TestOutcome } from '../model/test.js'

/** `timeout` exits with 124. A process that a signal ended has 128 or more in a shell, and a negative code elsewhere. */
const FIRST_INTERRUPTED_CODE = 124

/** Compares how the test commands ended with what their results say. A failure in the results explains a failed command. */
export function testCommandProblems(outcomes: TestOutcome[] | undefined, tests: Test[]): Problem[] {
  const failed = (outcomes ?? []).filter(outcome => outcome !== 'success' && outcome !== 'skipped' && outcome !== 0)
  if (!failed.length) return []
  // An error outside any test, such as a run that timed out, confirms that tests did not run. A gate might tolerate it.
  const isRunError = (test: Test) => test.outsideTest && !test.standsFor
  const failures = tests.filter(test => isFailure(test) && !isRunError(test))
  const problem = (cause: string): Problem[] => [
    {
      level: 'error',
      code: 'test-command',
      message: `${cause} Tests may not have run. Read the log of the test step, fix the cause, and run it again.`,
    },
  ]

  if (failed.includes('cancelled')) return problem('The test command was cancelled or stopped early.')
  // Mocha's exit code is the number of failures.
  const killed = failed.find(
    code => typeof code === 'number' && (code < 0 || (code >= FIRST_INTERRUPTED_CODE && code > failures.length)),
  )
  if (killed) return problem(`The test command was stopped with exit code ${killed}.`)
  if (!failures.length) {
    const code = failed.find(outcome => typeof outcome === 'number')
    return problem(
      `The test command failed${code ? ` with exit code ${code}` : ''}, but ${tests.some(isFailure) ? 'its only errors are outside the tests' : 'the results contain no failure'}.`,
    )
  }
  // A failed test, which a gate may tolerate, does not make up for the tests that such an error kept from running.
  if (tests.some(test => isFailure(test) && isRunError(test)))
    return problem('The test command failed, and the results contain an error outside the tests.')
  const files = new Set(failures.map(test => test.resultFile)).size
  return failed.length > files
    ? problem(
        `${failed.length} test commands failed, but only ${count(files, 'result file has', 'result files have')} a failure.`,
      )
    : []
}
