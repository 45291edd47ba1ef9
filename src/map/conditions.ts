import type { Condition } from '../model/rules.js'
import type { Test } from '../model/test.js'
import { valuesOf } from './attributes.js'

const MAX_CACHE_KEY_LENGTH = 1000
/**
 * One condition is applied to this many tests in a row. Each regular expression has its own tables, and those of
 * thousands do not fit in the processor's cache together.
 */
const BATCH = 1000

export function meets(test: Test, condition: Condition): boolean {
  const values = readValues(test, condition.attribute).map(value => comparable(value, condition.anyCase))
  return values.some(condition.accepts) !== condition.negated
}

export function comparable(text: string, anyCase: boolean): string {
  return (anyCase ? text.toLowerCase() : text).normalize('NFC')
}

/**
 * Returns a function that lists the indexes of the conditions that a test meets, in order. It is faster if it is asked
 * about `tests`, in their order.
 */
export function selector(conditions: Condition[], tests: Test[] = []): (test: Test) => number[] {
  const attributes = new Set(conditions.map(({ attribute }) => attribute))
  const selectors = [...attributes].map(attribute => selectorOn(attribute, conditions))
  if (!selectors.length) return () => []
  const selectAll = (batch: Test[]) => {
    const found = selectors.map(select => select(batch))
    return batch.map((_, at) => found.flatMap(met => met[at] ?? []).sort((one, other) => one - other))
  }
  let next = 0
  let ofBatch: number[][] = []
  return test => {
    if (test !== tests[next]) return selectAll([test]).flat()
    if (next % BATCH === 0) ofBatch = selectAll(tests.slice(next, next + BATCH))
    return ofBatch[next++ % BATCH] ?? []
  }
}

/** Reads the attribute once per test, and caches the result for tests with the same class, file or tags. */
function selectorOn(attribute: string, conditions: Condition[]): (tests: Test[]) => number[][] {
  const own = conditions.flatMap((condition, index) => (condition.attribute === attribute ? { condition, index } : []))
  const cache = new Map<string, number[]>()
  return tests => {
    const unseen: { exact: string[]; lower: string[]; met: number[] }[] = []
    const found = tests.map(test => {
      const values = readValues(test, attribute)
      const key = attribute === 'name' ? undefined : JSON.stringify(values)
      const cached = key && cache.get(key)
      if (cached) return cached
      const met: number[] = []
      if (key && key.length <= MAX_CACHE_KEY_LENGTH) cache.set(key, met)
      const exact = values.map(value => comparable(value, false))
      unseen.push({ exact, lower: values.map(value => comparable(value, true)), met })
      return met
    })
    for (const { condition, index } of own) {
      const { anyCase, accepts, negated } = condition
      for (const { exact, lower, met } of unseen)
        if ((anyCase ? lower : exact).some(accepts) !== negated) met.push(index)
    }
    return found
  }
}

/** A missing attribute is treated as an empty string, so that `property.owner = ""` matches it. */
function readValues(test: Test, attribute: string): string[] {
  // With a checkout in a sub-folder, a condition may name the file with or without that folder.
  const values =
    attribute === 'file' && test.repositoryFile
      ? [...valuesOf(test, attribute), test.repositoryFile]
      : valuesOf(test, attribute)
  return values.length ? values : ['']
}
