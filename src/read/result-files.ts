import { dirname, resolve, sep } from 'node:path'
import type { Job } from '../job/job.js'
import { EXPORTS_FOLDER, RECORDS_FOLDER } from '../job/output-paths.js'
import type { Settings } from '../job/settings.js'
import { exclusionsIn, expandBraces, findFiles, hasWildcard, includingGlobs } from '../lib/files/find-files.js'
import { isInside, isSamePath } from '../lib/files/workspace-path.js'
import { list } from '../lib/text/words.js'
import type { Problem } from '../model/problem.js'

type Search = Pick<Job, 'cwd'> & { settings: Pick<Settings, 'files' | 'output'> }

export interface FoundFiles {
  paths: string[]
  /** Whether the user named this file without wildcards, and so expects tests in it. */
  isNamed: (path: string) => boolean
}

/** The files that Railgate writes to the output folder, which may also contain the user's results. */
const OWN_OUTPUT = ['report.json', 'report.html', 'attachments', EXPORTS_FOLDER, RECORDS_FOLDER]
const CHECK = 'Check that the tests ran and wrote their results there.'

/** Finds the files that match the `files` setting, and reports entries that match nothing. */
export async function findResultFiles({ cwd, settings }: Search): Promise<FoundFiles & { problems: Problem[] }> {
  const globs = (settings.files ?? []).map(glob => glob.trim())
  const including = includingGlobs(globs)
  const isNamed = namedBy(globs, cwd)
  if (!including.length) {
    const message = 'No result files were given. Set `files` to a glob such as reports/**/*.xml.'
    return { paths: [], isNamed, problems: [{ level: 'error', kind: 'results', message }] }
  }

  const own = OWN_OUTPUT.map(name => resolve(cwd, settings.output, name))
  const isOwn = (path: string) => own.some(start => isInside(start, path))
  const find = async (globs: string[]) => (await findFiles(globs, cwd)).filter(path => !isOwn(path) || isNamed(path))
  const paths = await find(globs)
  if (!paths.length) return { paths, isNamed, problems: [fatal(globs, cwd)] }

  // Check each entry, so that one job's results cannot hide that another's are missing.
  const matches = async (glob: string) => (await find([glob])).length > 0
  const problems: Problem[] = []
  for (const line of including.filter(line => including.length > 1 || line.includes('{'))) {
    if (/[*?[{]/.test(line)) problems.push(...(await checkLine(line, { globs, cwd, place: cwd, matches })))
    else if (!(await findFiles([line], cwd)).length) problems.push(fatal([line], cwd))
  }
  return { paths, isNamed, problems }
}

/** Checks `files` against several artifacts. Each of them may contain only a part of the results. */
export async function checkLinesInArtifacts(globs: string[], folders: string[]): Promise<Problem[]> {
  const [cwd] = folders
  if (!cwd) return []
  const matches = async (glob: string) => {
    for (const folder of folders) if ((await findFiles([glob], folder)).length) return true
    return false
  }
  const lines = includingGlobs(globs)
  return (await Promise.all(lines.map(line => checkLine(line, { globs, cwd, place: 'any artifact', matches })))).flat()
}

/** Returns a function that tells whether one of the globs names a path without wildcards. */
export function namedBy(globs: string[], cwd: string): FoundFiles['isNamed'] {
  const names = includingGlobs(globs).flatMap(line => expandBraces(line, cwd))
  const paths = new Set(names.map(name => resolve(cwd, name)))
  return path => paths.has(path) || (sep === '\\' && [...paths].some(named => isSamePath(named, path)))
}

interface Scope {
  globs: string[]
  cwd: string
  /** Where the files were searched for, as shown in messages. */
  place: string
  matches: (glob: string) => Promise<boolean>
}

/** Every name in braces is required. An alternative with a wildcard, such as `*.{xml,json}`, is not. */
async function checkLine(line: string, { globs, cwd, place, matches }: Scope): Promise<Problem[]> {
  const covers = await exclusionsIn(globs, cwd)
  const isExcluded = (path: string): boolean => covers(path) || (dirname(path) !== path && isExcluded(dirname(path)))
  const alternatives = expandBraces(line, cwd).filter(each => !isExcluded(resolve(cwd, each)))
  const absent: string[] = []
  for (const name of alternatives.filter(each => !hasWildcard(each))) if (!(await matches(name))) absent.push(name)
  if (absent.length) {
    const message = `${noMatch(absent, place, 5)} If a file is optional, match it with a wildcard.`
    return [{ level: 'error', code: 'missing-results', message }]
  }
  if (!alternatives.length || (await matches(line))) return []
  const message = `${noMatch([line], place)} If you expect no results there, remove the line from \`files\`.`
  return [{ level: 'warning', code: 'empty-results', message }]
}

function fatal(globs: string[], cwd: string): Problem {
  return { level: 'error', kind: 'results', message: noMatch(globs, cwd) }
}

function noMatch(globs: string[], place: string, max?: number): string {
  const quoted = globs.map(glob => `"${glob}"`)
  const hint = globs.some(glob => /,(?![^{]*\})/.test(glob)) ? ' Put each glob on its own line, without commas.' : ''
  return `No file matches ${list(quoted, 'and', max)} in ${place}. ${CHECK}${hint}`
}
