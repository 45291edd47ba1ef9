import type { Test } from '../model/test.js'
import { defaultTitle } from './default-names.js'

/** Does not match inside a longer name, such as `app-config-2` or `config-2.json`. */
const MARK = /(?<![a-z\d]|[a-z][-/.])@?config-(?:id-)?(\d{1,9})(?![a-z\d]|\.[a-z\d]|-\d)/gi
const HINT = /config-/i

/**
 * Removes `config-5` and `config-id-5` from a test's name and tags, so that the test maps to the same case in every
 * configuration. `marked` lists the configuration ids, such as `#5, #7`.
 */
export function withoutConfigMarks(test: Test): { plain: Test; marked?: string } {
  if (!test.tags.length && !HINT.test(test.name)) return { plain: test }
  const inName = marksIn(test.name)
  const marks = [...inName, ...test.tags.flatMap(marksIn)]
  if (!marks.length) return { plain: test }
  return {
    plain: {
      ...test,
      name: unmarked(test.name),
      title: test.title && unmarked(test.title),
      groups: test.groups?.map(unmarked),
      tags: test.tags.filter(tag => !marksIn(tag).length),
    },
    marked: marks.map(({ id }) => `#${id}`).join(', '),
  }
}

function unmarked(text: string): string {
  return defaultTitle(text, marksIn(text))
}

function marksIn(text: string) {
  if (!HINT.test(text)) return []
  return Array.from(text.matchAll(MARK), ({ 0: mark, 1: id, index }) => ({
    id: Number(id),
    start: index,
    end: index + mark.length,
  }))
}
