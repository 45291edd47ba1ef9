import { braceExpand, Minimatch } from 'minimatch'
import { mkdir, mkdtemp, rm } from 'node:fs/promises'
import { join } from 'node:path'
import type { Job } from '../../job/job.js'
import { messageOf } from '../../lib/errors.js'
import { MissingPermissionError } from '../../lib/github/missing-permission.js'
import { list } from '../../lib/text/words.js'
import type { Problem } from '../../model/problem.js'
import { type Artifact, openStore, type Store } from './store.js'
import { type Allowance, fullAllowance, keepIfPlain, MOST_GB, unpack } from './unpack.js'
import pLimit from 'p-limit'

const AT_ONCE = 4

export interface Unpacked {
  name: string
  folder: string
  /** Relative to the folder. */
  files: ReadonlySet<string>
}

interface Downloads {
  /** In the order of their names. */
  artifacts: Unpacked[]
  problems: Problem[]
}

/** Unpacks each artifact that `from-artifacts` names into `root`/NAME. One that fails costs no other. */
export async function downloadArtifacts(job: Job, root: string): Promise<Downloads> {
  let store: Store
  let all: Artifact[]
  try {
    store = await openStore(job)
    all = newestByName(await store.list())
  } catch (error) {
    return { artifacts: [], problems: [failure('Could not list the artifacts', error)] }
  }

  const { chosen, problems } = choose(all, job.settings.fromArtifacts ?? [])
  const place = { store, root, allowance: fullAllowance() }
  const slot = pLimit(AT_ONCE)
  const attempt = (artifact: Artifact) => {
    job.log.progress(`Downloading the artifact "${artifact.name}"`)
    return fetchOne(artifact, place).catch((error: unknown) =>
      failure(`Could not read the artifact "${artifact.name}"`, error),
    )
  }
  const outcomes = await Promise.all(chosen.map(artifact => slot(attempt, artifact)))
  return {
    artifacts: outcomes.filter(outcome => 'folder' in outcome),
    problems: problems.concat(outcomes.filter(outcome => 'level' in outcome)),
  }
}

/** A leg that is run again uploads under the same name. */
function newestByName(artifacts: Artifact[]): Artifact[] {
  const byName = new Map(artifacts.sort((one, other) => one.id - other.id).map(each => [each.name, each]))
  return [...byName.values()].sort((one, other) => (one.name < other.name ? -1 : 1))
}

function choose(all: Artifact[], globs: string[]): { chosen: Artifact[]; problems: Problem[] } {
  const matching = (glob: string) => {
    const pattern = new Minimatch(glob, { dot: true, nocomment: true, nonegate: true })
    return all.filter(({ name }) => name === glob || pattern.match(name))
  }
  // Each name in braces must be there, which is how a job says what legs it expects.
  const including = globs.flatMap(glob => (glob.startsWith('!') ? [] : braceExpand(glob)))
  const excluded = new Set(globs.flatMap(glob => (glob.startsWith('!') ? matching(glob.slice(1).trim()) : [])))
  const included = new Set(including.flatMap(matching))
  const chosen = all.filter(artifact => included.has(artifact) && !excluded.has(artifact))

  const inVain = chosen.length ? including.filter(glob => !matching(glob).length) : globs
  if (!inVain.length) return { chosen, problems: [] }
  const quoted = (names: string[]) =>
    list(
      names.map(name => `"${name}"`),
      'and',
      10,
    )
  const present = all.length ? quoted(all.map(({ name }) => name)) : 'none'
  const message = `No artifact matches ${quoted(inVain)}; the run has ${present}. Check that the tests' jobs upload theirs even when they fail, and that this job "needs" them.`
  return { chosen, problems: [{ level: 'error', kind: 'results', message }] }
}

async function fetchOne(
  artifact: Artifact,
  { store, root, allowance }: { store: Store; root: string; allowance: Allowance },
): Promise<Unpacked> {
  const { name } = artifact
  if (artifact.expired) throw new Error('it has expired. Run the tests again')
  if (artifact.bytes > allowance.bytes) throw new Error(`a job's artifacts may hold ${MOST_GB} GB in all. Upload less`)
  if (/[/\\]|^\.\.?$/.test(name)) throw new Error('its name is no name for a folder. Upload it under another')
  const folder = join(root, name)
  await mkdir(folder)
  const scratch = await mkdtemp(join(root, '.download-'))
  try {
    const download = await store.download(artifact, scratch)
    const isPlain = await keepIfPlain(download, join(folder, name))
    if (isPlain) allowance.bytes -= artifact.bytes
    return { name, folder, files: new Set(isPlain ? [name] : await unpack(download, folder, allowance)) }
  } finally {
    await rm(scratch, { recursive: true, force: true })
  }
}

function failure(what: string, error: unknown): Problem {
  const remedy = error instanceof MissingPermissionError ? ` Give the job that permission, and "github-token".` : ''
  return { level: 'error', kind: 'results', message: `${what}: ${messageOf(error).replace(/\.$/, '')}.${remedy}` }
}
