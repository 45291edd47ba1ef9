import { mkdtemp, realpath, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Job } from '../../job/job.js'
import { redactSecretsIn } from '../../job/secrets.js'
import { pairArtifacts } from '../../map/attachments/pair-artifacts.js'
import { pairAttachments } from '../../map/attachments/pair-attachments.js'
import type { Results } from '../../model/test.js'
import { readResults } from '../../read/read-results.js'
import { locateSources } from '../../read/source/locate.js'
import { addRepositoryPaths } from '../../read/source/repository-paths.js'
import { asSavedJob } from '../saved-job.js'

export interface ReadStage {
  results: Results
  /** The job for the later stages. A saved report brings its own build, and artifacts bring their own workspace. */
  job: Job
  /** Removes downloaded files. Call it after the last stage, which may still attach them. */
  cleanUp?: () => Promise<void>
}

/** Reads the tests, and finds their source locations and screenshots. */
export async function readTests(given: Job): Promise<ReadStage> {
  if (given.settings.fromArtifacts?.length) return readFromArtifacts(given)
  const read = await readResults(given)
  redactSecretsIn(read, given.secrets)
  const job = read.saved ? asSavedJob(given, read.saved) : given
  const inSources = await locateSources(read.tests, job.workspace)
  addRepositoryPaths(read.tests, job)
  const unpaired = await pairAttachments(read.tests, job)
  return { job, results: { tests: read.tests, problems: [...read.problems, ...inSources, ...unpaired] } }
}

/** The downloads become the workspace, so that no file of the checkout can be attached. */
async function readFromArtifacts(given: Job): Promise<ReadStage> {
  const { readArtifacts } = await import(/* webpackChunkName: 'on-demand' */ '../../read/artifacts/from-artifacts.js')
  const workspace = await realpath(await mkdtemp(join(given.env.RUNNER_TEMP || tmpdir(), 'railgate-artifacts-')))
  const cleanUp = () => rm(workspace, { recursive: true, force: true, maxRetries: 2 })
  try {
    const job = { ...given, workspace }
    const { artifacts, tests, problems } = await readArtifacts(given, workspace)
    const results = { tests, problems: [...problems, ...(await pairArtifacts(artifacts, job))] }
    redactSecretsIn(results.problems, job.secrets)
    return { job, results, cleanUp }
  } catch (error) {
    await cleanUp()
    throw error
  }
}
