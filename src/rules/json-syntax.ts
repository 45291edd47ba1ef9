import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser'
import type { Path } from './document.js'
import { type Listener, numberAsWritten } from './syntax.js'

/** JSON with comments and trailing commas. */
export function parse(text: string, { found, fail }: Listener): unknown {
  const errors: ParseError[] = []
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true })
  const [error] = errors
  if (error) {
    const cause = printParseErrorCode(error.error).replace(/\B[A-Z]/g, ' $&')
    fail(error.offset, `this is not valid JSON: ${cause.toLowerCase()}. Check the quotes, commas and brackets.`)
  }

  const read = (node: Node | undefined, path: Path): unknown => {
    const child = (key: string | number, start: Node, value: Node | undefined) => {
      found([...path, key], start.offset)
      return read(value, [...path, key])
    }
    const children = node?.children ?? []
    if (node?.type === 'array') return children.map((item, index) => child(index, item, item))
    if (node?.type === 'number')
      return numberAsWritten(Number(node.value), text.slice(node.offset, node.offset + node.length))
    if (node?.type !== 'object') return node?.value
    return Object.fromEntries(
      children.map(property => {
        const key = String(property.children?.[0]?.value)
        return [key, child(key, property, property.children?.[1])]
      }),
    )
  }
  return read(root, [])
}
