import { groupBy } from '../../lib/collections.js'
import type { MappedTest } from '../../model/mapping.js'
import type { Section } from '../api.js'
import { pathKey, sectionNames, titleKey } from '../cases/sections.js'

/**
 * trcli finds a section by its name, anywhere in the tree. Returns a function that moves a test to such a section. The
 * nearest to `parent` is preferred. A path of several names comes from the rules file, and stays as it is.
 */
export function sectionFinder(parent: string[], sections: Section[]): (mapped: MappedTest) => MappedTest {
  const isInside = (path: string[]) => Number(pathKey(path.slice(0, parent.length)) === pathKey(parent))
  const paths = [...sectionNames(sections).values()].sort((a, b) => isInside(b) - isInside(a) || a.length - b.length)
  const byName = groupBy(paths, path => titleKey(path.at(-1) ?? ''))
  return mapped => {
    const [name = '', ...deeper] = mapped.mapping.section.slice(parent.length)
    const section = deeper.length ? undefined : byName.get(titleKey(name))?.[0]
    const isMoved = section && pathKey(section) !== pathKey(mapped.mapping.section)
    return isMoved ? { ...mapped, mapping: { ...mapped.mapping, section } } : mapped
  }
}
