import { compareAttempts, seriesKey } from '../../job/identity.js'
import type { BuildRecord } from '../../model/build-record.js'
import type { Build } from '../../model/build.js'
import type { MappedTest } from '../../model/mapping.js'
import { isFailure, type Test, withoutBrowserVersion } from '../../model/test.js'

/**
 * If this report has only tests that failed in an earlier report of the job, as after `--last-failed`, this returns
 * the other tests of that report. They are not missing.
 */
export function testsBeforeRetry(tests: MappedTest[], records: BuildRecord[], build: Build): BuildRecord['tests'] {
  // Without a build id, a record may be from any earlier test run in this folder.
  if (!build.id || build.shard || !tests.length || !records.length) return []
  const nameOf = ({ test }: { test: Test }) => `${withoutBrowserVersion(test.classname)}\n${test.name}`
  const retried = new Set(tests.map(nameOf))
  const isRetried = (record: BuildRecord) => {
    const failed = new Set(record.tests.filter(({ test }) => isFailure(test)).map(nameOf))
    return [...retried].every(name => failed.has(name))
  }

  const [first] = records
    .filter(record => seriesKey(record.build) === seriesKey(build) && !compareAttempts(record.build, build))
    .filter(isRetried)
    .sort((a, b) => a.createdAt - b.createdAt)
  return first?.tests.filter(each => !retried.has(nameOf(each))) ?? []
}
