import { UserError } from '../../lib/errors.js'
import { declaredPriority } from '../../map/priority.js'
import type { RecordedTest } from '../../model/build-record.js'
import { summarizeBuild } from '../../model/build-summary.js'
import type { Baseline, PastTest } from '../../model/history.js'
import type { Priority } from '../../model/mapping.js'
import { newTest } from '../../model/test.js'
import type { Run } from '../api.js'
import { hasParcel, readLegacyRecords } from '../legacy/parcels.js'
import { pageOf } from '../pages.js'
import { latestOfEachJob } from '../records/merge.js'
import { readRun, testsByStatus, withPresentPriorities } from '../runs/run-contents.js'
import type { Session } from '../session.js'

/** Any run can be the baseline by its id. Its tests are compared by their cases. */
export async function runAsBaseline(session: Session, id: number): Promise<Baseline> {
  const run = await session.client.find<Run>(`get_run/${id}`)
  if (!run) {
    throw new UserError(
      `baseline: run ${id} does not exist, or this user cannot access it. Specify a run id, a branch or a report.json file.`,
    )
  }
  const tests = await testsOfRuns(session, [run], '')
  return { ...summarizeBuild(tests), name: run.name, url: pageOf(session, 'runs', run).url, tests, byCase: true }
}

/** The tests as the runs' results tell them. */
export async function testsOfRuns(session: Session, runs: Run[], commit: string): Promise<PastTest[]> {
  const { build } = session.job
  const contents = await Promise.all(runs.map(run => readRun(session, run)))
  const parts = readLegacyRecords(contents).records.filter(record => !commit || record.build.commit.startsWith(commit))
  const inParts = latestOfEachJob(parts).flatMap(({ tests }) => tests)
  const tests = [...inParts, ...testsByStatus(contents, hasParcel, build)]
  return pastTests(withPresentPriorities(tests, contents, session), session.priorities)
}

export function pastTests(tests: RecordedTest[], scale: Priority[]): PastTest[] {
  return tests.map(({ test, link, job }) => {
    const { quarantined, known, priority, configurations } = test.earlier?.ruled ?? {}
    return Object.assign(newTest(test), {
      cases: link?.cases ?? [],
      unmapped: link?.unmapped ?? false,
      priority: link?.priority ?? declaredPriority({ test, mapping: { priority } }, scale)?.priority.name ?? null,
      quarantined,
      known,
      job,
      configuration: configurations?.join(', '),
    })
  })
}
