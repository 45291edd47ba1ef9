/* eslint-disable no-control-regex -- finding control characters is this file's job */

/** Colours and cursor moves; titles and links; character sets. */
const ESCAPE_SEQUENCE = /(?:\x1B\[|\x9B)[0-?]{0,64}[ -/]{0,4}[@-~]|\x1B\][^\x07\x1B\n]*(?:\x07|\x1B\\)|\x1B[()][0-B]/g

/** XML cannot hold the escape character, so pytest, Surefire and Go each write something else before a colour. */
const DISGUISED_COLOUR = /(?:#x1B|&(?:amp)?#27;|[\uFFFD␛])\[[\d;]{0,64}[mK]/g

const CONTROL = /[\0-\x08\x0B-\x1F\x7F-\x9F\uFFFE\uFFFF\p{Surrogate}]/gu
const SUSPECT = /[\0-\x08\x0B-\x1F\x7F-\x9F\uD800-\uDFFF\uFFFD-\uFFFF␛]|#x1B|#27;/

/** Text without terminal codes and control characters. Tabs and line ends stay. */
export function plainText(text: string): string {
  if (!SUSPECT.test(text)) return text
  return text.replace(ESCAPE_SEQUENCE, '').replace(DISGUISED_COLOUR, '').replace(/\r\n?/g, '\n').replace(CONTROL, '')
}

export function plainValue(text: string): string {
  return plainText(text).trim()
}

/** Blank lines around it go. The first line keeps its indent, so that diagrams and diffs still line up. */
export function plainBlock(text: string): string {
  const plain = plainText(text).trimEnd()
  const firstCharacter = plain.length - plain.trimStart().length
  if (!firstCharacter) return plain
  return plain.slice(
    plain.includes('\n', firstCharacter) ? plain.lastIndexOf('\n', firstCharacter) + 1 : firstCharacter,
  )
}
