// Text is redacted before it is cut, because a part of a secret can no longer be recognized.

import { redactKnownSecrets } from './redact.js'
import { groupDigits } from './words.js'

/** Truncates to `max` UTF-16 code units. Truncated text ends in an ellipsis. */
export function truncateEnd(whole: string, max: number): string {
  const text = whole.length > max ? redactKnownSecrets(whole) : whole
  return text.length <= max ? text : `${head(text, max - 1)}…`
}

const CUT_MARK = /\n\[… ([\d,]{1,15}) characters cut …\]\n/g
const cutMark = (cut: number) => `\n[… ${groupDigits(cut)} characters cut …]\n`

/**
 * Truncates to `max` code units by replacing the middle with a marker, because the cause in a stack trace is at its
 * start or end. `preserved` is a part of the middle to keep.
 */
export function truncateMiddle(whole: string, max: number, preserved = ''): string {
  const text = whole.length > max ? redactKnownSecrets(whole) : whole
  if (text.length <= max) return text
  const available = max - preserved.length - cutMark(lengthBeforeCuts(text)).length
  if (available < 2) return truncateEnd(text, max)
  const [start, end] = [head(text, Math.ceil(available / 2)), tail(text, Math.floor(available / 2))]
  const middle = text.slice(start.length, text.length - end.length)
  return start + preserved + cutMark(lengthBeforeCuts(middle) - preserved.length) + end
}

/** Text may be truncated more than once, and the last marker must count all the removed characters. */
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
