// Carries what a test says through the helper API to the reporter, which may be in another process: a file per test.
import { createHash, randomUUID } from 'node:crypto'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import type { Property, Test } from '../../model/test.js'
import * as fs from 'node:fs'

// A test that mocks `fs` must neither lose its notes nor see their calls. Node has this way since 20.16.
const { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync } = process.getBuiltinModule?.('node:fs') ?? fs

export interface TestKey {
  file?: string
  /** The enclosing suites' titles, then the test's own. */
  titles: string[]
}

export interface RunningTest extends TestKey {
  /** How many attempts came before this one, where the runner tells. */
  retry?: number
}

/** Notes are properties, so they mean the same as in a result file. */
export const NOTE = {
  step: 'testrail_result_step',
  attachment: 'testrail_attachment',
  comment: 'testrail_result_comment',
  caseVerdict: 'testrail_case_verdict',
} as const

// The reporter and the helper API are bundled apart, so a variable of this module would exist twice.
const SHARED = Symbol.for('railgate.notes')
const shared = ((globalThis as { [SHARED]?: { folder?: string; current?: RunningTest; count?: number } })[SHARED] ??=
  {})

/** Names the folder to the workers that the runner is about to start. The first note makes it. */
export function openNotes(): void {
  if (shared.folder) return
  const folder = join(tmpdir(), `railgate-notes-${randomUUID()}`)
  process.env.RAILGATE_NOTES = shared.folder = folder
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
}

/** For runners whose tests run in the reporter's process. Call it as each attempt begins. */
export function setCurrentTest(key: TestKey | undefined): void {
  const { current } = shared
  const isRetry = key && current && nameOf(key) === nameOf(current)
  shared.current = key && { ...key, retry: isRetry ? (current.retry ?? 0) + 1 : undefined }
}

export function announcedTest(): RunningTest | undefined {
  return shared.current
}

/** Does nothing when no reporter listens. */
export function leaveNote(test: RunningTest, note: Property): void {
  const folder = shared.folder ?? process.env.RAILGATE_NOTES
  if (!folder) return
  mkdirSync(folder, { recursive: true, mode: 0o700 })
  appendFileSync(join(folder, nameOf(test)), `${JSON.stringify({ ...note, retry: test.retry })}\n`)
}

/** Ends the name of a note among Jasmine's properties, which hold one value for each name. */
export const NOTE_NUMBER = /#\d+$/

interface Jasmine {
  getEnv(): { setSpecProperty(name: string, value: string): void }
}

/** Jasmine's parallel workers run no reporter that could announce a test, but they pass its properties on. */
export function leaveNoteInJasmineWorker({ name, value }: Property): void {
  shared.count = (shared.count ?? 0) + 1
  try {
    ;(globalThis as { jasmine?: Jasmine }).jasmine?.getEnv().setSpecProperty(`${name}#${shared.count}`, value)
  } catch {
    // No spec is running.
  }
}

/** Adds the notes of the test's final attempt, and the files of every attempt. */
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

/** Jest tells a running test's titles only joined by spaces. */
function nameOf({ file, titles }: TestKey): string {
  const title = titles.join(' ').replace(/\s+/g, ' ').trim()
  return createHash('sha256')
    .update(`${file ? resolve(file) : ''}\0${title}`)
    .digest('hex')
}
