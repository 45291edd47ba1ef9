import { resolve } from 'node:path'
import { checkWorkspacePath, isInside, type Refusal, type WorkspaceFile } from '../../lib/files/workspace-path.js'
import { plainPath } from '../../lib/files/written-path.js'
import { pathParts } from './convention.js'

export type Located = WorkspaceFile | { refused: Refusal | 'ambiguous' | 'link' }

const ABSOLUTE = /^([a-z]:)?\//i
const LONGEST_ENDING = 20

/** Finds the file that a result names. `folders` are where its path may start, the likeliest first. */
export async function locateFile(written: string, folders: string[], workspace: string): Promise<Located> {
  if (/^https?:\/\//i.test(written)) return { refused: 'link' }
  const path = plainPath(written)
  const candidates = new Set(folders.map(folder => resolve(folder, path)))
  let refused: Refusal | undefined
  for (const candidate of candidates) {
    const file = await checkWorkspacePath(candidate, workspace)
    if (!('refused' in file)) return file
    if (isInside(workspace, candidate) && (refused ?? 'missing') === 'missing') refused = file.refused
  }
  // To Linux, `C:/…` is a relative path that is merely missing.
  const isForeign = refused === undefined ? ABSOLUTE.test(path) : refused === 'missing' && /^[a-z]:\//i.test(path)
  return isForeign ? locateByEnding(path, folders, workspace) : { refused: refused ?? 'outside' }
}

/** Tests that ran in a container or another job saw the workspace under another name. The longest ending decides. */
async function locateByEnding(path: string, folders: string[], workspace: string): Promise<Located> {
  const parts = pathParts(path.replace(ABSOLUTE, ''))
  if (parts.includes('..')) return { refused: 'outside' }
  // A bare `test-failed-1.png` could be any test's, so an ending keeps a folder unless the only one is the mount.
  const shortest = parts.length > 2 ? 2 : 1
  for (let length = Math.min(parts.length, LONGEST_ENDING); length >= shortest; length--) {
    const ending = parts.slice(-length).join('/')
    const checked = await Promise.all(folders.map(folder => checkWorkspacePath(resolve(folder, ending), workspace)))
    const [file, ...others] = checked.filter((found): found is WorkspaceFile => !('refused' in found))
    if (file) return others.every(other => other.path === file.path) ? file : { refused: 'ambiguous' }
    if (checked.some(found => 'refused' in found && found.refused === 'sensitive')) return { refused: 'sensitive' }
  }
  return { refused: 'outside' }
}
