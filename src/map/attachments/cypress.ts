import type { Test } from '../../model/test.js'
import {
  type Convention,
  type FileName,
  hasTitleAsClass,
  isSpecFile,
  pathParts,
  type Interpretation,
} from './convention.js'

const SEPARATOR = ' -- '
const SUFFIX = /( \(failed\))?( \(attempt \d+\))?( \(\d+\))?$/
const HOOK_IN_FILE = / -- (before|after) (each|all) hook\b.*$/
const HOOK_IN_TITLE = /"(?:before|after) (?:each|all)" hook(?:: .{0,200}?)? for "/

/** Cypress truncates a file name to 254 bytes, including `.png`. */
const TRUNCATED_STEM_BYTES = 250

/** `cart.cy.js/Cart -- adds a mug (failed) (attempt 2).png` */
export const cypress: Convention = {
  read: file => titlesIn(file).map(interpretation),
  keysOf: test => fullTitles(test).map(key),
}

/** A Cypress name that was truncated, possibly inside a character or inside `(failed)`. */
export const cypressTruncated: Convention = {
  read(file) {
    if (Buffer.byteLength(file.stem) < TRUNCATED_STEM_BYTES) return []
    return [interpretation(file.stem.replace(/ \(\d+\)$/, '').replace(/\uFFFD+$|(?<=\(attempt) \d+$/, ''))]
  },
  keysOf: test => fullTitles(test).map(title => key(`${title} (failed) (attempt`)),
  truncated: true,
}

/** A Cypress name, for a result file that contains only the innermost suite, or no suite. */
export const cypressWithoutOuterSuites: Convention = {
  read: file =>
    titlesIn(file).flatMap(titles =>
      [-2, -1].map(start => interpretation(titles.split(SEPARATOR).slice(start).join(' '))),
    ),
  keysOf(test) {
    if (hasTitleAsClass(test)) return []
    const suites = [test.classname, ...test.suite.slice(-1)].filter(suite => suite && !isSpecFile(suite))
    return (suites.length > 0 ? suites : ['']).map(suite => key(suite + test.name))
  },
}

function titlesIn({ stem }: FileName): string[] {
  if (!stem.includes(SEPARATOR) && !stem.includes(' (failed)')) return []
  const titles = stem.replace(SUFFIX, '')
  return [stem, titles, titles.replace(HOOK_IN_FILE, '')]
}

/** Cypress stores the files of each spec in a folder named after the spec. */
export function isOfAnotherSpec({ folders }: FileName, test: Test): boolean {
  const [spec, own] = [folders, pathParts(test.file ?? '')].map(parts => parts.find(part => /\.cy\.\w+$/.test(part)))
  return spec !== undefined && own !== undefined && spec !== own
}

function interpretation(titles: string): Interpretation {
  return { key: key(titles) }
}

function fullTitles(test: Test): string[] {
  const name = test.name.replace(HOOK_IN_TITLE, '')
  if (hasTitleAsClass(test)) return [name]
  const classname = test.classname.replace(HOOK_IN_TITLE, '')
  const suites = test.suite.filter(suite => !isSpecFile(suite))
  const titles = new Set([name, classname + name, suites.join(' ') + name])
  return classname.endsWith(` ${name}`) ? [...titles, classname] : [...titles]
}

/** Removes the characters that Cypress strips from a title, and the separators that reporters put between titles. */
function key(titles: string): string {
  return titles
    .normalize('NFC')
    .toLowerCase()
    .replace(/ --(?= |$)/g, '')
    .replace(/[\s\p{Cc}/\\?<>:*|".›»]+/gu, '')
}
