import { nameKey } from '../lib/text/words.js'
import { meets } from '../map/conditions.js'
import { findPriority, priorityTags } from '../map/priority.js'
import type { Build } from '../model/build.js'
import type { Priority } from '../model/mapping.js'
import type { ReportedTest } from '../model/report.js'
import type { BuildScope, Gate } from '../model/rules.js'
import { isFailure, type Test } from '../model/test.js'

/** What the judge needs to place a test in a gate's scope. */
export type Scoped = Pick<ReportedTest, keyof Test | 'priority' | 'caseUnknown' | 'caseTypes'>

export interface Scope<T> {
  /** The tests that the gate's `where` selects, of any priority. */
  selected: T[]
  /** The tests that are known to be in the scope. */
  own: T[]
  /** The tests that may be in it, because their cases could not be read. */
  unknown: T[]
  /** The failures that count although they are not known to be in it. */
  assumed: T[]
}

/**
 * Unknown is not the same as none. A failure whose case could not be read counts in every gate that it may belong to.
 * A failure that has no priority at all counts as the highest.
 */
export function scopeOf<T extends Scoped>(gate: Gate, tests: T[], scale: Priority[]): Scope<T> {
  const { where, priorities } = gate
  const lacksType = (test: T) => where?.attribute === 'type' && Boolean(test.caseUnknown)
  const selected = where ? tests.filter(test => lacksType(test) || meets(test, where)) : tests
  if (!priorities.length && where?.attribute !== 'type') return { selected, own: selected, unknown: [], assumed: [] }

  const known = priorityNames(gate, scale)
  const offScale = priorities.flatMap(({ name }) => (findPriority(name, scale) ? [] : nameKey(name)))
  const hasPriority = (test: T) =>
    !priorities.length ||
    known.includes(test.priority ?? '') ||
    (offScale.length > 0 && priorityTags(test).some(tag => offScale.includes(nameKey(tag))))
  const isOwn = (test: T) => hasPriority(test) && !lacksType(test)
  const isUnknown = (test: T) => Boolean(test.caseUnknown) && (hasPriority(test) || test.priority === null)
  const takesHighest = offScale.length > 0 || known.includes(scale[0]?.name ?? '')
  const others = selected.filter(test => !isOwn(test))
  return {
    selected,
    own: selected.filter(isOwn),
    unknown: others.filter(isUnknown),
    assumed: others.filter(test => isFailure(test) && (isUnknown(test) || (takesHighest && test.priority === null))),
  }
}

export function priorityNames({ priorities }: Gate, scale: Priority[]): string[] {
  return priorities.flatMap(({ name }) => findPriority(name, scale)?.name ?? [])
}

/** The `branch` or `environment` of the gate that this build does not have. */
export function missedScope({ builds }: Gate, build: Build): BuildScope | undefined {
  return builds.find(scope => !scope.includes(build[scope.attribute]))
}
