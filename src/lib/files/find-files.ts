import { braceExpand, Minimatch, type MinimatchOptions } from 'minimatch'
import { type Dirent, existsSync, type Stats } from 'node:fs'
import { readdir, realpath, stat } from 'node:fs/promises'
import { join, resolve, sep } from 'node:path'
import { isInside, isSamePath, relativePath } from './workspace-path.js'
import { normalizePath } from './written-path.js'

/** These folders, like dot-folders, are searched only if the glob names them explicitly. */
const SKIPPED_FOLDERS = new Set(['node_modules', '.git'])
const WILDCARD = /[*?[]|[+@!]\(/
const ANY_DEPTH = '**'
/** Windows ignores case in the literal parts of a glob, so the wildcard parts do too. */
const IGNORES_CASE = sep === '\\'

/** A glob, split where its wildcards begin. */
interface Search {
  base: string
  parts: string[]
}

type Step = string | Minimatch

const ANY_NAME = matcherOf('*')

interface Walk {
  found: Set<string>
  isExcluded(path: string): boolean
  /** The targets of the symbolic links followed so far, used to detect loops. */
  followed: string[]
}

/**
 * Returns the files that match the globs as sorted absolute paths, without duplicates. A glob that starts with `!`
 * excludes files, regardless of its position. A path without wildcards matches that file, or all files in that folder.
 */
export async function findFiles(globs: string[], cwd: string): Promise<string[]> {
  const state: Walk = { found: new Set(), isExcluded: await exclusionsIn(globs, cwd), followed: [] }
  const searches = await searchesFor(includingGlobs(globs), cwd)
  await Promise.all(searches.map(({ base, parts }) => walk(base, parts.map(toStep), state)))
  return withoutDuplicates([...state.found].sort())
}

export function hasWildcard(glob: string): boolean {
  return WILDCARD.test(glob)
}

/** The globs that do not start with `!`. */
export function includingGlobs(globs: string[]): string[] {
  return globs.map(glob => glob.trim()).filter(glob => !glob.startsWith('!'))
}

/** Returns a function that tells whether a `!` glob covers an absolute path, which need not exist. */
export async function exclusionsIn(globs: string[], cwd: string): Promise<(path: string) => boolean> {
  const excluding = globs.map(glob => glob.trim()).flatMap(glob => (glob.startsWith('!') ? glob.slice(1).trim() : []))
  const exclusions = (await searchesFor(excluding, cwd)).map(toExclusion)
  return path => exclusions.some(covers => covers(path))
}

/** A path that exists is treated literally. */
export function expandBraces(line: string, cwd: string): string[] {
  const glob = normalizePath(line)
  return glob.includes('{') && !existsSync(resolve(cwd, glob)) ? [...new Set(braceExpand(glob))] : [glob]
}

function searchesFor(globs: string[], cwd: string): Promise<Search[]> {
  const variants = globs.filter(Boolean).flatMap(glob => expandBraces(glob, cwd))
  return Promise.all(variants.map(variant => split(variant, cwd)))
}

/** A path that exists is treated literally even if it looks like a pattern: `app/[id]/results [chrome].xml`. */
async function split(glob: string, cwd: string): Promise<Search> {
  const parts = glob.split('/')
  const pathOf = (length: number) => resolve(cwd, length ? `${parts.slice(0, length).join('/')}/` : '.')
  let plain = 0
  for (const part of parts) {
    if (WILDCARD.test(part) && !(await statOf(pathOf(plain + 1)))) break
    plain++
  }
  const base = pathOf(plain)
  if (plain < parts.length) return { base, parts: parts.slice(plain).map(part => part || ANY_DEPTH) }
  return { base, parts: (await statOf(base))?.isDirectory() ? [ANY_DEPTH] : [] }
}

function toStep(part: string): Step {
  return part === ANY_DEPTH || !WILDCARD.test(part) ? part : matcherOf(part)
}

function toExclusion({ base, parts }: Search): (path: string) => boolean {
  if (!parts.length) return path => isSamePath(base, path)
  const matcher = matcherOf(parts.join('/'), { dot: true })
  return path => isInside(base, path) && matcher.match(relativePath(base, path))
}

function matcherOf(glob: string, options?: MinimatchOptions): Minimatch {
  return new Minimatch(glob, { ...options, nocase: IGNORES_CASE, nocomment: true, nonegate: true })
}

async function walk(path: string, steps: Step[], state: Walk): Promise<void> {
  if (state.isExcluded(path)) return
  const [step, ...rest] = steps
  if (step === undefined) {
    if ((await statOf(path))?.isFile()) state.found.add(path)
  } else if (step === ANY_DEPTH) {
    await Promise.all([walk(path, rest.length ? rest : [ANY_NAME], state), walkFolders(path, steps, state)])
  } else if (typeof step === 'string') {
    await walk(join(path, step), rest, state)
  } else {
    const entries = (await entriesOf(path)).filter(({ name }) => step.match(name))
    await Promise.all(entries.map(({ name }) => walk(join(path, name), rest, state)))
  }
}

async function walkFolders(path: string, steps: Step[], state: Walk): Promise<void> {
  const entries = (await entriesOf(path)).filter(({ name }) => !name.startsWith('.'))
  await Promise.all(
    entries.map(async entry => {
      const child = join(path, entry.name)
      if (entry.isDirectory()) return walk(child, steps, state)
      if (!entry.isSymbolicLink() || !(await statOf(child))?.isDirectory()) return
      const target = await realpath(child)
      if (isInside(target, await realpath(path)) || state.followed.includes(target)) return
      return walk(child, steps, { ...state, followed: [...state.followed, target] })
    }),
  )
}

/** If several paths lead to the same file, keeps the real path, or otherwise the first. */
async function withoutDuplicates(paths: string[]): Promise<string[]> {
  const reals = await Promise.all(paths.map(path => realpath(path).catch(() => path)))
  const kept = new Map<string, string>()
  paths.forEach((path, index) => {
    const real = reals[index] ?? path
    if (!kept.has(real) || real === path) kept.set(real, path)
  })
  return [...kept.values()].sort()
}

function statOf(path: string): Promise<Stats | undefined> {
  return stat(path).catch(() => undefined)
}

async function entriesOf(path: string): Promise<Dirent[]> {
  const entries = await readdir(path, { withFileTypes: true }).catch(() => [])
  return entries.filter(({ name }) => !SKIPPED_FOLDERS.has(name))
}
