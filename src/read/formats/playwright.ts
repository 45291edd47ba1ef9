import { fields, type Fields, isObject, lineNumber, numberOrZero, objects, text, texts } from '../../lib/json.js'
import {
  type Attachment,
  isFailure,
  newTest,
  type Outcome,
  type Property,
  type Step,
  type Test,
} from '../../model/test.js'
import { embedded, linked } from '../attachments.js'
import type { Format } from '../format.js'
import { playwrightNaming } from './js-names.js'
import { annotationsIn, isTracedIn, millisecondsOf, unknownStatus } from './js-results.js'
import { outsideError, withEarlyStop, withRunFailure } from './run-failure.js'

const NOT_RUN = 'The test did not run.'

export const playwright: Format<'json'> = {
  name: 'Playwright JSON',
  kind: 'json',
  recognizes: ({ value }) => Array.isArray(fields(value).suites) && 'projects' in fields(fields(value).config),
  read({ value }) {
    const { config, suites, errors, stats } = fields(value)
    const root = text(fields(config).rootDir)
    const tests = objects(suites)
      .flatMap(suite => testsOf(suite, { root, file: text(suite.title), describes: [] }))
      .concat(objects(errors).map(runError))
    return withRunOutcome(tests, numberOrZero(fields(stats).unexpected) > 0)
  },
}

export function withRunOutcome(tests: Test[], runFailed: boolean): Test[] {
  // In serial mode a failure skips the rest of its own file, so only the tests of other files show an early stop.
  const failedFiles = new Set(tests.filter(isFailure).map(({ file }) => file))
  const stoppedEarly = tests.some(({ message, file }) => message === NOT_RUN && !failedFiles.has(file))
  return stoppedEarly ? withEarlyStop(tests) : withRunFailure(tests, runFailed)
}

interface Scope {
  root: string
  file: string
  describes: string[]
}

function testsOf(suite: Fields, scope: Scope): Test[] {
  const own = objects(suite.specs).flatMap(spec => objects(spec.tests).map(test => toTest(spec, test, scope)))
  const nested = objects(suite.suites).flatMap(inner =>
    testsOf(inner, { ...scope, describes: [...scope.describes, text(inner.title)] }),
  )
  return own.concat(nested)
}

/** A spec is a declaration in the source. It contains one test for each project. */
export function toTest(spec: Fields, test: Fields, scope: Scope): Test {
  const results = objects(test.results)
  const runs = results.filter(({ status }) => status !== 'skipped')
  // In a serial group, a test is re-run when another test fails, so its last run may not be the deciding one.
  const passed = test.status === 'expected' || test.status === 'flaky'
  const final = runs.findLast(run => wentAsExpected(run, test) === passed)
  const outcome = final ? outcomeOf(final, test) : withoutRun(test)
  const result = fields(final ?? results.at(-1))
  const file = [scope.root, text(spec.file) || scope.file].filter(Boolean).join('/')
  return newTest({
    ...playwrightNaming(scope.file, scope.describes, text(spec.title)),
    ...outcome,
    attempts: runs.filter(run => run !== final).map(run => outcomeOf(run, test)),
    flaky: test.status === 'flaky' && outcome.status === 'passed',
    tags: texts(spec.tags),
    properties: propertiesOf(test, result),
    steps: stepsOf(result),
    attachments: results.flatMap(({ attachments }) => objects(attachments).flatMap(toAttachment)),
    output: results.map(outputOf).join('') || undefined,
    file,
    line: isTracedIn(file, outcome) ? undefined : lineNumber(spec.line),
  })
}

function wentAsExpected(result: Fields, test: Fields): boolean {
  return result.status === (test.expectedStatus === 'failed' ? 'failed' : 'passed')
}

function outcomeOf(result: Fields, test: Fields): Outcome {
  const outcome = { durationMs: millisecondsOf(result.duration), message: '', details: '' }
  if (wentAsExpected(result, test)) return { ...outcome, status: 'passed' }
  if (result.status === 'passed') return { ...outcome, status: 'failed', message: 'Expected to fail, but passed.' }

  const errors = Array.isArray(result.errors) ? objects(result.errors) : [fields(result.error)]
  const details = errors.map(traceOf).join('\n\n')
  if (result.status !== 'failed' && result.status !== 'timedOut') {
    return { ...outcome, status: 'error', message: unknownStatus(result.status), details }
  }
  return { ...outcome, status: 'failed', message: text(fields(result.error).message), details }
}

function withoutRun(test: Fields): Outcome {
  const outcome = { durationMs: 0, details: '' }
  if (test.status !== 'skipped') return { ...outcome, status: 'error', message: unknownStatus(test.status) }
  const skip = annotationsIn(test.annotations).findLast(({ name }) => name === 'skip' || name === 'fixme')
  const isIntentional = skip !== undefined || test.expectedStatus === 'skipped'
  return { ...outcome, status: 'skipped', message: isIntentional ? (skip?.value ?? '') : NOT_RUN }
}

function propertiesOf(test: Fields, result: Fields): Property[] {
  // Some versions store annotations added at run time only on the result. Others repeat them on the test.
  const annotations = annotationsIn(test.annotations).concat(annotationsIn(result.annotations))
  const properties = [...new Map(annotations.map(one => [`${one.name}\0${one.value}`, one])).values()]
  const project = text(test.projectName)
  return project ? [...properties, { name: 'project', value: project }] : properties
}

function stepsOf(parent: Fields, outer = ''): Step[] {
  return objects(parent.steps).flatMap(step => {
    const name = outer + text(step.title)
    const own: Step = isObject(step.error)
      ? { name, status: 'failed', message: text(step.error.message) }
      : { name, status: 'passed' }
    return [own, ...stepsOf(step, `${name} › `)]
  })
}

function toAttachment({ name, path, body, contentType }: Fields): Attachment[] {
  // `merge-reports` renames files by hash and media type. A file of unknown type needs its original name to open.
  if (text(path).endsWith('.bin') && text(name).includes('.')) return [{ ...linked(text(name)), path: text(path) }]
  if (text(path)) return [linked(text(path))]
  return text(body) ? [embedded(text(name), text(contentType), text(body))] : []
}

function outputOf({ stdout, stderr }: Fields): string {
  const chunks = objects(stdout).concat(objects(stderr))
  return chunks.map(chunk => text(chunk.text) || Buffer.from(text(chunk.buffer), 'base64').toString()).join('')
}

/** An error outside any test, such as a file that did not load, a failed global setup or a crashed worker. */
export function runError(error: Fields): Test {
  const { file, line } = fields(error.location)
  return outsideError({
    name: 'Error outside any test',
    message: text(error.message) || text(error.value),
    details: traceOf(error),
    file: text(file) || undefined,
    line: lineNumber(line),
  })
}

function traceOf({ stack, message, value }: Fields): string {
  return text(stack) || text(message) || text(value)
}
