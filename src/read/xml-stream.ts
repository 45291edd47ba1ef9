import { truncateMiddle } from '../lib/text/cut.js'
import { forEachYielding } from '../lib/yielding.js'
import { ATTACHMENT_MARKER } from './conventions.js'
import { addComment, type Element } from './element.js'
import { cutOff, MAX_DEPTH } from './format.js'
import { MAX_DETAILS, MAX_OUTPUT } from './normalize.js'
import { copyString, type Listener, NotStreamableError, XmlEvents } from './xml-events.js'
import { localName, RAW_ELEMENTS, XML_START } from './xml.js'

/** Higher than the limits of `normalizeTest`, which removes color codes and blank lines before it truncates. */
const KEPT = { details: MAX_DETAILS * 1.5, output: MAX_OUTPUT * 1.5, preview: 500 }
/** After a file's output reaches this many characters, less output is kept for the remaining tests. */
const OUTPUT_BUDGET = 10_000_000

const OUTPUT = new Set([...RAW_ELEMENTS, 'output', 'StdOut', 'StdErr', 'DebugTrace'])
const FAILURE = /fail|error/i

/**
 * Like `parseXml`, but streams the text and truncates long text to save memory. Returns undefined if the XML is invalid
 * or unusual, in which case the caller uses `parseXml`.
 */
export async function streamXml(pieces: Iterable<string>): Promise<Element[] | undefined> {
  const tree = new Tree()
  const events = new XmlEvents(tree)
  try {
    await forEachYielding(afterLog(pieces), piece => events.write(piece))
    if (events.isInText && tree.isCutOff) throw cutOff()
    events.end()
    return tree.top.children
  } catch (error) {
    if (error instanceof NotStreamableError) return undefined
    throw error
  }
}

function* afterLog(pieces: Iterable<string>): Generator<string> {
  let start = -1
  for (const piece of pieces) {
    if (start >= 0) yield piece
    else if ((start = piece.search(XML_START)) >= 0) yield piece.slice(start)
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
    if (this.ancestors.length >= MAX_DEPTH - 1) throw new NotStreamableError('too deep')
    if (RAW_ELEMENTS.includes(this.current.name)) throw new NotStreamableError('markup in captured output')
    const element: Element = { name: copyString(localName(name)), attributes, children: [], text: '' }
    this.current.children.push(element)
    this.ancestors.push(this.current)
    this.current = element
    this.nextCutAt = 2 * KEPT.details
  }

  text(text: string): void {
    const { current } = this
    current.text += copyString(text)
    if (current.text.length <= this.nextCutAt) return
    truncateText(current, KEPT.details)
    this.nextCutAt = 2 * Math.max(KEPT.details, current.text.length)
  }

  comment(text: string): void {
    addComment(this.current, copyString(text))
  }

  close(): void {
    const element = this.current
    truncateText(element, KEPT.details)
    for (const child of element.children) if (OUTPUT.has(child.name)) this.limitOutput(child, element)
    this.lastClosed = element.name
    this.current = this.ancestors.pop() ?? this.top
  }

  /** Output is shown only for failures, where it may also be used as the details. */
  private limitOutput(output: Element, owner: Element): void {
    const hasFailed = FAILURE.test(owner.name) || owner.children.some(({ name }) => FAILURE.test(name))
    if (this.outputKept < OUTPUT_BUDGET) truncateText(output, hasFailed ? KEPT.details : KEPT.output)
    else truncateText(output, hasFailed ? KEPT.output : KEPT.preview)
    this.outputKept += output.text.length
  }
}

/** Removes the middle of the element's text, but keeps any attachment markers from that part. */
function truncateText(element: Element, maxLength: number): void {
  // Robot Framework embeds its screenshots in HTML messages.
  if (element.text.length <= maxLength || element.attributes.html) return
  const markers = Array.from(new Set(element.text.match(ATTACHMENT_MARKER)), marker => `\n${marker}`).join('')
  element.text = copyString(truncateMiddle(element.text, maxLength + markers.length, markers))
}
