import { SaxesParser } from 'saxes'
import { decodeEntities } from './xml.js'

export interface Listener {
  open(name: string, attributes: Record<string, string>): void
  /** Text or CDATA. A long one comes in parts. */
  text(text: string): void
  close(): void
}

/** The text is not plainly sound XML. What is wrong with it, if anything, is for `parseXml` to say. */
export class Irregular extends Error {}

/** What result files get away with: control characters, `]]>` in text, and the prologues of further documents. */
const TOLERATED =
  /^disallowed character\.|"]]>"|declaration must be at the start|doctype decl|expect(?:ed|) (?:the|one|any)/
const ENTITY_NAME = /^(?:\w{1,20}|#\d+|#x[\da-fA-F]+)$/

/** saxes has no public way to hand over a text before its end, nor to allow `&#27;`. */
interface Insides {
  state: number
  text: string
  parseEntity(name: string): string
}

const insidesOf = (parser: object) => parser as Insides
const TEXT_STATES = ['<a>', '<a><![CDATA['].map(start => insidesOf(new SaxesParser().write(start)).state)

/** A subclass also has room for its handlers; a bare parser with this many turns into a dictionary, at a third of the speed. */
class TolerantParser extends SaxesParser {
  override fail(message: string): this {
    if (TOLERATED.test(message)) return this
    throw new Irregular(message)
  }
}

/** saxes, made to read text as `parseXml` does, and to hold none of it for long. */
export class XmlEvents {
  private readonly parser = new TolerantParser({ fragment: true, defaultXMLVersion: '1.0', forceXMLVersion: true })
  private attributes?: Record<string, string>
  private awaitsRoot = false
  /** Each attribute's latest value. Neighbours mostly share their class, file and the like, and so one copy of it. */
  private readonly latest = new Map<string, string>()
  /** The latest of the text, where in the whole it begins, and up to where the open tag has been read. */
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
    insidesOf(parser).parseEntity = name => parser.ENTITIES[name] ?? decodeEntity(name)
  }

  /** Between tags, as opposed to inside one, a comment or an entity. */
  get isInText(): boolean {
    return TEXT_STATES.includes(insidesOf(this.parser).state)
  }

  write(piece: string): void {
    const spent = this.attributes ? this.readTo - this.sourceStart : this.source.length
    this.source = (spent ? this.source.slice(spent) : this.source) + piece
    this.sourceStart += spent
    const insides = insidesOf(this.parser.write(piece))
    if (!this.isInText) return
    this.listener.text(insides.text)
    insides.text = ''
  }

  end(): void {
    if (this.awaitsRoot) throw new Irregular('no element follows a declaration')
    this.parser.close()
  }

  private startTag(): void {
    this.attributes = {}
    this.awaitsRoot = false
    this.readTo = this.parser.position
  }

  /** From the source, since saxes turns the line ends of a message into spaces, as the standard says. */
  private addAttribute(name: string): void {
    const { source, attributes = {} } = this
    this.readTo = this.parser.position
    const end = this.readTo - this.sourceStart - 1
    const start = source.lastIndexOf(source.charAt(end), end - 1) + 1
    const value = decodeEntities(source.slice(start, end))
    let kept = this.latest.get(name)
    if (kept !== value) this.latest.set(name, (kept = detached(value)))
    attributes[name] = kept
  }

  private endTag(name: string): void {
    this.listener.open(name, this.attributes ?? {})
    this.attributes = undefined
  }
}

function decodeEntity(name: string): string {
  if (!ENTITY_NAME.test(name)) throw new Irregular('an ampersand starts no entity')
  return decodeEntities(`&${name};`)
}

/** A copy. A slice of a string keeps the whole of it alive, and so would keep the whole file in memory. */
export function detached(text: string): string {
  return ` ${text}`.slice(1)
}
