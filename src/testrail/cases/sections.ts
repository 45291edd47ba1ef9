import { groupBy } from '../../lib/collections.js'
import { messageOf, UserError } from '../../lib/errors.js'
import { list, nameKey } from '../../lib/text/words.js'
import type { MappedTest } from '../../model/mapping.js'
import type { Section } from '../api.js'
import { isRejected, RejectedError, RetryableError } from '../client/errors.js'
import { CreateOnce } from '../create-once.js'
import { isEmptySection } from '../empty-checks.js'
import { shortText } from '../fields.js'
import type { Session } from '../session.js'
import type { Catalogue } from './catalogue.js'

/** Normalizes a title or section name for comparison, truncated as TestRail would store it. */
export function titleKey(title: string): string {
  return nameKey(shortText(title))
}

export function pathKey(path: string[]): string {
  return path.map(titleKey).join('\n')
}

/** Each section's names, outermost first, by id. */
export function sectionNames(sections: Section[]): Map<number, string[]> {
  const byId = new Map(sections.map(section => [section.id, section]))
  const pathOf = ({ parent_id, name }: Section): string[] => {
    const parent = parent_id ? byId.get(parent_id) : undefined
    return [...(parent ? pathOf(parent) : []), name]
  }
  return new Map(sections.map(section => [section.id, pathOf(section)]))
}

/** Each section's `pathKey`, by id. */
export function sectionPaths(sections: Section[]): Map<number, string> {
  return new Map(Array.from(sectionNames(sections), ([id, path]) => [id, pathKey(path)]))
}

/** The path of `parent-section`, or an empty path if it is not set. */
export function parentPath(id: number | undefined, sections: Section[]): string[] {
  const path = id ? sectionNames(sections).get(id) : []
  if (!path) throw new UserError(`parent-section: the suite has no section ${id}. Check the section id and the suite.`)
  return path
}

/** The test with its section under `parent`. A saved report's test may have that section already. */
export function underParent(parent: string[], mapped: MappedTest): MappedTest {
  const { mapping } = mapped
  if (!parent.length || pathKey(mapping.section.slice(0, parent.length)) === pathKey(parent)) return mapped
  return { ...mapped, mapping: { ...mapping, section: [...parent, ...mapping.section] } }
}

/** Section ids by `pathKey`. If there are duplicates, the oldest is used. */
export function sectionIds(sections: Section[]): Map<string, number> {
  const newestFirst = [...sectionPaths(sections)].sort(([a], [b]) => b - a)
  return new Map(newestFirst.map(([id, key]) => [key, id]))
}

/** Says which section gets the new cases of each path that several sections share. */
export function warnOfDuplicateSections({ problems }: Session, sections: Section[], paths: string[][]): void {
  const byPath = groupBy(sectionPaths(sections), ([, key]) => key)
  for (const path of new Map(paths.map(each => [pathKey(each), each])).values()) {
    const existing = path.slice(0, path.findLastIndex((_, depth) => byPath.has(pathKey(path.slice(0, depth + 1)))) + 1)
    const ids = (byPath.get(pathKey(existing)) ?? []).map(([id]) => id).sort((a, b) => a - b)
    if (ids.length < 2) continue
    const message =
      `The sections ${list(ids.map(id => `#${id}`))} are all named "${existing.join(' > ')}". ` +
      `New cases go into the oldest, #${ids[0]}. To use another one, give it a different name.`
    problems.add({ level: 'warning', message }, 'duplicate sections')
  }
}

/** The paths and their ancestors that do not exist yet, each once. */
export function missingPaths(paths: string[][], existing: Map<string, number>): string[][] {
  const withAncestors = paths.flatMap(path => path.map((_, depth) => path.slice(0, depth + 1)))
  const distinct = new Map(withAncestors.reverse().map(path => [pathKey(path), path]))
  return [...distinct].reverse().flatMap(([key, path]) => (existing.has(key) ? [] : [path]))
}

interface WantedSections {
  paths: string[][]
  describe?: (path: string[]) => string | undefined
  /** Siblings are created one after another, as TestRail shows them in that order. */
  inOrder?: boolean
}

/** Creates missing sections one level at a time, so that no child is added to a duplicate that is later deleted. */
export async function ensureSections(
  { session, catalogue }: { session: Session; catalogue: Catalogue },
  suiteId: number,
  { paths, describe, inOrder }: WantedSections,
): Promise<Map<string, number>> {
  const { client, problems, project } = session
  const { sections: existing } = await catalogue.read(suiteId, 0)
  const ids = sectionIds(existing)
  const missing = missingPaths(paths, ids)
  const keyOf = ({ parent_id, name }: Omit<Section, 'id'>) => `${parent_id || ''}/${titleKey(name)}`

  for (const depth of [...new Set(missing.map(path => path.length))].sort((a, b) => a - b)) {
    const creation = new CreateOnce<Section>(session, {
      noun: 'section',
      keyOf,
      existing,
      list: () => catalogue.listSections(suiteId),
      isEmpty: duplicate => isEmptySection(session, suiteId, duplicate),
      remove: duplicate => client.post(`delete_section/${duplicate.id}`),
    })
    const level = missing
      .filter(path => path.length === depth && (depth === 1 || ids.has(pathKey(path.slice(0, -1)))))
      .map(path => {
        const section = { parent_id: ids.get(pathKey(path.slice(0, -1))) ?? null, name: shortText(path.at(-1) ?? '') }
        return {
          path,
          key: keyOf(section),
          body: {
            ...section,
            parent_id: section.parent_id ?? undefined,
            suite_id: suiteId,
            description: describe?.(path),
          },
        }
      })
    const create = async (wanted: (typeof level)[number]) => {
      const write = async () => [await client.post<Section>(`add_section/${project.id}`, wanted.body)]
      await creation.create([wanted], write, client.payloadErrorCheck(wanted.body)).catch((error: unknown) => {
        if (isRejected(error, 403)) {
          // An import has no results to save, and cannot go on without its sections.
          if (inOrder) throw error
          return problems.refused(error, 'These sections and their cases were not created', [
            `"${wanted.path.join(' > ')}"`,
          ])
        }
        if (!(error instanceof RejectedError || error instanceof RetryableError)) throw error
        problems.notSent(
          `The section "${wanted.path.join(' > ')}" and its cases were not created. ${messageOf(error)}. ` +
            'Set a different testSuiteSection for its tests in the rules file.',
          'sections that were not created',
        )
      })
    }
    const queues = groupBy(level, wanted => (inOrder ? wanted.body.parent_id : wanted))
    await Promise.all(
      Array.from(queues.values(), async queue => {
        for (const wanted of queue) await create(wanted)
      }),
    )
    const resolved = await creation.resolveDuplicates()
    for (const { path, key } of level) {
      const section = resolved.get(key)
      if (section) ids.set(pathKey(path), section.item.id)
    }
  }
  return ids
}
