import { attemptKey, compareAttempts, shardKey } from '../../job/identity.js'
import { groupBy } from '../../lib/collections.js'
import type { BuildRecord, RecordedTest } from '../../model/build-record.js'
import { isFailure, projectOf, type Test, withoutBrowserVersion } from '../../model/test.js'

/**
 * Combines the records of one build into one for each job or shard, in its latest attempt. If a job reported twice in
 * that attempt, both reports count, and a test's later outcome wins. Different jobs never overrule each other.
 */
export function latestOfEachJob(records: BuildRecord[]): BuildRecord[] {
  const oldestFirst = withoutCopies(records).sort(
    (a, b) => compareAttempts(a.build, b.build) || a.createdAt - b.createdAt,
  )
  return [...groupBy(oldestFirst, ({ build }) => shardKey(build)).values()].flatMap(latestAttempts)
}

/** One report can be both in TestRail and on disk. If it was killed, the copy on disk is from before the upload. */
function withoutCopies(records: BuildRecord[]): BuildRecord[] {
  const reports = groupBy(records, ({ build, createdAt, files }) => `${attemptKey(build)} ${createdAt} ${files}`)
  return [...reports.values()].flatMap(copies => {
    const uploaded = copies.filter(({ runIds }) => runIds.length)
    return uploaded.length ? uploaded : copies
  })
}

/** Usually one record. Two calls of a reusable workflow are two instances of one job, and either can be run again. */
function latestAttempts(oldestFirst: BuildRecord[]): BuildRecord[] {
  let current: BuildRecord[] = []
  for (const attempt of groupBy(oldestFirst, ({ build }) => `${build.attempt} ${build.attemptId ?? 0}`).values()) {
    const instances = Array.from(groupBy(attempt, ({ build }) => build.instance).values(), each => each.reduce(merge))
    for (const instance of instances) {
      const repeated = mostLikelyRepeated(instance, current)
      current = current.filter(each => each !== repeated)
    }
    current.push(...instances)
  }
  return current
}

/** Nothing links a new attempt to the instance that it repeats, except its tests. In doubt, a failure stays. */
function mostLikelyRepeated(again: BuildRecord, earlier: BuildRecord[]): BuildRecord | undefined {
  const shared = sharedTestsWith(again.tests)
  // Another instance may have left no record in its first attempt.
  const candidates = earlier.filter(
    record =>
      record.build.instance === again.build.instance ||
      record.files === again.files ||
      !record.tests.length ||
      shared(record) > 0,
  )
  const ranked = candidates.map(record => ({
    record,
    rank: [
      Number(record.build.instance === again.build.instance),
      shared(record),
      Number(record.files === again.files),
      Number(!record.tests.some(({ test }) => isFailure(test))),
    ],
  }))
  const compare = (one: number[], other: number[]) =>
    other.map((value, at) => value - (one[at] ?? 0)).find(Boolean) ?? 0
  return ranked.sort((a, b) => compare(a.rank, b.rank))[0]?.record
}

/** Counts the tests of a record that are among `tests`, by name. */
export function sharedTestsWith(tests: { test: Test }[]): (record: BuildRecord) => number {
  const nameOf = ({ test }: { test: Test }) => `${withoutBrowserVersion(test.classname)}\n${test.name}`
  const names = new Set(tests.map(nameOf))
  return record => record.tests.filter(each => names.has(nameOf(each))).length
}

export function merge(earlier: BuildRecord, later: BuildRecord): BuildRecord {
  const keyOf = ({ test, job }: RecordedTest) =>
    JSON.stringify([
      job,
      withoutBrowserVersion(test.classname),
      test.name,
      test.suite,
      projectOf(test),
      test.earlier?.ruled?.configurations,
    ])
  // A second run of only some tests lists the others as skipped, which says nothing new about them.
  const ranEarlier = groupBy(
    earlier.tests.filter(({ test }) => isFailure(test) || (test.status === 'passed' && earlier.files !== later.files)),
    keyOf,
  )
  const news = later.tests.filter(
    each => each.test.status !== 'skipped' || !ranEarlier.get(keyOf(each))?.some(other => mayShareCase(each, other)),
  )
  const laterTests = groupBy(news, keyOf)
  const kept = earlier.tests.filter(each => !laterTests.get(keyOf(each))?.some(other => mayShareCase(each, other)))
  // For example, a saved report that is sent after an outage.
  const isReplaced = !kept.length
  // Reading the same files again replaces what went wrong with them.
  const isRepeat = earlier.files === later.files
  return {
    ...later,
    runIds: [...new Set([...earlier.runIds, ...later.runIds])],
    suiteIds: [...new Set([...earlier.suiteIds, ...later.suiteIds])],
    lastResultId: Math.max(earlier.lastResultId, later.lastResultId),
    postedRuns: [...(earlier.postedRuns ?? []), ...(later.postedRuns ?? [])],
    results: [...(earlier.results ?? []), ...(later.results ?? [])],
    isUploaded: later.isUploaded && (isRepeat || isReplaced || earlier.isUploaded),
    problems: isRepeat ? later.problems : [...earlier.problems, ...later.problems],
    tests: [...kept, ...news],
  }
}

/** Tests with one name are different tests if they have different cases. */
function mayShareCase(...tests: [RecordedTest, RecordedTest]): boolean {
  const [one = [], other = []] = tests.map(({ test, link }) =>
    link?.unmapped ? [] : (link?.cases ?? test.earlier?.cases),
  )
  return !one.length || !other.length || one.some(id => other.includes(id))
}
