import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import type { Job } from '../job/job.js'

/**
 * A command of Railgate's as this user can type it. `npx` is offered only where the project has Railgate, since
 * elsewhere it would fetch whichever package has that name.
 */
export function commandLine(words: string, { workspace, env, program }: Job): string {
  if (existsSync(join(workspace, 'node_modules/railgate'))) return `npx railgate ${words}`
  // Package managers put these folders on the path only while their own command runs.
  const path = (env.PATH ?? '').split(delimiter).filter(folder => !folder.includes('node_modules'))
  if (!program || path.some(folder => existsSync(join(folder, 'railgate')))) return `railgate ${words}`
  return `node ${/^[\w/.:@-]+$/.test(program) ? program : `"${program}"`} ${words}`
}
