// What a JUnit file shows about the run apart from its testcases: totals, comments, and tests that never ran.

import { isFailure, type Test } from '../../model/test.js'
import { child, childrenNamed, descendants, type Element } from '../element.js'
import { isMochaHook } from './js-results.js'
import { attemptsOf, failuresOf, outputOf } from './junit-outcome.js'
import { wholeRunError, withEarlyStop } from './run-failure.js'

export const SCRIPT_FILE = /\.[cm]?[jt]sx?$/
const NEWMAN_ERROR = /^Iteration: \d+\s+(?:---|RequestError:)\s/m

/** The names under which gotestsum, go-junit-report and jest-junit report a package or file that failed. */
const NOT_A_TEST = /^TestMain$|^\[(?:build|setup) failed\]$|Test suite failed to run/

/** Whether the tool wrote this failed testcase for a file, a package or a hook. */
export function isOutsideTest({ name, classname, message }: Test): boolean {
  if (message === 'collection failure' || (classname === 'pytest' && name === 'internal')) return true
  const isScript = SCRIPT_FILE.test(name) && (name === classname || classname === 'test')
  return isScript || NOT_A_TEST.test(name) || isMochaHook(name)
}

/** Whether the suite's totals count a failure that none of its tests shows. */
export function countsUnlistedFailure(suite: Element, tests: () => Test[]): boolean {
  const [failures, errors] = [countOf(suite, 'failures'), countOf(suite, 'errors')]
  if (!failures && !errors) return false
  // Newman counts errors in a request or its scripts apart from failed assertions, and gives them no testcase.
  if (errors && NEWMAN_ERROR.test(outputOf(suite) ?? '')) return true
  const testcases = descendants(suite, 'testcase')
  if (tests().some(isFailure) || testcases.some(hasFailureElement)) return false
  // Some tools count the failed attempts of a test that then passed.
  return failures + errors > testcases.flatMap(attemptsOf).length
}

/** Adds an error if the file as a whole shows a failure or an early stop. */
export function withRunOutcome(root: Element, tests: Test[]): Test[] {
  if (hasFailedNodeParent(root, tests)) return [...tests, wholeRunError()]
  return mochaBailed(root) || playwrightStopped(root) ? withEarlyStop(tests) : tests
}

/** Node.js writes a test that has subtests as a suite, and counts its failure only in the closing comments. */
function hasFailedNodeParent(root: Element, tests: Test[]): boolean {
  const totals = new Map(root.comments?.map(comment => comment.trim().split(' ', 2) as [string, string]))
  const counted = (Number(totals.get('fail')) || 0) + (Number(totals.get('cancelled')) || 0)
  if (!counted || !totals.has('pass')) return false
  // A failed subtest also fails each of its parents.
  const failed = tests.filter(isFailure)
  const parents = descendants(root, 'testsuite').filter(({ attributes }) =>
    failed.some(({ suite }) => suite.includes(attributes.name ?? '')),
  )
  return counted > failed.length + parents.length
}

/**
 * mocha-junit-reporter counts the tests that a suite declares, including those that are pending or that `--grep`
 * excludes. So a shortfall counts only if it starts at the run's only failure, and no test follows.
 */
function mochaBailed(root: Element): boolean {
  const suites = childrenNamed(root, 'testsuite')
  if (suites[0]?.attributes.name !== 'Root Suite' || countOf(root, 'failures') !== 1) return false
  const testcases = descendants(root, 'testcase')
  const last = testcases.at(-1)
  if (!last || !hasFailureElement(last)) return false
  const shortfall = (suite: Element) => countOf(suite, 'tests') - childrenNamed(suite, 'testcase').length
  const sum = (some: Element[]) => some.reduce((total, suite) => total + shortfall(suite), 0)
  const pending = Math.max(0, countOf(root, 'skipped') - testcases.filter(each => child(each, 'skipped')).length)
  return sum(suites) > pending && sum(suites.filter(suite => !suite.children.includes(last))) <= pending
}

/** In serial mode a failure skips the rest of its own file, so only the tests of other files show an early stop. */
function playwrightStopped(root: Element): boolean {
  // With `--list`, no test runs at all.
  if (!('id' in root.attributes) || descendants(root, 'testcase').every(each => child(each, 'skipped'))) return false
  return childrenNamed(root, 'testsuite').some(suite => {
    const { name = '', hostname } = suite.attributes
    if (!SCRIPT_FILE.test(name) || hostname === undefined) return false
    const testcases = childrenNamed(suite, 'testcase')
    return testcases.some(neverRan) && !testcases.some(hasFailureElement)
  })
}

/** Playwright gives an intended skip a property. Old versions, which do not, give every skip a time. */
function neverRan(testcase: Element): boolean {
  if (!child(testcase, 'skipped') || 'time' in testcase.attributes) return false
  return !descendants(testcase, 'property').some(({ attributes: { name } }) => name === 'skip' || name === 'fixme')
}

function hasFailureElement(testcase: Element): boolean {
  return failuresOf(testcase).length > 0
}

function countOf({ attributes }: Element, name: string): number {
  return Math.max(0, Number(attributes[name]) || 0)
}
