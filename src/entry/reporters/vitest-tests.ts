// Converts Vitest's tests and suites to Railgate tests.
import { relative } from 'node:path'
import { type Attachment, newTest, type Outcome, type Test } from '../../model/test.js'
import { embedded, linked } from '../../read/attachments.js'
import { vitestNaming } from '../../read/formats/js-names.js'
import { failedAttempts, isTracedIn, propertiesIn } from '../../read/formats/js-results.js'
import { outsideError } from '../../read/formats/run-failure.js'
import { failureTexts, type RunnerError, traceOf } from './errors.js'

export interface TestModule {
  type: 'module'
  moduleId: string
  children: { allTests(): Iterable<TestCase>; allSuites(): Iterable<TestSuite> }
  ok(): boolean
  errors(): RunnerError[]
}

interface TestSuite {
  type: 'suite'
  name: string
  parent: TestSuite | TestModule
  errors(): RunnerError[]
}

export interface TestCase {
  id: string
  name: string
  module: TestModule
  parent: TestSuite | TestModule
  location?: { line: number }
  options: { mode: string }
  /** Since Vitest 4.1. */
  tags?: string[]
  meta(): unknown
  result(): { state: string; note?: string; errors?: readonly RunnerError[] }
  diagnostic(): { duration: number; retryCount: number } | undefined
  /** Since Vitest 3.2. */
  annotations?(): readonly Annotation[]
}

interface Annotation {
  type: string
  message: string
  attachment?: { path?: string; contentType?: string; body?: string | Uint8Array; bodyEncoding?: string }
}

export function toTest(testCase: TestCase, root: string): Test {
  const file = testCase.module.moduleId
  const outcome = outcomeOf(testCase)
  const attempts = failedAttempts(testCase.diagnostic()?.retryCount, testCase.result().errors?.map(traceOf))
  const annotations = testCase.annotations?.() ?? []
  return newTest({
    ...vitestNaming(pathFrom(root, file), describesOf(testCase), testCase.name),
    ...outcome,
    attempts,
    flaky: outcome.status === 'passed' && attempts.length > 0,
    tags: testCase.tags ?? [],
    properties: propertiesIn(testCase.meta()).concat(
      annotations.map(({ type, message }) => ({ name: type, value: message })),
    ),
    attachments: annotations.flatMap(attachmentOf),
    file,
    line: isTracedIn(file, outcome) ? undefined : testCase.location?.line,
  })
}

/**
 * Returns an error for a file that failed to load, and for each suite whose hook failed. The names match Vitest's JUnit
 * report.
 */
export function suiteFailures(module: TestModule, root: string): Test[] {
  const path = pathFrom(root, module.moduleId)
  return [module, ...module.children.allSuites()]
    .filter(suite => suite.errors().length)
    .map(suite =>
      outsideError({
        ...vitestNaming(path, [], suite.type === 'suite' ? suite.name : path),
        ...failureTexts(suite.errors()),
        file: module.moduleId,
      }),
    )
}

export function describesOf({ parent }: TestCase | TestSuite): string[] {
  return parent.type === 'suite' ? [...describesOf(parent), parent.name] : []
}

function outcomeOf(testCase: TestCase): Outcome {
  const { state, note, errors = [] } = testCase.result()
  const { duration: durationMs = 0, retryCount = 0 } = testCase.diagnostic() ?? {}
  if (state === 'passed') return { status: 'passed', durationMs, message: '', details: '' }
  // Vitest puts the errors of all attempts in one list.
  const final = errors.slice(Math.min(retryCount, errors.length - 1))
  if (state === 'failed') return { status: 'failed', durationMs, ...failureTexts(final) }
  const reason = state === 'pending' ? 'The test did not run.' : testCase.options.mode === 'todo' ? 'To do' : ''
  return { status: 'skipped', durationMs, message: note ?? reason, details: '' }
}

function attachmentOf({ message, attachment = {} }: Annotation): Attachment[] {
  const { path, body, bodyEncoding, contentType = '' } = attachment
  if (path) return /^https?:/.test(path) ? [] : [linked(path)]
  if (!body) return []
  const isEncoded = typeof body === 'string' && bodyEncoding !== 'utf-8'
  return [embedded(message, contentType, isEncoded ? body : Buffer.from(body).toString('base64'))]
}

function pathFrom(root: string, file: string): string {
  return relative(root, file).replaceAll('\\', '/')
}
