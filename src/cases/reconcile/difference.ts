import { groupBy } from '../../lib/collections.js'
import type { Case, Suite } from '../../testrail/api.js'
import { automationIdField, automationIdOf } from '../../testrail/cases/automation-id.js'
import { caseFieldSet } from '../../testrail/cases/case-fields.js'
import { completeUpdate } from '../../testrail/cases/case-template.js'
import type { SuiteContents } from '../../testrail/cases/catalogue.js'
import { changedFields } from '../../testrail/cases/compare-fields.js'
import { describeSection, isFeatureFile, sourcesIn } from '../../testrail/cases/section-sources.js'
import { pathKey, sectionIds, sectionPaths, warnOfDuplicateSections } from '../../testrail/cases/sections.js'
import type { Session } from '../../testrail/session.js'
import { unwrap } from '../../testrail/text/rich-text.js'
import type { CaseTree, SectionSpec } from '../case-tree.js'
import { inOrder, nest } from '../nest-sections.js'
import { pairWithMerged } from './duplicate-sections.js'
import { withOwnIds } from './own-ids.js'
import { pairCases, type Stored, type Wanted } from './pair-cases.js'
import { findRenames, type Rename, withRenames } from './renamed-sections.js'

/** The changes needed to make one suite match a tree. */
export interface Difference {
  suite: Suite
  /** Applied first, outermost first. The other changes use the new names. */
  renames: Rename[]
  newSections: string[][]
  /** For new sections and existing ones, by `pathKey`. */
  descriptions: Map<string, { path: string[]; description: string }>
  newCases: Wanted[]
  updates: { item: Case; wanted: Wanted; fields: Record<string, unknown> }[]
  moves: { item: Case; to: string[] }[]
  /** Cases that were removed from their source. If `archive` is set, they are also in `moves`. */
  left: Case[]
  unchanged: number
}

interface SuiteTree extends Pick<CaseTree, 'covers' | 'linked' | 'isImport'> {
  suite: Suite
  wanted: Wanted[]
  sections: SectionSpec[]
}

export async function differenceOf(tree: SuiteTree, contents: SuiteContents, session: Session): Promise<Difference> {
  const { suite, sections } = tree
  const archive = session.job.settings.archive?.split('>').map(name => name.trim())
  const stored = storedCases(tree, contents, Boolean(automationIdField(await session.tables.caseFields())))

  const wanted = tree.isImport ? withOwnIds(tree.wanted, stored, session) : tree.wanted
  const pairs = pairCases(wanted, stored)
  if (tree.isImport) pairWithMerged(pairs, wanted, stored)
  const renames = tree.isImport ? [] : findRenames({ ...tree, archive }, contents, { stored, pairs })
  if (renames.length) {
    const rest = await differenceOf(tree, withRenames(contents, renames), session)
    return { ...rest, renames: [...renames, ...rest.renames] }
  }
  warnOfUnusedIds(wanted, pairs, session)
  const paired = new Set(pairs.values())
  const left = stored.filter(each => each.isManaged && !paired.has(each)).map(({ item }) => item)
  const updates = [...pairs]
    .map(([one, { item }]) => ({ item, wanted: one, fields: changedFields(one.body, item) }))
    .filter(({ fields }) => Object.keys(fields).length)
  const set = await caseFieldSet(session)
  for (const update of updates) update.fields = await completeUpdate(update, set, session)
  const moves = [...pairs]
    .filter(([{ spec }, { section }]) => !spec.isUnplaced && pathKey(spec.section) !== section)
    .map(([{ spec }, { item }]) => ({ item, to: spec.section }))
  const touched = new Set([...updates, ...moves].map(({ item }) => item))
  if (archive) for (const item of left) moves.push({ item, to: archive })

  const newCases = wanted.filter(one => !pairs.has(one))
  warnOfDuplicateSections(session, contents.sections, [
    ...newCases.map(({ spec }) => spec.section),
    ...moves.map(({ to }) => to),
  ])

  const needed = [
    ...sections.map(({ path }) => path),
    ...wanted.filter(one => !one.spec.isUnplaced || !pairs.has(one)).map(({ spec }) => spec.section),
    ...moves.map(({ to }) => to),
  ]
  return {
    suite,
    renames,
    newSections: missingInOrder(needed, sectionIds(contents.sections)),
    descriptions: changedDescriptions(
      tree,
      { ...contents, unpaired: stored.filter(each => !paired.has(each)) },
      session,
    ),
    newCases,
    updates,
    moves,
    left,
    unchanged: pairs.size - touched.size,
  }
}

