import type { Rules } from '../model/rules.js'

/** Runners differ in whether they ignore letter case, and take no flags. */
const anyCase = (word: string) => word.replace(/[a-z]/g, letter => `[${letter.toUpperCase()}${letter}]`)

/** As in `case-ids.ts`, `id-` is not the id of something else, such as `user-id-7`. */
const PREFIXES = [
  anyCase('c'),
  `${anyCase('(?:tc|testcase)')}[-_]`,
  `(?<![A-Za-z0-9](?<!${anyCase('test')})[-_/])${anyCase('id')}-`,
].join('|')

/** `[12]`, but not the parameter of `test_adds[12]`. */
const BRACKET = String.raw`(?<![^\s\]])\[(?=[0-9]{2,}\])`

/** A regular expression for a runner's `--grep` that finds these cases' ids in any spelling, and no longer id. */
export function grepPattern(caseIds: number[], { idPatterns }: Pick<Rules, 'idPatterns'>): string {
  // An empty pattern would run every test.
  if (!caseIds.length) throw new Error('a pattern needs at least one case id')
  const numbers = `0*(?:${caseIds.toSorted((a, b) => a - b).join('|')})`
  // Of a team's own spellings, only the number is known.
  if (idPatterns) return `(?<![0-9])${numbers}(?![0-9])`
  return String.raw`(?:(?<![A-Za-z0-9#])(?:${PREFIXES})|${BRACKET})${numbers}(?![A-Za-z0-9]|\.[0-9])`
}
