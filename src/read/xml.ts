import { XMLParser, XMLValidator } from 'fast-xml-parser'
import { messageOf, UserError } from '../lib/errors.js'
import { truncateEnd } from '../lib/text/cut.js'
import { addComment, type Element } from './element.js'
import { cutOff, MAX_DEPTH, tooDeep } from './format.js'

/** Matches a declaration anywhere, or other markup at the start of a line, but not Python's `<string>:1: Warning`. */
export const XML_START = /<\?xml\s|^[ \t]*<(?:!--|!DOCTYPE|[A-Za-z_][\w.:-]*(?:\s+[\w.:-]+\s*=|\s*\/?>(?!:)))/m

/** Wraps the text, so that several documents and the log lines between them parse as one document. */
const WRAPPER = 'railgate-file'

/** The parser builds text one character at a time, so elements that may contain megabytes are read as raw text. */
export const RAW_ELEMENTS = ['system-out', 'system-err']

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }
const NO_ATTRIBUTES = Object.freeze({})

/** The ordered form of fast-xml-parser: one key is the node's name, and `:@` contains its attributes. */
type Node = Record<string, unknown> & {
  ':@'?: Record<string, string>
  '#text'?: string
  '#cdata'?: Node[]
  '#comment'?: Node[]
}

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '@',
  cdataPropName: '#cdata',
  commentPropName: '#comment',
  ignorePiTags: true,
  ignoreDeclaration: true,
  trimValues: false,
  parseTagValue: false,
  parseAttributeValue: false,
  // Entities declared in a DOCTYPE are not expanded. `decodeEntities` handles only the built-in ones.
  processEntities: false,
  stopNodes: RAW_ELEMENTS.map(name => `..${name}`),
  maxNestedTags: MAX_DEPTH,
  jPath: false,
})

/** Returns the root of each document in the text. Throws a UserError whose message follows the file name. */
export function parseXml(text: string): Element[] {
  const start = text.search(XML_START)
  if (start < 0) return []
  const end = text.lastIndexOf('>') + 1
  const xml = text.slice(start, text.includes('<', end) ? undefined : end)
  const wrapped = `<${WRAPPER}>${xml}</${WRAPPER}>`

  // Without validation, the parser accepts a truncated file and silently loses the remaining tests.
  const validity = XMLValidator.validate(wrapped)
  if (xml.endsWith('?>') || (validity !== true && !endsWithItsRoot(xml))) {
    throw cutOff()
  }
  if (validity !== true) {
    const line = text.slice(0, start).split('\n').length + validity.err.line - 1
    throw malformed(`line ${line}: ${validity.err.msg.replace(/ \(opened in [^)]*\)/, '')}`)
  }
  return parse(wrapped).flatMap(node => toElement(WRAPPER, node).children)
}

function endsWithItsRoot(xml: string): boolean {
  const root = /<([A-Za-z_][\w.:-]*)/.exec(xml)?.[1]
  return xml.endsWith(`</${root}>`)
}

function parse(xml: string): Node[] {
  try {
    return (parser.parse(xml) as Node[]).filter(node => WRAPPER in node)
  } catch (error) {
    if (!/nested tags/.test(messageOf(error))) throw malformed(messageOf(error))
    throw tooDeep('elements')
  }
}

function malformed(cause: string): UserError {
  const shown = truncateEnd(cause, 200).replace(/\.$/, '')
  return new UserError(`is not well-formed XML (${shown}). Check that only the test tool writes to it.`)
}

function toElement(name: string, node: Node): Element {
  const element: Element = { name: localName(name), attributes: attributesOf(node), children: [], text: '' }
  for (const part of node[name] as Node[]) {
    if (part['#text'] !== undefined)
      element.text += RAW_ELEMENTS.includes(name) ? rawText(part['#text']) : decodeEntities(part['#text'])
    else if (part['#cdata']) element.text += part['#cdata'][0]?.['#text'] ?? ''
    else if (part['#comment']) addComment(element, part['#comment'][0]?.['#text'] ?? '')
    else element.children.push(toElement(nameOf(part), part))
  }
  return element
}

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1)
}

function nameOf(node: Node): string {
  for (const key in node) if (key !== ':@') return key
  throw malformed('an element has no name')
}

function attributesOf({ ':@': written }: Node): Element['attributes'] {
  if (!written) return NO_ATTRIBUTES
  const attributes: Record<string, string> = {}
  for (const key in written) attributes[key.slice(1)] = decodeEntities(written[key] ?? '')
  return attributes
}

function rawText(raw: string): string {
  // `split` puts the contents of the CDATA sections at the odd indexes.
  const parts = raw.split(/<!\[CDATA\[([^]*?)\]\]>|<!--[^]*?-->/) as (string | undefined)[]
  return parts.map((part = '', index) => (index % 2 ? part : decodeEntities(part))).join('')
}

export function decodeEntities(text: string): string {
  if (!text.includes('&')) return text
  return text.replace(/&(lt|gt|amp|quot|apos|#\d{1,8}|#x[\da-fA-F]{1,8});/g, (written, name: string) => {
    if (!name.startsWith('#')) return ENTITIES[name] ?? written
    const code = Number(`0${name.slice(1)}`)
    return code <= 0x10ffff ? String.fromCodePoint(code) : written
  })
}
