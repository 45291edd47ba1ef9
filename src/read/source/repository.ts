import { posix } from 'node:path'
import { groupBy } from '../../lib/collections.js'
import { checkWorkspacePath } from '../../lib/files/workspace-path.js'
import { plainPath } from '../../lib/files/written-path.js'
import { listFiles } from './list-files.js'

/** Code that is somebody else's, however much its path's end may look like one of the repository's. */
const DEPENDENCY =
  /(?:^|\/)(?:node_modules|(?:site|dist)-packages|vendor|gems|\.cargo|rustc|pkg\/mod|hostedtoolcache|lib\/(?:python|ruby|go)[\d.-]*|local\/go|libexec\/src|Program Files\/Go|Python[\d.-]*\/Lib)\/|^node:/

/** Where tests that run in a browser load their files from. */
const LOCAL_SERVER = /^https?:\/\/(?:localhost|127\.0\.0\.1)(?::\d+)?\//

/** Finds the repository's file that a path from another machine or folder means. */
export class Repository {
  private listed?: Promise<string[]>
  private byName?: Promise<Map<string, string[]>>
  private readonly root: string

  constructor(readonly workspace: string) {
    this.root = `${normalise(workspace).replace(/\/$/, '')}/`
  }

  /** As `find`, but the files are not listed when the path is right as it stands. */
  async findWritten(written: string, resultFile: string): Promise<string | undefined> {
    const path = normalise(written)
    const starts = path.startsWith('/') ? [''] : foldersAbove(resultFile)
    for (const start of starts) {
      const file = await checkWorkspacePath(start + path.replace(/^\/(?=[A-Z]:)/, ''), this.workspace)
      if (!('refused' in file)) return file.path
    }
    return this.find(written, resultFile)
  }

  /** The one file that ends as the path does. Of several, the one beside the result file; else none. */
  async find(written: string, resultFile: string): Promise<string | undefined> {
    const path = normalise(written)
    // On a drive of Windows, tools differ in the letter case that they give one folder.
    const key = (text: string) => (/^\/[A-Z]:/.test(this.root) ? text.toLowerCase() : text)
    const inWorkspace = key(path).startsWith(key(this.root)) ? path.slice(this.root.length) : undefined
    if (DEPENDENCY.test(inWorkspace ?? path)) return undefined
    const namesakes = await this.named(posix.basename(path))
    if (inWorkspace) return namesakes.find(file => key(file) === key(inWorkspace))
    return bestOf(namesakes, file => fit(file, path, resultFile))
  }

  /** All but its dependencies. */
  files(): Promise<string[]> {
    return (this.listed ??= listFiles(this.workspace).then(files => files.filter(path => !DEPENDENCY.test(path))))
  }

  async named(name: string): Promise<string[]> {
    this.byName ??= this.files().then(indexByName)
    return (await this.byName).get(name) ?? []
  }
}

/** Separated by `/`; an absolute path starts with one, on Windows too. */
function normalise(written: string): string {
  const plain = plainPath(written)
    .replace(/^webpack:\/\/[^/]*\//, '')
    .replace(LOCAL_SERVER, '/')
  return posix.normalize(plain.replace(/^\/?([a-z]):\//i, (_, drive: string) => `/${drive.toUpperCase()}:/`))
}

/** Nearest first, down to the workspace: a tool writes paths from its package's folder, which holds its results too. */
function foldersAbove(file: string): string[] {
  const parts = file.startsWith('../') ? [] : file.split('/').slice(0, -1)
  return [...parts.map((_, index) => `${parts.slice(0, parts.length - index).join('/')}/`), '']
}

function indexByName(files: string[]): Map<string, string[]> {
  return groupBy(files, file => posix.basename(file))
}

/** 0 for no fit. A longer common end counts most, then nearness to the result file, then that no folder is left over. */
function fit(file: string, path: string, resultFile: string): number {
  const parts = file.split('/')
  const written = path.split('/').filter(part => part && part !== '..')
  const end = commonStart(parts.toReversed(), written.toReversed())
  // An absolute path starts with another machine's folders; of a relative one, every part has to be there.
  const needed = path.startsWith('/') ? Math.min(2, parts.length, written.length - 1) : written.length
  if (end < needed) return 0
  const near = commonStart(parts.slice(0, -end), resultFile.split('/'))
  return end * 1e4 + near * 2 + Number(near + end === parts.length)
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
