import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { decodeText } from '../../lib/text/decode.js'
import { listFiles } from '../../read/source/list-files.js'

/** Folders whose manifests and result files are not the project's own. */
export const FOREIGN = ['node_modules', 'vendor', 'venv', 'fixtures', '__fixtures__', 'testdata', 'examples']

const DEEPEST = 2

/** A folder of the repository, as far as telling its test runner needs. */
export class Folder {
  /** All files below it, relative to it. */
  readonly files = new Set<string>()

  constructor(
    private readonly workspace: string,
    /** From the repository's root; `.` for the root. */
    readonly path: string,
    readonly parent?: Folder,
  ) {}

  get depth(): number {
    return this.parent ? this.parent.depth + 1 : 0
  }

  has(...names: string[]): boolean {
    return names.some(name => this.files.has(name))
  }

  matching(pattern: RegExp): string[] {
    return [...this.files].filter(file => pattern.test(file))
  }

  /** Empty for a file that is missing or cannot be read. */
  text(name: string): string {
    try {
      return this.has(name) ? decodeText(readFileSync(join(this.workspace, this.path, name))) : ''
    } catch {
      return ''
    }
  }

  /** This folder or the nearest above it that has one of the files. */
  nearestWith(...names: string[]): Folder | undefined {
    return this.has(...names) ? this : this.parent?.nearestWith(...names)
  }

  /** A path or glob in it, as seen from the root. */
  fromRoot(path: string): string {
    return posix.join(this.path, path)
  }
}

/** The root, then the folders in which a monorepo keeps its projects. */
export async function projectFolders(workspace: string): Promise<[Folder, ...Folder[]]> {
  const root = new Folder(workspace, '.')
  const below = new Map<string, Folder>()
  for (const file of await listFiles(workspace)) {
    const parts = file.split('/')
    if (parts.some(part => FOREIGN.includes(part)) || /^\..*\//.test(file)) continue
    root.files.add(file)
    let parent = root
    for (let depth = 1; depth <= DEEPEST && depth < parts.length; depth++) {
      const path = parts.slice(0, depth).join('/')
      const folder = below.get(path) ?? new Folder(workspace, path, parent)
      below.set(path, folder)
      folder.files.add(parts.slice(depth).join('/'))
      parent = folder
    }
  }
  return [root, ...below.values()]
}
