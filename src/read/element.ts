/** An XML element, independent of the parser. Entities are decoded, and nothing is trimmed. */
export interface Element {
  /** Without a namespace prefix. */
  name: string
  attributes: Readonly<Record<string, string | undefined>>
  /** In document order. */
  children: Element[]
  /** The element's own text and CDATA, without the text of its children. */
  text: string
  /** Only on `testsuites`, where Node.js writes its totals as comments. */
  comments?: string[]
}

export function addComment(parent: Element, comment: string): void {
  if (parent.name === 'testsuites') (parent.comments ??= []).push(comment)
}

export function childrenNamed(parent: Element, ...names: string[]): Element[] {
  return parent.children.filter(({ name }) => names.includes(name))
}

export function child(parent: Element, name: string): Element | undefined {
  return parent.children.find(element => element.name === name)
}

/** Finds elements at any depth, in document order. */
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

/** The text at the end of a path of child names, or an empty string if it is missing or blank. */
export function textAt(parent: Element, ...path: string[]): string {
  const text = path.reduce<Element | undefined>((element, name) => element && child(element, name), parent)?.text
  return text?.trim() ? text : ''
}
