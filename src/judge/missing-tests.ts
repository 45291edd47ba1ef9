import { addTo } from '../lib/collections.js'
import { ruleMatcher } from '../map/map-tests.js'
import { ADDED_IN_TESTRAIL, type Baseline, type PastTest } from '../model/history.js'
import type { Recording } from '../model/recording.js'
import type { MissingTest, ReportedTest } from '../model/report.js'
import type { Rules } from '../model/rules.js'
import { projectOf, type Test } from '../model/test.js'

/** A test of the baseline, with its case's present priority, that did not run in this build. */
export type Missing = PastTest & { reason: MissingTest['reason'] }

/**
 * The tests that ran in the baseline and are now absent or skipped. Undefined if the baseline does not list its tests.
 * `cases` has the present state of their cases, as far as it could be read.
 */
export function findMissing(
  tests: ReportedTest[],
  baseline: Baseline | undefined,
  cases: Recording['cases'],
  rules: Rules,
): Missing[] | undefined {
  if (!baseline?.tests || baseline.isLegacy) return undefined
  const matchRules = ruleMatcher(rules)
  const isIgnored = (test: PastTest) => matchRules(test).layer.ignore ?? rules.defaults?.ignore ?? false
  const isDeleted = (test: PastTest) =>
    !test.unmapped && test.cases.length > 0 && test.cases.every(id => cases?.get(id) === null)
  const expected = baseline.tests.filter(
    test => hasRun(test) && !test.outsideTest && !test.quarantined && test.job !== ADDED_IN_TESTRAIL,
  )

  const keysOf = baseline.byCase ? [caseKeys] : [withVariant(nameKeys), withVariant(caseKeys), nameKeys, caseKeys]
  // A test that is still there cannot also be the new name of another.
  const { unmatched } = keysOf.reduce((left, keyOf) => match(left, keyOf, Boolean(baseline.byCase)), {
    unmatched: baseline.tests.filter(test => !test.outsideTest).sort((a, b) => Number(hasRun(b)) - Number(hasRun(a))),
    present: tests.filter(test => hasRun(test) && test.job !== ADDED_IN_TESTRAIL),
  })
  const isExpected = new Set(expected)
  const skipped = tests.filter(test => !hasRun(test))
  const isQuarantined = new Map(
    skipped.flatMap(test =>
      [...nameKeys(test), ...caseKeys(test)].map(key => [key, Boolean(test.quarantined)] as const),
    ),
  )
  return unmatched.flatMap((test): Missing[] => {
    if (!isExpected.has(test) || isDeleted(test) || isIgnored(test)) return []
    const quarantined = [...nameKeys(test), ...caseKeys(test)]
      .map(key => isQuarantined.get(key))
      .find(found => found !== undefined)
    return quarantined
      ? []
      : [{ ...test, ...presentCase(test, cases), reason: quarantined === undefined ? 'absent' : 'skipped' }]
  })
}

function hasRun({ status }: Test): boolean {
  return status !== 'skipped'
}

function nameKeys(test: PastTest): string[] {
  return [JSON.stringify([test.classname, test.name, projectOf(test)])]
}

function caseKeys(test: PastTest): string[] {
  return test.unmapped ? [] : test.cases.map(id => `C${id} ${projectOf(test) ?? ''}`)
}

function withVariant(keysOf: (test: PastTest) => string[]) {
  return (test: PastTest) => keysOf(test).map(key => `${key} ${test.job} ${test.configuration}`)
}

/** Pairs earlier tests with present ones that have the same key, and returns the rest of both. */
function match(
  left: { unmatched: PastTest[]; present: PastTest[] },
  keysOf: (test: PastTest) => string[],
  isReusable: boolean,
) {
  if (!left.unmatched.length || !left.present.length) return left
  const index = new Map<string, PastTest[]>()
  // A baseline that is compared by case knows no projects.
  for (const test of left.present)
    for (const key of keysOf(isReusable ? { ...test, properties: [] } : test)) addTo(index, key, test)
  const taken = new Set<PastTest>()
  const take = (key: string) => {
    const candidates = index.get(key) ?? []
    if (isReusable) return candidates.length > 0
    for (let next = candidates.pop(); next; next = candidates.pop()) {
      if (!taken.has(next)) return Boolean(taken.add(next))
    }
    return false
  }
  const unmatched = left.unmatched.filter(test => !keysOf(test).some(take))
  return { unmatched, present: left.present.filter(test => !taken.has(test)) }
}

function presentCase({ cases: ids, unmapped }: PastTest, cases: Recording['cases']): Partial<PastTest> {
  const found = unmapped ? [] : ids.flatMap(id => cases?.get(id) ?? [])
  const [highest] = found.toSorted((a, b) => a.rank - b.rank)
  return highest ? { priority: highest.priority, caseTypes: found.flatMap(({ type }) => type ?? []) } : {}
}

export function toMissingTest({
  name,
  classname,
  file,
  line,
  cases,
  unmapped,
  priority,
  job,
  configuration,
  reason,
}: Missing): MissingTest {
  return { name, classname, file, line, cases: unmapped ? [] : cases, priority, job, configuration, reason }
}
