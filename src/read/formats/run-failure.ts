import { isFailure, newTest, type Test } from '../../model/test.js'

/** Adds an error if the tool reports that the run failed, but no test failed. */
export function withRunFailure(tests: Test[], runFailed: boolean, message = 'The run failed outside its tests.') {
  return runFailed && !tests.some(isFailure)
    ? [...tests, newTest({ name: 'Test run', status: 'error', message })]
    : tests
}

export function withEarlyStop(tests: Test[]): Test[] {
  return withRunFailure(tests, true, 'The run stopped before all its tests had run.')
}
