import { fields, type Fields, isObject, lineNumber, numberOrZero, objects, text, texts } from '../../lib/json.js'
import {
  type Attachment,
  isFailure,
  newTest,
  type Outcome,
  type Property,
  type Status,
  type Step,
  type Test,
} from '../../model/test.js'
import { embedded, fromDataUri, linked } from '../attachments.js'
import type { Format } from '../format.js'
import { annotationsIn, failedAttempts, isTracedIn, millisecondsOf, propertiesIn, unknownStatus } from './js-results.js'
import { withRunFailure } from './run-failure.js'

const STATUSES = new Map<unknown, Status>([
  ['passed', 'passed'],
  ['failed', 'failed'],
  ['skipped', 'skipped'],
  ['pending', 'skipped'],
])

export const ctrf: Format<'json'> = {
  name: 'CTRF',
  kind: 'json',
  recognizes({ value }) {
    const { tool, summary, tests } = fields(fields(value).results)
    return Array.isArray(tests) && (isObject(tool) || isObject(summary))
  },
  read({ value }) {
    const { summary, tests } = fields(fields(value).results)
    return withRunFailure(objects(tests).map(toTest), numberOrZero(fields(summary).failed) > 0)
  },
}

function toTest(entry: Fields): Test {
  const outcome = outcomeOf(entry)
  const kept = objects(entry.retryAttempts).map(outcomeOf)
  const attempts = kept.length ? kept : failedAttempts(entry.retries)
  // Older reporters join the suites into one string.
  const suite = Array.isArray(entry.suite) ? texts(entry.suite) : texts(text(entry.suite).split(' > '))
  const file = text(entry.filePath) || undefined
  return newTest({
    name: nameOf(entry),
    classname: suite.join(' > '),
    suite,
    ...outcome,
    attempts,
    flaky: outcome.status === 'passed' && (entry.flaky === true || attempts.some(isFailure)),
    tags: texts(entry.tags),
    properties: propertiesOf(entry),
    steps: objects(entry.steps).map(toStep),
    attachments: [...objects(entry.retryAttempts), entry].flatMap(attachmentsOf),
    output:
      texts(entry.stdout)
        .concat(texts(entry.stderr))
        .map(line => line.trimEnd())
        .join('\n') || undefined,
    file,
    line: file && isTracedIn(file, outcome) ? undefined : lineNumber(entry.line),
  })
}

/** The rows of a parameterized test may differ only in their parameters. */
function nameOf({ name, parameters }: Fields): string {
  const row = propertiesIn(parameters).map(({ name, value }) => `${name}=${value}`)
  return row.length ? `${text(name)} [${row.join(', ')}]` : text(name)
}

function outcomeOf(entry: Fields): Outcome {
  const status = STATUSES.get(entry.status) ?? 'error'
  return {
    status,
    durationMs: millisecondsOf(entry.duration),
    message: text(entry.message) || (status === 'error' ? unknownStatus(entry.rawStatus ?? entry.status) : ''),
    details: [text(entry.trace), text(entry.snippet)].filter(Boolean).join('\n\n'),
  }
}

function propertiesOf({ labels, extra, type, browser, device }: Fields): Property[] {
  const project = texts([browser, device]).join(' ')
  return [labels, extra, { type, project }].flatMap(propertiesIn).concat(annotationsIn(fields(extra).annotations))
}

function toStep({ name, status }: Fields): Step {
  return { name: text(name), status: STATUSES.get(status) ?? 'untested' }
}

function attachmentsOf(entry: Fields): Attachment[] {
  const files = texts(objects(entry.attachments).map(({ path }) => path)).map(linked)
  const screenshot = text(entry.screenshot)
  if (!screenshot) return files
  // The value should be base64, which has no dots, but some reporters write a path.
  const bare = screenshot.includes('.') ? linked(screenshot) : embedded('screenshot', 'image/png', screenshot)
  return [...files, fromDataUri('screenshot', screenshot) ?? bare]
}
