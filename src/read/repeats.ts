import { groupBy } from '../lib/collections.js'
import { isFailure, type Outcome, type Test } from '../model/test.js'

type Repeats = [Test, ...Test[]]

/** Of one file's tests, those that share their name and class with another, in order of first appearance. */
export function repeatsIn(tests: Test[]): Repeats[] {
  // Most names are unique, and need no longer key.
  const [seen, shared] = [new Set<string>(), new Set<string>()]
  for (const { name } of tests) (seen.has(name) ? shared : seen).add(name)
  const namesakes = shared.size ? tests.filter(({ name }) => shared.has(name)) : []
  return [...groupBy(namesakes, identityOf).values()].filter((group): group is Repeats => group.length > 1)
}

function identityOf({ name, classname, file, resultFile, properties, suite }: Test): string {
  const project = properties.find(property => property.name === 'project')?.value
  return [name, classname, file, resultFile, project, suite.join('\0')].join('\0')
}

/** One file's tests, with the repeats of each as its attempts. */
export function mergeRepeats(tests: Test[]): Test[] {
  const replacements = new Map<Test, Test[]>()
  for (const repeats of repeatsIn(tests)) {
    for (const test of repeats) replacements.set(test, test === repeats[0] ? [mergeAttempts(repeats)] : [])
  }
  return tests.flatMap(test => replacements.get(test) ?? test)
}

/** The last attempt decides, unless it was skipped: a skip does not undo a failure. */
export function mergeAttempts(repeats: Repeats): Test {
  if (repeats.length === 1) return repeats[0]
  const final = repeats.findLast(({ status }) => status !== 'skipped') ?? repeats[0]
  const attempts = repeats.flatMap(test => (test === final ? test.attempts : [...test.attempts, asAttempt(test)]))
  const attachments = repeats.flatMap(test => test.attachments)
  return {
    ...final,
    attempts,
    flaky: final.status === 'passed' && attempts.some(isFailure),
    attachments: [...new Map(attachments.map(attachment => [attachment.path ?? attachment, attachment])).values()],
  }
}

function asAttempt({ status, durationMs, message, details, suite }: Test): Outcome {
  // pytest-rerunfailures writes an attempt that failed as a testcase with no failure in it.
  return { status: status === 'passed' && suite[0] === 'pytest' ? 'failed' : status, durationMs, message, details }
}
