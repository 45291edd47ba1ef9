import { isFailure, newTest, type Test } from '../../model/test.js'

/** An error that belongs to no test. It is reported as a test, and disappears when it is fixed. */
export function outsideError(known: Partial<Test> & Pick<Test, 'name'>): Test {
  return newTest({ ...known, status: 'error', outsideTest: true })
}

export function wholeRunError(message = 'The run failed outside its tests.'): Test {
  return outsideError({ name: 'Test run', message })
}

/** Adds an error if the tool reports that the run failed, but no test failed. */
export function withRunFailure(tests: Test[], runFailed: boolean): Test[] {
  return runFailed && !tests.some(isFailure) ? [...tests, wholeRunError()] : tests
}

/** A failed test does not replace this error: the gates may tolerate it, and know nothing of the tests after it. */
export function withEarlyStop(tests: Test[]): Test[] {
  if (tests.some(test => test.outsideTest)) return tests
  return [...tests, wholeRunError('The run stopped before all its tests had run.')]
}
