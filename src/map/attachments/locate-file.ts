import { resolve } from 'node:path'
import {
  checkWorkspacePath,
  isInside,
  type RejectionReason,
  type WorkspaceFile,
} from '../../lib/files/workspace-path.js'
import { normalizePath } from '../../lib/files/written-path.js'
import { pathParts } from './convention.js'

export type Located = WorkspaceFile | { refused: RejectionReason | 'ambiguous' | 'link' }

const ABSOLUTE = /^([a-z]:)?\//i
const MAX_SUFFIX_PARTS = 20

/** Finds a file that a result refers to. `folders` are the possible base folders, most likely first. */
export async function locateFile(written: string, folders: string[], workspace: string): Promise<Located> {
  if (/^https?:\/\//i.test(written)) return { refused: 'link' }
  const path = normalizePath(written)
  const candidates = new Set(folders.map(folder => resolve(folder, path)))
  let refused: RejectionReason | undefined
  for (const candidate of candidates) {
    const file = await checkWorkspacePath(candidate, workspace)
    if (!('refused' in file)) return file
    if (isInside(workspace, candidate) && (refused ?? 'missing') === 'missing') refused = file.refused
  }
  // On Linux, `C:/…` looks like a relative path that does not exist.
  const isForeign = refused === undefined ? ABSOLUTE.test(path) : refused === 'missing' && /^[a-z]:\//i.test(path)
  return isForeign ? locateBySuffix(path, folders, workspace) : { refused: refused ?? 'outside' }
}

/** The workspace has a different path in a container or another job, so look for the longest matching path suffix. */
async function locateBySuffix(path: string, folders: string[], workspace: string): Promise<Located> {
  const parts = pathParts(path.replace(ABSOLUTE, ''))
  if (parts.includes('..')) return { refused: 'outside' }
  // `test-failed-1.png` alone could belong to any test, so a suffix includes a folder, unless the only folder is the
  // mount point.
  const shortest = parts.length > 2 ? 2 : 1
  for (let length = Math.min(parts.length, MAX_SUFFIX_PARTS); length >= shortest; length--) {
    const suffix = parts.slice(-length).join('/')
    const checked = await Promise.all(folders.map(folder => checkWorkspacePath(resolve(folder, suffix), workspace)))
    const [file, ...others] = checked.filter((found): found is WorkspaceFile => !('refused' in found))
    if (file) return others.every(other => other.path === file.path) ? file : { refused: 'ambiguous' }
    if (checked.some(found => 'refused' in found && found.refused === 'sensitive')) return { refused: 'sensitive' }
  }
  return { refused: 'outside' }
}
