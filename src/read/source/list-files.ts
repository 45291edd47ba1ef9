import { execFile } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { checkoutRoot } from '../../lib/files/checkout-root.js'

/** A workspace with more folders than this is probably not a checkout, and scanning it would take minutes. */
const MAX_FOLDERS = 20_000

/** Lists the repository's files as relative paths with `/`. Ignored files are excluded only if Git is available. */
export async function listFiles(workspace: string): Promise<string[]> {
  const known = checkoutRoot(workspace) ? await knownToGit(workspace) : []
  return known.length ? known : walk(workspace)
}

async function knownToGit(workspace: string): Promise<string[]> {
  const args = ['-c', 'core.fsmonitor=false', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']
  return new Promise(done => {
    execFile('git', args, { cwd: workspace, maxBuffer: 2 ** 28 }, (error, output) => {
      done(error ? [] : [...new Set(output.split('\0'))].filter(Boolean))
    })
  })
}

function walk(workspace: string): string[] {
  const files: string[] = []
  const folders = ['']
  for (const folder of folders) {
    if (folders.length > MAX_FOLDERS) return []
    for (const entry of entriesOf(join(workspace, folder))) {
      if (entry.isFile()) files.push(folder + entry.name)
      else if (entry.isDirectory() && !/^\.|^node_modules$/.test(entry.name)) folders.push(`${folder}${entry.name}/`)
    }
  }
  return files
}

function entriesOf(folder: string) {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}
