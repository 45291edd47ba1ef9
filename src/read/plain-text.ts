/* eslint-disable no-control-regex -- finding control characters is this file's job */

/** Matches colors and cursor movements, titles and links, and character set changes. */
const ESCAPE_SEQUENCE = /(?:\x1B\[|\x9B)[0-?]{0,64}[ -/]{0,4}[@-~]|\x1B\][^\x07\x1B\n]*(?:\x07|\x1B\\)|\x1B[()][0-B]/g

/** XML cannot contain the escape character, so pytest, Surefire and Go each replace it in color codes. */
const ESCAPED_COLOR = /(?:#x1B|&(?:amp)?#27;|[\uFFFD␛])\[[\d;]{0,64}[mK]/g

const CONTROL = /[\0-\x08\x0B-\x1F\x7F-\x9F\uFFFE\uFFFF\p{Surrogate}]/gu
const NEEDS_CLEANING = /[\0-\x08\x0B-\x1F\x7F-\x9F\uD800-\uDFFF\uFFFD-\uFFFF␛]|#x1B|#27;/

/** Removes terminal codes and control characters, but keeps tabs and line breaks. */
export function plainText(text: string): string {
  if (!NEEDS_CLEANING.test(text)) return text
  return text.replace(ESCAPE_SEQUENCE, '').replace(ESCAPED_COLOR, '').replace(/\r\n?/g, '\n').replace(CONTROL, '')
}

export function plainValue(text: string): string {
  return plainText(text).trim()
}

/** Removes surrounding blank lines. The first line keeps its indent, so that diagrams and diffs stay aligned. */
export function plainBlock(text: string): string {
  const plain = plainText(text).trimEnd()
  const firstCharacter = plain.length - plain.trimStart().length
  if (!firstCharacter) return plain
  return plain.slice(
    plain.includes('\n', firstCharacter) ? plain.lastIndexOf('\n', firstCharacter) + 1 : firstCharacter,
  )
}
