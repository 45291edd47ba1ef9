import { fields, type Fields, isObject, numberOrZero, objects, text } from '../../lib/json.js'
import { type Attachment, newTest, type Status, type Test } from '../../model/test.js'
import { fromDataUri, linked } from '../attachments.js'
import type { Format } from '../format.js'
import { mochaNaming } from './js-names.js'
import { millisecondsOf, unknownStatus } from './js-results.js'
import { outsideError, withRunFailure } from './run-failure.js'

const MEDIA_FILE = /\.(?:png|jpe?g|gif|webp|mp4|webm)$/i

export const mochawesome: Format<'json'> = {
  name: 'Mochawesome',
  kind: 'json',
  recognizes: ({ value }) => 'testsRegistered' in fields(fields(value).stats),
  read({ value }) {
    const { stats, results, suites } = fields(value)
    // A merged file has a root for each spec. Before version 4, the single root was called `suites`.
    const roots = objects(results ?? [suites])
    const tests = roots.flatMap(root => testsOf(root, { describes: [] }))
    return withRunFailure(tests, numberOrZero(fields(stats).failures) > 0)
  },
}

interface Scope {
  describes: string[]
  file?: string
}

function testsOf(suite: Fields, outer: Scope): Test[] {
  const scope = {
    describes: [...outer.describes, text(suite.title)],
    // Cypress names the spec only on the root.
    file: text(suite.fullFile) || text(suite.file) || outer.file,
  }
  const failedHooks = (hooks: unknown) =>
    objects(hooks)
      .filter(hook => statusOf(hook) === 'failed')
      .map(hook => outsideError(toTest(hook, 'error', scope)))
  return [
    ...failedHooks(suite.beforeHooks),
    ...objects(suite.tests).map(test => toTest(test, statusOf(test), scope)),
    ...objects(suite.suites).flatMap(inner => testsOf(inner, scope)),
    ...failedHooks(suite.afterHooks),
  ]
}

function statusOf({ state, fail, pass, pending, skipped }: Fields): Status {
  if (state === 'failed' || fail === true) return 'failed'
  if (state === 'passed' || pass === true) return 'passed'
  return state === 'pending' || pending === true || skipped === true ? 'skipped' : 'error'
}

function toTest(entry: Fields, status: Status, { describes, file }: Scope): Test {
  const { message, estack, diff } = fields(entry.err)
  const test = newTest({
    ...mochaNaming(describes, text(entry.title)),
    status,
    durationMs: millisecondsOf(entry.duration),
    message: text(message) || reasonOf(entry),
    details: [text(estack), text(diff)].filter(Boolean).join('\n\n'),
    file,
  })
  for (const item of contextOf(entry)) addContext(test, item)
  return test
}

function reasonOf(entry: Fields): string {
  if (entry.skipped === true) return 'The test did not run.'
  return statusOf(entry) === 'error' ? unknownStatus(entry.state) : ''
}

/** The values passed to Mochawesome's `addContext`, which are stored as a JSON string. */
function contextOf({ context }: Fields): unknown[] {
  try {
    return [JSON.parse(text(context))].flat()
  } catch {
    return [context]
  }
}

/** Images and videos become attachments, a single line with a title becomes a property, and the rest is output. */
function addContext(test: Test, item: unknown): void {
  const title = text(fields(item).title)
  for (const value of [isObject(item) ? item.value : item].flat(3)) {
    const written = isObject(value) ? JSON.stringify(value) : text(value)
    const attachment = attachmentIn(written, title)
    if (attachment) test.attachments.push(attachment)
    else if (title && !isObject(value) && !written.includes('\n')) test.properties.push({ name: title, value: written })
    else if (written) test.output = `${test.output ?? ''}${title && `${title}: `}${written}\n`
  }
}

function attachmentIn(value: string, title: string): Attachment | undefined {
  const isPath = MEDIA_FILE.test(value) && !value.includes('\n') && !value.includes('://')
  return fromDataUri(title || 'screenshot', value) ?? (isPath ? linked(value) : undefined)
}
