import { realpath } from 'node:fs/promises'
import { basename, dirname, resolve } from 'node:path'
import type { Job } from '../../job/job.js'
import { findFiles } from '../../lib/files/find-files.js'
import { checkWorkspacePath, relativePath } from '../../lib/files/workspace-path.js'
import type { Problem } from '../../model/problem.js'
import { type Attachment, hasFailed, type Test } from '../../model/test.js'
import { withDistinctNames } from './distinct-names.js'
import { type LeftOut, leftOutWarnings, type Reason, unpairedNotices } from './left-out.js'
import { type Located, locateFile } from './locate-file.js'

/** TestRail's limit. */
const MOST_BYTES = 256 * 1024 * 1024

type Places = Pick<Job, 'cwd' | 'workspace'>

/**
 * Rewrites each test's `attachments` to the files that its result refers to. A failed or flaky test also gets the files
 * from the `attachments` globs that are named after it. Each remaining attachment has either its content or a validated
 * path in the workspace.
 */
export async function pairAttachments(tests: Test[], job: Places & Pick<Job, 'settings'>): Promise<Problem[]> {
  const globs = tests.some(hasFailed) ? (job.settings.attachments ?? []) : []
  if (globs.length === 0 && tests.every(test => test.attachments.length === 0)) return []

  const places = { workspace: job.workspace, cwd: await realpath(job.cwd) }
  const leftOutNamed = await checkNamedFiles(tests, places)
  const { leftOut, unpaired } = await addFoundFiles(tests, globs, places)
  for (const test of tests) if (test.attachments.length > 0) test.attachments = withDistinctNames(test.attachments)
  return [...leftOutWarnings([...leftOutNamed, ...leftOut]), ...unpairedNotices(unpaired)]
}

async function checkNamedFiles(tests: Test[], { cwd, workspace }: Places): Promise<LeftOut[]> {
  const leftOut: LeftOut[] = []
  const located = new Map<string, Located>()

  async function check({ name, path: written, base64 }: Attachment, resultFile: string): Promise<Attachment | Reason> {
    if (base64 !== undefined) return sizeFault(Buffer.byteLength(base64, 'base64')) ?? { name, path: written, base64 }
    const path = written ?? name
    const folders = [...new Set([dirname(resolve(workspace, resultFile)), cwd, workspace])]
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
      else leftOut.push({ reason: checked, path: named.path ?? named.name, namedIn: test.resultFile })
    }
    test.attachments = kept
  }
  return leftOut
}

async function addFoundFiles(tests: Test[], globs: string[], { cwd, workspace }: Places) {
  const leftOut: LeftOut[] = []
  if (globs.length === 0) return { leftOut, unpaired: [] }
  // A file that a result refers to belongs to that test, regardless of its name.
  const named = new Set(tests.flatMap(test => test.attachments.map(({ path }) => path)))
  const found = (await findFiles(globs, cwd)).map(path => relativePath(workspace, path))
  const paths = inAttemptOrder(found.filter(path => !named.has(path)))
  const { matchFiles } = await import('./match-files.js')
  const matches = matchFiles(paths, tests)
  for (const path of paths) {
    const test = matches.get(path)
    if (!test || !hasFailed(test)) continue
    const checked = toAttachment(basename(path), await checkWorkspacePath(path, workspace))
    if (typeof checked === 'string') leftOut.push({ reason: checked, path })
    else test.attachments.push(checked)
  }
  return { leftOut, unpaired: paths.filter(path => !matches.has(path)) }
}

/** Later attempts add a suffix to the file or folder name, so a shorter path means an earlier attempt. */
function inAttemptOrder(paths: string[]): string[] {
  return paths.sort((one, other) => one.length - other.length || (one < other ? -1 : 1))
}

function toAttachment(name: string, file: Located): Attachment | Reason {
  return 'refused' in file ? file.refused : (sizeFault(file.bytes) ?? { name, path: file.path })
}

function sizeFault(bytes: number): Reason | undefined {
  if (bytes === 0) return 'empty'
  return bytes > MOST_BYTES ? 'too-large' : undefined
}
