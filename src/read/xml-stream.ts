import { truncateMiddle } from '../lib/text/cut.js'
import { ATTACHMENT_MARKER } from './conventions.js'
import type { Element } from './element.js'
import { cutOff, MAX_DEPTH } from './format.js'
import { MAX_DETAILS, MAX_OUTPUT } from './normalize.js'
import { detached, Irregular, type Listener, XmlEvents } from './xml-events.js'
import { BULKY, localName } from './xml.js'

/** More than `tidy` keeps, since it first takes out colour codes and blank lines. */
const KEPT = { details: MAX_DETAILS * 1.5, output: MAX_OUTPUT * 1.5, glimpse: 500 }
/** When a file's output has taken this many characters, that of further tests is cut shorter. */
const OUTPUT_BUDGET = 10_000_000

const OUTPUT = new Set([...BULKY, 'output', 'StdOut', 'StdErr', 'DebugTrace'])
const FAILURE = /fail|error/i

/** The root of each document, with long texts cut; undefined when the text is irregular. */
export function streamRoots(pieces: Iterable<string>): Element[] | undefined {
  const tree = new Tree()
  const events = new XmlEvents(tree)
  try {
    for (const piece of pieces) events.write(piece)
    if (events.isInText && tree.isCutOff) throw cutOff()
    events.end()
    return tree.top.children
  } catch (error) {
    if (error instanceof Irregular) return undefined
    throw error
  }
}

class Tree implements Listener {
  readonly top: Element = { name: '', attributes: {}, children: [], text: '' }
  private readonly ancestors: Element[] = []
  private current = this.top
  private lastClosed = ''
  private nextCutAt = 0
  private outputKept = 0

  get isCutOff(): boolean {
    return this.current !== this.top && this.lastClosed !== this.top.children[0]?.name
  }

  open(name: string, attributes: Element['attributes']): void {
    if (this.ancestors.length >= MAX_DEPTH - 1) throw new Irregular('too deep')
    if (BULKY.includes(this.current.name)) throw new Irregular('markup in captured output')
    const element: Element = { name: detached(localName(name)), attributes, children: [], text: '' }
    this.current.children.push(element)
    this.ancestors.push(this.current)
    this.current = element
    this.nextCutAt = 2 * KEPT.details
  }

  text(text: string): void {
    const { current } = this
    current.text += detached(text)
    if (current.text.length <= this.nextCutAt) return
    abridge(current, KEPT.details)
    this.nextCutAt = 2 * Math.max(KEPT.details, current.text.length)
  }

  close(): void {
    const element = this.current
    abridge(element, KEPT.details)
    for (const child of element.children) if (OUTPUT.has(child.name)) this.limitOutput(child, element)
    this.lastClosed = element.name
    this.current = this.ancestors.pop() ?? this.top
  }

  /** Only a failure's output is ever shown, and it may have to serve as the failure's details. */
  private limitOutput(output: Element, owner: Element): void {
    const hasFailed = FAILURE.test(owner.name) || owner.children.some(({ name }) => FAILURE.test(name))
    if (this.outputKept < OUTPUT_BUDGET) abridge(output, hasFailed ? KEPT.details : KEPT.output)
    else abridge(output, hasFailed ? KEPT.output : KEPT.glimpse)
    this.outputKept += output.text.length
  }
}

/** Cuts the middle out of its text, but for the attachments that are named there. */
function abridge(element: Element, most: number): void {
  // Robot Framework embeds its screenshots in HTML messages.
  if (element.text.length <= most || element.attributes.html) return
  const markers = Array.from(new Set(element.text.match(ATTACHMENT_MARKER)), marker => `\n${marker}`).join('')
  element.text = detached(truncateMiddle(element.text, most + markers.length, markers))
}
