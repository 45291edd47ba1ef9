import { messageOf } from '../../../lib/errors.js'
import { truncateEnd } from '../../../lib/text/cut.js'
import { count, firstLine, list } from '../../../lib/text/words.js'
import type { Problem } from '../../../model/problem.js'
import { fullName, type SourceNotes, type Test } from '../../../model/test.js'
import { BUILT_IN_PATTERNS, findIds } from '../../case-ids.js'
import { readFoundSource } from '../declaration.js'
import type { Repository } from '../repository.js'
import { DeclarationIndex, plainName } from './declaration-index.js'
import { type Declaration, type Language, WILDCARD } from './language.js'
import { javascript, languageOf } from './languages.js'
import { splitJoinedNames, titlesIn } from './split-names.js'
import { tagsOf, withoutTags } from './tags.js'

const TEST_FILE = /[._-](?:test|spec|cy|e2e)\.\w+$|(?:^|\/)(?:__tests__|tests?|specs?|e2e)\//

/** Adds the ids and tags from source comments to each test. If a test has no file, searches the repository for it. */
export async function readComments(
  byFile: Map<string | undefined, Test[]>,
  repository: Repository,
): Promise<Problem[]> {
  const reader = new CommentReader(repository)
  for (const [file, tests] of byFile) await (file ? reader.readFile(file, tests) : reader.search(tests))
  return reader.warnings()
}

class CommentReader {
  private readonly unparsed = new Map<string, string>()
  private readonly ambiguous: Test[] = []

  constructor(private readonly repository: Repository) {}

  async readFile(file: string, tests: Test[]): Promise<void> {
    const language = languageOf(file)
    const source = language && readFoundSource(file, this.repository.workspace)
    if (source && language === javascript) splitJoinedNames(tests, [file], () => source)
    if (!source || !language.mayHaveTags(source)) return
    const index = new DeclarationIndex()
    for (const declaration of await this.parse(language, source, file)) index.add(declaration)
    for (const test of tests) this.note(test, index.find(language.namesOf(test, file)))
  }

  /** Searches only JavaScript files, because other reporters always write a file or a class. */
  async search(tests: Test[]): Promise<void> {
    if (tests.every(({ name }) => findIds(name, BUILT_IN_PATTERNS).length)) return
    const { workspace } = this.repository
    const index = new DeclarationIndex()
    const add = (declarations: Declaration[]) => declarations.filter(hasWords).forEach(found => index.add(found))
    const find = (test: Test) => index.find(javascript.namesOf(test, ''))

    const files = (await this.repository.files()).filter(isJavaScriptTest)
    splitJoinedNames(tests, files, file => readFoundSource(file, workspace))
    const untagged: string[] = []
    for (const file of files) {
      const source = readFoundSource(file, workspace)
      if (javascript.mayHaveTags(source)) add(await this.parse(javascript, source, file))
      else untagged.push(file)
    }
    const found = untagged.length < files.length ? tests.filter(test => find(test).length) : []
    if (!found.length) return

    // The test that ran may be one with the same name in a file without tags.
    const mayContainDuplicate = mayDeclare(found)
    for (const file of untagged) {
      const source = readFoundSource(file, workspace)
      if (mayContainDuplicate(source)) add(await this.parse(javascript, source, file))
    }
    for (const test of found) this.note(test, find(test))
  }

  warnings(): Problem[] {
    const messages = [...this.unparsed].map(
      ([file, cause]) =>
        `${file}: the ids and tags in its comments were not read, because the file could not be parsed: ${cause}. ` +
        'Fix the file, or put the ids in the test names.',
    )
    const names = [...new Set(this.ambiguous.map(test => `"${truncateEnd(fullName(test), 100)}"`))]
    if (names.length) {
      messages.push(
        `The comments of ${count(names.length, 'test')} were not used, because several tests in the source match ` +
          `the name: ${list(names, 'and', 3)}. Give them different titles, or configure the reporter to include each test's file.`,
      )
    }
    return messages.map(message => ({ level: 'warning', message }))
  }

  private async parse(language: Language, source: string, file: string): Promise<Declaration[]> {
    try {
      return await language.declarations(source, file)
    } catch (error) {
      if (language.mayHaveTags(source)) this.unparsed.set(file, firstLine(messageOf(error)))
      return []
    }
  }

  private note(test: Test, declarations: Declaration[]): void {
    const [notes, ...others] = declarations.map(notesOf)
    if (others.some(other => JSON.stringify(other) !== JSON.stringify(notes))) this.ambiguous.push(test)
    else if (notes) {
      const stated = new Set(test.properties.map(({ name }) => name.toLowerCase()))
      test.source = notes
      test.properties = test.properties.concat(notes.tags.filter(({ name }) => !stated.has(name.toLowerCase())))
    }
  }
}

function notesOf({ scopes, comment, adjoining = comment }: Declaration): SourceNotes | undefined {
  const tags = tagsOf([...scopes.map(scope => scope.comment), comment])
  const prose = withoutTags(adjoining)
  const lines = prose.split('\n').flatMap(line => (/\d/.test(line) ? line.trim() : []))
  return tags.length || lines.length ? { tags, lines } : undefined
}

/** A name that has only wildcards would match every test in the repository. */
function hasWords({ scopes, titles }: Declaration): boolean {
  return [...scopes.map(({ title }) => title), ...titles].some(title => title.replaceAll(WILDCARD, '').trim())
}

function isJavaScriptTest(file: string): boolean {
  return javascript.files.test(file) && TEST_FILE.test(file)
}

/** Returns a quick check for whether a source file may declare one of these tests. */
function mayDeclare(tests: Test[]): (source: string) => boolean {
  const endings = new Set<string>()
  for (const { name } of tests) {
    const words = plainName(name).split(' ')
    words.forEach((_, first) => endings.add(words.slice(first).join(' ')))
  }
  return source => titlesIn(source).some(({ title }) => /[%$\\]/.test(title) || endings.has(plainName(title)))
}
