import { count, list } from '../lib/text/words.js'
import type { Problem } from '../model/problem.js'
import type { Test } from '../model/test.js'
import { plainText } from './plain-text.js'

export interface FileOfTests {
  name: string
  format?: string
  tests: Test[]
}

/**
 * Warns if two files describe one run: the same tests in two formats, or a copy with the same times. The same tests
 * with other times in one format are a second run, such as on another browser.
 */
export function duplicateFileWarnings(files: FileOfTests[]): Problem[] {
  if (files.length < 2) return []
  const firstSeen = new Map<string, { file: FileOfTests; test: Test }>()
  const sizes = new Map<FileOfTests, number>()
  const pairs: string[] = []
  let doubled = 0
  for (const file of files.filter(({ format }) => format)) {
    const tests = file.tests.filter(test => !test.outsideTest)
    sizes.set(file, tests.length)
    const shared = new Map<FileOfTests, { amount: number; isTimed: boolean }>()
    for (const test of tests) {
      const key = `${test.classname}\0${test.name}`
      const first = firstSeen.get(key)
      if (!first) firstSeen.set(key, { file, test })
      else if (
        first.file !== file &&
        (first.file.format !== file.format || first.test.durationMs === test.durationMs)
      ) {
        const { amount = 0, isTimed = false } = shared.get(first.file) ?? {}
        shared.set(first.file, { amount: amount + 1, isTimed: isTimed || test.durationMs > 0 })
      }
    }
    for (const [other, { amount, isTimed }] of shared) {
      const smaller = Math.min(tests.length, sizes.get(other) ?? 0)
      // Two formats may name some tests differently, and a few times may be equal by chance.
      if (other.format === file.format ? !isTimed || amount < Math.max(smaller, 3) : amount * 2 <= smaller) continue
      pairs.push(`${other.name} and ${file.name}`)
      doubled += amount
    }
  }
  if (!pairs.length) return []
  const [first, ...more] = pairs
  const others = more.length ? ` So do ${list(more, 'and', 2)}.` : ''
  const message = `${first} contain the same tests.${others} This counts ${count(doubled, 'test')} twice. If the files are from one run, match only one of them in \`files\`.`
  return [{ level: 'warning', message: plainText(message) }]
}
