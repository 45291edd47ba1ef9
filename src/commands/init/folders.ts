import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { decodeText } from '../../lib/text/decode.js'
import { listFiles } from '../../read/source/list-files.js'

/** Manifests and result files in these folders do not belong to the project itself. */
export const IGNORED_FOLDERS = ['node_modules', 'vendor', 'venv', 'fixtures', '__fixtures__', 'testdata', 'examples']

const MAX_DEPTH = 2

/** A repository folder, with the operations needed to detect its test runner. */
export class Folder {
  /** All files in the folder and its subfolders, as relative paths. */
  readonly files = new Set<string>()

  constructor(
    private readonly workspace: string,
    /** Relative to the repository root. The root itself is `.`. */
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

  /** This folder or its nearest ancestor that contains one of the files. */
  nearestWith(...names: string[]): Folder | undefined {
    return this.has(...names) ? this : this.parent?.nearestWith(...names)
  }

  /** Makes a path or glob in this folder relative to the repository root. */
  fromRoot(path: string): string {
    return posix.join(this.path, path)
  }
}

/** The root, followed by the folders that may be projects in a monorepo. */
export async function projectFolders(workspace: string): Promise<[Folder, ...Folder[]]> {
  const root = new Folder(workspace, '.')
  const below = new Map<string, Folder>()
  for (const file of await listFiles(workspace)) {
    const parts = file.split('/')
    if (parts.some(part => IGNORED_FOLDERS.includes(part)) || /^\..*\//.test(file)) continue
    root.files.add(file)
    let parent = root
    for (let depth = 1; depth <= MAX_DEPTH && depth < parts.length; depth++) {
      const path = parts.slice(0, depth).join('/')
      const folder = below.get(path) ?? new Folder(workspace, path, parent)
      below.set(path, folder)
      folder.files.add(parts.slice(depth).join('/'))
      parent = folder
    }
  }
  return [root, ...below.values()]
}
