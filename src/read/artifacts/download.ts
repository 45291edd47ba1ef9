import { braceExpand, Minimatch } from 'minimatch'
import { mkdir, mkdtemp, rm } from 'node:fs/promises'
import { join } from 'node:path'
import type { Job } from '../../job/job.js'
import { isPageArtifact } from '../../job/output-paths.js'
import { messageOf } from '../../lib/errors.js'
import { MissingPermissionError } from '../../lib/github/missing-permission.js'
import { list } from '../../lib/text/words.js'
import type { Problem } from '../../model/problem.js'
import { type Artifact, openStore, type Store } from './store.js'
import { fullQuota, keepIfPlain, MAX_GB, type Quota, unpack } from './unpack.js'
import pLimit from 'p-limit'

const MAX_CONCURRENT_DOWNLOADS = 4
const CHECK_UPLOADS =
  'Check that the test jobs upload their artifacts even when they fail, and that this job lists them in "needs".'

export interface Unpacked {
  name: string
  folder: string
  /** Relative to the folder. */
  files: ReadonlySet<string>
  /** Whether `from-artifacts` names it without wildcards, and so expects results in it. */
  isNamed: boolean
}

interface Downloads {
  /** Sorted by name. */
  artifacts: Unpacked[]
  problems: Problem[]
}

/** Unpacks each artifact that `from-artifacts` matches into `root`/NAME. If one fails, the others are still read. */
export async function downloadArtifacts(job: Job, root: string): Promise<Downloads> {
  let store: Store
  let all: Artifact[]
  try {
    store = await openStore(job)
    all = newestByName(await store.list()).filter(({ name }) => !isPageArtifact(name))
  } catch (error) {
    return { artifacts: [], problems: [failure('Could not list the artifacts', error)] }
  }

  const globs = job.settings.fromArtifacts ?? []
  const { chosen, problems } = choose(all, globs, store.limitation)
  const context = { store, root, quota: fullQuota(), named: globs.flatMap(glob => [glob, ...braceExpand(glob)]) }
  const limit = pLimit(MAX_CONCURRENT_DOWNLOADS)
  const attempt = (artifact: Artifact) => {
    job.log.progress(`Downloading the artifact "${artifact.name}"`)
    return fetchOne(artifact, context).catch((error: unknown) =>
      failure(`Could not read the artifact "${artifact.name}"`, error),
    )
  }
  const outcomes = await Promise.all(chosen.map(artifact => limit(attempt, artifact)))
  return {
    artifacts: outcomes.filter(outcome => 'folder' in outcome),
    problems: problems.concat(outcomes.filter(outcome => 'level' in outcome)),
  }
}

/** A matrix job that is re-run uploads under the same name. */
function newestByName(artifacts: Artifact[]): Artifact[] {
  const byName = new Map(artifacts.sort((one, other) => one.id - other.id).map(each => [each.name, each]))
  return [...byName.values()].sort((one, other) => (one.name < other.name ? -1 : 1))
}

function choose(all: Artifact[], globs: string[], remedy = CHECK_UPLOADS): { chosen: Artifact[]; problems: Problem[] } {
  const matching = (glob: string) => {
    const pattern = new Minimatch(glob, { dot: true, nocomment: true, nonegate: true })
    return all.filter(({ name }) => name === glob || pattern.match(name))
  }
  // Every name in braces is required, so a job can list the matrix jobs that it expects.
  const including = globs.flatMap(glob => (glob.startsWith('!') ? [] : braceExpand(glob)))
  const excluded = new Set(globs.flatMap(glob => (glob.startsWith('!') ? matching(glob.slice(1).trim()) : [])))
  const included = new Set(including.flatMap(matching))
  const chosen = all.filter(artifact => included.has(artifact) && !excluded.has(artifact))

  const unmatched = chosen.length ? including.filter(glob => !matching(glob).length) : globs
  if (!unmatched.length) return { chosen, problems: [] }
  const quoted = (names: string[]) =>
    list(
      names.map(name => `"${name}"`),
      'and',
      10,
    )
  const present = all.length ? quoted(all.map(({ name }) => name)) : 'none'
  const message = `No artifact matches ${quoted(unmatched)}. Artifacts in this run: ${present}. ${remedy}`
  return { chosen, problems: [{ level: 'error', kind: 'results', message }] }
}

async function fetchOne(
  artifact: Artifact,
  { store, root, quota, named }: { store: Store; root: string; quota: Quota; named: string[] },
): Promise<Unpacked> {
  const { name } = artifact
  if (artifact.expired) throw new Error('it has expired. Run the tests again')
  if (artifact.bytes > quota.bytes)
    throw new Error(`the artifacts exceed the total limit of ${MAX_GB} GB for a job. Upload fewer or smaller files`)
  if (/[/\\]|^\.\.?$/.test(name))
    throw new Error('its name is not a valid folder name. Upload it with a different name')
  const folder = join(root, name)
  await mkdir(folder)
  const scratch = await mkdtemp(join(root, '.download-'))
  try {
    const download = await store.download(artifact, scratch)
    const isPlain = await keepIfPlain(download, join(folder, name))
    if (isPlain) quota.bytes -= artifact.bytes
    const files = new Set(isPlain ? [name] : await unpack(download, folder, quota))
    return { name, folder, files, isNamed: named.includes(name) }
  } finally {
    await rm(scratch, { recursive: true, force: true })
  }
}

function failure(what: string, error: unknown): Problem {
  const remedy = error instanceof MissingPermissionError ? ` Give the job that permission, and set "github-token".` : ''
  return { level: 'error', kind: 'results', message: `${what}: ${messageOf(error).replace(/\.$/, '')}.${remedy}` }
}
