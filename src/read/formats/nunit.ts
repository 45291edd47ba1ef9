import { fileName } from '../../lib/files/written-path.js'
import { isFailure, newTest, type Property, type Status, type Test } from '../../model/test.js'
import { child, type Element, elementsAt, textAt } from '../element.js'
import type { Format } from '../format.js'
import { secondsToMs } from '../seconds.js'
import { failureIn, fromTraits, toTrait, unknownResult, withoutClass } from './dotnet.js'
import { outsideError } from './run-failure.js'

/** The results of NUnit 3, then those of NUnit 2. Any other result is an error. */
const RESULTS = new Map<string, Status>([
  ['passed', 'passed'],
  ['warning', 'passed'],
  ['failed', 'failed'],
  ['skipped', 'skipped'],
  ['inconclusive', 'skipped'],
  ['success', 'passed'],
  ['failure', 'failed'],
  ['ignored', 'skipped'],
])
const ERROR_LABEL = /^(?:error|invalid|cancelled)$/i

/** Suite types that contain the rows of one method. */
const METHOD_SUITE = /^(?:Parameterized(?:Test|Method)|GenericMethod|Theory)$/
const ASSEMBLY = /\.(?:dll|exe|nunit|csproj)$/i
const FAILED_IN_SET_UP = /^(?:TestFixtureSetUp failed|Parent SetUp failed|OneTimeSetUp:)/
const FAILED_IN_TEAR_DOWN = /^TearDown ?:/m

export const nunit: Format<'xml'> = {
  name: 'NUnit',
  kind: 'xml',
  recognizes: ({ root }) =>
    /^test-(?:run|results|suite)$/.test(root.name) &&
    (!!child(root, 'test-suite') || 'testcasecount' in root.attributes || 'not-run' in root.attributes),
  read({ root }) {
    const tests: Test[] = []
    readSuite(root, { path: [], traits: [] }, tests)
    return tests
  },
}

/** The values that tests inherit from their suite. */
interface Scope {
  path: string[]
  traits: Property[]
  /** The nearest suite that has its own stack trace. */
  broken?: Element
}

/** Returns true if it found a failure. */
function readSuite(suite: Element, outer: Scope, tests: Test[]): boolean {
  const scope = scopeOf(suite, outer)
  let hasFailure = false
  for (const element of (child(suite, 'results') ?? suite).children) {
    if (element.name === 'test-suite') hasFailure = readSuite(element, scope, tests) || hasFailure
    if (element.name !== 'test-case') continue
    const test = toTest(element, scope)
    tests.push(test)
    hasFailure ||= isFailure(test)
  }
  const isUnreported = hasFailure ? failedInTearDown(suite) : reportsFailure(suite)
  if (isUnreported) tests.push(suiteFailure(suite, scope))
  return hasFailure || isUnreported
}

function scopeOf(suite: Element, outer: Scope): Scope {
  if (suite.name !== 'test-suite') return outer
  const { name = '', type = '' } = suite.attributes
  const isMethod = METHOD_SUITE.test(type)
  return {
    path: isMethod || !name ? outer.path : [...outer.path, ASSEMBLY.test(name) ? fileName(name) : name],
    traits: traitsOf(suite, outer).filter(trait => isMethod || trait.name !== 'Description'),
    broken: failureIn(suite).details ? suite : outer.broken,
  }
}

/** Categories accumulate. For other properties, the innermost value wins. Names that start with `_` are internal. */
function traitsOf(element: Element, { traits }: Scope): Property[] {
  const { description } = element.attributes
  const own = [
    ...elementsAt(element, 'categories', 'category').map(c => ({ name: 'Category', value: c.attributes.name ?? '' })),
    ...elementsAt(element, 'properties', 'property').map(toTrait),
    ...(description ? [{ name: 'Description', value: description }] : []),
  ].filter(({ name }) => !name.startsWith('_'))
  const names = new Set(own.map(({ name }) => name))
  return traits.filter(({ name }) => name === 'Category' || !names.has(name)).concat(own)
}

