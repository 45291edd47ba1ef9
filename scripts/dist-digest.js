// `npm run bundle` saves a digest of its inputs in dist/, so that a stale dist/ can be detected without building it.
import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { globSync } from 'tinyglobby'

export const DIGEST_FILE = 'inputs.sha256'

const INPUTS = [
  'src/**',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'scripts/{bundle,declarations,entries}.js',
]

export function digestOfInputs(root) {
  const hash = createHash('sha256')
  for (const path of globSync(INPUTS, { cwd: root }).sort()) {
    // An editor or a checkout on Windows may change the line endings.
    const text = readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n')
    hash.update(`${path}\0${text}\0`)
  }
  return hash.digest('hex')
}

export function isDistFresh(root) {
  const saved = join(root, 'dist', DIGEST_FILE)
  return existsSync(saved) && readFileSync(saved, 'utf8').trim() === digestOfInputs(root)
}
