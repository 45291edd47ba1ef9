import { groupDigits } from '../../../lib/text/words.js'
import { fold } from './escape.js'

/** Draws itself in at most this many bytes; empty when not even its title fits. */
export type Section = (bytes: number) => string

export interface Listing<T> {
  items: readonly T[]
  full(item: T): string
  /** A shorter form, for when not all items fit in full. */
  brief?(item: T): string
  /** Puts the title and the like around the entries. */
  frame(entries: string[]): string
  /** Folds the whole list under this title. */
  foldedAs?: string
  /** What the items are, in the plural. */
  noun: string
  /** How many of `noun` an item stands for, if not one. */
  weight?(item: T): number
  /** More would be of no use to a reader, whatever the room. */
  most?: number
}

const GAP = '\n\n'
const LEFT_OUT = '_More was cut to fit; the full report has it all._'
/** Kept free for the line that says what was cut, and for what a frame adds to a long list. */
const NOTE_BYTES = 240

const sizeOf = (block: string) => (block ? Buffer.byteLength(block) + GAP.length : 0)

/** Every section is sure of a small share, so that none crowds out the others; the rest goes to the first ones. */
export function fitWithin(limit: number, head: string, sections: Section[], foot: string): string {
  const room = limit - sizeOf(head) - sizeOf(foot) - sizeOf(LEFT_OUT)
  const shares = sections.map(draw => ({ draw, bytes: sizeOf(draw(room / sections.length / 3)) }))
  let spare = shares.reduce((left, share) => left - share.bytes, room)
  const blocks = shares.map(({ draw, bytes }) => {
    const block = draw(bytes + spare - GAP.length)
    spare += bytes - sizeOf(block)
    return block
  })
  return `${[head, ...blocks, blocks.includes('') ? LEFT_OUT : '', foot].filter(Boolean).join(GAP)}\n`
}

/** Only whole entries are left out, so a cut never breaks a fence or a fold. The work is bounded by the room. */
export function listing<T>(list: Listing<T>): Section[] {
  return list.items.length > 0 ? [bytes => drawListing(list, bytes)] : []
}

function drawListing<T>(list: Listing<T>, bytes: number): string {
  const items = list.items.slice(0, Math.min(list.most ?? Infinity, Math.max(0, bytes)))
  const draw = (entries: string[], note?: string) => {
    const body = [list.frame(entries), note].filter(Boolean).join(GAP)
    return list.foldedAs ? fold(list.foldedAs, body) : body
  }
  const room = bytes - sizeOf(draw([]))
  if (items.length === list.items.length) {
    const all = take(items, item => list.full(item), room)
    const whole = all.length === items.length ? draw(all) : ''
    if (whole && Buffer.byteLength(whole) <= bytes) return whole
  }
  if (room < NOTE_BYTES) return ''
  const full = take(items, item => list.full(item), (room - NOTE_BYTES) / (list.brief ? 2 : 1))
  const left = full.reduce((rest, entry) => rest - sizeOf(entry), room - NOTE_BYTES)
  const brief = take(items.slice(full.length), item => list.brief?.(item) ?? list.full(item), left)
  const shown = full.length + brief.length
  const amount = (some: readonly T[]) => groupDigits(some.reduce((sum, item) => sum + (list.weight?.(item) ?? 1), 0))
  const cuts = [
    shown < list.items.length && `${amount(items.slice(0, shown))} of ${amount(list.items)} ${list.noun} are shown`,
    brief.length > 0 && `the last ${amount(items.slice(full.length, shown))} lack their details`,
  ]
  const note = `_Cut to fit: ${cuts.filter(Boolean).join(', and ')}. The full report has them all._`
  return draw(full.concat(brief), note)
}

function take<T>(items: readonly T[], draw: (item: T) => string, bytes: number): string[] {
  const entries: string[] = []
  for (const item of items) {
    const entry = draw(item)
    bytes -= sizeOf(entry)
    if (bytes < 0) break
    entries.push(entry)
  }
  return entries
}
