import type { OwnTitle } from '../model/mapping.js'
import type { FoundId, IdPattern } from '../model/rules.js'
import type { Test } from '../model/test.js'
import { findIds } from '../read/case-ids.js'

/** Names that test tools give to an unnamed suite. PHPUnit uses `Class::method` for the data sets of one test. */
const UNNAMED_SUITE =
  /^(|pytest|root suite|(mocha|jest|vitest) tests|undefined|null|\(empty\)|(default|command line) (suite|test))$|^[\w\\]+::test\w*$/i

export function defaultSection({ suite, classname }: Test): string[] {
  const innermost = suite.findLast(name => !UNNAMED_SUITE.test(name.trim()))
  return [(innermost ?? classname).trim() || 'Automated']
}

/** Uses the same format as trcli, so that cases created by trcli are found. */
export function defaultAutomationId({ classname, name }: Test): string {
  return `${classname}.${name}`
}

/** Undefined if the test has no groups. */
export function ownTitle({ title, groups = [], joinedName }: Test, patterns: IdPattern[]): OwnTitle | undefined {
  if (!title || !(groups.length || joinedName)) return undefined
  return { title: defaultTitle(title, findIds(title, patterns)), groups }
}

const LEADING_GAP = /^[\s_:,|–—-]+/
const TRAILING_GAP = /(?<![\s_:,|–—-])[\s_:,|–—-]+$/
const BETWEEN_IDS = /^[\s_,;&+/[\]-]*$/

/** Removes the ids from a name, along with the brackets and separators around them. */
export function defaultTitle(name: string, found: FoundId[]): string {
  if (!found.length) return name.trim()
  const [first = '', ...rest] = piecesAround(name, found)
  let [title, left] = ['', first]
  for (let right of rest) {
    if (['[]', '()'].includes(left.slice(-1) + right.charAt(0))) [left, right] = [left.slice(0, -1), right.slice(1)]
    const [before, after] = [left.replace(TRAILING_GAP, ''), right.replace(LEADING_GAP, '')]
    const gap = left.slice(before.length) || right.slice(0, right.length - after.length)
    title += before
    if (title && after && (after !== right || /^[\p{L}\p{N}]/u.test(after))) title += gap
    left = after
  }
  return (title + left).trim() || name.trim()
}

/** Returns the text before, between and after the ids. Ids with only separators between them count as one. */
function piecesAround(name: string, found: FoundId[]): string[] {
  const pieces: string[] = []
  let from = 0
  for (const { start, end } of found) {
    const piece = name.slice(from, start)
    if (!pieces.length || !BETWEEN_IDS.test(piece)) pieces.push(piece)
    from = Math.max(from, end)
  }
  return [...pieces, name.slice(from)]
}
