import type { MappedTest } from '../model/mapping.js'
import { everyRule } from '../model/rules.js'
import { fullName, sourceOf, type Test } from '../model/test.js'
import { Linker } from '../testrail/cases/linker.js'
import type { Session } from '../testrail/session.js'

export interface BrokenLink {
  case: number
  /** The file, with its line where that is known. */
  at: string
  /** What names the case, in words. */
  namedBy: string
  reason: string
}

export interface CheckedLinks {
  /** How many different ids were looked up. */
  ids: number
  broken: BrokenLink[]
  unmapped: { test: string; at: string }[]
}

/** Looks up every case that the tests, rules and mappings name, and finds the others' as `report` would. Only reads. */
export async function checkLinks(session: Session, allTests: MappedTest[]): Promise<CheckedLinks> {
  const { rules } = session.job
  const tests = allTests.filter(({ mapping }) => !mapping.noMap)
  const written = [
    ...everyRule(rules).map(({ key, caseIds = [] }) => ({
      caseIds,
      source: `the rule "${key}"`,
      tell: () => ({ at: rules.file ?? '', namedBy: `the rule "${key}"` }),
    })),
    ...Array.from(rules.mappings.values(), ({ ids, title, at }) => ({
      caseIds: ids,
      source: 'the mappings',
      tell: () => ({ at: at(), namedBy: `the mapping "${title}"` }),
    })),
  ]
  // A wrong id in a rule or mapping is listed once, where it is written.
  const sources = new Set<string | undefined>(written.map(({ source }) => source))
  const carried = tests
    .filter(({ mapping }) => !sources.has(mapping.caseSource))
    .map(({ test, mapping: { caseIds, caseSource } }) => ({
      caseIds,
      tell: () => ({ at: placeOf(test), namedBy: `"${fullName(test)}", by ${caseSource}` }),
    }))
  const links = [...carried, ...written]
  const ids = [...new Set(links.flatMap(({ caseIds }) => caseIds))]

  const linker = new Linker(session, tests)
  await linker.findCases()
  await linker.checkIds(ids)
  return {
    ids: ids.length,
    broken: links.flatMap(({ caseIds, tell }) =>
      caseIds.flatMap(id => {
        const reason = linker.catalogue.unusable.get(id)
        return reason ? [{ case: id, ...tell(), reason }] : []
      }),
    ),
    unmapped: tests
      .filter(mapped => !mapped.mapping.caseIds.length && (linker.draftOf(mapped) ?? linker.linkOf(mapped)?.unmapped))
      .map(({ test }) => ({ test: fullName(test), at: placeOf(test) })),
  }
}

function placeOf(test: Test): string {
  return sourceOf(test) || test.resultFile
}
