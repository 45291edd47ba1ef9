import { addTo } from '../../../lib/collections.js'
import type { Test } from '../../../model/test.js'
import { plainName } from './declaration-index.js'

/** Parsing every test file would take too long, so only literal titles are found. */
const TITLE = /(?:\b([xf]?(?:it|test|specify|describe|context|suite))(?:\.\w+)*|[)`])\(\s*(['"`])((?:\\.|[^\\\n])*?)\2/g
const GROUP_CALL = /^[xf]?(?:describe|context|suite)|^test\.describe/
const MAX_WORDS = 200

interface Titles {
  file: string
  /** The titles of the file's groups as they are written, by `plainName`. */
  groups: Map<string, string>
}

/** The literal titles in a JavaScript file, with their escapes. */
export function titlesIn(source: string): { title: string; isGroup: boolean }[] {
  return Array.from(source.matchAll(TITLE), ({ 0: call, 3: title = '' }) => ({ title, isGroup: GROUP_CALL.test(call) }))
}

/**
 * Finds where the titles in a joined name begin and end, from the titles in the source files. A test is changed only
 * if there is exactly one way to read its name. Also notes the file of a test whose result names none.
 */
export function splitJoinedNames(tests: Test[], files: string[], read: (file: string) => string): void {
  const joined = tests.filter(test => test.joinedName ?? (test.groups && (!test.file || !files.includes(test.file))))
  if (!joined.length) return
  const byTitle = new Map<string, (Titles & { title: string })[]>()
  for (const file of files) {
    const groups = new Map<string, string>()
    for (const { title: written, isGroup } of titlesIn(read(file))) {
      const title = written.replace(/\\(['"`\\])/g, '$1')
      if (isGroup) groups.set(plainName(title), title)
      else addTo(byTitle, plainName(title), { file, groups, title })
    }
  }
  for (const test of joined) {
    const words = plainName([...(test.groups ?? []), test.title].join(' ')).split(' ')
    if (words.length > MAX_WORDS) continue
    const readings = words.flatMap((_, start) =>
      (byTitle.get(words.slice(start).join(' ')) ?? []).flatMap(({ file, groups, title }) => {
        const path = pathOf(words.slice(0, start), groups)
        return path ? { title, groups: path, declaredIn: file } : []
      }),
    )
    const [first] = readings
    if (!first || readings.some(({ title }) => title !== first.title)) continue
    if (test.joinedName) Object.assign(test, { title: first.title, groups: first.groups, joinedName: undefined })
    if (first.declaredIn !== test.file && readings.every(({ declaredIn }) => declaredIn === first.declaredIn))
      test.declaredIn = first.declaredIn
  }
}

/** The groups whose titles make up these words, if there are any. */
function pathOf(words: string[], groups: Titles['groups']): string[] | undefined {
  const paths: (string[] | undefined)[] = [[]]
  for (let end = 1; end <= words.length; end++) {
    for (let start = 0; start < end && !paths[end]; start++) {
      const outer = paths[start]
      const group = outer && groups.get(words.slice(start, end).join(' '))
      if (outer && group) paths[end] = [...outer, group]
    }
  }
  return paths[words.length]
}
