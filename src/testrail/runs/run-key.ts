// The key that ends the description of a run or plan that Railgate created. It says whose records the run can hold, so
// that the search for a baseline skips the others. A run without it is searched too.

import { branchKey, orderOf, seriesKey } from '../../job/identity.js'
import { digest } from '../../lib/text/digest.js'
import { type Build, shortSha } from '../../model/build.js'

const KEY = /\brgk([0-9a-f]{6})([0-9a-f]{4})([0-9a-f]{3})([0-9a-z]{1,11})\b/

/** Which builds share a run of this name: those of one commit on one branch, of one commit, of one branch, or any. */
const SCOPES = ['build', 'commit', 'branch', 'any'] as const

export interface RunKey {
  isForOneCommit: boolean
  /** The job that reads the key is the one that created the run, in an earlier build. */
  isOwn: boolean
  /** The order of the build that created the run. Absent if that job may count its builds separately. */
  order?: number
}

export function runKey(name: string, build: Build): string {
  const inName = (value: string) => (hasWord(name, value) ? value : '')
  // A shard's run is that of the other shards and of `finish`, whose matrix differs.
  const matrix = build.shard ? '' : inName(`(${build.matrix})`)
  const audience = audienceKey(scopeOf(name, build), matrix, inName(build.environment))
  return `rgk${branchKey(build, build.branch)}${audience}${creatorKey(build)}${orderOf(build).toString(36)}`
}

function scopeOf(name: string, build: Build): (typeof SCOPES)[number] {
  if (build.id.length > 3 && hasWord(name, build.id)) return 'build'
  const hasCommit = Boolean(build.commit) && name.includes(shortSha(build))
  if (hasWord(name, build.branch)) return hasCommit ? 'build' : 'branch'
  // A merge queue or a fast-forward brings the same commit to another branch.
  return hasCommit ? 'commit' : 'any'
}

function hasWord(name: string, word: string): boolean {
  const spaced = (text: string) => ` ${text.replace(/[^\p{L}\p{N}]+/gu, ' ').trim()} `
  return /[\p{L}\p{N}]/u.test(word) && name.includes(word) && spaced(name).includes(spaced(word))
}

function audienceKey(scope: string, matrix: string, environment: string): string {
  return digest([scope, matrix, environment], 4)
}

export function creatorKey(build: Build): string {
  return seriesKey(build).slice(0, 3)
}

/** Reads keys for a job that looks for its records on `branch`. `other` is a run of another branch, leg or environment. */
export function runKeyReader(build: Build, branch: string): (description: string | null) => RunKey | 'other' | 'none' {
  const scopes = new Map(
    SCOPES.flatMap(scope =>
      ['', `(${build.matrix})`].flatMap(matrix =>
        ['', build.environment].map(environment => [audienceKey(scope, matrix, environment), scope] as const),
      ),
    ),
  )
  const [wanted, own] = [branchKey(build, branch), creatorKey(build)]
  return description => {
    const [key, ofBranch, audience = '', creator] = KEY.exec(description ?? '') ?? []
    if (!key) return 'none'
    const scope = scopes.get(audience)
    if (!scope || ((scope === 'build' || scope === 'branch') && ofBranch !== wanted)) return 'other'
    const isOwn = creator === own
    // GitHub and GitLab, which name the repository, have one sequence of ids. Jenkins has one for each job.
    const order = isOwn || build.repositoryUrl ? orderIn(description) : undefined
    return { isForOneCommit: scope === 'build' || scope === 'commit', isOwn, order }
  }
}

/** The order of the build that created the run. */
export function orderIn(description: string | null): number | undefined {
  const order = KEY.exec(description ?? '')?.[4]
  return order ? parseInt(order, 36) : undefined
}

export function withOrder(description: string, order: number): string {
  return description.replace(KEY, `rgk$1$2$3${order.toString(36)}`)
}

/** Equal for the runs that one job created. */
export function creatorOf(description: string | null): string {
  return KEY.exec(description ?? '')?.[3] ?? ''
}
