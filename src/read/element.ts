/** An XML element as readers see it, whichever parser made it. Entities are decoded, and nothing is trimmed. */
export interface Element {
  /** Without a namespace prefix. */
  name: string
  attributes: Readonly<Record<string, string | undefined>>
  /** In the file's order. */
  children: Element[]
  /** Its own text and CDATA, joined; not that of its children. */
  text: string
}

export function childrenNamed(parent: Element, ...names: string[]): Element[] {
  return parent.children.filter(({ name }) => names.includes(name))
}

export function child(parent: Element, name: string): Element | undefined {
  return parent.children.find(element => element.name === name)
}

/** At any depth, in the file's order. */
export function descendants(parent: Element, name: string, found: Element[] = []): Element[] {
  for (const element of parent.children) {
    if (element.name === name) found.push(element)
    descendants(element, name, found)
  }
  return found
}

/** The elements at the end of a path of child names. */
export function elementsAt(parent: Element, ...path: string[]): Element[] {
  return path.reduce((level, name) => level.flatMap(element => childrenNamed(element, name)), [parent])
}

/** The text at the end of a path of child names; empty where it is missing or blank. */
export function textAt(parent: Element, ...path: string[]): string {
  const text = path.reduce<Element | undefined>((element, name) => element && child(element, name), parent)?.text
  return text?.trim() ? text : ''
}
