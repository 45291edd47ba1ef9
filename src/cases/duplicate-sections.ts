import { nameKey } from '../lib/text/words.js'
import { DUPLICATE_SECTION } from '../model/stored-text.js'
import type { SectionSpec } from './case-tree.js'
import { sectionKey } from './nest-sections.js'

// TestRail lets sibling sections share a name. A path tells them apart by a number: `Payment`, `Payment (namesake 2)`.

const NUMBER = new RegExp(String.raw` \(${DUPLICATE_SECTION} ([2-9]|[1-9]\d\d?)\)$`, 'i')

export function withoutNumber(name: string): string {
  return name.replace(NUMBER, '')
}

/** Numbers the names of one section's children, given in their order. */
export function twinNumberer(): (name: string) => string {
  const counts = new Map<string, number>()
  return given => {
    const name = withoutNumber(given)
    const number = (counts.get(nameKey(name)) ?? 0) + 1
    counts.set(nameKey(name), number)
    return numbered(name, number)
  }
}

/** Puts before each section those not named yet that must exist for its numbers to be true. */
export function withEarlierTwins(sections: SectionSpec[]): SectionSpec[] {
  const named = new Set<string>()
  return sections.flatMap(section => {
    const missing = earlierTwins(section.path).filter(path => !named.has(sectionKey(path)))
    for (const path of [...missing, section.path]) named.add(sectionKey(path))
    return [...missing.map(path => ({ path })), section]
  })
}

function earlierTwins(path: string[]): string[][] {
  return path.flatMap((name, depth) =>
    Array.from({ length: Number(NUMBER.exec(name)?.[1] ?? 1) - 1 }, (_, at) => [
      ...path.slice(0, depth),
      numbered(withoutNumber(name), at + 1),
    ]),
  )
}

function numbered(name: string, number: number): string {
  return number > 1 ? `${name} (${DUPLICATE_SECTION} ${number})` : name
}
