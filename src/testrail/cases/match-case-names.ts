import { addTo } from '../../lib/collections.js'
import { list } from '../../lib/text/words.js'
import type { MappedTest } from '../../model/mapping.js'
import { fullName } from '../../model/test.js'
import { BUILT_IN_PATTERNS, findIds } from '../../read/case-ids.js'
import type { Session } from '../session.js'
import type { SuiteContents } from './catalogue.js'

/** With `resolve-cases-by-name`, finds the cases whose titles are the ids that the tests name. Reports the others. */
export function matchCaseNames(
  tests: MappedTest[],
  { cases }: SuiteContents,
  { job, problems }: Session,
): Map<MappedTest, number[]> {
  const naming = tests.filter(({ mapping }) => mapping.caseNames)
  const byName = new Map<number, number[]>()
  for (const { id, title } of naming.length ? cases : []) {
    const name = title.trim().replace(/^\[(.*)\]$/, '$1')
    const found = findIds(name, [...BUILT_IN_PATTERNS, ...(job.rules.idPatterns ?? [])])
    const whole = found.find(({ start, end }) => start === 0 && end === name.length)
    if (whole) addTo(byName, whole.id, id)
  }

  const resolve = ({ test, mapping }: MappedTest, name: number) => {
    const found = byName.get(name) ?? []
    if (found.length === 1) return found
    const cause = found.length ? `${list(found.map(id => `C${id}`))} all have` : 'no case of the suite has'
    problems.notSent(
      `${test.resultFile}: "${fullName(test)}" names the case titled "C${name}" (from ${mapping.caseSource ?? 'its id'}), ` +
        `but ${cause} that title. Give exactly one case that title, or turn off resolve-cases-by-name.`,
      'unknown case ids',
      { code: 'unknown-case', subject: fullName(test) },
    )
    return []
  }
  return new Map(naming.map(mapped => [mapped, mapped.mapping.caseNames?.flatMap(name => resolve(mapped, name)) ?? []]))
}
