// Helpers that pass data from a test to the reporter. They do nothing outside a test or without a reporter.
import { basename, resolve } from 'node:path'
import type { Status, Step } from '../../model/test.js'
import { writeNote, writeNoteInJasmineWorker, NOTE } from '../reporters/notes.js'
import { playwrightTest, runningTest } from './running-test.js'

/** Adds a step to the test's result. */
export function step(name: string, status: Step['status'] = 'passed'): void {
  note(NOTE.step, `${status}:${name}`)
}

/** Attaches a file in the workspace to the test's result. The file must exist until the run ends. */
export function attach(path: string): void {
  const file = { name: basename(path), contentType: 'application/octet-stream', path: resolve(path) }
  // A native Playwright attachment is included in the blob report that `merge-reports` reads.
  if (!playwrightTest()?.attachments.push(file)) note(NOTE.attachment, file.path)
}

/** Adds a line at the top of the result's comment. */
export function comment(text: string): void {
  note(NOTE.comment, text)
}

/**
 * Sets a separate result for one of the test's cases, such as `12` or `'C12'`. If that result is a failure, the gates
 * count the test as failed.
 */
export function caseVerdict(caseId: number | string, status: Status, message = ''): void {
  note(NOTE.caseVerdict, `${caseId}:${status}${message && `:${message}`}`)
}

function note(name: string, value: string): void {
  if (playwrightTest()?.annotations.push({ type: name, description: value })) return
  const test = runningTest()
  if (test) writeNote(test, { name, value })
  else writeNoteInJasmineWorker({ name, value })
}
