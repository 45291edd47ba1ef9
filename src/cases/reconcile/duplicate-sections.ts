import { Catalogue, type SuiteContents } from '../../testrail/cases/catalogue.js'
import { pathKey, titleKey } from '../../testrail/cases/sections.js'
import type { Session } from '../../testrail/session.js'
import type { SectionSpec } from '../case-tree.js'
import { withoutNumber } from '../duplicate-sections.js'
import { pairCases, type Stored, type Wanted } from './pair-cases.js'
import { inTreeOrder } from './tree-order.js'

/**
 * Gives duplicate sibling sections the numbered names that the tree uses. Other duplicates count as one section.
 * A duplicate is created with its numbered name, so that it can be found after a lost response, and then renamed.
 */
export class DuplicateSectionCatalogue extends Catalogue {
  /** The tree's sections that have a number, by `pathKey`. */
  private readonly duplicates: Map<string, string[]>

  constructor(session: Session, sections: SectionSpec[]) {
    super(session)
    const paths = sections.flatMap(({ path }) => path.map((_, depth) => path.slice(0, depth + 1)))
    this.duplicates = new Map(paths.filter(path => isNumbered(path.at(-1) ?? '')).map(path => [pathKey(path), path]))
  }

  override async read(suiteId: number, expected: number): Promise<SuiteContents> {
    const contents = await super.read(suiteId, expected)
    if (!this.duplicates.size) return contents
    const sections = inTreeOrder(contents.sections).map(({ section, path }) =>
      this.duplicates.has(pathKey(path)) ? { ...section, name: path.at(-1) ?? '' } : section,
    )
    return { ...contents, sections }
  }

  /**
   * Returns the duplicates that this run or an interrupted run created and did not rename yet, with their final names.
   */
  async stillNumbered(suiteId: number, ids: Map<string, number>): Promise<{ id: number; name: string }[]> {
    const stored = new Map((await super.read(suiteId, 0)).sections.map(({ id, name }) => [id, titleKey(name)]))
    return [...this.duplicates].flatMap(([key, path]) => {
      const [id, name] = [ids.get(key), withoutNumber(path.at(-1) ?? '')]
      return id && stored.get(id) !== titleKey(name) ? [{ id, name }] : []
    })
  }
}

/** If a duplicate section is still empty, pairs its cases with those in the first section that has the same name. */
export function pairWithMerged(pairs: Map<Wanted, Stored>, wanted: Wanted[], stored: Stored[]): void {
  const filled = new Set(stored.map(({ section }) => section))
  const paired = new Set(pairs.values())
  const unpaired = new Map<Wanted, Wanted>(
    wanted
      .filter(one => !pairs.has(one) && one.spec.section.some(isNumbered) && !filled.has(pathKey(one.spec.section)))
      .map(one => [{ ...one, spec: { ...one.spec, section: one.spec.section.map(withoutNumber) } }, one]),
  )
  const free = stored.filter(each => !paired.has(each))
  for (const [unnumbered, found] of pairCases([...unpaired.keys()], free))
    pairs.set(unpaired.get(unnumbered) ?? unnumbered, found)
}

function isNumbered(name: string): boolean {
  return withoutNumber(name) !== name
}
