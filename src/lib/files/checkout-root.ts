import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** The root of the git checkout that contains `folder`. */
export function checkoutRoot(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder
  return dirname(folder) === folder ? undefined : checkoutRoot(dirname(folder))
}
