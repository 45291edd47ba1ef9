import type { Job } from '../../job/job.js'
import { mapTests } from '../../map/map-tests.js'
import type { MappedTest } from '../../model/mapping.js'
import type { Results, Test } from '../../model/test.js'
import { testCommandProblems } from '../../read/test-outcome.js'

export interface MapStage extends Results<MappedTest> {
  /** The tests after the plugins' `onTest`, including those that a rule ignores. */
  unfiltered: Test[]
}

/** Applies the plugins' `onTest` and then the rules. */
export async function mapResults(results: Results, job: Job): Promise<MapStage> {
  // A failure explains a failed command even if a plugin or a rule drops its test.
  const ofCommand = testCommandProblems(job.settings.testOutcome, results.tests)
  const unfiltered = (await job.plugins?.applyOnTest(results.tests)) ?? results.tests
  const { tests, problems } = mapTests(unfiltered, job)
  return { tests, unfiltered, problems: [...results.problems, ...ofCommand, ...problems] }
}
