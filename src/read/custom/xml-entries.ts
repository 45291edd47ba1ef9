import type { Entry } from '../../model/custom-format.js'
import { childrenNamed, type Element } from '../element.js'
import { localName, parseXml } from '../xml.js'

/** Matches paths such as `@id`, `.`, `error/text` and `../@name`. */
export const XML_PATH = /^(?:(?:\.\.?|[\p{L}_][\p{L}\p{N}_.:-]*)\/)*(?:\.\.?|@?[\p{L}_][\p{L}\p{N}_.:-]*)$/u

/** Every element of this name, at any depth. */
export function xmlEntries(text: string, name: string): Entry[] {
  const parents = new Map<Element, Element>()
  const found: Element[] = []
  const wanted = localName(name)
  const visit = (element: Element) => {
    if (element.name === wanted) found.push(element)
    for (const child of element.children) {
      parents.set(child, element)
      visit(child)
    }
  }
  parseXml(text).forEach(visit)
  return found.map((element, index) => ({
    line: () => lineOfTag(text, wanted, index),
    value: path => valuesAt(element, path, parents).join('\n'),
  }))
}

function valuesAt(start: Element, path: string, parents: Map<Element, Element>): string[] {
  let level = [start]
  for (const step of path.split('/')) {
    if (step.startsWith('@')) {
      const name = step.slice(1)
      return level.flatMap(({ attributes }) => (Object.hasOwn(attributes, name) ? (attributes[name] ?? '') : []))
    }
    if (step === '..') level = level.flatMap(element => parents.get(element) ?? [])
    else if (step !== '.') level = level.flatMap(element => childrenNamed(element, localName(step)))
  }
  return level.map(({ text }) => text)
}

/** Elements do not store line numbers, because only error messages need them. */
function lineOfTag(text: string, name: string, index: number): number {
  const tags = text.matchAll(/<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<([^\s<>/!?]+)/g)
  const starts = Array.from(tags).filter(([, tag = '']) => localName(tag) === name)
  return text.slice(0, starts[index]?.index).split('\n').length
}
