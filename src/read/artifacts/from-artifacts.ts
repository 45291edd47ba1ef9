import type { Job } from '../../job/job.js'
import { redactSecretsIn } from '../../job/secrets.js'
import { list } from '../../lib/text/words.js'
import type { Problem } from '../../model/problem.js'
import { isReadingProblem } from '../../model/safeguard.js'
import type { Results } from '../../model/test.js'
import { checkLinesInArtifacts } from '../result-files.js'
import { locateSources } from '../source/locate.js'
import { addRepositoryPaths } from '../source/repository-paths.js'
import { MAX_TESTS, tooManyTests } from '../test-limit.js'
import { downloadArtifacts } from './download.js'
import { readArtifact, type ReadArtifact } from './read-artifact.js'
import { mergeSavedReports } from './saved-reports.js'

/** Downloads the job's artifacts into `root`, and reads their tests. */
export async function readArtifacts(job: Job, root: string): Promise<Results & { artifacts: ReadArtifact[] }> {
  const downloads = await downloadArtifacts(job, root)
  const read: ReadArtifact[] = []
  for (const artifact of downloads.artifacts) {
    read.push(await readArtifact(artifact, job))
    if (read.reduce((sum, { tests }) => sum + tests.length, 0) > MAX_TESTS)
      return { artifacts: [], tests: [], problems: [tooManyTests('the artifacts')] }
  }
  const artifacts = mergeSavedReports(read, job.build)
  const tests = artifacts.flatMap(artifact => artifact.tests)
  redactSecretsIn(tests, job.secrets)
  const inSources = await locateSources(tests, job.workspace)

  addRepositoryPaths(tests, job)
  const missing = [...withoutResults(artifacts, job), ...(await unmatchedFiles(artifacts, job))]
  return { artifacts, tests, problems: [...downloads.problems, ...inSources, ...missing] }
}

/** A saved report is read regardless of `files`, which may then describe the job that wrote it. */
async function unmatchedFiles(artifacts: ReadArtifact[], { settings: { files } }: Job): Promise<Problem[]> {
  if (!files || artifacts.some(({ savedBy }) => savedBy) || !artifacts.some(({ hasResults }) => hasResults)) return []
  return checkLinesInArtifacts(
    files,
    artifacts.map(({ folder }) => folder),
  )
}

function withoutResults(artifacts: ReadArtifact[], job: Job): Problem[] {
  const empty = artifacts.filter(({ hasResults }) => !hasResults)
  if (!empty.length) return []
  const causes = empty.flatMap(({ name, problems }) =>
    problems.filter(isReadingProblem).map(each => ({ ...each, message: `In the artifact "${name}": ${each.message}` })),
  )
  if (empty.length === artifacts.length)
    return [{ level: 'error', kind: 'results', message: noResultsIn(empty, job) }, ...causes]

  const [named, matched] = [empty.filter(each => each.isNamed), empty.filter(each => !each.isNamed)]
  const problems: Problem[] = []
  if (named.length) {
    const message = `${noResultsIn(named, job)} If an artifact has only screenshots, match its name with a wildcard.`
    problems.push({ level: 'error', code: 'missing-results', message })
  }
  if (matched.length) problems.push({ level: 'warning', message: noResultsIn(matched, job) })
  return [...problems, ...causes]
}

function noResultsIn(artifacts: ReadArtifact[], { settings }: Job): string {
  const names = artifacts.map(({ name }) => `"${name}"`)
  const remedy = settings.files
    ? '`files` is relative to the root of each artifact. The upload removes the parent folders that all of its files share.'
    : 'If you expected results, check that the tests ran and wrote their result files.'
  return `There are no test results in ${list(names, 'and', 5)}. ${remedy}`
}
