import { realpath, stat } from 'node:fs/promises'
import native, { resolve } from 'node:path'

export interface WorkspaceFile {
  /** Absolute, with links resolved: the path to open. */
  realPath: string
  /** The same file, relative to the workspace and separated by `/`. */
  path: string
  bytes: number
}

export type Refusal = 'missing' | 'outside' | 'sensitive' | 'not-a-file'

/** Where credentials are kept. Each is matched against every folder and file name of a path, in lower case. */
const SENSITIVE_NAMES = [
  /^\.(git|hg|svn)$/,
  /^\.env|\.env$/,
  /^\.(npmrc|yarnrc|yarnrc\.yml|pypirc|gitconfig|git-credentials|pgpass|my\.cnf|htpasswd|terraformrc)$/,
  /^[._]netrc$/,
  /^\.(ssh|gnupg|aws|azure|gcloud|kube|docker|m2|secrets|vault-token|s3cfg|boto|dockercfg)$/,
  /^id_(rsa|dsa|ecdsa|ed25519)(_sk)?$/,
  /\.(pem|key|p8|p12|pfx|ppk|jks|keystore|kdbx|tfvars|tfstate|tfstate\.backup)$/,
  /^(credentials|secrets?)\.(json|ya?ml|toml|xml|ini)$/,
  /^(gha-creds-|client_secret|service[-_]?account|application_default_credentials).*\.json$/,
  /^(kubeconfig|cypress\.env\.json|nuget\.config)$/,
]

/** The one place that decides whether a path from a result file may be read. A relative one starts at the workspace. */
export async function checkWorkspacePath(
  path: string,
  workspace: string,
): Promise<WorkspaceFile | { refused: Refusal }> {
  const root = await realpath(workspace).catch(() => workspace)
  const written = resolve(workspace, path)
  // Judged before the disk is asked, so that a refusal does not tell which files exist elsewhere.
  const base = [workspace, root].find(folder => isInside(folder, written))
  if (base === undefined) return { refused: 'outside' }
  if (isSensitive(relativePath(base, written))) return { refused: 'sensitive' }
  try {
    const realPath = await realpath(written)
    if (!isInside(root, realPath)) return { refused: 'outside' }
    const inWorkspace = relativePath(root, realPath)
    if (isSensitive(inWorkspace)) return { refused: 'sensitive' }
    const found = await stat(realPath)
    return found.isFile() ? { realPath, path: inWorkspace, bytes: found.size } : { refused: 'not-a-file' }
  } catch {
    return { refused: 'missing' }
  }
}

/** By the paths alone: links are not followed. A folder is inside itself. */
export function isInside(folder: string, path: string, system = native): boolean {
  const way = system.relative(folder, path)
  return way !== '..' && !way.startsWith(`..${system.sep}`) && !system.isAbsolute(way)
}

/** On Windows, whatever the letter case. */
export function isSamePath(one: string, other: string, system = native): boolean {
  return system.relative(one, other) === ''
}

/** Separated by `/` on every system. */
export function relativePath(folder: string, path: string, system = native): string {
  return system.relative(folder, path).replaceAll(system.sep, '/')
}

function isSensitive(path: string): boolean {
  return path.split('/').some(part => {
    // Windows opens `.env` for `.env. ` and `.env::$DATA` too.
    const name = part.toLowerCase().replace(/:.*|(?<![. ])[. ]+$/s, '')
    return SENSITIVE_NAMES.some(pattern => pattern.test(name))
  })
}
