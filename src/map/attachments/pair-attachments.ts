import { realpath } from 'node:fs/promises'
import { basename, dirname, resolve } from 'node:path'
import type { Job } from '../../job/job.js'
import { findFiles } from '../../lib/files/find-files.js'
import { checkWorkspacePath, relativePath } from '../../lib/files/workspace-path.js'
import type { Problem } from '../../model/problem.js'
import { type Attachment, hasFailed, type Test } from '../../model/test.js'
import { foldersAbove } from '../../read/source/repository.js'
import { withDistinctNames } from './distinct-names.js'
import { type Located, locateFile } from './locate-file.js'
import { matchFiles } from './match-files.js'
import { type SkippedFile, skippedWarnings, type SkipReason, unpairedNotices } from './warnings.js'

/** TestRail's limit. */
const MAX_BYTES = 256 * 1024 * 1024

type BaseFolders = Pick<Job, 'cwd' | 'workspace'>

/**
 * Rewrites each test's `attachments` to the files that its result refers to. A failed or flaky test also gets the files
 * from the `attachments` globs that are named after it. Each remaining attachment has either its content or a validated
 * path in the workspace.
 */
export async function pairAttachments(tests: Test[], job: BaseFolders & Pick<Job, 'settings'>): Promise<Problem[]> {
  const globs = tests.some(hasFailed) ? (job.settings.attachments ?? []) : []
  if (globs.length === 0 && tests.every(test => test.attachments.length === 0)) return []

  const baseFolders = { workspace: job.workspace, cwd: await realpath(job.cwd) }
  const skippedNamed = await checkNamedFiles(tests, baseFolders)
  const { skipped, unpaired } = await addFoundFiles(tests, globs, baseFolders)
  for (const test of tests) if (test.attachments.length > 0) test.attachments = withDistinctNames(test.attachments)
  return [...skippedWarnings([...skippedNamed, ...skipped]), ...unpairedNotices(unpaired)]
}

async function checkNamedFiles(tests: Test[], { cwd, workspace }: BaseFolders): Promise<SkippedFile[]> {
  const skipped: SkippedFile[] = []
  const located = new Map<string, Located>()

  async function check(
    { name, path: written, base64 }: Attachment,
    resultFile: string,
  ): Promise<Attachment | SkipReason> {
    if (base64 !== undefined) return sizeError(Buffer.byteLength(base64, 'base64')) ?? { name, path: written, base64 }
    const path = written ?? name
    const packages = foldersAbove(resultFile)
      .filter(Boolean)
      .map(folder => resolve(workspace, folder))
    const folders = [...new Set([dirname(resolve(workspace, resultFile)), ...packages, cwd, workspace])]
    const key = `${folders[0]}\0${path}`
    const file = located.get(key) ?? (await locateFile(path, folders, workspace))
    located.set(key, file)
    return toAttachment(name, file)
  }

  for (const test of tests.filter(({ attachments }) => attachments.length > 0)) {
    const kept: Attachment[] = []
    for (const named of test.attachments) {
      const checked = await check(named, test.resultFile)
      if (typeof checked !== 'string') kept.push(checked)
      else skipped.push({ reason: checked, path: named.path ?? named.name, namedIn: test.resultFile })
    }
    test.attachments = kept
  }
  return skipped
}

async function addFoundFiles(tests: Test[], globs: string[], { cwd, workspace }: BaseFolders) {
  const skipped: SkippedFile[] = []
  if (globs.length === 0) return { skipped, unpaired: [] }
  // A file that a result refers to belongs to that test, regardless of its name.
  const named = new Set(tests.flatMap(test => test.attachments.map(({ path }) => path)))
  const found = (await findFiles(globs, cwd)).map(path => relativePath(workspace, path))
  const paths = inAttemptOrder(found.filter(path => !named.has(path)))
  const matches = matchFiles(paths, tests)
  for (const path of paths) {
    const test = matches.get(path)
    if (!test || !hasFailed(test)) continue
    const checked = toAttachment(basename(path), await checkWorkspacePath(path, workspace))
    if (typeof checked === 'string') skipped.push({ reason: checked, path })
    else test.attachments.push(checked)
  }
  return { skipped, unpaired: paths.filter(path => !matches.has(path)) }
}

/** Later attempts add a suffix to the file or folder name, so a shorter path means an earlier attempt. */
function inAttemptOrder(paths: string[]): string[] {
  return paths.sort((one, other) => one.length - other.length || (one < other ? -1 : 1))
}

function toAttachment(name: string, file: Located): Attachment | SkipReason {
  return 'refused' in file ? file.refused : (sizeError(file.bytes) ?? { name, path: file.path })
}

function sizeError(bytes: number): SkipReason | undefined {
  if (bytes === 0) return 'empty'
  return bytes > MAX_BYTES ? 'too-large' : undefined
}
