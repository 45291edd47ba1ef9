import type { Test } from '../../model/test.js'
import type { Convention, FileName } from './convention.js'
import { cypress, cypressTruncated, cypressWithoutOuterSuites, isOfAnotherSpec } from './cypress.js'
import { folderPerTest, namedAfterCase, namedAfterTest } from './plain-names.js'
import { playwright } from './playwright.js'
import { hintsOfFile, Candidates } from './candidates.js'

/** Ordered from most to least specific. The first convention that matches any test is used. */
const CONVENTIONS: Convention[] = [
  cypress,
  cypressTruncated,
  cypressWithoutOuterSuites,
  playwright,
  namedAfterTest,
  folderPerTest,
  namedAfterCase,
]

/**
 * Finds the test that each `/`-separated path is named after. Paths that match no test or several tests are omitted.
 * Tests of every status are considered, so that a passed test's screenshot is not attached to another test.
 */
export function matchFiles(paths: string[], tests: Test[]): Map<string, Test> {
  const undecided = new Map(paths.map(path => [path, parsePath(path)]))
  const matches = new Map<string, Test>()
  for (const convention of CONVENTIONS) {
    const files = [...undecided].map(([path, file]) => ({ path, file, interpretations: convention.read(file) }))
    const keys = files.flatMap(({ interpretations }) => interpretations.map(({ key }) => key))
    const byKey = testsByKey(keys, tests, convention)
    for (const { path, file, interpretations } of files) {
      for (const { key, hint = '', fits } of interpretations) {
        const [test, otherMatch] = byKey.get(key)?.narrow([hint, ...hintsOfFile(file)]) ?? []
        if (!test || fits?.(test) === false || isOfAnotherSpec(file, test)) continue
        if (!otherMatch) matches.set(path, test)
        undecided.delete(path)
        break
      }
    }
  }
  return matches
}

function parsePath(path: string): FileName {
  const [name = '', ...folders] = path.split('/').reverse()
  return { folders, stem: name.replace(/\.\w+$/, '') }
}

function testsByKey(keys: string[], tests: Test[], convention: Convention): Map<string, Candidates> {
  const byKey = new Map(keys.filter(Boolean).map(key => [key, new Candidates()]))
  if (byKey.size === 0) return byKey
  const lengths = [...new Set(keys.map(key => key.length))]
  for (const test of tests) {
    for (const key of convention.keysOf(test)) {
      if (!convention.truncated) byKey.get(key)?.add(test)
      else for (const length of lengths) if (length <= key.length) byKey.get(key.slice(0, length))?.add(test)
    }
  }
  return byKey
}
