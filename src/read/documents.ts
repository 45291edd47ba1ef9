import { UserError } from '../lib/errors.js'
import { isObject } from '../lib/json.js'
import type { Document } from './format.js'
import { JSON_START, parseJsonValues } from './json-values.js'
import { parseXml, XML_START } from './xml.js'

const TAP_START =
  // eslint-disable-next-line no-control-regex -- a line may open with a colour code
  /^(?:\x1b\[[\d;]*m)*(?:TAP version \d+|1\.\.\d+(?: *#.*)?$|(?:not )?ok \d+(?: |$)|not ok(?: |$)|Bail out!)/m

/**
 * Yields the possible interpretations of a file's text, most likely first. Use the first that contains results. Throws
 * a UserError whose message follows the file name.
 */
export function* interpretationsOf(text: string): Generator<Document[]> {
  if (!/[^\s\0]/.test(text)) throw new UserError('is empty. Check that the test tool finished.')
  const syntax = firstSyntax(text)
  if (!syntax && isJson(text)) return
  if (!syntax) {
    throw new UserError(
      'does not contain XML, JSON or TAP. Define its format under "formats" in the rules file, or exclude it with a "!" glob.',
    )
  }
  if (syntax === 'tap') yield [{ kind: 'tap', text }]
  if (syntax === 'xml') yield parseXml(text).map(root => ({ kind: 'xml', root }))
  if (syntax !== 'json') return

  const { values, log } = parseJsonValues(text)
  yield [{ kind: 'events', events: values.flat().filter(isObject), log }]
  yield values.map(value => ({ kind: 'json', value }))
  // The JSON was log output, and the results follow it.
  if (firstSyntax(log)) yield* interpretationsOf(log)
}

/** Parses text that is too large to keep in memory. Returns undefined if it cannot be streamed. */
export async function streamedDocuments(read: () => Iterable<string>): Promise<Document[] | undefined> {
  const [head = ''] = read()
  if (firstSyntax(head) !== 'xml') return undefined
  const { streamXml } = await import(/* webpackChunkName: 'readers' */ './xml-stream.js')
  return (await streamXml(read()))?.map(root => ({ kind: 'xml', root }))
}

/** Each syntax can quote the others, so the one that starts first decides. */
export function firstSyntax(text: string): 'xml' | 'json' | 'tap' | undefined {
  const starts = [
    ['xml', XML_START],
    ['json', JSON_START],
    ['tap', TAP_START],
  ] as const
  // Search the beginning first, to avoid three full scans of a large file.
  for (const part of [text.slice(0, text.indexOf('\n', 4096) + 1 || 4096), text]) {
    const found = starts.map(([syntax, start]) => ({ syntax, at: part.search(start) })).filter(({ at }) => at >= 0)
    if (found.length) return found.sort((a, b) => a.at - b.at)[0]?.syntax
  }
  return undefined
}

/** Detects JSON without an object, such as a list of numbers. No result format looks like that. */
function isJson(text: string): boolean {
  try {
    return typeof JSON.parse(text) === 'object'
  } catch {
    return false
  }
}
