import { posix } from 'node:path'
import { isFailure, type Test } from '../model/test.js'

/** `setUpClass (shop.CartTest)` from unittest and stestr, or the bare method beside a classname. */
const PYTHON_FIXTURE = /^((?:setUp|tearDown)(?:Class|Module))(?: \(([^\s()]+)\))?$/
/** What Gradle and JUnit call a failure of the class itself. Surefire gives it no name, or the class's. */
const JVM_FIXTURE = /^(?:classMethod|initializationError|executionError)$/

interface ClassFailure {
  test: Test
  /** The dotted name of the class or module. */
  owner: string
  /** Python's method. The JVM's tools do not say which one failed. */
  method?: string
}

/**
 * Carries the failed set-up or tear-down of a class to its tests, in place, and returns the tests to report.
 * Where none of them ran, the failure itself stands for them.
 */
export function carryClassFailures(tests: Test[]): Test[] {
  const failures = tests.filter(isFailure).flatMap(test => asClassFailure(test) ?? [])
  if (!failures.length) return tests
  const fixtures = new Set(failures.map(({ test }) => test))
  const ordinary = tests.filter(test => !fixtures.has(test))
  const filesWithTests = new Set(ordinary.map(test => test.resultFile))
  const byOwner = groupByOwner(ordinary, new Set(failures.map(({ owner }) => owner)))
  const carried = new Set<Test>()

  for (const failure of failures) {
    const { test, owner, method } = failure
    // Another file is another run, unless the tool wrote the failure to a file of its own beside the tests'.
    const placeOf = (file: string) => (filesWithTests.has(test.resultFile) ? file : posix.dirname(file))
    const members = (byOwner.get(owner) ?? []).filter(member => placeOf(member.resultFile) === placeOf(test.resultFile))
    const affected = members.filter(member => isAffected(member, failure))
    for (const member of affected) carry(failure, member)
    test.status = 'error'
    if (!members.length) test.standsFor = owner
    // Without a method's name it may be one test's factory that failed, so it stays in sight.
    if (affected.length && method) carried.add(test)
  }
  return tests.filter(test => !carried.has(test))
}

function asClassFailure(test: Test): ClassFailure | undefined {
  if (test.earlier) return undefined
  const { name, classname } = test
  const [, method, owner = classname] = PYTHON_FIXTURE.exec(name) ?? []
  if (method) return owner ? { test, owner, method } : undefined
  const isJvm = JVM_FIXTURE.test(name) || (name === classname && /^(?:[a-z]\w*\.)+[A-Z][\w$]*$/.test(name))
  return isJvm && classname ? { test, owner: classname } : undefined
}

/** A test belongs to its class, and to each module or outer class above it. */
function groupByOwner(tests: Test[], owners: Set<string>): Map<string, Test[]> {
  const groups = new Map(Array.from(owners, (owner): [string, Test[]] => [owner, []]))
  for (const test of tests) {
    for (const { index } of `${test.classname}.`.matchAll(/[.$]/g))
      groups.get(test.classname.slice(0, index))?.push(test)
  }
  return groups
}

/** A skipped test may owe that to a set-up, but not to a tear-down. One that passed shows that its class did initialise. */
function isAffected({ status }: Test, { test, method = '' }: ClassFailure): boolean {
  if (status === 'skipped') return method.startsWith('setUp')
  return test.name !== 'initializationError'
}

function carry({ test, owner, method = 'The set-up or tear-down' }: ClassFailure, member: Test): void {
  const message = `${method} of ${owner} failed: ${test.message}`
  const own = isFailure(member) ? member.details || member.message : ''
  member.details = [own, own && message, test.details].filter(Boolean).join('\n\n')
  if (!isFailure(member)) Object.assign(member, { status: 'error', message, flaky: false })
}
