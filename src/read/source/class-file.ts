import type { Test } from '../../model/test.js'
import type { Repository } from './repository.js'

const SOURCE_FILE = /^[^\s:]+\.(?:[cm]?[jt]sx?|py|rb|php|go|dart|feature)$/
const QUALIFIED_NAME = /^[\p{L}_][\p{L}\p{N}_.\\:$+-]*$/u
const JVM_EXTENSIONS = ['kt', 'scala', 'groovy']
const CLASS_EXTENSIONS = ['java', ...JVM_EXTENSIONS, 'cs', 'fs', 'vb', 'php', 'swift', 'rb']

/** Finds the file that a test's class or suite is named after, if exactly one matches. */
export async function findClassFile(test: Test, repository: Repository): Promise<string | undefined> {
  const path = [test.classname, test.suite[0] ?? ''].find(name => SOURCE_FILE.test(name))
  const named = path && (await repository.find(path, test.resultFile))
  if (named) return named

  for (const paths of pathsOfClass(test.classname || (test.suite.at(-1) ?? ''))) {
    const found = await Promise.all(paths.map(candidate => repository.find(candidate, test.resultFile)))
    const [first, second] = found.filter(Boolean)
    if (first) return second ? undefined : first
  }
  return undefined
}

/** Returns the paths where a class may be declared, in groups of equal likelihood, most likely first. */
function pathsOfClass(classname: string): string[][] {
  if (!QUALIFIED_NAME.test(classname)) return []
  const parts = classname.replace(/[$+].*/, '').split(/[.\\]|::/)
  const last = parts.at(-1) ?? ''
  const isNamedAsTest = /[Tt]est|[Ss]pec|IT$/.test(last)
  // A single word such as `Cart` could be a `describe` title instead of a class.
  if (parts.length === 1 && !isNamedAsTest) return []

  const inAnyLanguage = (stem: string) => CLASS_EXTENSIONS.map(extension => `${stem}.${extension}`)
  // In Python, the name is the module followed by its classes.
  const module = parts.slice(0, parts.findLastIndex(part => !/^[A-Z]/.test(part)) + 1)
  const whole = [...inAnyLanguage(parts.join('/')), ...(module.length ? [`${module.join('/')}.py`] : [])]
  // Only Java requires folders to match the namespace. A package such as `com.example` implies a JVM language.
  const byName = /^[a-z]\w*\.[a-z]/.test(classname)
    ? JVM_EXTENSIONS.map(extension => `${last}.${extension}`)
    : inAnyLanguage(last).filter(path => !path.endsWith('.java'))
  return isNamedAsTest ? [whole, byName] : [whole]
}
