import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import type { Job } from '../job/job.js'

/**
 * Returns a Railgate command line that works for this user. `npx` is suggested only if the project has Railgate
 * installed, because otherwise it would download any package with that name.
 */
export function commandLine(words: string, { workspace, env, program }: Job): string {
  if (existsSync(join(workspace, 'node_modules/railgate'))) return `npx railgate ${words}`
  // Package managers add `node_modules` folders to PATH only while their own command runs.
  const path = (env.PATH ?? '').split(delimiter).filter(folder => !folder.includes('node_modules'))
  if (!program || path.some(folder => existsSync(join(folder, 'railgate')))) return `railgate ${words}`
  return `node ${/^[\w/.:@-]+$/.test(program) ? program : `"${program}"`} ${words}`
}
