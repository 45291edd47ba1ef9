import { groupBy } from '../../lib/collections.js'
import { fields, type Fields, lineNumber, numberOrZero, text, texts } from '../../lib/json.js'
import { isFailure, newTest, type Status, type Test } from '../../model/test.js'
import { cutOff, type Format } from '../format.js'
import { framesIn } from '../source/frames.js'
import { outsideError, withRunFailure } from './run-failure.js'

/** The runner reports file loading and group hooks as tests. */
const PSEUDO_TEST = /^loading .*\.dart$|\((?:setUpAll|tearDownAll)\)$/
const RETRY = /^Retry: /
/** Flutter prints a widget test's exception to the log, and the error only refers to the log. */
const SEE_LOGS = 'Test failed. See exception logs above.'
const FLUTTER_CAUSE = /^The following .*(?:\n.*)??:\n((?:.+\n)+)/m

interface Run {
  suites: Map<string, Fields>
  groups: Map<string, Fields>
  eventsByTest: Map<string, Fields[]>
}

export const dart: Format<'events'> = {
  name: 'Dart and Flutter JSON',
  kind: 'events',
  recognizes: ({ events }) => events.some(isStart),
  read({ events }) {
    // Ids restart with each run in the file.
    let starts = 0
    const runs = groupBy(events.slice(events.findIndex(isStart)), event => (isStart(event) ? ++starts : starts))
    return [...runs.values()].flatMap(readRun)
  },
}

function isStart({ type, protocolVersion }: Fields): boolean {
  return type === 'start' && typeof protocolVersion === 'string'
}

function readRun(events: Fields[]): Test[] {
  const ofType = (wanted: string) => events.filter(({ type }) => type === wanted)
  const byId = (type: string) => new Map(ofType(type).map(event => [text(fields(event[type]).id), fields(event[type])]))
  const run = {
    suites: byId('suite'),
    groups: byId('group'),
    eventsByTest: groupBy(events, ({ testID }) => text(testID)),
  }
  const tests = ofType('testStart').flatMap(start => toTest(start, run) ?? [])
  const [done] = ofType('done')
  if (!done && !tests.some(isFailure)) throw cutOff()
  if (done) return withRunFailure(tests, done.success !== true)
  return tests.concat(outsideError({ name: 'Test run', message: 'The results end before the run does.' }))
}

function toTest(start: Fields, run: Run): Test | undefined {
  const entry = fields(start.test)
  const events = run.eventsByTest.get(text(entry.id)) ?? []
  const done = events.findLast(({ type }) => type === 'testDone')
  let retries = 0
  const tries = [...groupBy(events, ({ message }) => (RETRY.test(text(message)) ? ++retries : retries)).values()]
  const last = tries.pop() ?? []
  const status = statusOf(done, last, text(entry.name))
  if (done?.hidden === true && !isFailure({ status })) return undefined

  const suite = run.suites.get(text(entry.suiteID)) ?? {}
  const path = text(suite.path).replaceAll('\\', '/')
  const platform = text(suite.platform)
  const { message, details } = failureIn(last)
  const reason = text(fields(entry.metadata).skipReason) || printed(last, 'skip').replace(/^Skip: /, '')
  const attempts = tries.map(attempt => ({ status: 'failed' as const, durationMs: 0, ...failureIn(attempt) }))
  return newTest({
    name: text(entry.name),
    classname: classnameOf(path),
    suite: [path, ...groupTitles(entry, run)].filter(Boolean),
    status,
    durationMs: Math.max(0, numberOrZero(done?.time) - numberOrZero(start.time)),
    message: status === 'skipped' ? reason : message || (done ? '' : 'The test did not end.'),
    details,
    attempts,
    flaky: status === 'passed' && attempts.length > 0,
    properties: platform && platform !== 'vm' ? [{ name: 'project', value: platform }] : [],
    output: printed(last, 'print') || undefined,
    file: path || undefined,
    ...(PSEUDO_TEST.test(text(entry.name)) && { outsideTest: true }),
    line: lineIn(path, details, entry),
  })
}

function statusOf(done: Fields | undefined, events: Fields[], name: string): Status {
  const errors = events.filter(({ type }) => type === 'error')
  // An error may arrive after its test was reported as a success.
  if (done?.result === 'success' && !errors.length) return done.skipped === true ? 'skipped' : 'passed'
  if (!done || PSEUDO_TEST.test(name)) return 'error'
  const isAssertion = done.result === 'failure' || printed(events, 'print').includes('The following TestFailure')
  return isAssertion ? 'failed' : 'error'
}

function failureIn(events: Fields[]): Pick<Test, 'message' | 'details'> {
  const errors = events.filter(({ type }) => type === 'error')
  const message = text(errors[0]?.error).trimEnd()
  const logs = message.startsWith(SEE_LOGS) ? printed(events, 'print') : ''
  if (logs) return { message: FLUTTER_CAUSE.exec(logs)?.[1]?.trimEnd() ?? message, details: logs }
  return {
    message,
    details: errors.map(({ error, stackTrace }) => `${text(error).trimEnd()}\n${text(stackTrace)}`).join('\n'),
  }
}

function printed(events: Fields[], kind: 'print' | 'skip'): string {
  const prints = events.filter(({ type, messageType = 'print' }) => type === 'print' && messageType === kind)
  return prints.map(({ message }) => text(message)).join('\n')
}

/** Converts `test/cart/total_test.dart` to `test.cart.total`, regardless of the checkout path. */
function classnameOf(path: string): string {
  const inPackage = /^(?:[A-Za-z]:)?\/.*\/((?:integration_)?test\/.*)/.exec(path)?.[1] ?? path
  return inPackage.replace(/(?:_test)?\.dart$/, '').replaceAll('/', '.')
}

/** A group's name begins with the name of its parent. */
function groupTitles(entry: Fields, { groups }: Run): string[] {
  const names = texts(entry.groupIDs).map(id => text(groups.get(id)?.name))
  return names.map((name, index) => name.slice(names[index - 1]?.length ?? 0).trim())
}

/**
 * The line where the test failed, or otherwise where it is declared. `testWidgets` declares the test inside Flutter,
 * and `root_line` is then the line of the caller.
 */
function lineIn(path: string, trace: string, entry: Fields): number | undefined {
  const isOwn = (place: string) => `/${place.replaceAll('\\', '/')}`.endsWith(`/${path.replace(/^\//, '')}`)
  const declared = lineNumber(entry.root_line) ?? (isOwn(text(entry.url)) ? lineNumber(entry.line) : undefined)
  return framesIn(trace).find(frame => isOwn(frame.path))?.line ?? declared
}
