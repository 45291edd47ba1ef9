import { posix } from 'node:path'
import type { Test } from '../../../model/test.js'
import { inAnyScope } from './declaration-index.js'
import { declarationsIn as javaAndCSharpDeclarations } from './java-and-csharp.js'
import type { Language } from './language.js'
import { declarationsIn as pythonDeclarations } from './python.js'
import { TAG_START } from './tags.js'

/** Matches consecutive comments with no blank line between them, and the next line of code. */
const COMMENTED_LINE = /((?:^[ \t]*(?:\/\/.*|\/\*[^]*?(?:\*\/|(?![^])))[ \t]*\r?\n?)+)(.*)/gm
const TEST_CALL = /^\s*(?:await )?(?:[xf]?it|x?test|x?specify|\w+Test|setup|teardown)[.(]/

export const javascript: Language = {
  files: /\.[cm]?[jt]sx?$/,
  mayHaveTags: source => someLine(source, /(?:\/[/*]|^[ \t]*[*[]).*/gm, TAG_START) || hasNumberAboveTest(source),
  declarations: async (source, file) => (await import('./javascript.js')).declarationsIn(source, file),
  namesOf: javaScriptNames,
}

const python: Language = {
  files: /\.py$/,
  mayHaveTags: source => /:[ \t]*(?:#.*)?\n\s*[ru]?["']/i.test(source),
  declarations: pythonDeclarations,
  namesOf(test, file) {
    const parts = test.classname.split(/\.|::/)
    const classes = parts.slice(parts.lastIndexOf(posix.basename(file, '.py')) + 1)
    return [[...classes, methodOf(test)].join(' ')]
  },
}

const javaAndCSharp: Language = {
  files: /\.(?:java|cs)$/,
  mayHaveTags: source => someLine(source, /(?:\/[/*]|^[ \t]*\*).*/gm, /\d|\[/) || /\/\*+\n\s*[^\s*]/.test(source),
  declarations: javaAndCSharpDeclarations,
  namesOf(test) {
    const classes = test.classname
      .replace(/[(<`].*/, '')
      .replace(/.*\./, '')
      .replace(/[$+]/g, ' ')
    return [`${classes} ${test.name}`, `${classes} ${methodOf(test)}`]
  },
}

const LANGUAGES = [javascript, python, javaAndCSharp]

export function languageOf(file: string): Language | undefined {
  return LANGUAGES.find(({ files }) => files.test(file))
}

/** Reporters put the `describe` titles in the name, in the classname, in the suites or nowhere. */
function javaScriptNames({ name, classname, suite }: Test, file: string): string[] {
  const inClass = [`${classname} ${name}`, ...(classname.endsWith(` ${name}`) ? [classname] : [])]
  const inSuites = suite.map((_, outermost) => `${suite.slice(outermost).join(' ')} ${name}`)
  // jest-junit names a file's suite after its first `describe`, which may not contain this test.
  if (classname === name) return [name, ...inClass, ...inSuites]
  if (!classname || !`/${file}`.endsWith(`/${classname}`)) return [...inClass, ...inSuites, name]
  // If the classname is the file, jest-junit may be configured to write only the title.
  if (suite[0] !== classname) return [...inClass, inAnyScope(name), name]
  // Playwright may put the project before the name: `[firefox] Cart › adds`.
  return [...inClass, ...inSuites, name, name.replace(/^\[[^\]]*\] /, '')]
}

/** Removes the parameters from `adds[1-2]`, `adds(int)[1]`, `adds{int}[1]` and `Adds<T>(a: 1)`. */
function methodOf({ name }: Test): string {
  return name.replace(/ ?[[({<].*/s, '')
}

function hasNumberAboveTest(source: string): boolean {
  return [...source.matchAll(COMMENTED_LINE)].some(
    ([, comments = '', code = '']) => TEST_CALL.test(code) && /\d/.test(comments),
  )
}

function someLine(source: string, lines: RegExp, sign: RegExp): boolean {
  return sign.test(source) && (source.match(lines) ?? []).some(line => sign.test(line))
}
