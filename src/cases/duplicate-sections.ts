import { nameKey } from '../lib/text/words.js'
import { DUPLICATE_SECTION } from '../model/stored-text.js'
import type { SectionSpec } from './case-tree.js'
import { sectionKey } from './nest-sections.js'

// TestRail allows sibling sections to have the same name. Paths number them: `Payment`, `Payment (namesake 2)`.

const NUMBER = new RegExp(String.raw` \(${DUPLICATE_SECTION} ([2-9]|[1-9]\d\d?)\)$`, 'i')

export function withoutNumber(name: string): string {
  return name.replace(NUMBER, '')
}

/** Returns a function that numbers duplicate names. Call it for each child of one section, in order. */
export function duplicateNumberer(): (name: string) => string {
  const counts = new Map<string, number>()
  return given => {
    const name = withoutNumber(given)
    const number = (counts.get(nameKey(name)) ?? 0) + 1
    counts.set(nameKey(name), number)
    return numbered(name, number)
  }
}

/** Inserts the missing sections that a number implies. For example, duplicate 3 needs duplicates 1 and 2. */
export function withEarlierDuplicates(sections: SectionSpec[]): SectionSpec[] {
  const named = new Set<string>()
  return sections.flatMap(section => {
    const missing = earlierDuplicates(section.path).filter(path => !named.has(sectionKey(path)))
    for (const path of [...missing, section.path]) named.add(sectionKey(path))
    return [...missing.map(path => ({ path })), section]
  })
}

function earlierDuplicates(path: string[]): string[][] {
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
