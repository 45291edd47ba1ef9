import type { Test } from '../../../model/test.js'
import { plainName } from './declaration-index.js'
import { javascript } from './languages.js'

const TEST_FILE = /[._-](?:test|spec|cy|e2e)\.\w+$|(?:^|\/)(?:__tests__|tests?|specs?|e2e)\//
const TITLE = /(?:\b(?:[xf]?it|x?test|specify)(?:\.\w+)*|[)`])\(\s*(['"`])((?:\\.|[^\\\n])*?)\1/g

export function isJavaScriptTest(file: string): boolean {
  return javascript.files.test(file) && TEST_FILE.test(file)
}

/** A cheap look at whether a source may declare one of these tests. */
export function mayDeclare(tests: Test[]): (source: string) => boolean {
  const endings = new Set<string>()
  for (const { name } of tests) {
    const words = plainName(name).split(' ')
    words.forEach((_, first) => endings.add(words.slice(first).join(' ')))
  }
  return source =>
    [...source.matchAll(TITLE)].some(([, , title = '']) => /[%$\\]/.test(title) || endings.has(plainName(title)))
}
