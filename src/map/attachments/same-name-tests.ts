import { hasFailed, type Test } from '../../model/test.js'
import { type FileName, looseKey, pathParts } from './convention.js'
import { withoutAdditions } from './plain-names.js'
import { projectClues } from './playwright.js'

const FAILED = '!failed'
const SAYS_FAILED = / \(failed\)|^test-failed-\d+$|\.fail(ed)?$/

/** Tests that match a file name equally well. The index by hint is built once and reused for every file. */
export class Namesakes {
  readonly tests: Test[] = []
  private byClue?: Map<string, Namesakes>

  add(test: Test): void {
    if (this.tests.at(-1) !== test) this.tests.push(test)
  }

  /** Filters the tests by each hint in turn. A hint that matches no test is ignored. */
  narrow([clue, ...others]: string[]): Test[] {
    if (clue === undefined || this.tests.length < 2) return this.tests
    this.byClue ??= groupByClue(this.tests)
    const fewer = this.byClue.get(clue)
    return (fewer && fewer.tests.length < this.tests.length ? fewer : this).narrow(others)
  }
}

/** Strongest hint first: the innermost folder, then the exact spelling, then a name that only failures get. */
export function cluesOfFile({ folders, stem }: FileName): string[] {
  const spellings = withoutAdditions(stem).map(name => `=${name}`)
  return [...folders.map(looseKey), ...spellings, ...(SAYS_FAILED.test(stem) ? [FAILED] : [])]
}

function cluesOfTest(test: Test): string[] {
  const paths = [test.classname, ...test.suite, test.file ?? '', test.resultFile].flatMap(pathParts)
  const places = paths.flatMap(part => [part, ...part.split('.')]).map(looseKey)
  return [...places, ...projectClues(test), `=${test.name}`, hasFailed(test) ? FAILED : ''].filter(Boolean)
}

function groupByClue(tests: Test[]): Map<string, Namesakes> {
  const groups = new Map<string, Namesakes>()
  for (const test of tests) {
    for (const clue of cluesOfTest(test)) {
      const group = groups.get(clue) ?? new Namesakes()
      group.add(test)
      groups.set(clue, group)
    }
  }
  return groups
}
