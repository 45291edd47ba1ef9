import { isFailure, type Test } from '../../model/test.js'
import type { Element } from '../element.js'
import { mergeAttempts, repeatsIn } from '../repeats.js'
import { withEarlyStop } from './run-failure.js'

/** `junit_suite_name` changes the name of the suite, but not that of the root. */
export function isPytestSuite(suite: Element, root: Element): boolean {
  return suite.name === 'testsuite' && (suite.attributes.name === 'pytest' || root.attributes.name === 'pytest tests')
}

/** pytest writes a testcase without a result in two cases that are not passes: an aborted test and a failed attempt. */
export function correctPytestSuite(suite: Element, listed: Test[]): Test[] {
  const named = listed.filter(({ name, classname, status }) => name || classname || status !== 'passed')
  const tests = mergeReruns(named, Number(suite.attributes.tests) >= named.length)
  return named.length < listed.length ? withEarlyStop(tests) : tests
}

/** The total omits the attempts of pytest-rerunfailures, but includes a test that was collected twice. */
function mergeReruns(tests: Test[], areAllCounted: boolean): Test[] {
  const replacements = new Map<Test, Test[]>()
  for (const repeats of repeatsIn(tests)) {
    const ended = repeats.findIndex(({ status }) => status !== 'passed')
    const [first, ...later] = ended < 0 ? repeats : repeats.slice(0, ended + 1)
    const final = later.at(-1)
    if (!first || !final || (areAllCounted && !isFailure(final))) continue
    const failed = (test: Test): Test => ({ ...test, status: 'failed' })
    const merged = mergeAttempts([failed(first), ...later.slice(0, -1).map(failed), final])
    replacements.set(first, [merged])
    for (const test of later) replacements.set(test, [])
  }
  return replacements.size ? tests.flatMap(test => replacements.get(test) ?? test) : tests
}
