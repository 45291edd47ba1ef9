import type { Property, Test } from '../../model/test.js'
import { type Element, textAt } from '../element.js'

const CATEGORY = /^(?:test)?category$/i
const DESCRIPTION = /^description$/i

/** A `<failure>` of NUnit or xUnit.net. */
export function failureIn(parent: Element): Pick<Test, 'message' | 'details'> {
  return { message: textAt(parent, 'failure', 'message'), details: textAt(parent, 'failure', 'stack-trace') }
}

export function toTrait({ attributes: { name = '', value = '' } }: Element): Property {
  return { name, value }
}

/** Every .NET framework keeps categories and descriptions among a test's traits. */
export function fromTraits(traits: Property[]): Pick<Test, 'tags' | 'description' | 'properties'> {
  return {
    tags: traits.filter(({ name }) => CATEGORY.test(name)).map(({ value }) => value),
    description: traits.findLast(({ name }) => DESCRIPTION.test(name))?.value,
    properties: traits.filter(({ name }) => name && !DESCRIPTION.test(name)).map(withRank),
  }
}

/** `[Priority(2)]` is the second highest. Some teams count from 0, and ranking too high is safer than too low. */
function withRank(trait: Property): Property {
  const isNumbered = /^priority$/i.test(trait.name) && /^\d$/.test(trait.value)
  return isNumbered ? { name: trait.name, value: `P${Math.max(1, Number(trait.value))}` } : trait
}

/** A display name starts with the class name, unless the test sets a custom one. */
export function withoutClass(name: string, classname: string): string {
  return classname && name.startsWith(`${classname}.`) ? name.slice(classname.length + 1) : name
}

export function unknownResult(result = ''): string {
  return result ? `The test ended as "${result}".` : 'The test has no result.'
}
