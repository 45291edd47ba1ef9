import { groupBy } from '../../lib/collections.js'
import type { Baseline } from '../../model/history.js'
import type { MappedTest, Priority } from '../../model/mapping.js'
import type { CaseFacts, CaseLink, Coverage, Recording } from '../../model/recording.js'
import type { Test } from '../../model/test.js'
import { type Named, type RunTest, STATUS_ID } from '../api.js'
import type { Session } from '../session.js'
import { Catalogue } from './catalogue.js'

/** What a gate can ask of a case. */
export type DescribeCase = (ids: { priorityId: number; typeId: number }) => CaseFacts | undefined

export function caseDescriber(priorities: Priority[], types: Named[]): DescribeCase {
  return ({ priorityId, typeId }) => {
    const rank = priorities.findIndex(({ id }) => id === priorityId)
    const priority = priorities[rank]?.name
    return priority === undefined ? undefined : { priority, rank, type: types.find(({ id }) => id === typeId)?.name }
  }
}

/** The highest priority and the types of a test's cases. If one of them could not be read, the highest is unknown. */
export function linkFacts(cases: (CaseFacts | undefined)[]): Pick<CaseLink, 'priority' | 'caseTypes'> {
  const known = cases.filter(each => each !== undefined)
  if (!known.length || known.length < cases.length) return {}
  const { priority } = known.reduce((one, other) => (other.rank < one.rank ? other : one))
  const types = known.map(({ type }) => type).filter(type => type !== undefined)
  return types.length ? { priority, caseTypes: [...new Set(types)] } : { priority }
}

/** The present state of the cases of the baseline's tests that may be missing now. A deleted case is null. */
export async function casesOfAbsentTests(
  { session, catalogue }: { session: Session; catalogue: Catalogue },
  baseline: Baseline | undefined,
  tests: MappedTest[],
): Promise<Recording['cases']> {
  if (!baseline?.tests || baseline.isLegacy) return undefined
  const keyOf = ({ classname, name }: Test) => `${classname}\n${name}`
  const ran = groupBy(
    tests.filter(({ test }) => test.status !== 'skipped'),
    ({ test }) => keyOf(test),
  )
  const earlier = groupBy(
    baseline.tests.filter(test => test.status !== 'skipped' && !test.unmapped),
    keyOf,
  )
  const ids = [...earlier].flatMap(([key, same]) =>
    same.length > (ran.get(key)?.length ?? 0) ? same.flatMap(test => test.cases) : [],
  )
  if (!ids.length) return undefined

  await catalogue.check(ids, session.suites.length === 1 ? session.suites[0]?.id : undefined)
  return new Map(
    ids.flatMap(id => {
      const found = catalogue.caseOf(id)
      const facts = found ? session.describeCase(found) : null
      return facts === undefined ? [] : [[id, facts] as const]
    }),
  )
}

/** How many of the tests have a result, in all and for each priority. */
export function coverageOf(tests: RunTest[], scale: Priority[]): Coverage {
  const measure = (own: RunTest[]) => ({
    cases: own.length,
    reported: own.filter(test => test.status_id !== STATUS_ID.untested).length,
  })
  const byPriority = new Map(
    scale.map(({ name, id }) => [name, measure(tests.filter(test => test.priority_id === id))]),
  )
  return { ...measure(tests), byPriority }
}
