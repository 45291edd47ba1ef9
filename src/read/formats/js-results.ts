// Helpers shared by the JSON formats of JavaScript test tools.

import { fileName } from '../../lib/files/written-path.js'
import { fields, numberOrZero, objects, text, texts } from '../../lib/json.js'
import { isFailure, type Outcome, type Property } from '../../model/test.js'

/** Prevents a huge retry count in a file from exhausting memory. */
const MAX_COUNTED_ATTEMPTS = 100

/** Creates attempts for a tool that reports a retry count and, optionally, the errors. */
export function failedAttempts(retries: unknown, errors: string[] = []): Outcome[] {
  const length = Math.min(Math.max(numberOrZero(retries), 0), MAX_COUNTED_ATTEMPTS)
  return Array.from({ length }, (_, index) => ({
    status: 'failed',
    durationMs: 0,
    message: '',
    details: errors[index] ?? '',
  }))
}

/** Mocha reports a failed hook as a test, with a title such as `"before all" hook for "pays"`. */
export function isMochaHook(title: string): boolean {
  return /"(?:before|after) (?:all|each)" hook/.test(title)
}

export function millisecondsOf(duration: unknown): number {
  return Math.max(0, numberOrZero(duration))
}

export function unknownStatus(status: unknown): string {
  return text(status) ? `The test ended with the status "${text(status)}".` : 'The test has no status.'
}

/** Reads an object such as `{ priority: 'High', test_id: ['C1', 'C2'] }`. Nested objects are ignored. */
export function propertiesIn(values: unknown): Property[] {
  return Object.entries(fields(values)).flatMap(([name, value]) => texts(value).map(value => ({ name, value })))
}

/** Playwright's `{ type, description }`. */
export function annotationsIn(annotations: unknown): Property[] {
  return objects(annotations)
    .map(({ type, description }) => ({ name: text(type), value: text(description) }))
    .filter(({ name }) => name)
}

/** A stack trace that includes the test's file gives the failing line, which is more useful than the declaration. */
export function isTracedIn(file: string, outcome: Outcome): boolean {
  return isFailure(outcome) && outcome.details.includes(`${fileName(file)}:`)
}
