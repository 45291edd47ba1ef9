import { UserError } from '../lib/errors.js'
import { didYouMean } from '../lib/text/suggest.js'
import { list, nameKey } from '../lib/text/words.js'
import type { Named } from './api.js'

/** Matches by name first, then by id, because a project named "2027" is not project 2027. */
export function findNamed<T extends Named>(items: readonly T[], wanted: string): T | undefined {
  const oldestFirst = items.toSorted((a, b) => a.id - b.id)
  const id = /^[PSM]?(\d+)$/i.exec(wanted.trim())?.[1]
  return (
    oldestFirst.find(item => item.name === wanted) ??
    oldestFirst.find(item => nameKey(item.name) === nameKey(wanted)) ??
    oldestFirst.find(item => String(item.id) === id)
  )
}

export function requireNamed<T extends Named>(items: readonly T[], wanted: string, noun: string): T {
  const found = findNamed(items, wanted)
  if (found) return found
  const names = items.map(item => item.name)
  throw new UserError(unknownName(noun, wanted, names))
}

export function unknownName(noun: string, wanted: string, names: string[]): string {
  const known = names.length ? `TestRail has ${list(names)}.` : 'TestRail has none that this user can access.'
  return `unknown ${noun} "${wanted}". ${known}${didYouMean(wanted, names) || ' Correct the name, or add it in TestRail.'}`
}
