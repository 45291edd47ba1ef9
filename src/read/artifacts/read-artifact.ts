import { join, posix, relative } from 'node:path'
import type { Job } from '../../job/job.js'
import { findFiles } from '../../lib/files/find-files.js'
import { relativePath } from '../../lib/files/workspace-path.js'
import type { Build } from '../../model/build.js'
import type { Problem } from '../../model/problem.js'
import type { Test } from '../../model/test.js'
import { readResults } from '../read-results.js'
import type { Unpacked } from './download.js'

export interface ReadArtifact extends Unpacked {
  /** Their paths are relative to the artifact. */
  tests: Test[]
  problems: Problem[]
  hasResults: boolean
  /** The job that wrote it, by its own word, where it holds only Railgate's report. */
  savedBy?: Build
}

/** Reads an artifact as if it were the workspace, so that nothing in it can reach beyond it. */
export async function readArtifact(artifact: Unpacked, job: Job): Promise<ReadArtifact> {
  const { folder } = artifact
  const files = (await resultFilesIn(artifact, job.settings.files ?? ['**'])).map(path => join(folder, path))
  if (!files.length) return { ...artifact, tests: [], problems: [], hasResults: false }

  // A custom format's globs speak of the checkout.
  const formats = job.rules.formats.map(format => ({
    ...format,
    claims: (path: string) => format.claims(join(job.cwd, relative(folder, path))),
  }))
  const { tests, problems, saved } = await readResults({
    log: job.log,
    cwd: folder,
    workspace: folder,
    settings: { ...job.settings, files },
    rules: { ...job.rules, formats },
  })
  // Where no glob was given, files that are no results are to be expected.
  const told = problems.filter(({ code }) => job.settings.files ?? code !== 'unknown-format')
  const hasResults = tests.length > 0 || problems.some(({ kind }) => kind === 'results')
  return { ...artifact, tests, problems: told, hasResults, savedBy: saved?.build }
}

/** Railgate's output folder is read by its report.json alone, whatever the globs say. */
async function resultFilesIn({ folder, files }: Unpacked, globs: string[]): Promise<string[]> {
  const outputs = [...files]
    .filter(path => posix.basename(path) === 'report.json')
    .map(path => path.slice(0, -'report.json'.length))
    .filter(start => files.has(`${start}summary.md`))
  const isBesideReport = (path: string) =>
    outputs.some(
      start =>
        path.startsWith(start) &&
        /^(attachments\/|exports\/|report\.html$|summary\.md$)/.test(path.slice(start.length)),
    )
  const found = (await findFiles(globs, folder)).map(path => relativePath(folder, path))
  const own = outputs.includes('') ? ['report.json'] : []
  return [...new Set(found.concat(own))].filter(path => files.has(path) && !isBesideReport(path))
}
