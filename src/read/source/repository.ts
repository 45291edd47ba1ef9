import { posix } from 'node:path'
import { groupBy } from '../../lib/collections.js'
import { checkWorkspacePath } from '../../lib/files/workspace-path.js'
import { normalizePath } from '../../lib/files/written-path.js'
import { listFiles } from './list-files.js'

/** Third-party code. It is never matched, even if the end of its path looks like a file in the repository. */
const DEPENDENCY =
  /(?:^|\/)(?:node_modules|(?:site|dist)-packages|vendor|gems|\.cargo|rustc|pkg\/mod|hostedtoolcache|lib\/(?:python|ruby|go)[\d.-]*|local\/go|libexec\/src|Program Files\/Go|Python[\d.-]*\/Lib)\/|^node:/

/** These are in the paths of many result files, and name no package. */
const GENERIC_FOLDER = /^(?:tests?|specs?|src|build|target|reports?|results?)$/i

/** Where tests that run in a browser load their files from. */
const LOCAL_SERVER = /^https?:\/\/(?:localhost|127\.0\.0\.1)(?::\d+)?\//

/** Resolves a path from another machine or folder to a file in the repository. */
export class Repository {
  private listed?: Promise<string[]>
  private byName?: Promise<Map<string, string[]>>
  private readonly root: string

  constructor(readonly workspace: string) {
    this.root = `${comparablePath(workspace).replace(/\/$/, '')}/`
  }

  /** Like `find`, but avoids listing the files if the path is already correct. */
  async findWritten(written: string, resultFile: string): Promise<string | undefined> {
    const path = comparablePath(written)
    const starts = path.startsWith('/') ? [''] : foldersAbove(resultFile)
    for (const start of starts) {
      const file = await checkWorkspacePath(start + path.replace(/^\/(?=[A-Z]:)/, ''), this.workspace)
      if (!('refused' in file)) return file.path
    }
    return this.find(written, resultFile)
  }

  /**
   * Finds the file whose path ends the same way. If several match, returns the one nearest the result file, or
   * undefined if there is a tie.
   */
  async find(written: string, resultFile: string): Promise<string | undefined> {
    const path = comparablePath(written)
    // On Windows, tools may write the same folder in different letter case.
    const key = (text: string) => (/^\/[A-Z]:/.test(this.root) ? text.toLowerCase() : text)
    const inWorkspace = key(path).startsWith(key(this.root)) ? path.slice(this.root.length) : undefined
    if (DEPENDENCY.test(inWorkspace ?? path)) return undefined
    const candidates = await this.named(posix.basename(path))
    if (inWorkspace) return candidates.find(file => key(file) === key(inWorkspace))
    return bestOf(candidates, file => matchScore(file, path, resultFile))
  }

  /** All files except dependencies. */
  files(): Promise<string[]> {
    return (this.listed ??= listFiles(this.workspace).then(files => files.filter(path => !DEPENDENCY.test(path))))
  }

  async named(name: string): Promise<string[]> {
    this.byName ??= this.files().then(indexByName)
    return (await this.byName).get(name) ?? []
  }
}

/** Uses `/` as the separator. An absolute path starts with `/`, even on Windows. */
function comparablePath(written: string): string {
  const plain = normalizePath(written)
    .replace(/^webpack:\/\/[^/]*\//, '')
    .replace(LOCAL_SERVER, '/')
  return posix.normalize(plain.replace(/^\/?([a-z]):\//i, (_, drive: string) => `/${drive.toUpperCase()}:/`))
}

/**
 * Lists the parent folders up to the workspace, nearest first. A tool writes paths relative to its package folder,
 * which also contains its results.
 */
export function foldersAbove(file: string): string[] {
  const parts = file.startsWith('../') ? [] : file.split('/').slice(0, -1)
  return [...parts.map((_, index) => `${parts.slice(0, parts.length - index).join('/')}/`), '']
}

function indexByName(files: string[]): Map<string, string[]> {
  return groupBy(files, file => posix.basename(file))
}

/**
 * Returns 0 for no match. Prefers a longer common suffix, then a file nearer to the result file, then a file with no
 * unmatched folders, then a file whose folders the result file is named after.
 */
function matchScore(file: string, path: string, resultFile: string): number {
  const parts = file.split('/')
  const written = path.split('/').filter(part => part && part !== '..')
  const end = commonStart(parts.toReversed(), written.toReversed())
  // An absolute path starts with another machine's folders. For a relative path, every part must match.
  const needed = path.startsWith('/') ? Math.min(2, parts.length, written.length - 1) : written.length
  if (end < needed) return 0
  const near = commonStart(parts.slice(0, -end), resultFile.split('/'))
  const rank = end * 1e4 + near * 2 + Number(near + end === parts.length)
  return rank * 1e4 + namedLength(parts.slice(near, -end), resultFile)
}

/** `results/admin-ui.xml` names both `admin` and `admin-ui`, so the longer name counts for more. */
function namedLength(folders: string[], resultFile: string): number {
  const words = (text: string) => `-${text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-')}-`
  const named = words(resultFile.replace(/\.\w+$/, ''))
  return folders.filter(folder => !GENERIC_FOLDER.test(folder) && named.includes(words(folder))).join('').length
}

function commonStart(one: string[], other: string[]): number {
  const difference = one.findIndex((part, index) => part !== other[index])
  return difference < 0 ? one.length : difference
}

function bestOf(files: string[], score: (file: string) => number): string | undefined {
  let best: string | undefined
  let highest = 0
  for (const file of files) {
    const points = score(file)
    if (points >= highest) best = points > highest ? file : undefined
    highest = Math.max(highest, points)
  }
  return best
}
