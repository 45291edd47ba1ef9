import { groupDigits } from './words.js'

/** At most `most` UTF-16 units, ending in an ellipsis when cut. */
export function truncateEnd(text: string, most: number): string {
  return text.length <= most ? text : `${head(text, most - 1)}…`
}

const CUT_MARK = /\n\[… ([\d,]{1,15}) characters cut …\]\n/g
const cutMark = (cut: number) => `\n[… ${groupDigits(cut)} characters cut …]\n`

/**
 * At most `most` units. A trace's cause is at its start or its end, so the middle goes, and says that it went. `spared` is
 * what is to stay of the middle.
 */
export function truncateMiddle(text: string, most: number, spared = ''): string {
  if (text.length <= most) return text
  const room = most - spared.length - cutMark(lengthBeforeCuts(text)).length
  if (room < 2) return truncateEnd(text, most)
  const [start, end] = [head(text, Math.ceil(room / 2)), tail(text, Math.floor(room / 2))]
  const middle = text.slice(start.length, text.length - end.length)
  return start + spared + cutMark(lengthBeforeCuts(middle) - spared.length) + end
}

/** A text may be cut more than once on its way, and the last mark tells of all. */
function lengthBeforeCuts(text: string): number {
  let { length } = text
  for (const [mark, cut = ''] of text.matchAll(CUT_MARK)) {
    length += Math.max(0, Number(cut.replaceAll(',', '')) - mark.length)
  }
  return length
}

function head(text: string, length: number): string {
  return text.slice(0, Math.max(0, length)).replace(/[\uD800-\uDBFF]$/, '')
}

function tail(text: string, length: number): string {
  return text.slice(-length).replace(/^[\uDC00-\uDFFF]/, '')
}