function statusOf({ attributes: { result, label = '', executed, success } }: Element): Status {
  if (ERROR_LABEL.test(label)) return 'error'
  if (result) return RESULTS.get(result.toLowerCase()) ?? 'error'
  // Before NUnit 2.5 there was no `result`.
  if (executed?.toLowerCase() === 'false') return 'skipped'
  if (!success) return 'error'
  return success.toLowerCase() === 'true' ? 'passed' : 'failed'
}

function reportsFailure(suite: Element): boolean {
  const { result, success, failed, failures, errors } = suite.attributes
  if ([failed, failures, errors].some(count => Number(count) > 0)) return true
  return !!(result ?? success) && isFailure({ status: statusOf(suite) })
}

/** Each test in the suite reports a failed setup, but no test reports a failed teardown. */
function failedInTearDown(suite: Element): boolean {
  return suite.attributes.site === 'TearDown' || FAILED_IN_TEAR_DOWN.test(failureIn(suite).message)
}

function suiteFailure(suite: Element, { path }: Scope): Test {
  const { message, details } = failureIn(suite)
  return outsideError({
    name: path.at(-1) ?? 'Test run',
    suite: path,
    message: message || textAt(suite, 'reason', 'message') || 'The suite failed outside its tests.',
    details,
    output: textAt(suite, 'output') || undefined,
    attachments: attachmentsOf(suite),
  })
}

function toTest(testCase: Element, scope: Scope): Test {
  const { duration, time } = testCase.attributes
  return newTest({
    ...namesOf(testCase, scope),
    suite: scope.path,
    ...endOf(testCase, scope),
    durationMs: secondsToMs(duration ?? time),
    ...fromTraits(traitsOf(testCase, scope)),
    output: textAt(testCase, 'output') || undefined,
    attachments: attachmentsOf(testCase),
  })
}

function endOf(testCase: Element, { broken }: Scope): Pick<Test, 'status' | 'message' | 'details'> {
  const status = statusOf(testCase)
  const { message, details } = failureIn(testCase)
  if (broken && status !== 'skipped' && FAILED_IN_SET_UP.test(message)) return { status: 'error', ...failureIn(broken) }
  const reason = message || textAt(testCase, 'reason', 'message')
  const { label, result } = testCase.attributes
  const isUnexplained = status === 'error' && !reason && !details
  return { status, message: isUnexplained ? unknownResult(label ?? result) : reason, details }
}

/** Prefers the class in the full name, because only the full name includes a fixture's arguments. */
function namesOf({ attributes }: Element, { path }: Scope): Pick<Test, 'name' | 'classname'> {
  const { name = '', fullname, classname = '' } = attributes
  if (fullname) {
    return { name, classname: fullname.endsWith(`.${name}`) ? fullname.slice(0, -name.length - 1) : classname }
  }
  const owner = classname || classIn(name, path.at(-1) ?? '')
  return { name: withoutClass(name, owner), classname: owner }
}

/** NUnit 2 writes only the full name, and arguments may contain dots. */
function classIn(fullName: string, fixture: string): string {
  const start = fixture ? `.${fullName}`.indexOf(`.${fixture}.`) : -1
  const dot = fullName.split('(', 1).join().lastIndexOf('.')
  // A namespace may have the same name as its fixture, so use the later dot unless the name is a sentence.
  const end = start < 0 ? dot : start + fixture.length
  return fullName.slice(0, Math.max(0, end, /\s/.test(fullName.slice(0, dot)) ? 0 : dot))
}

function attachmentsOf(parent: Element): Test['attachments'] {
  return elementsAt(parent, 'attachments', 'attachment')
    .map(attachment => textAt(attachment, 'filePath').trim())
    .filter(Boolean)
    .map(path => ({ name: fileName(path), path }))
}
