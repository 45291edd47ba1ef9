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
}

/** The libraries that parse a rules file are loaded only if there is one. */
export async function loadRules({ path, cwd, workspace }: RulesLocation): Promise<Rules> {
  const found = path ? resolve(cwd, path.replaceAll('\\', '/')) : await findRulesFile(cwd, workspace)
  if (!found) return NO_RULES
  const file = isInside(workspace, found) ? relativePath(workspace, found) : found
  const bytes = await readFile(found).catch((error: NodeJS.ErrnoException) => {
    const cause =
      error.code === 'ENOENT' ? 'the rules file does not exist' : `the rules file cannot be read (${messageOf(error)})`
    throw new UserError(`${file}: ${cause}. Fix the "rules" setting, and check out the repository before this step.`)
  })
  const { compileRules } = await import('./compile-rules.js')
  return compileRules(bytes, { file, path: found, cwd, workspace })
}

export async function findRulesFile(cwd: string, workspace: string): Promise<string | undefined> {
  const folders = new Set([...(isInside(workspace, cwd) ? [cwd] : []), workspace, resolve(workspace, '.github')])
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
