import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Environment } from '../lib/environment.js'
import { UserError } from '../lib/errors.js'
import { checkoutRoot } from '../lib/files/checkout-root.js'
import { isInside, relativePath } from '../lib/files/workspace-path.js'
import type { Job } from './job.js'

/** Enough for `path: src/github.com/owner/name`. */
const MAX_CHECKOUT_DEPTH = 4
const MAX_SEARCHED_FOLDERS = 2000

/** Determines the real paths of the working directory, the workspace and the checkout. */
export function foldersOf(
  start: string,
  workingDirectory: string | undefined,
  env: Environment,
): Pick<Job, 'cwd' | 'workspace' | 'checkout'> {
  // Only the native one spells out Windows's short names and letter case, as the paths of found files do.
  const cwd = realpathSync.native(withWorkingDirectory(start, workingDirectory?.trim()))
  const workspace = env.GITHUB_WORKSPACE && realPathOf(env.GITHUB_WORKSPACE)
  if (!workspace || !isInside(workspace, cwd)) return { cwd, workspace: checkoutRoot(cwd) ?? cwd }
  return { cwd, workspace, checkout: checkoutBelow(workspace, cwd, env.GITHUB_REPOSITORY) }
}

/** With the links resolved in as much of it as exists. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    const parent = resolve(path, '..')
    return parent === path ? path : resolve(realPathOf(parent), relativePath(parent, path))
  }
}

function withWorkingDirectory(start: string, written: string | undefined): string {
  if (!written) return start
  const folder = resolve(start, written.replaceAll('\\', '/'))
  if (existsSync(folder) && statSync(folder).isDirectory()) return folder
  throw new UserError(
    `working-directory: "${written}" is not a folder in ${start}. Fix the path, and check out the repository before this step.`,
  )
}

/** The root of the workflow's repository, if `actions/checkout` put it in a sub-folder. */
function checkoutBelow(workspace: string, cwd: string, repository = ''): string | undefined {
  const isOurs = (folder: string) => isCheckout(folder) && mayBeCloneOf(folder, repository)
  if (isOurs(workspace)) return undefined
  for (let folder = cwd; relativePath(workspace, folder); folder = resolve(folder, '..')) {
    if (isOurs(folder)) return folder
  }
  if (isCheckout(workspace)) return undefined
  // Two checkouts of the repository may be a trusted one and a pull request's. Only the user can choose.
  const [only, another] = checkoutsIn(workspace).filter(isOurs)
  return another ? undefined : only
}

/** If git is not installed, `actions/checkout` downloads the files without `.git`. */
function isCheckout(folder: string): boolean {
  return existsSync(join(folder, '.git')) || existsSync(join(folder, '.github/workflows'))
}

function mayBeCloneOf(folder: string, repository: string): boolean {
  const config = orElse(() => readFileSync(join(folder, '.git/config'), 'utf8'), '').toLowerCase()
  const urls = [...config.matchAll(/^\s*url\s*=\s*(\S+)/gm)].map(([, url = '']) => url.replace(/(\.git)?\/?$/, ''))
  return (
    !repository || !urls.length || urls.some(url => url.replaceAll(':', '/').endsWith(`/${repository.toLowerCase()}`))
  )
}

function checkoutsIn(workspace: string): string[] {
  const found: string[] = []
  let parents = [workspace]
  for (let depth = 0; depth < MAX_CHECKOUT_DEPTH; depth++) {
    const folders = parents.flatMap(subfoldersOf).slice(0, MAX_SEARCHED_FOLDERS)
    parents = []
    for (const folder of folders) {
      // Without `.git`, a folder that nobody named could be a download, and its rules file must not be used.
      if (existsSync(join(folder, '.git'))) found.push(folder)
      else parents.push(folder)
    }
  }
  return found
}

function subfoldersOf(folder: string): string[] {
  return orElse(() => readdirSync(folder, { withFileTypes: true }), [])
    .filter(entry => entry.isDirectory() && !/^\.|^node_modules$/.test(entry.name))
    .map(entry => join(folder, entry.name))
}

function orElse<T>(read: () => T, fallback: T): T {
  try {
    return read()
  } catch {
    return fallback
  }
}
