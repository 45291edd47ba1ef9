import { join, posix, relative } from 'node:path'
import type { Job } from '../../job/job.js'
import { findFiles } from '../../lib/files/find-files.js'
import { relativePath } from '../../lib/files/workspace-path.js'
import type { Build } from '../../model/build.js'
import type { Problem } from '../../model/problem.js'
import type { Test } from '../../model/test.js'
import { readFoundFiles } from '../read-results.js'
import { namedBy } from '../result-files.js'
import type { Unpacked } from './download.js'

export interface ReadArtifact extends Unpacked {
  /** Their paths are relative to the artifact. */
  tests: Test[]
  problems: Problem[]
  hasResults: boolean
  /** If the artifact contains only a Railgate report: the job that the report says wrote it. */
  savedBy?: Build
}

/** Uses the artifact's folder as the workspace, so that its contents cannot refer to files outside it. */
export async function readArtifact(artifact: Unpacked, job: Job): Promise<ReadArtifact> {
  const { folder } = artifact
  const globs = job.settings.files ?? ['**']
  const paths = (await resultFilesIn(artifact, globs)).map(path => join(folder, path)).sort()
  if (!paths.length) return { ...artifact, tests: [], problems: [], hasResults: false }

  // A custom format's globs are relative to the checkout.
  const formats = job.rules.formats.map(format => ({
    ...format,
    matchesPath: (path: string) => format.matchesPath(join(job.cwd, relative(folder, path))),
  }))
  const { tests, problems, saved } = await readFoundFiles(
    { paths, isNamed: namedBy(globs, folder) },
    { ...job, cwd: folder, workspace: folder, rules: { ...job.rules, formats } },
  )
  // Without a `files` glob, it is normal to find files that are not test results.
  const reported = problems.filter(({ code }) => job.settings.files ?? code !== 'unknown-format')
  const hasResults = tests.length > 0 || problems.some(({ kind }) => kind === 'results')
  return { ...artifact, tests, problems: reported, hasResults, savedBy: saved?.build }
}

/** In a Railgate output folder, only report.json is read, regardless of the globs. */
async function resultFilesIn({ folder, files }: Unpacked, globs: string[]): Promise<string[]> {
  const outputs = [...files]
    .filter(path => posix.basename(path) === 'report.json')
    .map(path => path.slice(0, -'report.json'.length))
    .filter(start => files.has(`${start}summary.md`))
  const isBesideReport = (path: string) =>
    outputs.some(
      start =>
        path.startsWith(start) &&
        /^(attachments\/|exports\/|records\/|report\.html$|summary\.md$)/.test(path.slice(start.length)),
    )
  const found = (await findFiles(globs, folder)).map(path => relativePath(folder, path))
  const own = outputs.includes('') ? ['report.json'] : []
  return [...new Set(found.concat(own))].filter(path => files.has(path) && !isBesideReport(path))
}
