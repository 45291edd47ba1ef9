import { numberOrZero } from '../../lib/json.js'
import { isFailure, newTest, type Outcome, type Status, type Test } from '../../model/test.js'
import { child, childrenNamed, descendants, type Element, elementsAt, textAt } from '../element.js'
import type { Format } from '../format.js'
import { outsideError, withRunFailure } from './run-failure.js'

const STATUSES = new Map<string, Status>([
  ['PASS', 'passed'],
  ['FAIL', 'failed'],
  ['SKIP', 'skipped'],
  // Failed, but within the test's `successPercentage`.
  ['SUCCESS_PERCENTAGE_FAILURE', 'passed'],
])

/** Java prints an object that has no `toString` with its address, which changes in every run. */
const ADDRESS = /(?<=[\w;]|\[[A-Z])@[0-9a-f]{5,8}(?![\w.@-])/g

export const testng: Format<'xml'> = {
  name: 'TestNG',
  kind: 'xml',
  recognizes: ({ root }) => root.name === 'testng-results',
  read({ root }) {
    const hasProjects = elementsAt(root, 'suite', 'test').length > 1
    const tests = childrenNamed(root, 'suite').flatMap(suite => readSuite(suite, hasProjects))
    return withRunFailure(tests, Number(root.attributes.failed) > 0)
  },
}

/** The calls of one test: the retried calls and the final one. */
interface Calls {
  retried: Element[]
  final: Element
}

function readSuite(suite: Element, hasProjects: boolean): Test[] {
  const groups = groupsOf(suite)
  return childrenNamed(suite, 'test').flatMap(test => {
    const project = test.attributes.name ?? ''
    return childrenNamed(test, 'class').flatMap(type => {
      const classname = type.attributes.name ?? ''
      return readClass(type).map(([method, found]) => ({
        ...found,
        classname,
        suite: [suite.attributes.name ?? '', project, classname].filter(Boolean),
        tags: (groups.get(`${classname}.${methodName(method)}`) ?? []).concat(
          method.attributes.groups?.split(',') ?? [],
        ),
        properties: hasProjects ? [...found.properties, { name: 'project', value: project }] : found.properties,
      }))
    })
  })
}

/** Each method's groups, by `class.method`. */
function groupsOf(suite: Element): Map<string, string[]> {
  const groups = new Map<string, string[]>()
  for (const group of elementsAt(suite, 'groups', 'group')) {
    const methods = childrenNamed(group, 'method').map(({ attributes }) => `${attributes.class}.${attributes.name}`)
    for (const key of new Set(methods)) groups.set(key, [...(groups.get(key) ?? []), group.attributes.name ?? ''])
  }
  return groups
}

function readClass(type: Element): [method: Element, test: Test][] {
  const methods = childrenNamed(type, 'test-method')
  // A method that runs before each test can fail many times, but is reported once.
  const broken = new Map(
    methods.filter(m => isConfiguration(m) && isFailure(outcomeOf(m))).map(m => [methodName(m), m]),
  )
  const seen = new Map<string, number>()
  const tests = withRetries(methods.filter(method => !isConfiguration(method))).map((calls): [Element, Test] => {
    const test = toTest(calls)
    const count = (seen.get(test.name) ?? 0) + 1
    seen.set(test.name, count)
    return [calls.final, count > 1 ? { ...test, name: `${test.name} #${count}` } : test]
  })
  for (const [name, final] of broken) tests.push([final, outsideError({ ...toTest({ retried: [], final }), name })])
  return tests
}

/** The file does not list calls in execution order, so retries are matched by method and arguments. */
function withRetries(methods: Element[]): Calls[] {
  const ran = new Set(methods.filter(method => method.attributes.status !== 'SKIP').map(callOf))
  // TestNG 6 does not mark retried calls. They are skips with a failure's exception, next to a call that ran.
  const wasRetried = (method: Element) =>
    method.attributes.retried === 'true' ||
    (method.attributes.status === 'SKIP' && !/^$|Skip/.test(exceptionOf(method)) && ran.has(callOf(method)))

  const all = methods.filter(method => !wasRetried(method)).map((final): Calls => ({ retried: [], final }))
  // A data provider may make new objects for a retry, and then only the name matches.
  const byCall = new Map(all.map(calls => [callOf(calls.final), calls]))
  const byName = new Map(all.map(calls => [nameOf(calls.final), calls]))
  for (const method of methods.filter(wasRetried)) {
    const calls = byCall.get(callOf(method)) ?? byName.get(nameOf(method))
    if (calls) calls.retried.push(method)
    else all.push({ retried: [], final: method })
  }
  return all
}

function toTest({ retried, final }: Calls): Test {
  const outcome = outcomeOf(final)
  const lines = [...retried, final].flatMap(call => descendants(call, 'line')).map(({ text }) => text.trim())
  return newTest({
    name: nameOf(final),
    ...outcome,
    attempts: retried.map(call => outcomeOf(call, 'failed')),
    flaky: outcome.status === 'passed' && retried.length > 0,
    description: final.attributes.description,
    properties: elementsAt(final, 'attributes', 'attribute').map(({ attributes, text }) => ({
      name: attributes.name ?? '',
      value: text,
    })),
    output: lines.join('\n') || undefined,
  })
}

function outcomeOf(method: Element, status = statusOf(method)): Outcome {
  const durationMs = Math.max(0, numberOrZero(Number(method.attributes['duration-ms'])))
  // A test that passed may include an expected exception.
  if (status === 'passed') return { status, durationMs, message: '', details: '' }
  const exceptionText = (part: string) => textAt(method, 'exception', part).trim()
  const message =
    exceptionText('message') || exceptionOf(method) || (status === 'error' ? 'The test has no known result.' : '')
  const details = status === 'skipped' ? '' : exceptionText('full-stacktrace') || exceptionText('short-stacktrace')
  return { status, durationMs, message, details }
}

function statusOf({ attributes: { status = '', retried } }: Element): Status {
  return retried === 'true' ? 'failed' : (STATUSES.get(status.toUpperCase()) ?? 'error')
}

function isConfiguration(method: Element): boolean {
  return method.attributes['is-config'] === 'true'
}

function exceptionOf(method: Element): string {
  return child(method, 'exception')?.attributes.class ?? ''
}

/** If a class implements `ITest`, `name` may be the instance name. */
function methodName({ attributes: { name = '', signature = '', 'test-instance-name': instance } }: Element): string {
  return name === instance ? (/^([^(]+)\(/.exec(signature)?.[1] ?? name) : name
}

/** Names a row as Surefire does: `discounts[SPRING, 10]`. */
function rowOf(method: Element): string {
  const instance = method.attributes['test-instance-name']
  const values = elementsAt(method, 'params', 'param', 'value').map(({ attributes, text }) =>
    attributes['is-null'] === 'true' ? 'null' : text.trim(),
  )
  const name = methodName(method)
  return (
    name + (values.length ? `[${values.join(', ')}]` : '') + (instance && instance !== name ? ` (${instance})` : '')
  )
}

function nameOf(method: Element): string {
  return rowOf(method).replace(ADDRESS, '')
}

/** The signature distinguishes the instances of a factory. */
function callOf(method: Element): string {
  return `${method.attributes.signature}\0${rowOf(method)}`
}
