import { fileName } from '../../lib/files/written-path.js'
import { list } from '../../lib/text/words.js'
import { hasFailed, type Test } from '../../model/test.js'
import { linked } from '../attachments.js'
import { markedPaths } from '../conventions.js'
import type { Warn } from '../format.js'

/**
 * Gradle writes the output of all tests on their class. A file that is named there goes to the test that it is named
 * after, or else to the tests that failed.
 */
export function attachClassFiles(output: string, tests: Test[], warn?: Warn): void {
  const paths = new Set(markedPaths(output))
  if (!paths.size) return
  for (const test of tests) for (const path of markedPaths(test.output)) paths.delete(path)
  const titles = tests.map(test => ({ test, words: wordsOf(test.name) })).filter(({ words }) => words.trim())
  const unowned: string[] = []
  for (const path of paths) {
    const name = wordsOf(fileName(path).replace(/\.\w+$/, ''))
    const matches = titles.filter(({ words }) => name.includes(words))
    const longest = matches.reduce((most, { words }) => Math.max(most, words.length), 0)
    const named = matches.filter(({ words }) => words.length === longest).map(({ test }) => test)
    const owners = named.length ? named : tests.filter(hasFailed)
    for (const test of owners) test.attachments.push(linked(path))
    if (!owners.length) unowned.push(`"${path}"`)
  }
  if (unowned.length)
    warn?.(
      `names ${list(unowned, 'and', 3)} in the output of a whole class, so the test to attach to is not known. Name each file after its test, or set \`outputPerTestCase\` in Gradle.`,
    )
}

/** With a space at each end, so that only whole words match. */
function wordsOf(name: string): string {
  return ` ${name
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()} `
}
