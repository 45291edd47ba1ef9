import { lineNumber } from '../../lib/json.js'
import { isFailure, newTest, type Property, type Status, type Step, type Test } from '../../model/test.js'
import { child, childrenNamed, descendants, type Element, elementsAt } from '../element.js'
import type { Format } from '../format.js'
import { secondsToMs } from '../seconds.js'
import { asDryRun, isDryRun } from './robot-dry-run.js'
import { attachmentsIn, logOf, readMessage } from './robot-messages.js'
import { outsideError, withRunFailure } from './run-failure.js'

const STATUSES = new Map<string | undefined, Status>([
  ['PASS', 'passed'],
  ['FAIL', 'failed'],
  ['SKIP', 'skipped'],
  ['NOT RUN', 'skipped'],
  ['NOT_RUN', 'skipped'],
])

/** Control structures. The keywords inside them count as steps of the test. */
const BLOCKS = ['for', 'iter', 'if', 'branch', 'try', 'while', 'group']
const TRCLI_LINE = /^\s*- (testrail_\w+|quality_rating):(.*)$/i
const SUITE_FAILURE = /^Parent suite (?:setup|teardown) failed/

export const robot: Format<'xml'> = {
  name: 'Robot Framework',
  kind: 'xml',
  // A URDF model has the same root.
  recognizes: ({ root }) => root.name === 'robot' && !!child(root, 'suite'),
  read({ root }) {
    const isRebot = /^rebot/i.test(root.attributes.generator ?? '')
    const scope = { path: [], isRebot, errors: errorsByFile(root) }
    const tests = childrenNamed(root, 'suite').flatMap(suite => readSuite(suite, scope))
    const totals = elementsAt(root, 'statistics', 'total', 'stat')
    const countsFailure = totals.some(({ attributes }) => Number(attributes.fail) > 0)
    return withRunFailure(isDryRun(root) ? tests.map(asDryRun) : tests, countsFailure)
  },
}

interface Scope {
  path: string[]
  file?: string
  /** Rebot has already applied each failed suite teardown to its tests. */
  isRebot: boolean
  errors: Map<string | undefined, string>
}

function readSuite(suite: Element, outer: Scope): Test[] {
  const { name = '', source } = suite.attributes
  const scope = { ...outer, path: [...outer.path, name], file: source }
  const tests = suite.children.flatMap(element => {
    if (element.name === 'suite') return readSuite(element, scope)
    return element.name === 'test' ? [toTest(element, scope)] : []
  })
  const teardown = childrenNamed(suite, 'kw').find(kw => kw.attributes.type?.toLowerCase() === 'teardown')
  const teardownFailed = !scope.isRebot && teardown && statusOf(teardown) === 'failed'
  const reason = readMessage(child(suite, 'status')?.text).message
  if (!scope.isRebot && teardown && child(teardown, 'status')?.attributes.status === 'SKIP') {
    const message = `Skipped in parent suite teardown:\n${failureOf(teardown) || reason}`
    return tests.filter(test => !test.outsideTest).map(test => skippedByTeardown(message, test))
  }
  if (teardownFailed)
    for (const test of tests)
      applyTeardownFailure(`Parent suite teardown failed:\n${failureOf(teardown) || reason}`, test)
  if ((teardownFailed || statusOf(suite) === 'failed') && !tests.some(isFailure)) {
    const message = reason || 'The suite failed outside its tests.'
    tests.push(outsideError({ name, classname: outer.path.join('.'), suite: scope.path, message }))
  }
  return tests
}

/** Robot writes each test's result before the suite teardown runs. */
function applyTeardownFailure(message: string, test: Test): void {
  if (isFailure(test)) test.details = [test.details, message].filter(Boolean).join('\n\n')
  else if (test.status === 'passed') Object.assign(test, { status: 'error', message })
}

/** Robot skips every test of the suite, even one that failed. */
function skippedByTeardown(reason: string, test: Test): Test {
  const message = test.message ? `${reason}\n\nEarlier message:\n${test.message}` : reason
  return { ...test, status: 'skipped', flaky: false, message, details: '' }
}

