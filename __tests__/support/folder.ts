import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll } from '@jest/globals'

const folders = []
afterAll(() => folders.forEach(folder => rmSync(folder, { recursive: true, force: true })))

/** A folder with these files, removed after the tests. A list of paths gives empty files. */
export function folderWith(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'railgate-')))
  folders.push(folder)
  for (const [path, content] of Array.isArray(files) ? files.map(path => [path, '']) : Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
  }
  return folder
}

/** The same, where a plain string is results.xml. */
export const resultsFolder = files => folderWith(typeof files === 'string' ? { 'results.xml': files } : files)
