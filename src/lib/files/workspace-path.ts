import { realpath, stat } from 'node:fs/promises'
import native, { resolve } from 'node:path'

export interface WorkspaceFile {
  /** The path to open: absolute, with symbolic links resolved. */
  realPath: string
  /** The same file, relative to the workspace and separated by `/`. */
  path: string
  bytes: number
}

export type RejectionReason = 'missing' | 'outside' | 'sensitive' | 'not-a-file'

/** Files and folders that contain credentials. Each pattern is matched against every path segment, in lower case. */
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

/**
 * The only function that decides whether a path from a result file may be read. Relative paths start at the workspace.
 */
export async function checkWorkspacePath(
  path: string,
  workspace: string,
): Promise<WorkspaceFile | { refused: RejectionReason }> {
  const root = await realpath(workspace).catch(() => workspace)
  const written = resolve(workspace, path)
  // Check this before accessing the disk, so that a rejection does not reveal which files exist outside the workspace.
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

/** Compares only the paths, without following symbolic links. A folder counts as inside itself. */
export function isInside(folder: string, path: string, system = native): boolean {
  const relative = system.relative(folder, path)
  return relative !== '..' && !relative.startsWith(`..${system.sep}`) && !system.isAbsolute(relative)
}

/** Ignores letter case on Windows. */
export function isSamePath(one: string, other: string, system = native): boolean {
  return system.relative(one, other) === ''
}

/** The result uses `/` as the separator on every system. */
export function relativePath(folder: string, path: string, system = native): string {
  return system.relative(folder, path).replaceAll(system.sep, '/')
}

function isSensitive(path: string): boolean {
  return path.split('/').some(part => {
    // On Windows, `.env. ` and `.env::$DATA` also open `.env`.
    const name = part.toLowerCase().replace(/:.*|(?<![. ])[. ]+$/s, '')
    return SENSITIVE_NAMES.some(pattern => pattern.test(name))
  })
}
