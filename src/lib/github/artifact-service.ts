import type { Environment } from '../environment.js'

/** The Actions toolkit does not report progress, so the timeout of a transfer assumes a connection this slow. */
export const SLOW_BYTES_PER_MS = 500

export const serverOf = (env: Environment) => env.GITHUB_SERVER_URL || 'https://github.com'

/** GitHub Enterprise Server has no artifact service. */
export function hasArtifactService(env: Environment): boolean {
  return /^github\.com$|\.(ghe\.com|localhost)$/.test(new URL(serverOf(env)).hostname)
}
