import { distance } from 'fastest-levenshtein'
import { truncateEnd } from '../../lib/text/cut.js'
import { nameKey } from '../../lib/text/words.js'
import type { ReportedTest } from '../../model/report.js'
import { fullName, type Test } from '../../model/test.js'

const MAX_SUGGESTIONS = 3
const MAX_COMPARED_LENGTH = 200

/**
 * Returns the tests linked to a case id such as `C12`, or else those whose names contain the text, exact matches
 * first.
 */
export function testsNamed(text: string, tests: Test[], reported: ReportedTest[]): Test[] {
  const key = nameKey(text)
  const id = Number(/^c(\d+)$/.exec(key)?.[1])
  const ofCase = new Set(reported.filter(({ cases }) => cases.includes(id)).map(fullName))
  if (ofCase.size) return tests.filter(test => ofCase.has(fullName(test)))

  const isExact = (test: Test) => Number(namesOf(test).includes(key))
  const found = tests.filter(test => namesOf(test).some(name => name.includes(key)))
  return found.filter(isExact).concat(found.filter(test => !isExact(test)))
}

function namesOf(test: Test): string[] {
  return [test.name, fullName(test), `${test.classname}.${test.name}`].map(nameKey)
}

/** The text may be only part of a name, so extra characters in a name add very little to the distance. */
export function nearestNames(text: string, tests: Test[]): string[] {
  const key = nameKey(text)
  const scored = Array.from(new Set(tests.map(({ name }) => truncateEnd(name, MAX_COMPARED_LENGTH))), name => {
    const extra = Math.max(0, name.length - key.length)
    return { name, edits: distance(key, name.toLowerCase()) - 0.9 * extra }
  })
  return scored
    .sort((one, other) => one.edits - other.edits)
    .slice(0, MAX_SUGGESTIONS)
    .map(({ name }) => name)
}
