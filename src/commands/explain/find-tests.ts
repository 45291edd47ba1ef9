import { distance } from 'fastest-levenshtein'
import { truncateEnd } from '../../lib/text/cut.js'
import { nameKey } from '../../lib/text/words.js'
import type { ReportedTest } from '../../model/report.js'
import { fullName, type Test } from '../../model/test.js'

const MOST_SUGGESTED = 3
const LONGEST_COMPARED = 200

/** The tests of the case `C12`, or else those with the text in their names, whole names first. */
export function testsNamed(text: string, tests: Test[], reported: ReportedTest[]): Test[] {
  const key = nameKey(text)
  const id = Number(/^c(\d+)$/.exec(key)?.[1])
  const ofCase = new Set(reported.filter(({ cases }) => cases.includes(id)).map(fullName))
  if (ofCase.size) return tests.filter(test => ofCase.has(fullName(test)))

  const isWhole = (test: Test) => Number(spellingsOf(test).includes(key))
  const found = tests.filter(test => spellingsOf(test).some(name => name.includes(key)))
  return found.filter(isWhole).concat(found.filter(test => !isWhole(test)))
}

function spellingsOf(test: Test): string[] {
  return [test.name, fullName(test), `${test.classname}.${test.name}`].map(nameKey)
}

/** The text may be a part of a name, so the letters that a name has beyond it cost next to nothing. */
export function nearestNames(text: string, tests: Test[]): string[] {
  const key = nameKey(text)
  const scored = Array.from(new Set(tests.map(({ name }) => truncateEnd(name, LONGEST_COMPARED))), name => {
    const beyond = Math.max(0, name.length - key.length)
    return { name, edits: distance(key, name.toLowerCase()) - 0.9 * beyond }
  })
  return scored
    .sort((one, other) => one.edits - other.edits)
    .slice(0, MOST_SUGGESTED)
    .map(({ name }) => name)
}
