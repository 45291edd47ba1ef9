import type { Job } from '../../job/job.js'
import { redactSecretsIn } from '../../job/secrets.js'
import { list } from '../../lib/text/words.js'
import type { Problem } from '../../model/problem.js'
import type { Results } from '../../model/test.js'
import { locateSources } from '../source/locate.js'
import { downloadArtifacts } from './download.js'
import { readArtifact, type ReadArtifact } from './read-artifact.js'
import { mergeSavedReports } from './saved-reports.js'

/** Downloads the job's artifacts into `root`, and reads their tests. */
export async function readArtifacts(job: Job, root: string): Promise<Results & { artifacts: ReadArtifact[] }> {
  const downloads = await downloadArtifacts(job, root)
  const read: ReadArtifact[] = []
  for (const artifact of downloads.artifacts) read.push(await readArtifact(artifact, job))
  const artifacts = mergeSavedReports(read, job.build)
  const tests = artifacts.flatMap(artifact => artifact.tests)
  redactSecretsIn(tests, job.secrets)
  const inSources = await locateSources(tests, job.workspace)

  return { artifacts, tests, problems: [...downloads.problems, ...inSources, ...withoutResults(artifacts, job)] }
}

function withoutResults(artifacts: ReadArtifact[], { settings }: Job): Problem[] {
  const names = artifacts.filter(({ hasResults }) => !hasResults).map(({ name }) => `"${name}"`)
  if (!names.length) return []
  const remedy = settings.files
    ? '`files` is relative to the root of each artifact. The upload removes the parent folders that all of its files share.'
    : 'If you expected results, check that the tests ran and wrote their result files.'
  const message = `There are no test results in ${list(names, 'and', 5)}. ${remedy}`
  return [
    names.length < artifacts.length ? { level: 'warning', message } : { level: 'error', kind: 'results', message },
  ]
}
