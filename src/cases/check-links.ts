import type { MappedTest } from '../model/mapping.js'
import { everyRule } from '../model/rules.js'
import { fullName, sourceOf, type Test } from '../model/test.js'
import { Linker } from '../testrail/cases/linker.js'
import type { Session } from '../testrail/session.js'

export interface BrokenLink {
  case: number
  /** The file, and the line if it is known. */
  at: string
  /** A description of the test, rule or mapping that refers to the case. */
  namedBy: string
  reason: string
}

export interface CheckedLinks {
  /** The number of distinct ids that were looked up. */
  ids: number
  broken: BrokenLink[]
  unmapped: { test: string; at: string }[]
}

/** Looks up every case id in the tests, rules and mappings, and matches the other tests as `report` does. Read-only. */
export async function checkLinks(session: Session, allTests: MappedTest[]): Promise<CheckedLinks> {
  const { rules } = session.job
  const tests = allTests.filter(({ mapping }) => !mapping.noMap)
  const configured = [
    ...everyRule(rules).map(({ key, caseIds = [] }) => ({
      caseIds,
      source: `the rule "${key}"`,
      locate: () => ({ at: rules.file ?? '', namedBy: `the rule "${key}"` }),
    })),
    ...Array.from(rules.mappings.values(), ({ ids, title, at }) => ({
      caseIds: ids,
      source: 'the mappings',
      locate: () => ({ at: at(), namedBy: `the mapping "${title}"` }),
    })),
  ]
  // A wrong id in a rule or mapping is listed once, at its definition, instead of once per test.
  const sources = new Set<string | undefined>(configured.map(({ source }) => source))
  const fromTests = tests
    .filter(({ mapping }) => !sources.has(mapping.caseSource))
    .map(({ test, mapping: { caseIds, caseSource } }) => ({
      caseIds,
      locate: () => ({ at: placeOf(test), namedBy: `"${fullName(test)}", by ${caseSource}` }),
    }))
  const links = [...fromTests, ...configured]
  const ids = [...new Set(links.flatMap(({ caseIds }) => caseIds))]

  const linker = new Linker(session, tests)
  await linker.findCases()
  await linker.checkIds(ids)
  return {
    ids: ids.length,
    broken: links.flatMap(({ caseIds, locate }) =>
      caseIds.flatMap(id => {
        const reason = linker.catalogue.unusable.get(id)
        return reason ? [{ case: id, ...locate(), reason }] : []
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
