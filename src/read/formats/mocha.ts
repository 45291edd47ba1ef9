import { fields, type Fields, isObject, numberOrZero, objects, text } from '../../lib/json.js'
import { newTest, type Status, type Test } from '../../model/test.js'
import type { Format } from '../format.js'
import { mochaNaming } from './js-names.js'
import { failedAttempts, isMochaHook, millisecondsOf, unknownStatus } from './js-results.js'
import { withRunFailure } from './run-failure.js'

export const mocha: Format<'json'> = {
  name: 'Mocha JSON',
  kind: 'json',
  recognizes({ value }) {
    const { stats, tests, passes, failures } = fields(value)
    return isObject(stats) && [tests, passes, failures].every(Array.isArray)
  },
  read({ value }) {
    const report = fields(value)
    const listed = objects(report.tests)
    const order = new Map(listed.map((entry, index) => [keyOf(entry), index]))
    // A test's status depends on which list contains it. Failed hooks appear in `failures`, but not in `tests`.
    const ended = [
      ...objects(report.passes).map(entry => withStatus(entry, 'passed')),
      ...objects(report.pending).map(entry => withStatus(entry, 'skipped')),
      ...objects(report.failures).map(entry => withStatus(entry, order.has(keyOf(entry)) ? 'failed' : 'error')),
    ]
    const endedKeys = new Set(ended.map(({ key }) => key))
    const withoutEnd = ended.length < listed.length ? listed.filter(entry => !endedKeys.has(keyOf(entry))) : []
    const tests = ended
      .concat(withoutEnd.map(entry => withStatus(entry, 'error')))
      .sort((one, other) => (order.get(one.key) ?? listed.length) - (order.get(other.key) ?? listed.length))
      .map(({ entry, status }) => toTest(entry, status))
    return withRunFailure(tests, numberOrZero(fields(report.stats).failures) > 0)
  },
}

function keyOf({ file, fullTitle, title }: Fields): string {
  return `${text(file)}\0${text(fullTitle) || text(title)}`
}

function withStatus(entry: Fields, status: Status) {
  return { entry, status, key: keyOf(entry) }
}

function toTest(entry: Fields, status: Status): Test {
  const [title, fullTitle] = [text(entry.title), text(entry.fullTitle)]
  // Mocha joins the suite titles with spaces, so only the source can separate them again.
  const describes = fullTitle.endsWith(title) ? fullTitle.slice(0, fullTitle.length - title.length).trimEnd() : ''
  const { message, stack } = fields(entry.err)
  const attempts = failedAttempts(entry.currentRetry)
  return newTest({
    ...mochaNaming([describes], title),
    joinedName: describes.includes(' ') || undefined,
    status,
    durationMs: millisecondsOf(entry.duration),
    message: text(message) || (status === 'error' && !stack ? unknownStatus('') : ''),
    details: text(stack),
    attempts,
    flaky: status === 'passed' && attempts.length > 0,
    file: text(entry.file) || undefined,
    ...(status === 'error' && isMochaHook(title) && { outsideTest: true }),
  })
}
