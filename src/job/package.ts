import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** The folder above dist/, wherever the package was installed. */
export function packageRoot(): string {
  return dirname(dirname(fileURLToPath(import.meta.url)))
}

/** The path of the bundle that worker threads load. */
export function enginePath(): string {
  return join(packageRoot(), 'dist', 'engine.js')
}
