import { LIMITS } from '../judge/limits.js'
import { checkAt, UserError } from '../lib/errors.js'
import { list } from '../lib/text/words.js'
import { compileGlob } from '../map/patterns.js'
import type { BuildScope, Gate } from '../model/rules.js'
import type { Document } from './document.js'
import { parseCondition } from './parse-condition.js'
import type { WrittenGate } from './schema.js'

/** `at` returns locations within the gate. */
export async function compileGate(written: WrittenGate, at: Document['at']): Promise<Gate> {
  const limits = Object.entries<unknown>(written).flatMap(([key, value]) => {
    const limit = LIMITS.find(known => known.key === key)
    return limit && typeof value === 'number' ? { limit, value } : []
  })
  if (!limits.length) {
    const keys = LIMITS.map(({ key }) => key)
    throw new UserError(`${at([])}: this gate has no limit. Add ${list(keys, 'or')}.`)
  }
  const { name, level = 'fail', priority = [], where } = written
  if ('minReported' in written && where) {
    throw new UserError(
      `${at(['minReported'])}: minReported counts cases, not tests, so it cannot be combined with "where".  ` +
        'Move it to a separate gate.',
    )
  }
  const builds: BuildScope[] = []
  for (const attribute of ['branch', 'environment'] as const) {
    const patterns = written[attribute]
    if (patterns) builds.push({ attribute, patterns, includes: anyOf(patterns) })
  }
  return {
    name,
    level,
    priorities: priority.map((name, index) => ({ name, at: at(['priority', index]) })),
    where:
      where === undefined
        ? undefined
        : await checkAt(
            () => at(['where']),
            () => parseCondition(where, [], true),
          ),
    builds,
    limits,
  }
}

/** A leading `!` excludes, as in a workflow's `branches`. */
function anyOf(patterns: string[]): (value: string) => boolean {
  const compile = (globs: string[]) => globs.map(glob => compileGlob(glob, { paths: true, anyCase: true }))
  const including = compile(patterns.filter(glob => !glob.startsWith('!')))
  const excluding = compile(patterns.filter(glob => glob.startsWith('!')).map(glob => glob.slice(1)))
  return value =>
    (!including.length || including.some(accepts => accepts(value))) && !excluding.some(accepts => accepts(value))
}
