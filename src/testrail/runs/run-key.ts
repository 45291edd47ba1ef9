// The key that ends the description of a run or plan that Railgate created. It says whose records the run can hold, so
// that the search for a baseline skips the others. It only saves requests: a run without it is searched too.

import { branchKey, orderOf } from '../../job/identity.js'
import { digest } from '../../lib/text/digest.js'
import { type Build, shortSha } from '../../model/build.js'

const KEY = /\brgk([0-9a-f]{6})([0-9a-f]{4})([0-9a-z]{1,11})\b/

/** Which builds a run's name is for: one build, all builds of a branch, or any. */
const SCOPES = ['build', 'branch', 'any'] as const

export function runKey(name: string, build: Build): string {
  const inName = (value: string) => (name.includes(value) ? value : '')
  const isWordInName = (value: string) => Boolean(value) && name.split(/[^\p{L}\p{N}]+/u).includes(value)
  const scope =
    inName(shortSha(build)) || (build.id.length > 3 && isWordInName(build.id))
      ? 'build'
      : inName(build.branch)
        ? 'branch'
        : 'any'
  // A shard's run is that of the other shards and of `finish`, whose matrix differs.
  const audience = audienceKey(
    scope,
    build.shard ? '' : inName(build.matrix && `(${build.matrix})`),
    inName(build.environment),
  )
  return `rgk${branchKey(build, build.branch)}${audience}${orderOf(build).toString(36)}`
}

function audienceKey(scope: string, matrix: string, environment: string): string {
  return digest([scope, matrix, environment], 4)
}

/**
 * Whether a run may hold a record of this job on `branch`. `order` is that of its build, if it is for one build only.
 * Returns undefined for a run of another branch, leg or environment.
 */
export function readRunKey(
  build: Build,
  branch: string,
): (description: string | null) => { order?: number } | undefined {
  const scopes = new Map(
    SCOPES.flatMap(scope =>
      ['', `(${build.matrix})`].flatMap(matrix =>
        ['', build.environment].map(environment => [audienceKey(scope, matrix, environment), scope] as const),
      ),
    ),
  )
  const wanted = branchKey(build, branch)
  return description => {
    const [key, ofBranch, audience = '', order = ''] = KEY.exec(description ?? '') ?? []
    const scope = key ? scopes.get(audience) : 'any'
    if (!scope || (scope !== 'any' && ofBranch !== wanted)) return undefined
    return scope === 'build' ? { order: parseInt(order, 36) } : {}
  }
}

/** Equal for the runs of one matrix leg and environment. */
export function audienceOf(description: string | null): string {
  return KEY.exec(description ?? '')?.[2] ?? ''
}
