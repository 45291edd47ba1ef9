// JUnit has no place for a test's own title and its groups, so each tool joins them in its own way.

import { type Test, withoutBrowserVersion } from '../../model/test.js'
import { type Element, elementsAt } from '../element.js'
import { SCRIPT_FILE } from './junit-run.js'

type Nesting = Pick<Test, 'title' | 'groups' | 'joinedName'>

interface Origin {
  root: Element
  /** The element that contains the testcase. */
  suite: Element
}

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i
const PHPUNIT_STAND_IN = /^(?:Error|Warning)$/
const STRIPPED_ID = /(?<![\p{L}\p{N}]|\b(?:ISO|IEC|CEN) )(?:TC|testcase) (\d{1,9})(?![\p{L}\p{N}])/giu

/** Adds what the tool's way of naming shows about a test, in place. */
export function completeNames(test: Test, origin: Origin): void {
  if (PHPUNIT_STAND_IN.test(test.name)) nameAfterSuite(test)
  // WebdriverIO replaces punctuation with spaces, so `TC-702` becomes `TC 702`.
  if (/(?:tc|case) \d/i.test(test.name) && isWebdriverIo(test, origin))
    for (const [, id] of test.name.matchAll(STRIPPED_ID)) test.tags.push(`TC-${id}`)
  const nesting = nestingOf(test, origin)
  if (nesting) Object.assign(test, nesting)
}

/** For a broken data provider, PHPUnit writes a test named `Error` or `Warning` in the suite `Class::method`. */
function nameAfterSuite(test: Test): void {
  const [, type, method] = /^([^\s:]+)::(\S+)$/.exec(test.suite.at(-1) ?? '') ?? []
  if (!type || !method) return
  Object.assign(test, { name: method, classname: type.replaceAll('\\', '.') })
  if (/[\\/]Framework[\\/]\w+TestCase\.php$/.test(test.file ?? '')) test.file = test.line = undefined
}

function isWebdriverIo({ classname }: Test, { suite }: Origin): boolean {
  if (withoutBrowserVersion(classname) !== classname) return true
  return elementsAt(suite, 'properties', 'property').some(({ attributes }) => attributes.name === 'specId')
}

function nestingOf(test: Test, origin: Origin): Nesting | undefined {
  const { name, classname } = test
  const { attributes } = origin.suite
  // Node.js nests its suites.
  if (classname === 'test' && !attributes.timestamp)
    return { title: name, groups: test.suite.filter(group => !SCRIPT_FILE.test(group)) }
  // Newman writes a suite for each request, and a testcase for each of its assertions.
  if (UUID.test(attributes.id ?? '')) return { title: name, groups: attributes.name?.split(' / ') }
  if (classname !== attributes.name) return fromSpaces(test, origin)
  if (SCRIPT_FILE.test(classname)) return fromSeparators(name, origin)
  const isJasmine = attributes.hostname === 'localhost' && 'disabled' in attributes
  return isJasmine ? { title: name, groups: classname.split('.'), joinedName: true } : fromSpaces(test, origin)
}

/** Playwright and Vitest. A title may contain Vitest's separator, as in `2 > 1`. */
function fromSeparators(name: string, { root, suite }: Origin): Nesting {
  const isPlaywright = 'id' in root.attributes || name.includes(' › ')
  const project = `[${suite.attributes.hostname}] `
  const groups = (name.startsWith(project) ? name.slice(project.length) : name).split(isPlaywright ? ' › ' : ' > ')
  return { title: groups.pop(), groups, joinedName: (!isPlaywright && groups.length > 0) || undefined }
}

/** jest-junit, and mocha-junit-reporter, which Cypress uses. Both can be configured to swap the two attributes. */
function fromSpaces({ name, classname }: Test, { root, suite }: Origin): Nesting | undefined {
  const tool = root.attributes.name
  const group = suite.attributes.name ?? ''
  if (name === classname) {
    // jest-junit writes a space before a test that has no `describe`, and names the suite after the file's first one.
    if (name.startsWith(' ')) return { title: name, groups: [] }
    if (name.startsWith(`${group} `)) return { title: name.slice(group.length + 1), groups: [group], joinedName: true }
    return tool === 'jest tests' ? { title: name, groups: [], joinedName: true } : undefined
  }
  const [title, full] = name.length < classname.length ? [name, classname] : [classname, name]
  if (!title || !full.endsWith(` ${title}`)) {
    const hasGroups = tool === 'jest tests' && classname && !SCRIPT_FILE.test(classname)
    return hasGroups ? { title: name, groups: [classname], joinedName: true } : undefined
  }
  const path = full.slice(0, -title.length).trim()
  // mocha-junit-reporter names the suite after the innermost `describe`.
  if (path.endsWith(` ${group}`)) return { title, groups: [path.slice(0, -group.length - 1), group], joinedName: true }
  const isKnown = path === group || tool === 'Mocha Tests' || tool === 'jest tests'
  return isKnown ? { title, groups: path ? [path] : [], joinedName: true } : undefined
}
