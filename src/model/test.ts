import type { Build } from './build.js'
import type { Ruled } from './mapping.js'
import type { Problem } from './problem.js'

export const STATUSES = ['passed', 'failed', 'error', 'skipped'] as const
export type Status = (typeof STATUSES)[number]

/** How one execution of a test ended. */
export interface Outcome {
  status: Status
  durationMs: number
  /** The reason for the failure or skip. */
  message: string
  /** The trace or diff, with its whitespace as the tool wrote it. */
  details: string
}

/** How a test command ended: the outcome of a workflow step, or an exit code. */
export type TestOutcome = 'success' | 'failure' | 'cancelled' | 'skipped' | number

export interface Step {
  name: string
  status: Status | 'untested'
  message?: string
}

export interface Property {
  name: string
  value: string
}

/** Information from the comments in a test's source code. */
export interface SourceNotes {
  /** The test's own and inherited tags. They are also in the test's properties. */
  tags: Property[]
  /** The lines of its comment or docstring that may contain case ids. */
  lines: string[]
}

export interface Attachment {
  /** The file name to show and upload under. */
  name: string
  /** The path from the result file. After matching, it is validated and relative to the workspace. */
  path?: string
  /** The content, if the result file embeds it instead of naming a file. */
  base64?: string
  /** The path of the saved copy, relative to the output folder. */
  saved?: string
}

/** One test from a result file. Every format is parsed into this type. */
export interface Test extends Outcome {
  name: string
  classname: string
  /** The enclosing suites, outermost first. */
  suite: string[]
  /** The test's own title, without its groups. Only for tools that nest tests, whose `name` may join the two. */
  title?: string
  /** The titles of the enclosing `describe` blocks or parent tests, outermost first. */
  groups?: string[]
  /** The format joined the titles, so a group may be several groups, and `title` may begin with some. */
  joinedName?: boolean
  /** The source file that declares its title, if the result file names none. */
  declaredIn?: string
  /** Passed after a failed attempt. */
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
  /** The test's source file. Relative to the workspace if it was found there. */
  file?: string
  line?: number
  /** `file` was found in the repository. Otherwise it is the unchanged path from the result file. */
  inRepository?: boolean
  /** The path of `file` in the repository, if that is checked out in a sub-folder of the workspace. */
  repositoryFile?: string
  source?: SourceNotes
  /** For an error of a class or module whose tests never ran: its dotted name, the prefix of their automation ids. */
  standsFor?: string
  /**
   * An error that only a live reporter receives. It keeps an existing case, but gets no new one and is not unmapped.
   */
  needsNoCase?: boolean
  /** It stands for a failure outside any test, such as a file that did not load, and disappears when that is fixed. */
  outsideTest?: boolean
  /** The result file that it came from, relative to the workspace. */
  resultFile: string
  /** Data from the job that saved the test, if it was read from a report.json. */
  earlier?: { build: Build; cases?: number[]; ruled?: Ruled }
}

export function newTest(known: Partial<Test> & Pick<Test, 'name' | 'status'>): Test {
  // V8 stores the fields of a literal inside the object, and later fields separately. Listing the usual fields here,
  // without spreading, makes a test several times faster to create and read.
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

/** Whether any attempt failed. */
export function hasFailed(test: Test): boolean {
  return isFailure(test) || test.flaky
}

/** The display name, which distinguishes tests of the same name in different classes. */
export function fullName({ name, classname }: Pick<Test, 'name' | 'classname'>): string {
  return classname && !name.includes(classname) ? `${classname} › ${name}` : name
}

/** Equal for the tests of one group of one file, in any browser or project. */
export function declarationOf({ groups, classname, file, declaredIn }: Test): string {
  return groups ? `${declaredIn ?? file ?? ''}\n${groups.join(' ')}` : withoutBrowserVersion(classname)
}

const BROWSER_VERSION =
  /^((?:CucumberJUnitReport-)?[a-z-]{0,20}(?:chrom|firefox|edge|safari|explorer|opera|electron|webkit)[a-z-]{0,20})\.\d+(?:_\d+[a-z]*\d*)*(?=\.)/

/** WebdriverIO starts a classname with `chrome.123_0_6312_59.linux`. A test stays the same when its browser is updated. */
export function withoutBrowserVersion(classname: string): string {
  return /\.\d/.test(classname) ? classname.replace(BROWSER_VERSION, '$1') : classname
}

/** `tests/cart.spec.js:12`; empty if the file is not known. */
export function sourceOf({ file, repositoryFile, line }: Pick<Test, 'file' | 'repositoryFile' | 'line'>): string {
  return file ? (repositoryFile ?? file) + (line ? `:${line}` : '') : ''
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

/** The Playwright project that ran the test. The same test can run in several. */
export function projectOf({ properties }: Pick<Test, 'properties'>): string | undefined {
  return properties.find(property => property.name === 'project')?.value
}
