import type { ReportedTest } from '../../model/report.js'
import { failureLine, failureText } from './test-words.js'

/** A group of tests that failed for the same reason, or a single test. */
export interface Cause {
  /** The failure line of the first test. */
  line: string
  tests: [ReportedTest, ...ReportedTest[]]
}

/** Smaller groups are easier to read as separate tests. */
const MIN_GROUP_SIZE = 3
/** Unrelated tests often expect the same value, so a comparison is a cause only if this many tests share it. */
const MIN_COMPARISON_GROUP_SIZE = 10
/** Only this many characters are examined, which limits the work per test. */
const MAX_EXAMINED_LENGTH = 400

const ERROR_TYPE = /^[\w.$:]*(?:error|exception|failure)(?: \[\w+\])?(?::\s*|$)/i
/** Lines that only say that something failed. */
const GENERIC = [
  /^(?:(?:the )?(?:test|step|assertion) )?(?:fail(?:ed|ure)?|error|null|undefined|none)?\W*$/i,
  /\bexpect\((?:received|locator|page|jest\.fn\(\))\)/,
  /^assert\.\w+\(\) failure/i,
  /:$/,
]
const COMPARISON = /\b(?:expect(?:ed|ing)?|assert\w*|should|actual|got|want)\b|[!=]=/i
const STACK_FRAME = /^(?:at |File "|❯ )/

// ASCII only, because Chinese and Japanese have no spaces between a number and the surrounding text.
const WORD = /[\w./\\:@%+~-]+/g
const PATH = /[/\\]/
const HASH = /^[a-f]{8,}$/i

/** Groups the tests by cause and keeps their order. Each group takes the position of its first test. */
export function byCause(tests: readonly ReportedTest[]): Cause[] {
  const causes = new Map<string, Cause & { minSize: number }>()
  const assigned = tests.map(test => {
    const signature = signatureOf(test)
    if (!signature) return { test }
    const { key, line, minSize } = signature
    const cause = causes.get(key) ?? { line, minSize, tests: [test] }
    if (causes.has(key)) cause.tests.push(test)
    else causes.set(key, cause)
    return { test, cause }
  })
  return assigned.flatMap(({ test, cause }): Cause | [] => {
    if (!cause || cause.tests.length < cause.minSize) return { line: failureLine(test), tests: [test] }
    return cause.tests[0] === test ? { line: cause.line, tests: cause.tests } : []
  })
}

export function isShared({ tests }: Cause): boolean {
  return tests.length > 1
}

function signatureOf(test: ReportedTest): { key: string; line: string; minSize: number } | undefined {
  const line = failureLine(test)
  const text = line.slice(0, MAX_EXAMINED_LENGTH).replace(ERROR_TYPE, '')
  if (GENERIC.some(pattern => pattern.test(text))) {
    const lines = linesAboveStack(test)
    return lines.length > 1
      ? { key: lines.join('\n'), line: lines.join(' '), minSize: MIN_COMPARISON_GROUP_SIZE }
      : undefined
  }
  if (COMPARISON.test(text)) return { key: line, line, minSize: MIN_COMPARISON_GROUP_SIZE }
  const key = line.slice(0, MAX_EXAMINED_LENGTH).replace(WORD, word => (isVariable(word) ? '#' : word))
  return /\p{L}/u.test(key.replace(ERROR_TYPE, ''))
    ? { key, line, minSize: MIN_GROUP_SIZE }
    : { key: line, line, minSize: MIN_COMPARISON_GROUP_SIZE }
}

/** Detects an id, number, hash, timestamp, address or path. These can differ between tests with the same cause. */
function isVariable(word: string): boolean {
  return /\d/.test(word) || PATH.test(word) || HASH.test(word)
}

function linesAboveStack(test: ReportedTest): string[] {
  const lines = failureText(test)
    .slice(0, MAX_EXAMINED_LENGTH)
    .split('\n')
    .map(line => line.trim())
    .filter(Boolean)
  const stack = lines.findIndex(line => STACK_FRAME.test(line))
  return stack < 0 ? lines : lines.slice(0, stack)
}
