import type { Condition } from '../model/rules.js'
import type { Test } from '../model/test.js'
import { valuesOf } from './attributes.js'

const MAX_CACHE_KEY_LENGTH = 1000

export function meets(test: Test, condition: Condition): boolean {
  const values = readValues(test, condition.attribute).map(value => comparable(value, condition.anyCase))
  return values.some(condition.accepts) !== condition.negated
}

export function comparable(text: string, anyCase: boolean): string {
  return (anyCase ? text.toLowerCase() : text).normalize('NFC')
}

/** Returns a function that lists the indexes of the conditions that a test meets, in order. */
export function selector(conditions: Condition[]): (test: Test) => number[] {
  const attributes = new Set(conditions.map(({ attribute }) => attribute))
  const selectors = [...attributes].map(attribute => selectorOn(attribute, conditions))
  if (!selectors.length) return () => []
  return test => selectors.flatMap(select => select(test)).sort((one, other) => one - other)
}

/** Reads the attribute once per test, and caches the result for tests with the same class, file or tags. */
function selectorOn(attribute: string, conditions: Condition[]): (test: Test) => number[] {
  const own = conditions.flatMap((condition, index) => (condition.attribute === attribute ? { condition, index } : []))
  const cache = new Map<string, number[]>()
  const evaluate = (values: string[]) => {
    const exact = values.map(value => comparable(value, false))
    const lower = values.map(value => comparable(value, true))
    const met: number[] = []
    for (const { condition, index } of own) {
      if ((condition.anyCase ? lower : exact).some(condition.accepts) !== condition.negated) met.push(index)
    }
    return met
  }
  return test => {
    const values = readValues(test, attribute)
    if (attribute === 'name') return evaluate(values)
    const key = JSON.stringify(values)
    const met = cache.get(key) ?? evaluate(values)
    if (key.length <= MAX_CACHE_KEY_LENGTH) cache.set(key, met)
    return met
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
