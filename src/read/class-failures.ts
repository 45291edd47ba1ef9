import { posix } from 'node:path'
import { isFailure, type Test } from '../model/test.js'

/** Matches `setUpClass (shop.CartTest)` from unittest and stestr, or only the method of Python or PHPUnit. */
const NAMED_FIXTURE = /^((?:setUp|tearDown)(?:Class|Module)|setUpBeforeClass|tearDownAfterClass)(?: \(([^\s()]+)\))?$/
/** The names that Gradle and JUnit give to a class-level failure. Surefire uses no name, or the class name. */
const JVM_FIXTURE = /^(?:classMethod|initializationError|executionError)$/

interface ClassFailure {
  test: Test
  /** The dotted name of the class or module. */
  owner: string
  /** The method that failed. JVM tools do not report it. */
  method?: string
}

/**
 * Applies a failed class setup or teardown to the tests of the class, in place, and returns the tests to report. If
 * none of them ran, the failure or skip of the setup is reported instead of them.
 */
export function propagateClassFailures(tests: Test[]): Test[] {
  const failures = tests.filter(({ status }) => status !== 'passed').flatMap(test => asClassFailure(test) ?? [])
  if (!failures.length) return tests
  const fixtures = new Set(failures.map(({ test }) => test))
  const ordinary = tests.filter(test => !fixtures.has(test))
  const filesWithTests = new Set(ordinary.map(test => test.resultFile))
  const byOwner = groupByOwner(ordinary, new Set(failures.map(({ owner }) => owner)))
  const propagated = new Set<Test>()

  for (const failure of failures) {
    const { test, owner, method } = failure
    // Match tests in the same file only, unless the tool wrote the failure to a separate file in the same folder.
    const placeOf = (file: string) => (filesWithTests.has(test.resultFile) ? file : posix.dirname(file))
    const members = (byOwner.get(owner) ?? []).filter(member => placeOf(member.resultFile) === placeOf(test.resultFile))
    if (!isFailure(test)) {
      if (!members.length) Object.assign(test, { standsFor: owner, outsideTest: true })
      continue
    }
    const affected = members.filter(member => isAffected(member, failure))
    for (const member of affected) propagate(failure, member)
    test.status = 'error'
    test.outsideTest = true
    if (!members.length) test.standsFor = owner
    // Without a method name, the failure may come from a single test's factory, so it is still reported.
    if (affected.length && method) propagated.add(test)
  }
  return tests.filter(test => !propagated.has(test))
}

function asClassFailure(test: Test): ClassFailure | undefined {
  if (test.earlier) return undefined
  const { name, classname } = test
  const [, method, owner = classname] = NAMED_FIXTURE.exec(name) ?? []
  if (method) return owner ? { test, owner, method } : undefined
  const isJvm = JVM_FIXTURE.test(name) || (name === classname && /^(?:[a-z]\w*\.)+[A-Z][\w$]*$/.test(name))
  return isJvm && classname ? { test, owner: classname } : undefined
}

/** A test belongs to its class, and to each enclosing module or class. */
function groupByOwner(tests: Test[], owners: Set<string>): Map<string, Test[]> {
  const groups = new Map(Array.from(owners, (owner): [string, Test[]] => [owner, []]))
  for (const test of tests) {
    for (const { index } of `${test.classname}.`.matchAll(/[.$]/g))
      groups.get(test.classname.slice(0, index))?.push(test)
  }
  return groups
}

/** A failed setup can cause a skip, but a failed teardown cannot. If a test ran, its class did initialize. */
function isAffected({ status }: Test, { test, method = '' }: ClassFailure): boolean {
  if (status === 'skipped') return method.startsWith('setUp')
  return test.name !== 'initializationError'
}

function propagate({ test, owner, method = 'The set-up or tear-down' }: ClassFailure, member: Test): void {
  applySharedFailure(member, `${method} of ${owner} failed: ${test.message}`, test.details)
}

/** Makes an error of a test whose set-up or tear-down failed. A failure of its own stays first. */
export function applySharedFailure(member: Test, message: string, details: string): void {
  const own = isFailure(member) ? member.details || member.message : ''
  member.details = [own, own && message, details].filter(Boolean).join('\n\n')
  if (!isFailure(member)) Object.assign(member, { status: 'error', message, flaky: false })
}
