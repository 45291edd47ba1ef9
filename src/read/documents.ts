import { UserError } from '../lib/errors.js'
import { isObject } from '../lib/json.js'
import type { Document } from './format.js'
import { JSON_START, parseJsonValues } from './json-values.js'
import { parseXml, streamXml, XML_START } from './xml.js'

const TAP_START =
  // eslint-disable-next-line no-control-regex -- a line may open with a colour code
  /^(?:\x1b\[[\d;]*m)*(?:TAP version \d+|1\.\.\d+(?: *#.*)?$|(?:not )?ok \d+(?: |$)|not ok(?: |$)|Bail out!)/m

/**
 * The ways to take a file's text, likeliest first; the first that holds results is the right one. Throws a UserError whose
 * message goes on from the file's name.
 */
export function* readingsOf(text: string): Generator<Document[]> {
  if (!/[^\s\0]/.test(text)) throw new UserError('is empty. Check that the test tool ran to its end.')
  const syntax = firstSyntax(text)
  if (!syntax && isJson(text)) return
  if (!syntax) {
    throw new UserError(
      'holds no XML, JSON or TAP. Describe it under "formats" in the rules file, or leave it out with a "!" glob.',
    )
  }
  if (syntax === 'tap') yield [{ kind: 'tap', text }]
  if (syntax === 'xml') yield parseXml(text).map(root => ({ kind: 'xml', root }))
  if (syntax !== 'json') return

  const { values, log } = parseJsonValues(text)
  yield [{ kind: 'events', events: values.flat().filter(isObject), log }]
  yield values.map(value => ({ kind: 'json', value }))
  // The JSON was a logger's, and the results follow it.
  if (firstSyntax(log)) yield* readingsOf(log)
}

/** The documents of a text that is too large to hold. Undefined when it has to be read whole all the same. */
export async function streamedDocuments(read: () => Iterable<string>): Promise<Document[] | undefined> {
  const [head = ''] = read()
  if (firstSyntax(head) !== 'xml') return undefined
  return (await streamXml(read()))?.map(root => ({ kind: 'xml', root }))
}

/** Each may quote the others, so what starts first is what the file is. */
function firstSyntax(text: string): 'xml' | 'json' | 'tap' | undefined {
  const starts = [
    ['xml', XML_START],
    ['json', JSON_START],
    ['tap', TAP_START],
  ] as const
  // A look at the head spares a large file three searches to its end.
  for (const part of [text.slice(0, text.indexOf('\n', 4096) + 1 || 4096), text]) {
    const found = starts.map(([syntax, start]) => ({ syntax, at: part.search(start) })).filter(({ at }) => at >= 0)
    if (found.length) return found.sort((a, b) => a.at - b.at)[0]?.syntax
  }
  return undefined
}

/** JSON without an object, such as a list of numbers, which no result format is. */
function isJson(text: string): boolean {
  try {
    return typeof JSON.parse(text) === 'object'
  } catch {
    return false
  }
}
