import { mkdtemp, realpath, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Job } from '../../job/job.js'
import { strikeSecretsIn } from '../../job/secrets.js'
import type { Problem } from '../../model/problem.js'
import type { Test } from '../../model/test.js'
import { locateSources } from '../source/locate.js'
import { list } from '../../lib/text/words.js'
import { downloadArtifacts } from './download.js'
import { pairAcross, pairInside } from '../../map/attachments/pair-artifacts.js'
import { type ReadArtifact, readArtifact } from './read-artifact.js'
import { mergeSavedReports } from './saved-reports.js'

interface Found {
  tests: Test[]
  problems: Problem[]
}

/**
 * Hands the tests in the job's artifacts to `use`, located and paired. The job that comes with them has the downloads
 * as its workspace, so no file of the checkout can be attached. They are removed when `use` ends.
 */
export async function withArtifacts<T>(job: Job, use: (found: Found, job: Job) => Promise<T>): Promise<T> {
  const root = await realpath(await mkdtemp(join(job.env.RUNNER_TEMP || tmpdir(), 'railgate-artifacts-')))
  try {
    return await use(await findTests(job, root), { ...job, workspace: root })
  } finally {
    await rm(root, { recursive: true, force: true, maxRetries: 2 })
  }
}

async function findTests(job: Job, root: string): Promise<Found> {
  const downloads = await downloadArtifacts(job, root)
  const read: ReadArtifact[] = []
  for (const artifact of downloads.artifacts) read.push(await readArtifact(artifact, job))
  const artifacts = mergeSavedReports(read, job.build)
  const tests = artifacts.flatMap(artifact => artifact.tests)
  strikeSecretsIn(tests, job.secrets)
  const inSources = await locateSources(tests, job.workspace)

  const inDownloads = { ...job, workspace: root }
  const problems = [downloads.problems, inSources, withoutResults(artifacts, job)]
  for (const artifact of artifacts.filter(({ hasResults }) => hasResults)) {
    const unpaired = artifact.tests.length ? await pairInside(artifact, inDownloads) : []
    problems.push(artifact.problems.concat(unpaired).map(problem => inArtifact(problem, artifact)))
  }
  for (const artifact of artifacts.filter(({ hasResults }) => !hasResults)) {
    problems.push(await pairAcross(artifact, artifacts, inDownloads))
  }
  strikeSecretsIn(problems, job.secrets)
  return { tests, problems: problems.flat() }
}

function inArtifact(problem: Problem, { name }: ReadArtifact): Problem {
  return { ...problem, message: `In the artifact "${name}": ${problem.message}` }
}

function withoutResults(artifacts: ReadArtifact[], { settings }: Job): Problem[] {
  const names = artifacts.filter(({ hasResults }) => !hasResults).map(({ name }) => `"${name}"`)
  if (!names.length) return []
  const remedy = settings.files
    ? '`files` starts at the top of each artifact, where the upload has dropped the folders that its files share.'
    : 'If there should be, check that the tests ran and wrote them.'
  const message = `There are no test results in ${list(names, 'and', 5)}. ${remedy}`
  return [
    names.length < artifacts.length ? { level: 'warning', message } : { level: 'error', kind: 'results', message },
  ]
}
