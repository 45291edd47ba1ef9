import { addTo } from '../../lib/collections.js'
import type { MappedTest } from '../../model/mapping.js'
import type { Suite } from '../api.js'
import type { Draft } from '../cases/create-cases.js'
import type { Linker } from '../cases/linker.js'
import type { ResultRow } from '../results/rows.js'
import type { Selection } from './run-target.js'

/** The results for one run. `newCases` is the number of cases that a dry run would create. */
export type RunResults = Selection & { rows: ResultRow[]; newCases?: number }

interface RunGroup {
  suite: Suite
  configIds: number[]
  byCase: Map<number, MappedTest[]>
  drafts: Set<Draft>
}

/** Groups the tests into one run for each suite and configuration, in test order. */
export function groupByRun(
  tests: MappedTest[],
  linker: Linker,
  runsOf: (mapped: MappedTest) => number[][],
): RunGroup[] {
  const bySuite = new Map<Suite, Map<string, RunGroup>>()
  const groupOf = (suite: Suite, configIds: number[]) => {
    const groups = bySuite.get(suite) ?? new Map<string, RunGroup>()
    const key = configIds.join()
    const group: RunGroup = groups.get(key) ?? { suite, configIds, byCase: new Map(), drafts: new Set() }
    bySuite.set(suite, groups.set(key, group))
    return group
  }
  for (const mapped of tests) {
    const draft = linker.draftOf(mapped)
    for (const configIds of runsOf(mapped)) {
      if (draft && !draft.caseId) groupOf(draft.suite, configIds).drafts.add(draft)
      for (const caseId of linker.casesOf(mapped)) {
        const suite = linker.suiteOf(caseId)
        if (suite) addTo(groupOf(suite, configIds).byCase, caseId, mapped)
      }
    }
  }
  return [...bySuite.values()].flatMap(groups => [...groups.values()])
}

/** The rows of the cases that remain in the selection, which prepared runs may have narrowed. */
export function rowsOf(results: RunResults | undefined): ResultRow[] {
  const caseIds = new Set(results?.caseIds)
  return results?.rows.filter(row => caseIds.has(row.caseId)) ?? []
}
