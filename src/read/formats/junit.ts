import { isFailure, newTest, type Property, type Test } from '../../model/test.js'
import { child, childrenNamed, descendants, type Element } from '../element.js'
import type { Format, Warn } from '../format.js'
import { attachClassFiles } from './junit-class-attachments.js'
import { completeNames } from './junit-names.js'
import { attemptsOf, failuresOf, outcomeOf, outputOf, textsOf } from './junit-outcome.js'
import { correctPytestSuite, isPytestSuite } from './junit-pytest.js'
import { countsUnlistedFailure, isOutsideTest, SCRIPT_FILE, withRunOutcome } from './junit-run.js'
import { outsideError } from './run-failure.js'

/** Attributes of a testcase that trcli and Google Test use in place of a property. */
const ID_ATTRIBUTE = /^(?:(?:custom_)?(?:case_)?automation[_-]?id|test_id)$/i

export const JUNIT_ROOTS = ['testsuites', 'testsuite']

export const junit: Format<'xml'> = {
  name: 'JUnit XML',
  kind: 'xml',
  recognizes: ({ root }) => JUNIT_ROOTS.includes(root.name) || !!child(root, 'testsuite'),
  read({ root }, warn) {
    const tests: Test[] = []
    readSuite(root, { root, warn, path: [] }, tests)
    return withRunOutcome(root, tests)
  },
}

/** The values that testcases inherit from their suite. */
interface Scope {
  root: Element
  warn?: Warn
  path: string[]
  file?: string
  project?: string
  output?: string
}

function readSuite(suite: Element, outer: Scope, tests: Test[]): void {
  const scope = scopeOf(suite, outer)
  const before = tests.length
  readChildren(suite, scope, tests)
  if (isPytestSuite(suite, scope.root))
    for (const test of correctPytestSuite(suite, tests.splice(before))) tests.push(test)
  const classOutput = scope.output ? undefined : outputOf(suite)
  if (classOutput) attachClassFiles(classOutput, tests.slice(before), scope.warn)
  if (failedBeforeClass(suite)) applyFirstFailure(tests.slice(before))
  if (failuresOf(suite).length || countsUnlistedFailure(suite, () => tests.slice(before)))
    tests.push(suiteFailure(suite, scope))
}

function readChildren(parent: Element, outer: Scope, tests: Test[]): void {
  let scope = outer
  for (const element of parent.children) {
    if (element.name === 'testsuite' || element.name === 'testsuites') {
      readSuite(element, scope, tests)
      // Cypress writes the spec file only on an empty first suite. It applies to all suites that follow.
      if (element.attributes.name === 'Root Suite') scope = { ...outer, file: element.attributes.file }
    } else {
      if (element.name === 'testcase') {
        const test = toTest(element, scope)
        completeNames(test, { root: scope.root, suite: parent })
        tests.push(test)
      }
      readChildren(element, scope, tests)
    }
  }
}

function scopeOf(suite: Element, outer: Scope): Scope {
  const { name = '', file, filepath, hostname } = suite.attributes
  const isNamed = suite.name === 'testsuite' && name.trim() && name !== 'Root Suite' && name !== '(empty)'
  return {
    root: outer.root,
    warn: outer.warn,
    path: isNamed ? [...outer.path, name] : outer.path,
    file: file || filepath || fileInProperties(suite) || outer.file,
    // Playwright names each suite after its file, and writes the project in `hostname`.
    project: SCRIPT_FILE.test(name) ? hostname : undefined,
    // Bazel and other tools write the output of a suite's only test on the suite.
    output: childrenNamed(suite, 'testcase', 'testsuite').length === 1 ? outputOf(suite) : undefined,
  }
}

/** WebdriverIO writes a value such as `file://./test/cart.e2e.js`. */
function fileInProperties(suite: Element): string | undefined {
  const properties = child(suite, 'properties')?.children ?? []
  const valueOf = (name: string) => properties.find(({ attributes }) => attributes.name === name)?.attributes.value
  if (valueOf('specId') === undefined) return undefined
  return (valueOf('file') ?? valueOf('featureFile'))?.replace(/^(?:file:\/\/)?\.[\\/]/, '')
}

/** If `setUpBeforeClass` throws, PHPUnit 9 gives the error to the first test, skips the others, and times none. */
function failedBeforeClass(suite: Element): boolean {
  if (Number(suite.attributes.time) !== 0 || suite.attributes.assertions !== '0') return false
  const [first, ...others] = childrenNamed(suite, 'testcase')
  return !!first && !!child(first, 'error') && others.every(testcase => child(testcase, 'skipped'))
}

function applyFirstFailure([first, ...others]: Test[]): void {
  if (first?.status !== 'error') return
  const { message, details } = first
  for (const test of others) if (test.status === 'skipped') Object.assign(test, { status: 'error', message, details })
}

function toTest(testcase: Element, scope: Scope): Test {
  const { name = '', classname = '' } = testcase.attributes
  const output = outputOf(testcase) ?? scope.output
  const { status, durationMs, message, details } = outcomeOf(testcase, output)
  const { file, line } = locationOf(testcase, scope)
  const attempts = attemptsOf(testcase)
  const test = newTest({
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
  if (isFailure(test) && isOutsideTest(test)) test.outsideTest = true
  return test
}

/** A suite that did not compile or load, or whose hook failed. */
function suiteFailure(suite: Element, scope: Scope): Test {
  const output = outputOf(suite)
  const { message, details } = textsOf(failuresOf(suite))
  return outsideError({
    name: suite.attributes.name || 'Test suite',
    suite: scope.path,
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
  const { attributes } = failuresOf(testcase).find(failure => failure.attributes.file) ?? testcase
  const file = attributes.file || scope.file
  if (!file || !/^\d{1,9}$/.test(attributes.line ?? '')) return { file }
  // pytest counts lines from 0. unittest's XML runner, which adds a timestamp to each testcase, counts from 1.
  const fromZero = file.endsWith('.py') && attributes === testcase.attributes && !attributes.timestamp
  return { file, line: Number(attributes.line) + Number(fromZero) || undefined }
}
