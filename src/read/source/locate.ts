import { posix } from 'node:path'
import { addTo } from '../../lib/collections.js'
import type { Problem } from '../../model/problem.js'
import { isFailure, type Outcome, type Test } from '../../model/test.js'
import { findClassFile } from './class-file.js'
import { readComments } from './comments/read-comments.js'
import { declarationLine, readSource } from './declaration.js'
import { type Frame, framesIn } from './frames.js'
import { Repository } from './repository.js'

const TEST_FILE = /(?:[._-](?:test|spec|cy)|Tests?|Spec|IT)\.\w+$|(?:^|\/)test_[^/]*$/

/**
 * Finds each test's file in the repository and each failure's line, and reads the ids and tags in the tests' comments.
 * A location that is not found is left unchanged.
 */
export async function locateSources(tests: Test[], workspace: string): Promise<Problem[]> {
  const repository = new Repository(workspace)
  const locator = new Locator(repository)
  const byOwnFile = new Map<string | undefined, Test[]>()
  for (const group of groupByOrigin(tests)) {
    const stated = await locator.statedFile(group[0])
    const own = stated ?? (await locator.classFile(group[0]))
    for (const test of group) {
      // A saved report has its tags already, from the commit that was tested.
      if (!test.earlier && (own || !test.file)) addTo(byOwnFile, own, test)
      const failure = isFailure(test) ? test : test.attempts.findLast(isFailure)
      const line = stated ? test.line : undefined
      const place =
        failure && !line ? await locator.placeOf(failure, test, { stated, own }) : own && { file: own, line }
      if (place) Object.assign(test, place, { inRepository: true })
    }
  }
  return readComments(byOwnFile, repository)
}

/** Groups consecutive tests that have the same origin, and are therefore in the same file. */
function groupByOrigin(tests: Test[]): [Test, ...Test[]][] {
  const runs: [Test, ...Test[]][] = []
  for (const test of tests) {
    const run = runs.at(-1)
    if (run && isSameOrigin(run[0], test)) run.push(test)
    else runs.push([test])
  }
  return runs
}

function isSameOrigin(one: Test, other: Test): boolean {
  return (
    one.classname === other.classname &&
    one.file === other.file &&
    one.resultFile === other.resultFile &&
    one.suite.length === other.suite.length &&
    one.suite.every((name, depth) => name === other.suite[depth])
  )
}

interface Place {
  file: string
  line?: number
}

class Locator {
  /** Thousands of tests repeat the same few lookups. */
  private readonly cache = new Map<string, Promise<string | undefined>>()

  constructor(private readonly repository: Repository) {}

  async placeOf(
    failure: Outcome,
    test: Test,
    { stated, own }: { stated?: string; own?: string },
  ): Promise<Place | undefined> {
    // In Go, the details begin with the test's log output, and the message is the entry that failed.
    const lead = /^\S+\.go:\d/.test(failure.message) ? failure.message : ''
    const places = await this.placesIn(`${lead}\n${failure.details}\n${failure.message}`, test)
    const inOwnFile = places.find(({ file }) => file === own)
    // Rules and screenshots use the file that the result states, so a frame in another file does not replace it.
    const elsewhere = stated ? undefined : (places.find(({ file }) => TEST_FILE.test(file)) ?? places[0])
    return inOwnFile ?? elsewhere ?? (own ? { file: own, line: await this.declaration(own, test) } : undefined)
  }

  async statedFile({ file, resultFile }: Test): Promise<string | undefined> {
    if (!file) return undefined
    return this.cached(['stated', file, resultFile], () => this.repository.findWritten(file, resultFile))
  }

  classFile(test: Test): Promise<string | undefined> {
    const keyParts = ['class', test.classname, test.suite.join('\0'), test.resultFile]
    return this.cached(keyParts, () => findClassFile(test, this.repository))
  }

  private async placesIn(trace: string, test: Test): Promise<Place[]> {
    const places: Place[] = []
    for (const frame of framesIn(trace)) {
      const file = await this.cached(['frame', frame.path, test.classname, test.resultFile], () =>
        this.fileOf(frame, test),
      )
      if (file) places.push({ file, line: frame.line })
    }
    return places
  }

  private async fileOf({ path }: Frame, test: Test): Promise<string | undefined> {
    const find = (candidate: string) => this.repository.find(candidate, test.resultFile)
    // Go prints only a file's name, and the class name is its package's import path.
    if (/^[^/\\]+\.go$/.test(path)) return (await find(`/${test.classname}/${path}`)) ?? find(path)
    // Kotlin folders may omit the package, but the test's own class must be in the repository.
    const isOwnClass = path.replace(/\.\w+$/, '').replaceAll('/', '.') === test.classname
    const found = (await find(path)) ?? (isOwnClass ? await this.classFile(test) : undefined)
    return found && posix.extname(found) === posix.extname(path) ? found : undefined
  }

  private async declaration(file: string, { name }: Test): Promise<number | undefined> {
    const source = await this.cached(['source', file], () => readSource(file, this.repository.workspace))
    return declarationLine(source ?? '', name)
  }

  private cached(keyParts: string[], compute: () => Promise<string | undefined>): Promise<string | undefined> {
    const key = keyParts.join('\0')
    const known = this.cache.get(key) ?? compute()
    this.cache.set(key, known)
    return known
  }
}
