import { groupDigits } from '../../../lib/text/words.js'
import { fold } from './escape.js'

/** Renders a section in at most this many bytes. Returns an empty string if even the title does not fit. */
export type Section = (bytes: number) => string

export interface Listing<T> {
  items: readonly T[]
  full(item: T): string
  /** A shorter form, used when not all items fit in full. */
  brief?(item: T): string
  /** Adds the title and other markup around the entries. */
  frame(entries: string[]): string
  /** Collapses the entire list under this title. */
  foldedAs?: string
  /** The plural noun for the items. */
  noun: string
  /** How many of `noun` an item represents. The default is 1. */
  weight?(item: T): number
  /** The most items that are useful to show, even if more would fit. */
  maxItems?: number
}

const GAP = '\n\n'
const OMITTED_NOTE = '_Some sections were cut to fit. See the full report._'
/** Reserved for the truncation note, and for the markup that `frame` adds to a long list. */
const NOTE_BYTES = 240

const sizeOf = (block: string) => (block ? Buffer.byteLength(block) + GAP.length : 0)

/**
 * Each section gets a small minimum share, so that no section displaces the others. The remaining space goes to the
 * first sections.
 */
export function fitWithin(limit: number, head: string, sections: Section[], foot: string): string {
  const available = limit - sizeOf(head) - sizeOf(foot) - sizeOf(OMITTED_NOTE)
  const shares = sections.map(render => ({ render, bytes: sizeOf(render(available / sections.length / 3)) }))
  let unused = shares.reduce((remaining, share) => remaining - share.bytes, available)
  const blocks = shares.map(({ render, bytes }) => {
    const block = render(bytes + unused - GAP.length)
    unused += bytes - sizeOf(block)
    return block
  })
  return `${[head, ...blocks, blocks.includes('') ? OMITTED_NOTE : '', foot].filter(Boolean).join(GAP)}\n`
}

/** Collapses the sections under one title. Each gets an equal share of the space. */
export function foldedTogether(title: string, sections: Section[]): Section[] {
  const render: Section = bytes => {
    const share = (bytes - sizeOf(fold(title, ''))) / sections.length - GAP.length
    const blocks = sections.map(section => section(share))
    return blocks.includes('') ? '' : fold(title, blocks.join(GAP))
  }
  return sections.length > 0 ? [render] : []
}

/**
 * Only complete entries are omitted, so truncation never breaks a code block or a collapsed section. The work is
 * limited by the available space.
 */
export function listing<T>(list: Listing<T>): Section[] {
  return list.items.length > 0 ? [bytes => renderListing(list, bytes)] : []
}

function renderListing<T>(list: Listing<T>, bytes: number): string {
  const items = list.items.slice(0, Math.min(list.maxItems ?? Infinity, Math.max(0, bytes)))
  const render = (entries: string[], note?: string) => {
    const body = [list.frame(entries), note].filter(Boolean).join(GAP)
    return list.foldedAs ? fold(list.foldedAs, body) : body
  }
  const available = bytes - sizeOf(render([]))
  if (items.length === list.items.length) {
    const all = take(items, item => list.full(item), available)
    const complete = all.length === items.length ? render(all) : ''
    if (complete && Buffer.byteLength(complete) <= bytes) return complete
  }
  if (available < NOTE_BYTES) return ''
  const full = take(items, item => list.full(item), (available - NOTE_BYTES) / (list.brief ? 2 : 1))
  const remaining = full.reduce((rest, entry) => rest - sizeOf(entry), available - NOTE_BYTES)
  const brief = take(items.slice(full.length), item => list.brief?.(item) ?? list.full(item), remaining)
  const shown = full.length + brief.length
  const amount = (some: readonly T[]) => groupDigits(some.reduce((sum, item) => sum + (list.weight?.(item) ?? 1), 0))
  const omissions = [
    shown < list.items.length && `${amount(items.slice(0, shown))} of ${amount(list.items)} ${list.noun} are shown`,
    brief.length > 0 && `the last ${amount(items.slice(full.length, shown))} have no details`,
  ]
  const note = `_Cut to fit: ${omissions.filter(Boolean).join(', and ')}. See the full report._`
  return render(full.concat(brief), note)
}

function take<T>(items: readonly T[], render: (item: T) => string, bytes: number): string[] {
  const entries: string[] = []
  for (const item of items) {
    const entry = render(item)
    bytes -= sizeOf(entry)
    if (bytes < 0) break
    entries.push(entry)
  }
  return entries
}
