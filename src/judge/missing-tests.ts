import { addTo } from '../lib/collections.js'
import { ruleMatcher } from '../map/map-tests.js'
import { ADDED_IN_TESTRAIL, type Baseline, type PastTest } from '../model/history.js'
import type { Recording } from '../model/recording.js'
import type { MissingTest, ReportedTest } from '../model/report.js'
import type { Rules } from '../model/rules.js'
import { projectOf, type Test, withoutBrowserVersion } from '../model/test.js'

/** A test of the baseline, with its case's present priority, that did not run in this build. */
export type Missing = PastTest & { reason: MissingTest['reason'] }

interface Context {
  /** The present state of the cases of the baseline's tests, as far as it could be read. */
  cases: Recording['cases']
  rules: Rules
  isTestRailUnread: boolean
}

/** Finds, for each earlier test, the present test that takes its place. */
type Pairing = (earlier: PastTest[], present: ReportedTest[]) => Map<PastTest, ReportedTest>

type Keys = (test: PastTest) => string[]

/** A UUID, a time, a hash or address, or a long number: what differs in the name of a generated test in every build. */
const GENERATED_VALUE =
  /\b(?:[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|\d{4}-\d\d-\d\d(?:[T ][\d:.]+Z?)?|0x[\da-f]+|[\da-f]{6,}|\d{4,})\b/g

/** The ways to recognize a test, the most certain first. */
const IDENTITIES: Keys[] = [inSameJob(byName), inSameJob(byCase), byName, byCase, byNameWithoutValues]

/**
 * Finds the tests that ran in the baseline and are now absent or skipped, and the tests that the baseline does not have.
 * Undefined if the baseline lists no tests.
 */
export function compareTests(
  tests: ReportedTest[],
  baseline: Baseline | undefined,
  context: Context,
): { missing: Missing[]; added: ReportedTest[] } | undefined {
  if (!baseline?.tests || baseline.isLegacy) return undefined
  const pair = baseline.byCase ? pairByCase : pairOneToOne
  const [earlier, present] = [baseline.tests.filter(isRealTest), tests.filter(isRealTest)]

  // Tests that were skipped take part, so that one that runs again is not taken for the new name of another.
  const ran = pair([...earlier.filter(hasRun), ...earlier.filter(isSkipped)], present.filter(hasRun))
  const notRun = earlier.filter(test => hasRun(test) && !ran.has(test))
  const skipped = pair(notRun, present.filter(isSkipped))

  const isExcused = excuses(context)
  const missing = notRun
    .filter(test => !isExcused(test) && !skipped.get(test)?.quarantined && !skipped.get(test)?.alreadyPassed)
    .map(
      test => ({ ...test, ...presentCase(test, context), reason: skipped.has(test) ? 'skipped' : 'absent' }) as const,
    )
  if (baseline.byCase) return { missing, added: withNewCases(present, earlier) }
  const unpaired = without(present, [...ran.values(), ...skipped.values()])
  const stillSkipped = pair(
    earlier.filter(test => isSkipped(test) && !ran.has(test)),
    unpaired,
  )
  return { missing, added: without(unpaired, stillSkipped.values()) }
}

/** A run's results tell nothing about a test without a case. */
function withNewCases(present: ReportedTest[], earlier: PastTest[]): ReportedTest[] {
  const known = new Set(earlier.flatMap(ownCases))
  return present.filter(test => ownCases(test).length > 0 && !ownCases(test).some(id => known.has(id)))
}

function without(tests: ReportedTest[], excluded: Iterable<ReportedTest>): ReportedTest[] {
  const set = new Set(excluded)
  return tests.filter(test => !set.has(test))
}

export function toMissingTest(test: Missing): MissingTest {
  const { name, classname, file, repositoryFile, line, priority, job, configuration, reason } = test
  return { name, classname, file, repositoryFile, line, cases: ownCases(test), priority, job, configuration, reason }
}

/** A test may go if it was quarantined, if a rule ignores it, or if its cases were deleted. */
function excuses({ cases, rules }: Context): (test: PastTest) => boolean {
  const matchRules = ruleMatcher(rules)
  const isIgnored = (test: PastTest) => matchRules(test).layer.ignore ?? rules.defaults?.ignore ?? false
  const areDeleted = (ids: number[]) => ids.length > 0 && ids.every(id => cases?.get(id) === null)
  return test => Boolean(test.quarantined) || areDeleted(ownCases(test)) || isIgnored(test)
}

function presentCase(test: PastTest, { cases, isTestRailUnread }: Context): Partial<PastTest> {
  const found = ownCases(test).flatMap(id => cases?.get(id) ?? [])
  const [highest] = found.toSorted((a, b) => a.rank - b.rank)
  if (highest) return { priority: highest.priority, caseTypes: found.flatMap(({ type }) => type ?? []) }
  return { caseUnknown: isTestRailUnread && !test.unmapped }
}

/** A present test takes the place of only one earlier test, so one of several with the same case can be missing. */
const pairOneToOne: Pairing = (earlier, present) => {
  const pairs = new Map<PastTest, ReportedTest>()
  const free = new Set(present)
  for (const keysOf of IDENTITIES) {
    if (pairs.size === earlier.length || !free.size) break
    const index = indexBy([...free], keysOf)
    const take = (key: string) => {
      const candidates = index.get(key) ?? []
      // A test with several keys may have been taken under another one.
      for (let next = candidates.pop(); next; next = candidates.pop()) if (free.delete(next)) return next
      return undefined
    }
    for (const test of earlier.filter(each => !pairs.has(each))) {
      const found = keysOf(test).reduce<ReportedTest | undefined>((taken, key) => taken ?? take(key), undefined)
      if (found) pairs.set(test, found)
    }
  }
  return pairs
}

/** A run's results tell only which cases ran. */
const pairByCase: Pairing = (earlier, present) => {
  const index = new Map(present.flatMap(test => ownCases(test).map(id => [id, test] as const)))
  return new Map(
    earlier.flatMap(test => {
      const [found] = ownCases(test).flatMap(id => index.get(id) ?? [])
      return found ? [[test, found] as const] : []
    }),
  )
}

function indexBy(tests: ReportedTest[], keysOf: Keys): Map<string, ReportedTest[]> {
  const index = new Map<string, ReportedTest[]>()
  for (const test of tests) for (const key of keysOf(test)) addTo(index, key, test)
  return index
}

function byName(test: PastTest): string[] {
  return [JSON.stringify([withoutBrowserVersion(test.classname), test.name, projectOf(test)])]
}

function byCase(test: PastTest): string[] {
  return ownCases(test).map(id => `C${id} ${projectOf(test) ?? ''}`)
}

/** Only for a test without a case: a case that has lost its test is missing, however similar another name is. */
function byNameWithoutValues(test: PastTest): string[] {
  if (ownCases(test).length) return []
  return [
    JSON.stringify([
      withoutBrowserVersion(test.classname),
      test.name.replace(GENERATED_VALUE, '#'),
      projectOf(test),
      test.priority,
    ]),
  ]
}

function inSameJob(keysOf: Keys): Keys {
  return test => keysOf(test).map(key => `${key} ${test.job} ${test.configuration}`)
}

/** The catch-all case of an unmapped test says nothing about it. */
function ownCases({ cases, unmapped }: PastTest): number[] {
  return unmapped ? [] : cases
}

/** Neither a failure outside any test, nor a result that a person added. */
function isRealTest({ outsideTest, job }: PastTest): boolean {
  return !outsideTest && job !== ADDED_IN_TESTRAIL
}

function isSkipped({ status }: Test): boolean {
  return status === 'skipped'
}

function hasRun(test: Test): boolean {
  return !isSkipped(test)
}
