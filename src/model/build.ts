/** The CI job that the results belong to. Unknown strings are empty. */
export interface Build {
  /** On a pull request, the head commit, never the merge commit. */
  commit: string
  /** A fork's branch is written `owner:branch`, so that it cannot be confused with a branch of this repository. */
  branch: string
  /** `branch` is the name of a tag. */
  isTag?: boolean
  pullRequest: number | null
  /** Set if the CI system provides it. On GitHub, it is derived from the repository URL. */
  pullRequestUrl?: string
  /** The branch that the pull request would merge into. */
  baseBranch: string
  /** The event that started the build, such as `push`. Under `workflow_run`, the event of the triggering workflow. */
  event?: string
  /** The build tested its branch itself. `pullRequest` and `baseBranch` are those of the branch's open pull request. */
  isPush?: boolean
  id: string
  /** A number that is higher for a build that started later, where `id` is not such a number. */
  order?: number
  attempt: number
  /** A number that is higher for each retry of the job, on a CI system that does not count attempts. */
  attemptId?: number
  url: string
  environment: string
  workflow: string
  /** Under `workflow_run`, the workflow that triggered this one. */
  triggeredBy?: string
  job: string
  /** Tells apart the steps or parallel copies of one job. It is the same in every build, and for every shard. */
  step?: string
  /** Tells apart jobs that are equal in all else, such as two calls of a reusable workflow. It differs in every build. */
  instance?: string
  /** The `check-name` setting. */
  checkName?: string
  /** The `configurations` setting, in a normal form. */
  configuration?: string
  /** The matrix values of the job, such as `ubuntu-latest, 20`. */
  matrix: string
  /** The number of jobs in the matrix. */
  matrixSize?: number
  /** Present when the job is one of several that write to one run. */
  shard?: Shard
  /** The repository's web address. */
  repositoryUrl: string
  /** ISO 8601. */
  startedAt: string
}

export function shortSha({ commit }: Build): string {
  return commit.slice(0, 7)
}

export function commitUrl({ repositoryUrl, commit }: Build): string | undefined {
  return repositoryUrl && commit ? `${repositoryUrl}/commit/${encodeURIComponent(commit)}` : undefined
}

export function pullRequestUrl({ repositoryUrl, pullRequest, pullRequestUrl: given }: Build): string | undefined {
  return given ?? (repositoryUrl && pullRequest ? `${repositoryUrl}/pull/${pullRequest}` : undefined)
}

export function sourceUrl(
  build: Build,
  place: { file?: string; repositoryFile?: string; line?: number },
): string | undefined {
  const { repositoryFile: file = place.file, line } = place
  if (!build.repositoryUrl || !build.commit || !file || !isRepositoryPath(file)) return undefined
  const path = file.split('/').map(encodeURIComponent).join('/')
  return `${build.repositoryUrl}/blob/${encodeURIComponent(build.commit)}/${path}${line ? `#L${line}` : ''}`
}

export function isRepositoryPath(file: string): boolean {
  return !/^\/|^[a-z]+:|\\|(^|\/)\.\.(\/|$)/i.test(file)
}

export interface Shard {
  /** Starts at 1. */
  index: number
  count: number
}

export const MAX_SHARDS = 1000

/** `2/8`, or an empty string. */
export function shardLabel({ shard }: Build): string {
  return shard ? `${shard.index}/${shard.count}` : ''
}

/** Adds the matrix values and the shard to a name, so that each job has its own run, check and artifact. */
export function withJobSuffix(name: string, build: Build): string {
  const { matrix, shard } = build
  const isJustTheShard =
    shard && [`${shard.index}`, `${shard.index}, ${shard.count}`, shardLabel(build)].includes(matrix)
  const leg = [!isJustTheShard && matrix, shard && `shard ${shardLabel(build)}`].filter(Boolean).join(', ')
  return leg ? `${name} (${leg})` : name
}
