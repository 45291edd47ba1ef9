import { lstat, mkdir, open, rm } from 'node:fs/promises'
import { dirname } from 'node:path'
import { isInside, isSamePath } from './workspace-path.js'

/** Rejects symbolic links below `roots`, because a pull request can commit a link in place of the folder. */
export async function makeFolder(folder: string, roots: string[]): Promise<void> {
  const below = (path: string) =>
    roots.some(root => isInside(root, path)) && !roots.some(root => isSamePath(root, path))
  for (let path = folder; below(path); path = dirname(path)) {
    const found = await lstat(path).catch(() => undefined)
    if (found?.isSymbolicLink()) throw new Error(`${path} is a symbolic link`)
  }
  await mkdir(folder, { recursive: true })
}

export interface SavedFile {
  /** Absolute. */
  path: string
  bytes: number
}

type Piece = string | Uint8Array

/** Replaces the file at `path`. Never writes through a symbolic link at that path. */
export async function replaceFile(path: string, content: Piece | Iterable<Piece>): Promise<SavedFile> {
  await rm(path, { force: true })
  const file = await open(path, 'wx')
  try {
    // Generate the next piece while the previous one is being written.
    let writing: Promise<void> | undefined
    for (const piece of typeof content === 'string' || content instanceof Uint8Array ? [content] : content) {
      await writing
      writing = file.writeFile(piece)
      writing.catch(() => {})
    }
    await writing
    return { path, bytes: (await file.stat()).size }
  } finally {
    await file.close()
  }
}