/** Returns the missing sections: parents before children, and siblings in order of first use. */
function missingInOrder(paths: string[][], existing: Map<string, number>): string[][] {
  const all = inOrder(nest({ sections: paths.map(path => ({ path })), cases: [] }))
  return all.map(({ path }) => path).filter(path => !existing.has(pathKey(path)))
}

function storedCases({ wanted, covers, linked }: SuiteTree, contents: SuiteContents, hasField: boolean): Stored[] {
  const paths = sectionPaths(contents.sections)
  const sectionsOf = (matches: (source: string) => unknown) => {
    const all = (sources: string[]) => sources.length && sources.every(matches)
    return new Set(contents.sections.filter(({ description }) => all(sourcesIn(description))).map(({ id }) => id))
  }
  // If a section also has a source that was not read, any of its cases may belong to that source.
  const managed = sectionsOf(source => covers?.(source))
  const hasFeatures = wanted.some(({ spec }) => isFeatureFile(spec.source ?? ''))
  const others = sectionsOf(source => hasFeatures && isFeatureFile(source) && !covers?.(source))
  const described = new Set(wanted.map(({ spec }) => spec.caseId))
  const onlyLinked = new Set(linked?.filter(id => !described.has(id)))
  return contents.cases
    .filter(({ id }) => !onlyLinked.has(id))
    .map(item => ({
      item,
      section: paths.get(item.section_id) ?? '',
      // A case without an automation id was added to the section manually.
      isManaged: managed.has(item.section_id) && (!hasField || Boolean(automationIdOf(item))),
      isFromUnreadFeature: others.has(item.section_id),
    }))
}

/** The test's results go to the id in its source, not to the case that it is paired with here. */
function warnOfUnusedIds(wanted: Wanted[], pairs: Map<Wanted, Stored>, { problems }: Session): void {
  for (const one of wanted) {
    const { source, caseId, origin } = one.spec
    if (!source || !caseId || pairs.get(one)?.item.id === caseId) continue
    const message = `${origin}: C${caseId} is not in the suite, or another scenario uses the same id. Fix or remove the id.`
    problems.add({ level: 'warning', message }, 'unusable case ids')
  }
}

function changedDescriptions(
  { wanted, sections, covers }: SuiteTree,
  contents: SuiteContents & { unpaired: Stored[] },
  { text }: Session,
) {
  const withOthers = new Set(contents.unpaired.map(({ section }) => section))
  const ids = sectionIds(contents.sections)
  const stored = new Map(contents.sections.map(({ id, description }) => [id, description ?? '']))
  const own = groupBy(sections, ({ path }) => pathKey(path))
  const members = groupBy(wanted, ({ spec }) => pathKey(spec.section))
  const changed: Difference['descriptions'] = new Map()

  for (const key of new Set([...own.keys(), ...members.keys()])) {
    const specs = (members.get(key) ?? []).map(({ spec }) => spec)
    const before = stored.get(ids.get(key) ?? 0) ?? ''
    const present = specs.flatMap(({ source }) => source ?? [])
    // A deleted source stays in the description until another replaces it, so that its cases are still listed.
    // A source that was not read stays as long as the section has a case that may belong to it.
    const others = sourcesIn(before).filter(source => !present.length || (!covers?.(source) && withOthers.has(key)))
    const sources = [...new Set([...others, ...present])].sort()
    // A sheet repeats a section on many rows, and may have its description on only one.
    const given = own.get(key)?.findLast(section => section.description !== undefined)
    const description = describeSection(before, { own: given?.description, sources }, text)
    const path = own.get(key)?.[0]?.path ?? specs[0]?.section ?? []
    const plain = (written: string) => unwrap(written).replace(/\s+/g, ' ')
    if (plain(description) !== plain(before)) changed.set(key, { path, description })
  }
  return changed
}
