import { UserError } from '../lib/errors.js'
import { didYouMean } from '../lib/text/suggest.js'
import { list, nameKey } from '../lib/text/words.js'
import type { Named } from './api.js'

/** `path` is a longer name that also finds the item, such as `Release 5 > Beta`. */
type Candidate = Named & { is_completed?: boolean; path?: string }

/** The letter that TestRail displays before an id. */
const ID_LETTERS: Record<string, string> = { project: 'P', suite: 'S', milestone: 'M', plan: 'R' }

/** The id in `12`, `#12` or, for a suite, `S12`. */
export function idIn(wanted: string, noun: string): number | undefined {
  const digits = new RegExp(`^[#${ID_LETTERS[noun] ?? ''}]?(\\d+)$`, 'i').exec(wanted.trim())?.[1]
  return digits ? Number(digits) : undefined
}

/** Marks text as a name, even if it looks like an id. Users write the same quotation marks. */
export function asName(name: string): string {
  return /^[#A-Z]?\d+$/i.test(name) ? `"${name}"` : name
}

export function withoutQuotes(wanted: string): string {
  return wanted.replace(/^"([#A-Z]?\d+)"$/i, '$1')
}

/** The best matches for a name or an id. More than one means that it is ambiguous. */
export function candidatesFor<T extends Candidate>(items: readonly T[], wanted: string, noun: string): T[] {
  const name = withoutQuotes(wanted)
  const keyOf = (text: string) => nameKey(text).replace(/\s*>\s*/g, '>')
  const byId = items.filter(item => item.id === idIn(wanted, noun))
  if (byId.length && wanted.startsWith('#')) return byId

  const byName = items.filter(item => [item.name, item.path].some(text => text && keyOf(text) === keyOf(name)))
  // "M2" is a common name for a milestone, so only a plain number competes with a name.
  const found = byName.length && !/^\d+$/.test(name) ? byName : [...new Set([...byName, ...byId])]
  const active = preferring(found, item => !item.is_completed)
  return preferring(active, item => item.name === name || byId.includes(item)).sort((a, b) => a.id - b.id)
}

function preferring<T>(items: T[], isBetter: (item: T) => boolean): T[] {
  return items.some(isBetter) ? items.filter(isBetter) : items
}

/** Finds an item by name or id. An active one beats a completed one. Throws if several remain. */
export function findNamed<T extends Candidate>(items: readonly T[], wanted: string, noun: string): T | undefined {
  const found = candidatesFor(items, wanted, noun)
  if (found.length < 2) return found[0]
  const hasPaths =
    new Set(found.map(({ name, path = name }) => nameKey(path))).size > 1 && found.some(({ path }) => path)
  throw ambiguousName(
    noun,
    wanted,
    found,
    `Use ${hasPaths ? 'the full name or ' : ''}the id, such as "#${found[0]?.id}".`,
  )
}

export function requireNamed<T extends Candidate>(items: readonly T[], wanted: string, noun: string): T {
  const found = findNamed(items, wanted, noun)
  if (found) return found
  throw new UserError(unknownItem(noun, wanted, items))
}

export function ambiguousName(noun: string, wanted: string, found: Candidate[], remedy: string): UserError {
  return new UserError(`the ${noun} "${wanted}" is ambiguous. It matches ${list(found.map(withId))}. ${remedy}`)
}

function withId({ id, name, path = name }: Candidate): string {
  return `"${path}" (#${id})`
}

export function unknownItem(noun: string, wanted: string, items: readonly Candidate[]): string {
  if (idIn(wanted, noun) === undefined || !items.length) {
    return unknownName(noun, withoutQuotes(wanted), [...new Set(items.map(({ name, path = name }) => path))])
  }
  return `unknown ${noun} "${wanted}". TestRail has ${list(items.map(withId))}. Correct the id.`
}

/** For an item that Railgate would have created, had it been given a name. */
export function unknownId(noun: string, wanted: string, items: readonly Candidate[]): string {
  return `${unknownItem(noun, wanted, items)} An id never creates a ${noun}. If this is a name, include quotation marks in the value: '"${wanted}"'.`
}

export function unknownName(noun: string, wanted: string, names: string[]): string {
  const known = names.length ? `TestRail has ${list(names)}.` : 'TestRail has none that this user can access.'
  return `unknown ${noun} "${wanted}". ${known}${didYouMean(wanted, names) || ' Correct the name, or add it in TestRail.'}`
}
