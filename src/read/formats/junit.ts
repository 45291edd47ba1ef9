import { newTest, type Property, type Test } from '../../model/test.js'
import { child, childrenNamed, descendants, type Element } from '../element.js'
import type { Format } from '../format.js'
import { attemptsOf, faultsOf, outcomeOf, outputOf, textsOf } from './junit-outcome.js'

/** Attributes of a testcase that trcli and Google Test use in place of a property. */
const ID_ATTRIBUTE = /^(?:(?:custom_)?(?:case_)?automation[_-]?id|test_id)$/i

export const JUNIT_ROOTS = ['testsuites', 'testsuite']

export const junit: Format<'xml'> = {
  name: 'JUnit XML',
  kind: 'xml',
  recognises: ({ root }) => JUNIT_ROOTS.includes(root.name) || !!child(root, 'testsuite'),
  read({ root }) {
    const tests: Test[] = []
    readSuite(root, { path: [] }, tests)
    return tests
  },
}

/** What a suite hands down to its testcases. */
interface Scope {
  path: string[]
  file?: string
  project?: string
  output?: string
}

function readSuite(suite: Element, outer: Scope, tests: Test[]): void {
  const scope = scopeOf(suite, outer)
  const before = tests.length
  readChildren(suite, scope, tests)
  const { errors, failures } = suite.attributes
  const failedEmpty = tests.length === before && (Number(errors) > 0 || Number(failures) > 0)
  if (failedEmpty || faultsOf(suite).length) tests.push(suiteFailure(suite, scope))
}

function readChildren(parent: Element, outer: Scope, tests: Test[]): void {
  let scope = outer
  for (const element of parent.children) {
    if (element.name === 'testsuite' || element.name === 'testsuites') {
      readSuite(element, scope, tests)
      // Cypress names the spec file only on an empty first suite, for all that follow it.
      if (element.attributes.name === 'Root Suite') scope = { ...outer, file: element.attributes.file }
    } else {
      if (element.name === 'testcase') tests.push(toTest(element, scope))
      readChildren(element, scope, tests)
    }
  }
}

function scopeOf(suite: Element, outer: Scope): Scope {
  const { name = '', file, filepath, hostname } = suite.attributes
  const isNamed = suite.name === 'testsuite' && name.trim() && name !== 'Root Suite' && name !== '(empty)'
  return {
    path: isNamed ? [...outer.path, name] : outer.path,
    file: file || filepath || outer.file,
    // Playwright names each suite after its file, and writes the project where the host belongs.
    project: /\.[cm]?[jt]sx?$/.test(name) ? hostname : undefined,
    // Bazel and others print for a lone test at the suite's level.
    output: childrenNamed(suite, 'testcase', 'testsuite').length === 1 ? outputOf(suite) : undefined,
  }
}

function toTest(testcase: Element, scope: Scope): Test {
  const { name = '', classname = '' } = testcase.attributes
  const output = outputOf(testcase) ?? scope.output
  const { status, durationMs, message, details } = outcomeOf(testcase, output)
  const { file, line } = locationOf(testcase, scope)
  const attempts = attemptsOf(testcase)
  return newTest({
    name,
    classname,
    suite: scope.path,
    status,
    durationMs,
    message,
    details,
    attempts,
    flaky: status === 'passed' && attempts.length > 0,
    properties: propertiesOf(testcase, scope),
    output,
    file,
    line,
  })
}

/** A suite that did not compile or load, or whose hook failed. */
function suiteFailure(suite: Element, scope: Scope): Test {
  const output = outputOf(suite)
  const { message, details } = textsOf(faultsOf(suite))
  return newTest({
    name: suite.attributes.name || 'Test suite',
    suite: scope.path,
    status: 'error',
    message: message || details ? message : 'The suite failed outside its tests.',
    details: details || (output ?? ''),
    output,
    file: scope.file,
  })
}

function propertiesOf(testcase: Element, { project }: Scope): Property[] {
  const properties: Property[] = []
  for (const { attributes, text } of descendants(testcase, 'property')) {
    if (attributes.name) properties.push({ name: attributes.name, value: attributes.value || text })
  }
  for (const name in testcase.attributes) {
    if (ID_ATTRIBUTE.test(name)) properties.push({ name, value: testcase.attributes[name] ?? '' })
  }
  if (project) properties.push({ name: 'project', value: project })
  return properties
}

function locationOf(testcase: Element, scope: Scope): Pick<Test, 'file' | 'line'> {
  const { attributes } = faultsOf(testcase).find(fault => fault.attributes.file) ?? testcase
  const file = attributes.file || scope.file
  if (!file || !/^\d{1,9}$/.test(attributes.line ?? '')) return { file }
  // pytest counts lines from 0. unittest's XML runner, which stamps each testcase, counts from 1.
  const fromZero = file.endsWith('.py') && attributes === testcase.attributes && !attributes.timestamp
  return { file, line: Number(attributes.line) + Number(fromZero) || undefined }
}
