import type { Build } from './build.js'
import type { Ruled } from './mapping.js'
import type { Problem } from './problem.js'

export const STATUSES = ['passed', 'failed', 'error', 'skipped'] as const
export type Status = (typeof STATUSES)[number]

/** How one execution of a test ended. */
export interface Outcome {
  status: Status
  durationMs: number
  /** The failure's or the skip's reason. */
  message: string
  /** The trace or diff, with its whitespace as the tool wrote it. */
  details: string
}

export interface Step {
  name: string
  status: Status | 'untested'
  message?: string
}

export interface Property {
  name: string
  value: string
}

/** What the comments in a test's source say of it. */
export interface SourceNotes {
  /** Its own and the inherited ones. They are among the test's properties too. */
  tags: Property[]
  /** The lines of its comment or docstring that may hold case ids. */
  lines: string[]
}

export interface Attachment {
  /** The file name to show and upload under. */
  name: string
  /** As the result file wrote it; once paired, checked and relative to the workspace. */
  path?: string
  /** The bytes, where the result file embeds them instead of naming a file. */
  base64?: string
  /** Its copy, relative to the output folder. */
  saved?: string
}

/** One test as a result file tells it: what every format is read into. */
export interface Test extends Outcome {
  name: string
  classname: string
  /** The enclosing suites, outermost first. */
  suite: string[]
  /** Passed, after failing. */
  flaky: boolean
  /** The attempts before the final one, oldest first. */
  attempts: Outcome[]
  /** Without a leading `@`. */
  tags: string[]
  properties: Property[]
  steps: Step[]
  attachments: Attachment[]
  description?: string
  /** What the test printed. */
  output?: string
  /** The test's source; relative to the workspace once it was found there. */
  file?: string
  line?: number
  /** `file` was found in the repository; otherwise it stands as the result file wrote it. */
  inRepository?: boolean
  source?: SourceNotes
  /** On the error of a class or module whose tests never ran: its dotted name, with which their automation ids begin. */
  standsFor?: string
  /** An error that only a live reporter hears of. It keeps a case that it has, but gets none and is not unmapped. */
  needsNoCase?: boolean
  /** The result file that it came from, relative to the workspace. */
  resultFile: string
  /** What is known from the job that saved it, when it was read from a report.json. */
  earlier?: { build: Build; cases?: number[]; ruled?: Ruled }
}

export function newTest(known: Partial<Test> & Pick<Test, 'name' | 'status'>): Test {
  // V8 keeps a literal's fields inside the object, and later ones apart: with all the usual ones here, and no
  // spreading, a test is made and read several times quicker.
  const defaults = {
    name: known.name,
    classname: '',
    suite: [],
    status: known.status,
    durationMs: 0,
    flaky: false,
    message: '',
    details: '',
    attempts: [],
    tags: [],
    properties: [],
    steps: [],
    attachments: [],
    resultFile: '',
    output: undefined,
    file: undefined,
    line: undefined,
  }
  return Object.assign(defaults, known)
}

export function isFailure({ status }: { status: string }): boolean {
  return status === 'failed' || status === 'error'
}

/** In any attempt. */
export function hasFailed(test: Test): boolean {
  return isFailure(test) || test.flaky
}

/** The name that tells a test from its neighbours, for people. */
export function fullName({ name, classname }: Pick<Test, 'name' | 'classname'>): string {
  return classname && !name.includes(classname) ? `${classname} › ${name}` : name
}

/** `tests/cart.spec.js:12`; empty where the file is not known. */
export function sourceOf({ file, line }: Pick<Test, 'file' | 'line'>): string {
  return file ? file + (line ? `:${line}` : '') : ''
}

const SEVERITY: Record<Status, number> = { passed: 0, skipped: 1, failed: 2, error: 3 }

export function isWorse(one: Status, other: Status): boolean {
  return SEVERITY[one] > SEVERITY[other]
}

/** The tests of a job, and the problems found so far. */
export interface Results<T = Test> {
  tests: T[]
  problems: Problem[]
}
