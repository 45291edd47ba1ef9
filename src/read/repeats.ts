import { groupBy } from '../lib/collections.js'
import { isFailure, type Outcome, type Test } from '../model/test.js'

type Repeats = [Test, ...Test[]]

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

/** Merges each repeated test of one file into a single test with several attempts. */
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
  // pytest-rerunfailures writes a failed attempt as a testcase without a failure element.
  return { status: status === 'passed' && suite[0] === 'pytest' ? 'failed' : status, durationMs, message, details }
}
