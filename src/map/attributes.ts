import { UserError } from '../lib/errors.js'
import { didYouMean } from '../lib/text/suggest.js'
import { list } from '../lib/text/words.js'
import type { CaseLink } from '../model/recording.js'
import type { Test } from '../model/test.js'

/** The test attributes that conditions and placeholders can use. Some have several values, or none. */
const ATTRIBUTES = new Map<string, (test: Test) => string[]>([
  ['name', test => [test.name]],
  ['classname', test => [test.classname]],
  ['suite', test => test.suite],
  ['file', test => (test.file ? [test.file.replaceAll('\\', '/').replace(/^\.\//, '')] : [])],
  ['tag', test => test.tags],
  ['status', test => [test.status]],
  ['flaky', test => [String(test.flaky)]],
  ['message', test => [test.message]],
])

const PROPERTY = 'property.'

export const ATTRIBUTE_NAMES = [...ATTRIBUTES.keys(), `${PROPERTY}NAME`]

export function isAttribute(name: string): boolean {
  return ATTRIBUTES.has(name) || (name.startsWith(PROPERTY) && name !== PROPERTY)
}

export function checkAttribute(name: string): void {
  if (isAttribute(name)) return
  if (name === 'type') {
    throw new UserError(
      '"type" is the type of a TestRail case, which is not known yet when this condition is applied. Use it in the "where" of a gate.',
    )
  }
  throw new UserError(
    `unknown attribute "${name}". Use ${list(ATTRIBUTE_NAMES, 'or')}.${didYouMean(name, ATTRIBUTE_NAMES)}`,
  )
}

export function valuesOf(test: Test & Pick<CaseLink, 'caseTypes'>, attribute: string): string[] {
  if (attribute === 'type') return test.caseTypes ?? []
  const read = ATTRIBUTES.get(attribute)
  if (read) return read(test)
  return propertyValues(test.properties, attribute)
}

/** The values of an attribute such as `property.owner`. */
export function propertyValues(properties: Test['properties'], attribute: string): string[] {
  const wanted = attribute.slice(PROPERTY.length).toLowerCase()
  return properties.filter(({ name }) => name.toLowerCase() === wanted).map(({ value }) => value)
}
