import { compareAttempts, seriesKey } from '../../job/identity.js'
import type { Job } from '../../job/job.js'
import type { BuildRecord } from '../../model/build-record.js'
import type { MappedTest } from '../../model/mapping.js'
import { isFailure, type Test } from '../../model/test.js'
import { readLocalRecords } from './local.js'

/**
 * If this report has only tests that failed in an earlier report of the job, as after `--last-failed`, this returns
 * the other tests of that report. They are not missing.
 */
export async function testsBeforeRetry(tests: MappedTest[], job: Job): Promise<BuildRecord['tests']> {
  const { build } = job
  // Without a build id, a record may be from any earlier test run in this folder.
  if (!build.id || build.shard || !tests.length) return []
  const nameOf = ({ test }: { test: Test }) => `${test.classname}\n${test.name}`
  const retried = new Set(tests.map(nameOf))
  const isRetried = (record: BuildRecord) => {
    const failed = new Set(record.tests.filter(({ test }) => isFailure(test)).map(nameOf))
    return [...retried].every(name => failed.has(name))
  }
  const { records } = await readLocalRecords(job)
  const [first] = records
    .filter(record => seriesKey(record.build) === seriesKey(build) && !compareAttempts(record.build, build))
    .filter(isRetried)
    .sort((a, b) => a.createdAt - b.createdAt)
  return first?.tests.filter(each => !retried.has(nameOf(each))) ?? []
}
