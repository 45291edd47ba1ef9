import { messageOf, UserError } from '../lib/errors.js'
import { truncateEnd } from '../lib/text/cut.js'
import { cutOff, MAX_DEPTH, tooDeep } from './format.js'

/**
 * Matches an object or a list of objects at the start of a line, but not log output such as `[INFO]`, `{ a: 1 }` or
 * Ruby's `{"a"=>1}`. RSpec's report can start in the middle of a line, directly after the test output.
 */
export const JSON_START =
  /^[ \t]*(?:\[\s*)*(?:\{\s*(?:"(?![^"\n]*" ?=>)|\}|(?![^]))|\[\s*(?![^])|\[\s*\][ \t]*$)|\{"version":"[\w.]+","(?:messages|seed|examples)":/m

/**
 * Returns the JSON values in a text and the log around them. Throws a UserError whose message follows the file name.
 */
export function parseJsonValues(text: string): { values: unknown[]; log: string } {
  const start = new RegExp(JSON_START, 'gm')
  const values: unknown[] = []
  let log = ''
  let from = 0
  for (;;) {
    const at: number | undefined =
      from > 0 && /[{[]/.test(text.charAt(from)) && text[from + 1] === '"' ? from : start.exec(text)?.index
    if (at === undefined) return { values, log: log + text.slice(from) }
    log += text.slice(from, at).replace(/^\n/, '')
    from = start.lastIndex = endOfValue(text, at)
    try {
      values.push(JSON.parse(text.slice(at, from)))
    } catch (error) {
      throw malformed(text, at, messageOf(error))
    }
  }
}

/** Only matches brackets. JSON.parse validates the content. */
function endOfValue(text: string, start: number): number {
  const marks = /["{}[\]]/g
  marks.lastIndex = start
  let depth = 0
  while (marks.test(text)) {
    const mark = text[marks.lastIndex - 1]
    if (mark === '"') marks.lastIndex = endOfString(text, marks.lastIndex)
    else if (mark === '{' || mark === '[') depth++
    else if (--depth === 0) return marks.lastIndex
    if (depth > MAX_DEPTH) throw tooDeep('objects')
  }
  throw cutOff()
}

function endOfString(text: string, from: number): number {
  for (let quote = text.indexOf('"', from); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let backslashes = 0
    while (text[quote - backslashes - 1] === '\\') backslashes++
    if (backslashes % 2 === 0) return quote + 1
  }
  throw cutOff()
}

export function malformed(text: string, start: number, cause: string): UserError {
  // V8 gives no position for a comma at the end of a list.
  const comma = cause.startsWith("Unexpected token ']'") ? Math.max(0, text.slice(start).search(/,\s*\]/)) : 0
  const offset = Number(/at position (\d+)/.exec(cause)?.[1] ?? comma)
  const line = text.slice(0, start + offset).split('\n').length
  const shown = truncateEnd(cause.replace(/ in JSON at position.*|, (?:\.\.\.)?".*/s, ''), 100)
  return new UserError(`is not well-formed JSON (line ${line}: ${shown}). Check that only the test tool writes to it.`)
}
