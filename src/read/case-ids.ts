import type { FoundId, IdPattern } from '../model/rules.js'
import type { Test } from '../model/test.js'

const NUMBER = String.raw`(0*[1-9]\d{0,8})(?![\p{L}\p{N}]|\.\d)`
const WORD_START = String.raw`(?<![\p{L}\p{N}#])@?`

/** A wrong link is worse than no link, so each pattern restricts the text around the id. */
export const BUILT_IN_PATTERNS: IdPattern[] = [
  // Excludes the end of a part number or UUID (`SKU-C12`, `41D4-C716`), but reads `C1-C2` as two ids.
  idPattern(/C\d/, String.raw`(?<![A-Z\d](?<!\bC\d{1,9})-)${WORD_START}C${NUMBER}`),
  // Lowercase matches only in a snake_case name, brackets or a tag, and needs three digits (not `c3` or `c99`).
  idPattern(/c\d{3}/, String.raw`(?:(?<=[_[])|${WORD_START}(?<=@)|^(?=c\d+(?:_|$)))c(?=\d{3})${NUMBER}`),
  idPattern(/(?:tc|case)[-_]\d/i, String.raw`${WORD_START}(?:tc|testcase)[-_]${NUMBER}`),
  // A method's name in camel case, as in `testC301AddsMug`. Three digits exclude `testC3PO` and `testC99Syntax`.
  idPattern(
    /estC\d{3}/,
    String.raw`(?=C\d{3})(?<=(?<![\p{L}\p{N}])[Tt]est(?:C\d{3,9}){0,9})C(0*[1-9]\d{0,8})(?=\p{Lu}\p{Ll}|C\d{3}|[^\p{L}\p{N}]|$)`,
  ),
  idPattern(/testrail/i, String.raw`${WORD_START}testrail[-_]?(?:case[-_]?)?id ?[=:] ?C?${NUMBER}`),
  // Excludes other kinds of id, such as `user-id-7` or tempest's `id-` before a UUID.
  idPattern(/id-\d/i, String.raw`(?<![\p{L}\p{N}](?<!test)[-_/])${WORD_START}id-(?!\d{8}-[\da-f]{4}-)${NUMBER}`),
]

/** `prefilter` is a quicker check that rules out most texts. */
function idPattern(prefilter: RegExp, source: string): IdPattern {
  const exact = new RegExp(source, `gu${prefilter.flags}`)
  return text => {
    if (!prefilter.test(text)) return []
    const found: FoundId[] = []
    for (let match; (match = exact.exec(text));) {
      found.push({ id: Number(match[1]), start: match.index, end: exact.lastIndex })
    }
    return found
  }
}

/** Returns the ids in the order in which they appear. */
export function findIds(text: string, patterns: IdPattern[]): FoundId[] {
  if (!/\d/.test(text)) return []
  const found: FoundId[] = []
  for (const pattern of patterns) for (const id of pattern(text)) found.push(id)
  return found.length < 2 ? found : found.sort((one, other) => one.start - other.start)
}

/** Parses a list of ids such as `C1, C2`, `41` or `['C1', 'C2']`. Returns undefined if it contains anything else. */
export function parseIdList(text: string): number[] | undefined {
  const words = text.split(/[\s,;[\]'"]+/).filter(Boolean)
  const ids = words.map(word => Number(/^@?(?:C|TC[-_])?(\d{1,10})$/i.exec(word)?.[1]))
  return ids.length && ids.every(id => id > 0) ? [...new Set(ids)] : undefined
}

/** The ids in a value that is meant to hold some: a list of ids, or a text that contains them. */
export function idsInValue(text: string, patterns: IdPattern[]): number[] {
  return parseIdList(text) ?? findIds(text, patterns).map(({ id }) => id)
}

/**
 * Finds ids such as `[48271]` in a test's name. Ignores numbers that look like parameters: attached to a word
 * (`test_x[12]`), short and in the middle of the name (`parses [12] as a list`), or one of the indexes `[1]`, `[2]`, …
 * that JUnit 5 gives to the parameterized tests of a class.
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
      const looksLikeId = id >= 1000 || (id >= 10 && (start === 0 || end === name.length))
      return looksLikeId && id > (lastIndexes.get(classname) ?? 0)
    })
}

/** Brackets that start a word, or a part of a pytest row's id: `id="[51235]"` gives `test_rate[[51235]]`. */
const BARE_NUMBERS =
  /(?<!\S)(?:\[\d{1,9}\])+|(?=\[\d{4})(?<=^test\w{0,200}\[(?:[^[\]]{1,200}-)?)(?:\[\d{4,9}\])+(?![,\w])/g

function bareNumbers(name: string): FoundId[] {
  if (!name.includes('[')) return []
  return [...name.matchAll(BARE_NUMBERS)].flatMap(({ 0: brackets, index: start }) =>
    (brackets.match(/\d+/g) ?? []).map(digits => ({ id: Number(digits), start, end: start + brackets.length })),
  )
}
