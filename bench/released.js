import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'

/** Release 1.0, which the times are compared with. */
const RELEASE = 'e0b008f'

/** Unpacks the release from the repository's history, and returns the path of its program. */
export function releasedProgram(folder) {
  const target = join(folder, 'release')
  const program = join(target, 'dist/index.js')
  if (existsSync(program)) return program
  mkdirSync(target)
  const archive = execFileSync('git', ['archive', RELEASE, 'dist', 'package.json'], { maxBuffer: 2 ** 28 })
  execFileSync('tar', ['-x', '-C', target], { input: archive })
  return program
}
