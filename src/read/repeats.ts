import { groupBy } from '../lib/collections.js'
import { isFailure, type Outcome, type Test } from '../model/test.js'

export type Repeats = [Test, ...Test[]]

/** Groups the tests of one file that have the same name and class, in order of first appearance. */
export function repeatsIn(tests: Test[]): Repeats[] {
  // Most names are unique, so the full key is built only for duplicates.
  const [seen, shared] = [new Set<string>(), new Set<string>()]
  for (const { name } of tests) (seen.has(name) ? shared : seen).add(name)
  const duplicates = shared.size ? tests.filter(({ name }) => shared.has(name)) : []
  return [...groupBy(duplicates, identityOf).values()].filter((group): group is Repeats => group.length > 1)
}

function identityOf({ name, classname, file, resultFile, properties, suite }: Test): string {
  const project = properties.find(property => property.name === 'project')?.value
  return [name, classname, file, resultFile, project, suite.join('\0')].join('\0')
}

/** JUnit 5 names a row or a repetition without its method, so the same name occurs in different methods of a class. */
const ROW_WITHOUT_METHOD = /^\[\d+\](?: |$)|^repetition \d+ of \d+$/

/** A test is not retried after it has passed, so a pass before the end shows that the tests only share a name. */
function areRetries(repeats: Repeats): boolean {
  if (ROW_WITHOUT_METHOD.test(repeats[0].name) || repeats.every(({ status }) => status === 'skipped')) return false
  return repeats.slice(0, -1).every(({ status }) => status !== 'passed')
}

/** Merges each retried test of one file into a single test with several attempts. */
export function mergeRepeats(tests: Test[]): Test[] {
  const replacements = new Map<Test, Test[]>()
  for (const repeats of repeatsIn(tests).filter(areRetries)) {
    for (const test of repeats) replacements.set(test, test === repeats[0] ? [mergeAttempts(repeats)] : [])
  }
  return replacements.size ? tests.flatMap(test => replacements.get(test) ?? test) : tests
}

/** The result is a pass only if the last attempt passed. A skip does not undo a failure. */
export function mergeAttempts(repeats: Repeats): Test {
  if (repeats.length === 1) return repeats[0]
  const last = repeats.at(-1) ?? repeats[0]
  const final = last.status === 'skipped' ? (repeats.findLast(isFailure) ?? last) : last
  const attempts = repeats.flatMap(test => (test === final ? test.attempts : [...test.attempts, asAttempt(test)]))
  const attachments = repeats.flatMap(test => test.attachments)
  return {
    ...final,
    attempts,
    flaky: final.status === 'passed' && attempts.some(isFailure),
    attachments: [...new Map(attachments.map(attachment => [attachment.path ?? attachment, attachment])).values()],
  }
}

function asAttempt({ status, durationMs, message, details }: Test): Outcome {
  return { status, durationMs, message, details }
}
