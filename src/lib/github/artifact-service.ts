import type { Environment } from '../environment.js'

/** The toolkit tells nothing of an upload's progress, so it is given the time that a slow line would need. */
export const SLOW_BYTES_PER_MS = 500

export const serverOf = (env: Environment) => env.GITHUB_SERVER_URL || 'https://github.com'

/** Enterprise Server has none. */
export function hasArtifactService(env: Environment): boolean {
  return /^github\.com$|\.(ghe\.com|localhost)$/.test(new URL(serverOf(env)).hostname)
}
