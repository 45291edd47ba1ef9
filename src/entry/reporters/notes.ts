// Passes notes (steps, attachments, comments, case verdicts) from the helper API to the reporter, which may be in
// another process. Each test has one file.
import { createHash, randomUUID } from 'node:crypto'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import type { Property, Test } from '../../model/test.js'
import * as fs from 'node:fs'

// A test that mocks `fs` must not lose its notes or see these calls. `getBuiltinModule` exists since Node 20.16.
const { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync } = process.getBuiltinModule?.('node:fs') ?? fs

export interface TestKey {
  file?: string
  /** The enclosing suites' titles, then the test's own. */
  titles: string[]
}

export interface RunningTest extends TestKey {
  /** The number of earlier attempts, if the test runner provides it. */
  retry?: number
}

/** Notes become test properties, with the same meaning as in a result file. */
export const NOTE = {
  step: 'testrail_result_step',
  attachment: 'testrail_attachment',
  comment: 'testrail_result_comment',
  caseVerdict: 'testrail_case_verdict',
} as const

// The reporter and the helper API are bundled separately, so a module-level variable would exist twice.
const SHARED = Symbol.for('railgate.notes')
const shared = ((globalThis as { [SHARED]?: { folder?: string; current?: RunningTest; count?: number } })[SHARED] ??=
  {})

/** Passes the folder's path to the workers that the test runner will start. The first note creates the folder. */
export function openNotes(): void {
  if (shared.folder) return
  const folder = join(tmpdir(), `railgate-notes-${randomUUID()}`)
  process.env.RAILGATE_NOTES = shared.folder = folder
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
}

/** For test runners that run tests in the reporter's process. Call it at the start of each attempt. */
export function setCurrentTest(key: TestKey | undefined): void {
  const { current } = shared
  const isRetry = key && current && nameOf(key) === nameOf(current)
  shared.current = key && { ...key, retry: isRetry ? (current.retry ?? 0) + 1 : undefined }
}

export function currentTest(): RunningTest | undefined {
  return shared.current
}

/** Does nothing if no reporter is active. */
export function writeNote(test: RunningTest, note: Property): void {
  const folder = shared.folder ?? process.env.RAILGATE_NOTES
  if (!folder) return
  mkdirSync(folder, { recursive: true, mode: 0o700 })
  appendFileSync(join(folder, nameOf(test)), `${JSON.stringify({ ...note, retry: test.retry })}\n`)
}

/** The suffix that makes a note's name unique, because Jasmine's properties keep only one value per name. */
export const NOTE_NUMBER = /#\d+$/

interface Jasmine {
  getEnv(): { setSpecProperty(name: string, value: string): void }
}

/**
 * Jasmine's parallel workers have no reporter that could call `setCurrentTest`, but they do forward spec properties.
 */
export function writeNoteInJasmineWorker({ name, value }: Property): void {
  shared.count = (shared.count ?? 0) + 1
  try {
    ;(globalThis as { jasmine?: Jasmine }).jasmine?.getEnv().setSpecProperty(`${name}#${shared.count}`, value)
  } catch {
    // No spec is running.
  }
}

/** Adds the notes of the test's final attempt, and the attachments of every attempt. */
export function takeNotes(test: Test, key: TestKey): void {
  const path = shared.folder && existsSync(shared.folder) && join(shared.folder, nameOf(key))
  if (!path || !existsSync(path)) return
  const lines = readFileSync(path, 'utf8').split('\n').slice(0, -1)
  rmSync(path)
  const notes = lines.map(line => JSON.parse(line) as Property & Pick<RunningTest, 'retry'>)
  const final = Math.max(test.attempts.length, notes.at(-1)?.retry ?? 0)
  for (const { name, value, retry = 0 } of notes) {
    if (retry === final || name === NOTE.attachment) test.properties.push({ name, value })
  }
}

/** Titles are joined with spaces, because Jest provides the running test's titles only in that form. */
function nameOf({ file, titles }: TestKey): string {
  const title = titles.join(' ').replace(/\s+/g, ' ').trim()
  return createHash('sha256')
    .update(`${file ? resolve(file) : ''}\0${title}`)
    .digest('hex')
}
