import { compareAttempts } from '../../job/identity.js'
import type { Job } from '../../job/job.js'
import { groupBy } from '../../lib/collections.js'
import { UserError } from '../../lib/errors.js'
import type { BuildRecord } from '../../model/build-record.js'
import type { MappedTest } from '../../model/mapping.js'
import type { StoredRecord } from '../records/list.js'
import { latestOfEachJob, sharedTestsWith } from '../records/merge.js'
import { identityParts } from '../records/name.js'
import { newRecord } from '../records/new-record.js'

/**
 * Of a job's reports in one build, finds the one that corresponds to this step. GitHub numbers steps by their position,
 * so the tests and the `files` setting count for more than the step. `shared` is the number of tests in common.
 * Throws a UserError that completes the sentence "The record …".
 */
export async function sameReport(
  stored: StoredRecord[],
  tests: MappedTest[],
  job: Job,
): Promise<{ record: BuildRecord; shared: number } | undefined> {
  const { files } = newRecord('report', job)
  const countShared = sharedTestsWith(tests)
  const load = async (names: StoredRecord[]) => {
    const records = await Promise.all(names.filter(({ kind }) => kind !== 'start').map(name => name.load()))
    const reports = [...groupBy(records, record => record.files).values()].flatMap(latestOfEachJob)
    return reports.map(record => ({ record, shared: countShared(record) }))
  }
  const { step } = identityParts(job.build)
  const ofStep = await load(stored.filter(name => name.step === step))
  const isUnchanged = ofStep.some(({ record, shared }) => record.files === files && 2 * shared > tests.length)
  const ofOthers = isUnchanged ? [] : await load(stored.filter(name => name.step !== step))

  const reports = [...ofStep, ...ofOthers.filter(({ shared }) => shared)]
  type Report = (typeof reports)[number]
  const most = Math.max(...reports.map(({ shared }) => shared))
  const criteria: ((report: Report) => boolean | number)[] = [
    ({ shared }) => 2 * shared > most,
    ({ record }) => record.files === files,
    report => ofStep.includes(report),
    ({ shared }) => shared,
  ]
  const compare = (a: Report, b: Report) =>
    criteria.map(valueOf => Number(valueOf(b)) - Number(valueOf(a))).find(Boolean) ??
    compareAttempts(b.record.build, a.record.build)
  const [first, second] = reports.sort(compare)
  if (first?.shared && second && !compare(first, second)) {
    throw new UserError('is one of several with the same tests. Give each step or job its own check-name')
  }
  return first
}
