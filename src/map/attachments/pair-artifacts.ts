import { posix } from 'node:path'
import type { Job } from '../../job/job.js'
import type { Problem } from '../../model/problem.js'
import type { ReadArtifact } from '../../read/artifacts/read-artifact.js'
import { pairAttachments } from './pair-attachments.js'

const ALL_BUT_RESULTS = ['**', '!**/*.{xml,trx,json,jsonl,ndjson,tap}']
const MAX_SUFFIX_PARTS = 20

/** Pairs the tests in artifacts with their files. Returns the problems from reading and pairing each artifact. */
export async function pairArtifacts(artifacts: ReadArtifact[], job: Job): Promise<Problem[]> {
  const problems: Problem[][] = []
  for (const artifact of artifacts.filter(({ hasResults }) => hasResults)) {
    const unpaired = artifact.tests.length ? await pairInside(artifact, job) : []
    const named = (problem: Problem) => ({
      ...problem,
      message: `In the artifact "${artifact.name}": ${problem.message}`,
    })
    problems.push(artifact.problems.concat(unpaired).map(named))
  }
  for (const artifact of artifacts.filter(({ hasResults }) => !hasResults)) {
    problems.push(await pairAcross(artifact, artifacts, job))
  }
  return problems.flat()
}

/** Pairs an artifact's tests with files in the same artifact, and rewrites their paths to ARTIFACT/path. */
async function pairInside(artifact: ReadArtifact, job: Job): Promise<Problem[]> {
  const { name, folder, tests, files, savedBy } = artifact
  for (const { attachments, resultFile } of tests) {
    for (const each of attachments) each.path &&= uploadedAs(each.path, resultFile, files)
  }
  const settings = { ...job.settings, attachments: savedBy ? [] : globsOf(job) }
  const problems = await pairAttachments(tests, { cwd: folder, workspace: folder, settings })
  for (const test of tests) {
    test.resultFile = `${name}/${test.resultFile}`
    for (const each of test.attachments) each.path &&= `${name}/${each.path}`
  }
  return problems
}

/** Files in an artifact without results may be named after tests in any other artifact. */
function pairAcross({ folder }: ReadArtifact, all: ReadArtifact[], job: Job): Promise<Problem[]> {
  const settings = { ...job.settings, attachments: globsOf(job) }
  const tests = all.flatMap(artifact => artifact.tests)
  return pairAttachments(tests, { cwd: folder, workspace: job.workspace, settings })
}

function globsOf({ settings }: Job): string[] {
  return settings.attachments ?? ALL_BUT_RESULTS
}

/** An artifact upload removes the folders that all its files share, so only a suffix of the original path remains. */
function uploadedAs(written: string, resultFile: string, files: ReadonlySet<string>): string {
  const path = written.replaceAll('\\', '/')
  if (/^https?:/i.test(path) || files.has(posix.join(posix.dirname(resultFile), path))) return written
  const parts = path.split('/').slice(-MAX_SUFFIX_PARTS)
  return parts.map((_, start) => parts.slice(start).join('/')).find(suffix => files.has(suffix)) ?? written
}
