import type { Rules } from '../model/rules.js'

/** Some runners ignore letter case and some do not, and they do not accept regular expression flags. */
const anyCase = (word: string) => word.replace(/[a-z]/g, letter => `[${letter.toUpperCase()}${letter}]`)

/** As in `case-ids.ts`, `id-` must not match other kinds of id, such as `user-id-7`. */
const PREFIXES = [
  anyCase('c'),
  `${anyCase('(?:tc|testcase)')}[-_]`,
  `(?<![A-Za-z0-9](?<!${anyCase('test')})[-_/])${anyCase('id')}-`,
  `${anyCase('testrail[-_]?(?:case[-_]?)?id')} ?[=:] ?[Cc]?`,
].join('|')

/** Matches `[12]`, but not the parameter in `test_adds[12]`. */
const BRACKET = String.raw`(?:(?<![^\s\]])\[(?=[0-9]{2,}\])|[\[-]\[(?=[0-9]{4,}\]))`

/** Builds a pattern for a runner's `--grep` that matches these case ids in any spelling, but not longer ids. */
export function grepPattern(caseIds: number[], { idPatterns }: Pick<Rules, 'idPatterns'>): string {
  // An empty pattern would run every test.
  if (!caseIds.length) throw new Error('a pattern needs at least one case id')
  const numbers = `0*(?:${caseIds.toSorted((a, b) => a - b).join('|')})`
  // With custom id patterns, only the number can be matched.
  if (idPatterns) return `(?<![0-9])${numbers}(?![0-9])`
  const word = String.raw`(?:(?<![A-Za-z0-9#])(?:${PREFIXES})|${BRACKET})${numbers}(?![A-Za-z0-9]|\.[0-9])`
  // The id in `testC301AddsMug` has three digits or more.
  return caseIds.some(id => id >= 100) ? `(?:${word}|(?<![A-Za-z0-9])[Tt]estC(?=[0-9]{3})${numbers}(?![a-z0-9]))` : word
}
