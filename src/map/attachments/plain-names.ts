import type { Test } from '../../model/test.js'
import { BUILT_IN_PATTERNS, findIds } from '../../read/case-ids.js'
import { defaultTitle } from '../default-names.js'
import { readProperties } from '../properties.js'
import { type Convention, hasTitleAsClass, looseKey } from './convention.js'

/**
 * Prefixes and suffixes that scripts add to a test name. Words that could be the end of another test's name are
 * excluded: `login_failed.png` may be the screenshot of the test `login failed`.
 */
const AFFIXES = [
  /[ _.-]+\d{4}[-_.]?\d\d[-_.]?\d\d([T _-]{1,3}\d\d([-_.:]?\d\d){1,2}([-_.,]?\d{1,9})?Z?)?$/,
  /[ _.-]+\d{10}(\d{3}|\.\d+)?$/,
  /[ _.-]+[([]?(attempt|retry|rerun|try)[ _-]?\d+[)\]]?$/i,
  / ?\((failed|failure|error|\d+)\)$|\.(fail|failed|failure|error)$/i,
  /[ _-]+(FAIL|FAILED|FAILURE|ERROR)$|^(FAIL|FAILED|FAILURE|ERROR)[ _-]+/,
  /^\d{4}-?\d\d-?\d\d[T _-]\d\d([-_.:]?\d\d){2}Z?[ _-]+|^\d{10}(\d{3})?[ _-]+/,
  /(?<=\D)[_-]\d$/,
]

/** A file name that does not identify a test. */
const GENERIC = /^(test|fail|failed|failure|error|screen|shot|image|page|step|attempt|retry|final|video|trace|[\d\0])*$/
const SEVERAL_WORDS = /[ _.-]|[a-z][A-Z]/

/** `login.png`, `LoginTest.login-attempt-2.png`, `test_login[chrome]_2026-01-31_12-00-00.png` */
export const namedAfterTest: Convention = {
  read: ({ stem }) => withoutAffixes(stem).map(name => ({ key: keyOfName(name) })),
  keysOf: namesOf,
}

/** `test_login/screenshot.png` */
export const folderPerTest: Convention = {
  read({ stem, folders: [folder = ''] }) {
    const own = looseKey(withoutAffixes(stem).at(-1) ?? '')
    // `login/` could also contain the screenshots of an entire spec, each named after its test.
    const isTestFolder = (name: string) =>
      SEVERAL_WORDS.test(name) && !own.startsWith('test') && !own.includes(looseKey(name))
    return withoutAffixes(folder)
      .filter(name => GENERIC.test(own) || isTestFolder(name))
      .map(name => ({ key: keyOfName(name) }))
  },
  keysOf: namesOf,
}

/** `C123.png`, `C123/after-submit.png` */
export const namedAfterCase: Convention = {
  read: ({ stem, folders: [folder = ''] }) => caseIdsIn(`${stem} ${folder}`).map(key => ({ key })),
  keysOf: test => [
    ...caseIdsIn([test.name, ...test.tags].join(' ')),
    ...readProperties(test, BUILT_IN_PATTERNS).caseIds.map(String),
  ],
}

/** Returns the name, followed by the results of removing one prefix or suffix at a time. */
export function withoutAffixes(name: string): string[] {
  const affix = AFFIXES.find(pattern => pattern.test(name))
  if (!affix) return [name]
  // After normalization, `login (failed)` would match the test `login failed`.
  return [...(name.includes('(failed)') ? [] : [name]), ...withoutAffixes(name.replace(affix, ''))]
}

function namesOf(test: Test): string[] {
  const { name, classname } = test
  const title = hasTitleAsClass(test) ? classname : (name.split(' › ').at(-1) ?? name)
  const withoutIds = defaultTitle(title, findIds(title, BUILT_IN_PATTERNS))
  const names = new Set([name, title, withoutIds, title.replace(/(?<=\w)\[[^[]*\]$/, '')])
  const owners = new Set([classname, classname.slice(classname.lastIndexOf('.') + 1), test.suite.at(-1) ?? ''])
  for (const owner of owners) if (owner) names.add(`${owner} ${name}`)
  return [...names].map(keyOfName)
}

/** A pytest node id contains `.py`, but the class name does not. */
function keyOfName(name: string): string {
  return looseKey(name.replace(/[._-]py(?=[._:-])/, ''))
}

function caseIdsIn(text: string): string[] {
  return findIds(text, BUILT_IN_PATTERNS).map(({ id }) => String(id))
}
