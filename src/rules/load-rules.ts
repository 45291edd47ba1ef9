import { readFile, stat } from 'node:fs/promises'
import { resolve } from 'node:path'
import { messageOf, UserError } from '../lib/errors.js'
import { checkWorkspacePath, isInside, relativePath } from '../lib/files/workspace-path.js'
import { NO_RULES, type Rules } from '../model/rules.js'

const FILE_NAMES = ['railgate.yml', 'railgate.yaml', 'railgate.json']

interface RulesLocation {
  /** The `rules` setting. */
  path: string | undefined
  cwd: string
  workspace: string
  checkout?: string
  /** `files` and `attachments` apply inside artifacts. */
  hasArtifacts?: boolean
}

/** The libraries that parse a rules file are loaded only if there is one. */
export async function loadRules({ path, cwd, workspace, checkout, hasArtifacts }: RulesLocation): Promise<Rules> {
  const found = path ? resolve(cwd, path.replaceAll('\\', '/')) : await findRulesFile(cwd, workspace, checkout)
  if (!found) return NO_RULES
  const file = isInside(workspace, found) ? relativePath(workspace, found) : found
  const bytes = await readFile(found).catch((error: NodeJS.ErrnoException) => {
    const cause =
      error.code === 'ENOENT' ? 'the rules file does not exist' : `the rules file cannot be read (${messageOf(error)})`
    throw new UserError(`${file}: ${cause}. Fix the "rules" setting, and check out the repository before this step.`)
  })
  const { compileRules } = await import('./compile-rules.js')
  // A file that was found in a checkout elsewhere was written for the repository's root.
  const base = !path && checkout && isInside(checkout, found) && !isInside(checkout, cwd) ? checkout : cwd
  const rules = await compileRules(bytes, { file, path: found, cwd: base, workspace })
  return base === cwd || hasArtifacts
    ? rules
    : { ...rules, settings: withGlobsIn(relativePath(cwd, base), rules.settings) }
}

function withGlobsIn(folder: string, settings: Rules['settings']): Rules['settings'] {
  const move = (line: string) =>
    line.replace(/^\s*(!?)\s*(?![\s!/]|[a-z]:)(?=.)/i, (_, not: string) => `${not}${folder}/`)
  const moved = (['files', 'attachments'] as const).flatMap(key => {
    const globs = settings[key]
    return globs ? [[key, globs.split('\n').map(move).join('\n')] as const] : []
  })
  return { ...settings, ...Object.fromEntries(moved) }
}

export async function findRulesFile(cwd: string, workspace: string, checkout = workspace): Promise<string | undefined> {
  const roots = [workspace, checkout].flatMap(root => [root, resolve(root, '.github')])
  const folders = new Set([...(isInside(workspace, cwd) ? [cwd] : []), ...roots])
  for (const path of [...folders].flatMap(folder => FILE_NAMES.map(name => resolve(folder, name)))) {
    if (!(await stat(path).catch(() => undefined))?.isFile()) continue
    // A pull request could add a symbolic link here, and an error message would then quote the target file.
    if (!('refused' in (await checkWorkspacePath(path, workspace)))) return path
    throw new UserError(
      `${relativePath(workspace, path)}: this link cannot be used because its target is outside the workspace or may contain ` +
        'credentials. Replace the link with the file, or set the path of the file in the "rules" setting.',
    )
  }
  return undefined
}
