import { Catalogue, type SuiteContents } from '../../testrail/cases/catalogue.js'
import { pathKey, titleKey } from '../../testrail/cases/sections.js'
import type { Session } from '../../testrail/session.js'
import type { SectionSpec } from '../case-tree.js'
import { withoutNumber } from '../duplicate-sections.js'
import { pairCases, type Stored, type Wanted } from './pair-cases.js'
import { inTreeOrder } from './tree-order.js'

/**
 * Shows sibling sections of one name under the numbered names that a tree has for them. The others stay one section.
 * A twin is created under its numbered name, by which a lost reply can be looked for, and is renamed after that.
 */
export class TwinCatalogue extends Catalogue {
  /** The tree's sections that have a number, by `pathKey`. */
  private readonly twins: Map<string, string[]>

  constructor(session: Session, sections: SectionSpec[]) {
    super(session)
    const paths = sections.flatMap(({ path }) => path.map((_, depth) => path.slice(0, depth + 1)))
    this.twins = new Map(paths.filter(path => isNumbered(path.at(-1) ?? '')).map(path => [pathKey(path), path]))
  }

  override async read(suiteId: number, expected: number): Promise<SuiteContents> {
    const contents = await super.read(suiteId, expected)
    if (!this.twins.size) return contents
    const sections = inTreeOrder(contents.sections).map(({ section, path }) =>
      this.twins.has(pathKey(path)) ? { ...section, name: path.at(-1) ?? '' } : section,
    )
    return { ...contents, sections }
  }

  /** The twins that are new, or were by a run that was cut off, with the names that they are to have. */
  async stillNumbered(suiteId: number, ids: Map<string, number>): Promise<{ id: number; name: string }[]> {
    const stored = new Map((await super.read(suiteId, 0)).sections.map(({ id, name }) => [id, titleKey(name)]))
    return [...this.twins].flatMap(([key, path]) => {
      const [id, name] = [ids.get(key), withoutNumber(path.at(-1) ?? '')]
      return id && stored.get(id) !== titleKey(name) ? [{ id, name }] : []
    })
  }
}

/** Adds to `pairs` the cases of a twin that holds none yet, where the suite has them in the first of its name. */
export function pairWithMerged(pairs: Map<Wanted, Stored>, wanted: Wanted[], stored: Stored[]): void {
  const filled = new Set(stored.map(({ section }) => section))
  const paired = new Set(pairs.values())
  const seekers = new Map<Wanted, Wanted>(
    wanted
      .filter(one => !pairs.has(one) && one.spec.section.some(isNumbered) && !filled.has(pathKey(one.spec.section)))
      .map(one => [{ ...one, spec: { ...one.spec, section: one.spec.section.map(withoutNumber) } }, one]),
  )
  const free = stored.filter(each => !paired.has(each))
  for (const [seeker, found] of pairCases([...seekers.keys()], free)) pairs.set(seekers.get(seeker) ?? seeker, found)
}

function isNumbered(name: string): boolean {
  return withoutNumber(name) !== name
}