function toTest(test: Element, scope: Scope): Test {
  const { message, attempts } = readMessage(child(test, 'status')?.text)
  const written = statusOf(test)
  const status = written === 'failed' && SUITE_FAILURE.test(message) ? 'error' : written
  const logged = descendants(test, 'msg')
  return newTest({
    name: test.attributes.name ?? '',
    classname: scope.path.join('.'),
    suite: scope.path,
    status,
    durationMs: durationOf(test),
    message: status === 'passed' ? '' : message,
    details: isFailure({ status }) ? detailsOf(test, message, scope) : '',
    attempts,
    flaky: status === 'passed' && attempts.some(isFailure),
    tags: childrenNamed(child(test, 'tags') ?? test, 'tag').map(tag => tag.text),
    ...documentationOf(test),
    steps: keywordsOf(test).map(toStep),
    attachments: attachmentsIn(logged),
    output: logOf(logged),
    file: scope.file,
    line: lineNumber(test.attributes.line),
  })
}

function statusOf(element: Element): Status {
  return STATUSES.get(child(element, 'status')?.attributes.status) ?? 'error'
}

/** Version 7 writes elapsed seconds. Earlier versions write start and end times such as `20240131 12:00:00.250`. */
function durationOf(test: Element): number {
  const { elapsed, starttime = '', endtime = '' } = child(test, 'status')?.attributes ?? {}
  if (elapsed) return secondsToMs(elapsed)
  const time = (written: string) => Date.parse(written.replace(/^(\d{4})(\d\d)(\d\d) (.*)/, '$1-$2-$3T$4Z'))
  return Math.max(0, time(endtime) - time(starttime)) || 0
}

function documentationOf(test: Element): Pick<Test, 'description' | 'properties'> {
  const properties: Property[] = []
  const prose: string[] = []
  for (const line of child(test, 'doc')?.text.split(/\r?\n/) ?? []) {
    const [, name, value = ''] = TRCLI_LINE.exec(line) ?? []
    if (name) properties.push({ name, value: value.trim() })
    else prose.push(line)
  }
  // Such a test is skipped, but trcli can give it a status of its own.
  if (child(test, 'status')?.attributes.status?.startsWith('NOT'))
    properties.push({ name: 'robot_status', value: 'not run' })
  return { properties, description: prose.join('\n').trim() || undefined }
}

function keywordsOf(parent: Element): Element[] {
  return parent.children.flatMap(element => {
    if (element.name === 'kw') return [element]
    return BLOCKS.includes(element.name) && statusOf(element) !== 'skipped' ? keywordsOf(element) : []
  })
}

function toStep(keyword: Element): Step {
  const [name, status] = [callOf(keyword), statusOf(keyword)]
  if (child(keyword, 'status')?.attributes.status?.startsWith('NOT')) return { name, status: 'untested' }
  return status === 'failed' ? { name, status, message: failureOf(keyword) } : { name, status }
}

function callOf(keyword: Element): string {
  const values = childrenNamed(child(keyword, 'arguments') ?? keyword, 'arg').map(({ text }) => text)
  return `${keyword.attributes.name ?? ''}${values.length ? `(${values.join(', ')})` : ''}`
}

function failureOf(keyword: Element): string {
  const logged = descendants(keyword, 'msg').findLast(({ attributes }) => attributes.level === 'FAIL')
  return readMessage(child(keyword, 'status')?.text).message || (logged?.text.trim() ?? '')
}

/** The keywords that led to the failure, innermost first, and any import error of the test's file. */
function detailsOf(test: Element, message: string, { errors, file }: Scope): string {
  const failedIn = (parent: Element) => keywordsOf(parent).find(keyword => statusOf(keyword) === 'failed')
  const calls: string[] = []
  for (let keyword = failedIn(test); keyword; keyword = failedIn(keyword)) calls.unshift(`  in ${callOf(keyword)}`)
  const trace = calls.length ? [message, ...calls].join('\n') : ''
  return [trace, errors.get(file)].filter(Boolean).join('\n\n')
}

/** Robot continues after a failed import, and the test then reports only that a keyword was not found. */
function errorsByFile(root: Element): Scope['errors'] {
  const errors: Scope['errors'] = new Map()
  for (const { attributes, text } of child(root, 'errors')?.children ?? []) {
    const file = /^Error in file '([^'\n]+)'/.exec(text)?.[1]
    if (file && attributes.level === 'ERROR' && !errors.has(file)) errors.set(file, text)
  }
  return errors
}
