import type { Test } from '../../model/test.js'
import type { Convention, FileName } from './convention.js'
import { cypress, cypressCutShort, cypressWithoutOuterSuites, isOfAnotherSpec } from './cypress.js'
import { folderPerTest, namedAfterCase, namedAfterTest } from './plain-names.js'
import { playwright } from './playwright.js'
import { cluesOfFile, Namesakes } from './same-name-tests.js'

/** Ordered from most to least specific. The first convention that matches any test is used. */
const CONVENTIONS: Convention[] = [
  cypress,
  cypressCutShort,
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
  const undecided = new Map(paths.map(path => [path, takeApart(path)]))
  const matches = new Map<string, Test>()
  for (const convention of CONVENTIONS) {
    const files = [...undecided].map(([path, file]) => ({ path, file, readings: convention.read(file) }))
    const keys = files.flatMap(({ readings }) => readings.map(({ key }) => key))
    const byKey = testsByKey(keys, tests, convention)
    for (const { path, file, readings } of files) {
      for (const { key, clue = '', fits } of readings) {
        const [test, rival] = byKey.get(key)?.narrow([clue, ...cluesOfFile(file)]) ?? []
        if (!test || fits?.(test) === false || isOfAnotherSpec(file, test)) continue
        if (!rival) matches.set(path, test)
        undecided.delete(path)
        break
      }
    }
  }
  return matches
}

function takeApart(path: string): FileName {
  const [name = '', ...folders] = path.split('/').reverse()
  return { folders, stem: name.replace(/\.\w+$/, '') }
}

function testsByKey(keys: string[], tests: Test[], convention: Convention): Map<string, Namesakes> {
  const byKey = new Map(keys.filter(Boolean).map(key => [key, new Namesakes()]))
  if (byKey.size === 0) return byKey
  const lengths = [...new Set(keys.map(key => key.length))]
  for (const test of tests) {
    for (const key of convention.keysOf(test)) {
      if (!convention.cutShort) byKey.get(key)?.add(test)
      else for (const length of lengths) if (length <= key.length) byKey.get(key.slice(0, length))?.add(test)
    }
  }
  return byKey
}
