// What a test can tell the reporter. Outside a test, or without a reporter, these do nothing.
import { basename, resolve } from 'node:path'
import type { Status, Step } from '../../model/test.js'
import { leaveNote, leaveNoteInJasmineWorker, NOTE } from '../reporters/notes.js'
import { playwrightTest, runningTest } from './running-test.js'

/** Adds a step to the test's result. */
export function step(name: string, status: Step['status'] = 'passed'): void {
  note(NOTE.step, `${status}:${name}`)
}

/** Attaches a file of the workspace to the test's result. It must stay there until the run ends. */
export function attach(path: string): void {
  const file = { name: basename(path), contentType: 'application/octet-stream', path: resolve(path) }
  // As an attachment of Playwright's own, it travels in the blob that `merge-reports` reads.
  if (!playwrightTest()?.attachments.push(file)) note(NOTE.attachment, file.path)
}

/** Puts a line at the top of the result's comment. */
export function comment(text: string): void {
  note(NOTE.comment, text)
}

/** Gives one of the test's cases, such as `12` or `'C12'`, a result of its own. A failed one fails the test for the gates. */
export function caseVerdict(caseId: number | string, status: Status, message = ''): void {
  note(NOTE.caseVerdict, `${caseId}:${status}${message && `:${message}`}`)
}

function note(name: string, value: string): void {
  if (playwrightTest()?.annotations.push({ type: name, description: value })) return
  const test = runningTest()
  if (test) leaveNote(test, { name, value })
  else leaveNoteInJasmineWorker({ name, value })
}
