import type { FoundId, IdPattern } from '../model/rules.js'
import type { Test } from '../model/test.js'

const NUMBER = String.raw`(0*[1-9]\d{0,8})(?![\p{L}\p{N}]|\.\d)`
const WORD_START = String.raw`(?<![\p{L}\p{N}#])@?`

/** A wrong link is worse than none, so each spelling says what must not stand around it. */
export const BUILT_IN_PATTERNS: IdPattern[] = [
  // Not the tail of a part number or a UUID: `SKU-C12`, `41D4-C716`; but `C1-C2` is two ids.
  spelling(/C\d/, String.raw`(?<![A-Z\d](?<!\bC\d{1,9})-)${WORD_START}C${NUMBER}`),
  // In lower case only inside a snake_case name, brackets or a tag, and not as short as `c3` or `c99`.
  spelling(/c\d{3}/, String.raw`(?:(?<=[_[])|${WORD_START}(?<=@)|^(?=c\d+(?:_|$)))c(?=\d{3})${NUMBER}`),
  spelling(/(?:tc|case)[-_]\d/i, String.raw`${WORD_START}(?:tc|testcase)[-_]${NUMBER}`),
  // Not the id of something else: `user-id-7`, or tempest's `id-` before a UUID.
  spelling(/id-\d/i, String.raw`(?<![\p{L}\p{N}](?<!test)[-_/])${WORD_START}id-(?!\d{8}-[\da-f]{4}-)${NUMBER}`),
]

/** Unicode classes take milliseconds to compile, so the exact pattern waits for a text that passes the rough one. */
function spelling(rough: RegExp, source: string): IdPattern {
  let exact: RegExp | undefined
  return text => {
    if (!rough.test(text)) return []
    exact ??= new RegExp(source, `gu${rough.flags}`)
    const found: FoundId[] = []
    for (let match; (match = exact.exec(text));) {
      found.push({ id: Number(match[1]), start: match.index, end: exact.lastIndex })
    }
    return found
  }
}

/** In the order in which they stand. */
export function findIds(text: string, patterns: IdPattern[]): FoundId[] {
  if (!/\d/.test(text)) return []
  const found: FoundId[] = []
  for (const pattern of patterns) for (const id of pattern(text)) found.push(id)
  return found.length < 2 ? found : found.sort((one, other) => one.start - other.start)
}

/** `C1, C2`, `41` or `['C1', 'C2']`, where nothing but ids is expected; undefined when anything else stands there. */
export function parseIdList(text: string): number[] | undefined {
  const words = text.split(/[\s,;[\]'"]+/).filter(Boolean)
  const ids = words.map(word => Number(/^@?(?:C|TC[-_])?(\d{1,10})$/i.exec(word)?.[1]))
  return ids.length && ids.every(id => id > 0) ? [...new Set(ids)] : undefined
}

/**
 * `[48271]` in a test's name, unless it is a parameter: joined to a word (`test_x[12]`), short and amid the words
 * (`parses [12] as a list`), or one of the indexes `[1]`, `[2]`, … that JUnit 5 gives a class's parameterised tests.
 */
export function bareIdFinder(tests: Test[]): (test: Pick<Test, 'name' | 'classname'>) => FoundId[] {
  const numbers = new Map<string, Set<number>>()
  for (const { name, classname } of tests) {
    for (const { id } of bareNumbers(name)) numbers.set(classname, (numbers.get(classname) ?? new Set()).add(id))
  }
  const lastIndexes = new Map<string, number>()
  for (const [classname, seen] of numbers) {
    let last = 0
    while (seen.has(last + 1)) last++
    lastIndexes.set(classname, last)
  }
  return ({ name, classname }) =>
    bareNumbers(name).filter(({ id, start, end }) => {
      const standsOut = id >= 1000 || (id >= 10 && (start === 0 || end === name.length))
      return standsOut && id > (lastIndexes.get(classname) ?? 0)
    })
}

function bareNumbers(name: string): FoundId[] {
  if (!name.includes('[')) return []
  return [...name.matchAll(/(?<!\S)(?:\[\d{1,9}\])+/g)].flatMap(({ 0: brackets, index: start }) =>
    (brackets.match(/\d+/g) ?? []).map(digits => ({ id: Number(digits), start, end: start + brackets.length })),
  )
}
