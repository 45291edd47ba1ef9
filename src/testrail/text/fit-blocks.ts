import { truncateMiddle } from '../../lib/text/cut.js'
import type { Block, RichText } from './rich-text.js'

const MIN_BLOCK_LENGTH = 60

/**
 * Writes `blocks` and `footer` in at most `maxLength` characters. Truncates the longest blocks first, and never the
 * footer.
 */
export function fitBlocks(
  text: RichText,
  { blocks, footer }: { blocks: Block[]; footer: Block },
  maxLength: number,
): string {
  const cut = (block: Block, cap: number) =>
    block.text.length > cap ? { ...block, text: truncateMiddle(block.text, cap) } : block
  const write = (cap: number) => text.write(blocks.map(block => text.protect(cut(block, cap))).concat(footer))

  const full = write(maxLength)
  if (full.length <= maxLength || !blocks.length) return full
  if (write(MIN_BLOCK_LENGTH).length > maxLength)
    return fitBlocks(text, { blocks: blocks.slice(0, -1), footer }, maxLength)

  // Escaping and indenting make the written length hard to predict, so search for the cap.
  let [fits, tooLong] = [MIN_BLOCK_LENGTH, maxLength]
  while (tooLong - fits > 8) {
    const cap = Math.floor((fits + tooLong) / 2)
    if (write(cap).length <= maxLength) fits = cap
    else tooLong = cap
  }
  return write(fits)
}
