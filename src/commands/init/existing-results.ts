import { stat } from 'node:fs/promises'
import { posix } from 'node:path'
import { groupBy } from '../../lib/collections.js'
import { UserError } from '../../lib/errors.js'
import { findFiles } from '../../lib/files/find-files.js'
import { checkWorkspacePath, relativePath } from '../../lib/files/workspace-path.js'
import { readResultFile } from '../../read/read-file.js'
import { IGNORED_FOLDERS } from './folders.js'

const LIKELY = /result|report|junit|test|output/i
const MAX_FILES = 2000
const MAX_BYTES = 50 * 2 ** 20

/** Finds result files by their content. Git cannot list them, because they are usually ignored. */
export async function existingResults(workspace: string): Promise<string[]> {
  const globs = ['**/*.{xml,trx,json,ndjson,tap}', ...IGNORED_FOLDERS.map(name => `!**/${name}/**`)]
  const files = (await findFiles(globs, workspace)).map(path => ({ path, name: relativePath(workspace, path) }))
  const likelyFirst = files.toSorted((a, b) => Number(LIKELY.test(b.name)) - Number(LIKELY.test(a.name)))
  const found: string[] = []
  for (const { path, name } of likelyFirst.slice(0, MAX_FILES)) {
    if (await isResultFile(path, workspace)) found.push(name)
  }
  return found
}

async function isResultFile(path: string, workspace: string): Promise<boolean> {
  if ('refused' in (await checkWorkspacePath(path, workspace)) || (await stat(path)).size > MAX_BYTES) return false
  try {
    const file = await readResultFile(path, [])
    return Boolean(file?.tests.length && !file.saved)
  } catch (error) {
    if (error instanceof UserError) return false
    throw error
  }
}

/** Replaces several files of one type in a folder with one glob, which also matches future result files. */
export function globsFor(files: string[]): string[] {
  const globOf = (file: string) => {
    const start = posix.basename(file).startsWith('TEST-') ? 'TEST-' : ''
    return posix.join(posix.dirname(file), `${start}*${posix.extname(file)}`)
  }
  return [...groupBy(files, globOf)].flatMap(([glob, group]) => (group.length > 1 && glob.includes('/') ? glob : group))
}
