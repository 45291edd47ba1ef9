import { isMap, isNode, isScalar, isSeq, parseDocument, type YAMLError } from 'yaml'
import { messageOf } from '../lib/errors.js'
import type { Path } from './document.js'
import { type Listener, numberAsWritten } from './syntax.js'

const QUOTE_IT = 'Put quotes around a value that starts with {{, !, *, @ or [, or that contains ": ".'

const REMEDIES: Partial<Record<YAMLError['code'], string>> = {
  TAB_AS_INDENT: 'Indent with spaces.',
  BAD_INDENT: 'Check the indentation, and that every bracket is closed.',
  MISSING_CHAR: 'Check the indentation, and that every quote and bracket is closed.',
  BLOCK_AS_IMPLICIT_KEY: 'Check the indentation, and put quotes around a value that contains ": ".',
  MULTILINE_IMPLICIT_KEY: 'Check the indentation, and that a colon and a space follow each key.',
  MULTIPLE_DOCS: 'Remove the "---" between the documents.',
}

export function parse(text: string, { found, fail }: Listener): unknown {
  // The library's own check for duplicate keys takes quadratic time, and does not name the key.
  const document = parseDocument(text, { uniqueKeys: false, merge: true, prettyErrors: false })
  const [error] = [...document.errors, ...document.warnings]
  if (error) {
    const cause = error.message.split(';')[0]
    fail(error.pos[0], `this is not valid YAML: ${cause}. ${REMEDIES[error.code] ?? QUOTE_IT}`)
  }

  const walk = (node: unknown, path: Path): void => {
    if (isScalar(node) && typeof node.value === 'number') node.value = numberAsWritten(node.value, node.source ?? '')
    if (isSeq(node)) node.items.forEach((item, index) => enter([...path, index], item, item))
    if (!isMap(node)) return
    for (const { key, value } of node.items) {
      if (!isScalar(key)) return fail(offsetOf(node), `YAML reads this as a mapping. ${QUOTE_IT}`)
      if (typeof key.value === 'symbol') continue
      key.value = key.source
      enter([...path, String(key.value)], key, value)
    }
  }
  const enter = (path: Path, start: unknown, node: unknown) => {
    found(path, offsetOf(start))
    walk(node, path)
  }
  walk(document.contents, [])
  try {
    return document.toJS()
  } catch (error) {
    // Aliases are resolved only at this point. The library's message ends with the alias name.
    const alias = text.indexOf(`*${messageOf(error).split(': ').at(-1)}`)
    return fail(Math.max(0, alias), `this is not valid YAML: ${messageOf(error)}. ${QUOTE_IT}`)
  }
}

function offsetOf(node: unknown): number {
  return (isNode(node) && node.range?.[0]) || 0
}
