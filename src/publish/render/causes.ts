import type { ReportedTest } from '../../model/report.js'
import { failureLine, failureText } from './test-words.js'

/** Tests that failed for one reason, or a test by itself. */
export interface Cause {
  /** The reason, in the first test's words. */
  line: string
  tests: [ReportedTest, ...ReportedTest[]]
}

/** Fewer tests than this read better one by one. */
const FEW = 3
/** Unrelated tests often expect the same value, so a comparison is a cause only when this many share it. */
const MANY = 10
/** Characters that are looked at, which bounds the work for one test. */
const MOST_READ = 400

const ERROR_TYPE = /^[\w.$:]*(?:error|exception|failure)(?: \[\w+\])?(?::\s*|$)/i
/** A line that says no more than that something failed. */
const GENERIC = [
  /^(?:(?:the )?(?:test|step|assertion) )?(?:fail(?:ed|ure)?|error|null|undefined|none)?\W*$/i,
  /\bexpect\((?:received|locator|page|jest\.fn\(\))\)/,
  /^assert\.\w+\(\) failure/i,
  /:$/,
]
const COMPARISON = /\b(?:expect(?:ed|ing)?|assert\w*|should|actual|got|want)\b|[!=]=/i
const STACK_FRAME = /^(?:at |File "|❯ )/

// ASCII only, as Chinese and Japanese put no space between a number and the sentence around it.
const WORD = /[\w./\\:@%+~-]+/g
const PATH = /[/\\]/
const HASH = /^[a-f]{8,}$/i

/** Every test once, in the order given; those that share a cause stand where the first of them stood. */
export function byCause(tests: readonly ReportedTest[]): Cause[] {
  const causes = new Map<string, Cause & { least: number }>()
  const placed = tests.map(test => {
    const signature = signatureOf(test)
    if (!signature) return { test }
    const { key, line, least } = signature
    const cause = causes.get(key) ?? { line, least, tests: [test] }
    if (causes.has(key)) cause.tests.push(test)
    else causes.set(key, cause)
    return { test, cause }
  })
  return placed.flatMap(({ test, cause }): Cause | [] => {
    if (!cause || cause.tests.length < cause.least) return { line: failureLine(test), tests: [test] }
    return cause.tests[0] === test ? { line: cause.line, tests: cause.tests } : []
  })
}

export function isShared({ tests }: Cause): boolean {
  return tests.length > 1
}

function signatureOf(test: ReportedTest): { key: string; line: string; least: number } | undefined {
  const line = failureLine(test)
  const said = line.slice(0, MOST_READ).replace(ERROR_TYPE, '')
  if (GENERIC.some(pattern => pattern.test(said))) {
    const lines = linesAboveStack(test)
    return lines.length > 1 ? { key: lines.join('\n'), line: lines.join(' '), least: MANY } : undefined
  }
  if (COMPARISON.test(said)) return { key: line, line, least: MANY }
  const key = line.slice(0, MOST_READ).replace(WORD, word => (isParticular(word) ? '#' : word))
  return /\p{L}/u.test(key.replace(ERROR_TYPE, '')) ? { key, line, least: FEW } : { key: line, line, least: MANY }
}

/** An id, number, hash, timestamp, address or path: what differs between tests that fail for one reason. */
function isParticular(word: string): boolean {
  return /\d/.test(word) || PATH.test(word) || HASH.test(word)
}

function linesAboveStack(test: ReportedTest): string[] {
  const lines = failureText(test)
    .slice(0, MOST_READ)
    .split('\n')
    .map(line => line.trim())
    .filter(Boolean)
  const stack = lines.findIndex(line => STACK_FRAME.test(line))
  return stack < 0 ? lines : lines.slice(0, stack)
}
