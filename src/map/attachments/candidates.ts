import { hasFailed, type Test } from '../../model/test.js'
import { type FileName, looseKey, pathParts } from './convention.js'
import { withoutAffixes } from './plain-names.js'
import { projectHints } from './playwright.js'

const FAILED = '!failed'
const FAILURE_MARKER = / \(failed\)|^test-failed-\d+$|\.fail(ed)?$/

/** Tests that match a file name equally well. The index by hint is built once and reused for every file. */
export class Candidates {
  readonly tests: Test[] = []
  private byHint?: Map<string, Candidates>

  add(test: Test): void {
    if (this.tests.at(-1) !== test) this.tests.push(test)
  }

  /** Filters the tests by each hint in turn. A hint that matches no test is ignored. */
  narrow([hint, ...others]: string[]): Test[] {
    if (hint === undefined || this.tests.length < 2) return this.tests
    this.byHint ??= groupByHint(this.tests)
    const fewer = this.byHint.get(hint)
    return (fewer && fewer.tests.length < this.tests.length ? fewer : this).narrow(others)
  }
}

/** Strongest hint first: the innermost folder, then the exact spelling, then a name that only failures get. */
export function hintsOfFile({ folders, stem }: FileName): string[] {
  const spellings = withoutAffixes(stem).map(name => `=${name}`)
  return [...folders.map(looseKey), ...spellings, ...(FAILURE_MARKER.test(stem) ? [FAILED] : [])]
}

function hintsOfTest(test: Test): string[] {
  const paths = [test.classname, ...test.suite, test.file ?? '', test.resultFile].flatMap(pathParts)
  const places = paths.flatMap(part => [part, ...part.split('.')]).map(looseKey)
  return [...places, ...projectHints(test), `=${test.name}`, hasFailed(test) ? FAILED : ''].filter(Boolean)
}

function groupByHint(tests: Test[]): Map<string, Candidates> {
  const groups = new Map<string, Candidates>()
  for (const test of tests) {
    for (const hint of hintsOfTest(test)) {
      const group = groups.get(hint) ?? new Candidates()
      group.add(test)
      groups.set(hint, group)
    }
  }
  return groups
}
