import { truncateMiddle } from '../../lib/text/cut.js'
import type { Block, RichText } from './rich-text.js'

const SHORTEST_BLOCK = 60

/** Writes `blocks` and then `footer` in at most `most` characters. The longest blocks are cut first, the footer never. */
export function fitBlocks(
  text: RichText,
  { blocks, footer }: { blocks: Block[]; footer: Block },
  most: number,
): string {
  const write = (cap: number) =>
    text.write([...blocks.map(block => ({ ...block, text: truncateMiddle(block.text, cap) })), footer])

  const whole = write(most)
  if (whole.length <= most || !blocks.length) return whole
  if (write(SHORTEST_BLOCK).length > most) return fitBlocks(text, { blocks: blocks.slice(0, -1), footer }, most)

  // Escaping and indenting make the written length hard to foresee, so search for the cap.
  let [fits, tooLong] = [SHORTEST_BLOCK, most]
  while (tooLong - fits > 8) {
    const cap = Math.floor((fits + tooLong) / 2)
    if (write(cap).length <= most) fits = cap
    else tooLong = cap
  }
  return write(fits)
}
