import { SaxesParser } from 'saxes'
import { decodeEntities } from './xml.js'

export interface Listener {
  open(name: string, attributes: Record<string, string>): void
  /** Text or CDATA. Long text arrives in several parts. */
  text(text: string): void
  comment(text: string): void
  close(): void
}

/** The streaming parser cannot handle the text. `parseXml` decides whether it is invalid. */
export class NotStreamableError extends Error {}

/** Errors that are allowed in result files: control characters, `]]>` in text, and the prologs of later documents. */
const TOLERATED =
  /^disallowed character\.|"]]>"|declaration must be at the start|doctype decl|expect(?:ed|) (?:the|one|any)/
const ENTITY_NAME = /^(?:\w{1,20}|#\d+|#x[\da-fA-F]+)$/

/** Private fields of saxes. It has no public way to emit text before its end, or to allow `&#27;`. */
interface SaxesInternals {
  state: number
  text: string
  parseEntity(name: string): string
}

const internalsOf = (parser: object) => parser as SaxesInternals
const TEXT_STATES = ['<a>', '<a><![CDATA['].map(start => internalsOf(new SaxesParser().write(start)).state)

/**
 * A subclass also has room for the handler properties. With this many handlers, V8 puts a plain parser in dictionary
 * mode, which is three times slower.
 */
class TolerantParser extends SaxesParser {
  override fail(message: string): this {
    if (TOLERATED.test(message)) return this
    throw new NotStreamableError(message)
  }
}

/** Wraps saxes so that it reads text as `parseXml` does, and does not keep it in memory. */
export class XmlEvents {
  private readonly parser = new TolerantParser({ fragment: true, defaultXMLVersion: '1.0', forceXMLVersion: true })
  private attributes?: Record<string, string>
  private awaitsRoot = false
  /**
   * The latest value of each attribute. Adjacent elements often have the same class or file, and can share one copy.
   */
  private readonly latest = new Map<string, string>()
  /** The most recent text, its offset in the file, and the position up to which the open tag has been read. */
  private source = ''
  private sourceStart = 0
  private readTo = 0

  constructor(private readonly listener: Listener) {
    const { parser } = this
    parser.on('xmldecl', () => (this.awaitsRoot = true))
    parser.on('opentagstart', () => this.startTag())
    parser.on('attribute', ({ name }) => this.addAttribute(name))
    parser.on('opentag', ({ name }) => this.endTag(name))
    parser.on('closetag', () => listener.close())
    parser.on('text', text => listener.text(text))
    parser.on('cdata', text => listener.text(text))
    parser.on('comment', text => listener.comment(text))
    internalsOf(parser).parseEntity = name => parser.ENTITIES[name] ?? decodeEntity(name)
  }

  /** True between tags. False inside a tag, a comment or an entity. */
  get isInText(): boolean {
    return TEXT_STATES.includes(internalsOf(this.parser).state)
  }

  write(piece: string): void {
    const consumed = this.attributes ? this.readTo - this.sourceStart : this.source.length
    this.source = (consumed ? this.source.slice(consumed) : this.source) + piece
    this.sourceStart += consumed
    const internals = internalsOf(this.parser.write(piece))
    if (!this.isInText) return
    this.listener.text(internals.text)
    internals.text = ''
  }

  end(): void {
    if (this.awaitsRoot) throw new NotStreamableError('no element follows a declaration')
    this.parser.close()
  }

  private startTag(): void {
    this.attributes = {}
    this.awaitsRoot = false
    this.readTo = this.parser.position
  }

  /** Reads the value from the source, because saxes follows the standard and replaces line breaks with spaces. */
  private addAttribute(name: string): void {
    const { source, attributes = {} } = this
    this.readTo = this.parser.position
    const end = this.readTo - this.sourceStart - 1
    const start = source.lastIndexOf(source.charAt(end), end - 1) + 1
    const value = decodeEntities(source.slice(start, end))
    let kept = this.latest.get(name)
    if (kept !== value) this.latest.set(name, (kept = copyString(value)))
    attributes[name] = kept
  }

  private endTag(name: string): void {
    this.listener.open(name, this.attributes ?? {})
    this.attributes = undefined
  }
}

function decodeEntity(name: string): string {
  if (!ENTITY_NAME.test(name)) throw new NotStreamableError('an ampersand starts no entity')
  return decodeEntities(`&${name};`)
}

/** Copies a string. A slice keeps a reference to the original, which would keep the entire file in memory. */
export function copyString(text: string): string {
  return ` ${text}`.slice(1)
}
