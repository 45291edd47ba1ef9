import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** The top of the checkout that `folder` is in. */
export function checkoutRoot(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder
  return dirname(folder) === folder ? undefined : checkoutRoot(dirname(folder))
}
