import { addTo } from '../../lib/collections.js'
import { count, list } from '../../lib/text/words.js'
import type { MappedTest } from '../../model/mapping.js'
import type { Run, Suite } from '../api.js'
import type { Draft } from '../cases/create-cases.js'
import type { Linker } from '../cases/linker.js'
import type { ResultRow } from '../results/rows.js'
import type { Session } from '../session.js'
import { hasChosenCases } from './naming.js'
import type { Selection } from './run-target.js'
import { listTests } from './run-tests.js'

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

/** A shard never changes a run's case selection. If `start` chose the cases, results for other cases are omitted. */
export async function restrictToChosenCases(
  { session, linker }: { session: Session; linker: Linker },
  reported: RunResults,
  run: Run | undefined,
): Promise<void> {
  if (!run || !session.job.build.shard || !hasChosenCases(run)) return
  const inRun = new Set((await listTests(session, run)).map(test => test.case_id))
  const others = reported.caseIds.filter(id => !inRun.has(id))
  if (!others.length) return
  reported.caseIds = reported.caseIds.filter(id => inRun.has(id))
  reported.rows = reported.rows.filter(row => inRun.has(row.caseId))

  // The gates still need their priorities, and a wrong id is reported as such.
  await linker.checkIds()
  const ids = others.filter(id => !linker.catalogue.unusable.has(id)).map(id => `C${id}`)
  if (!ids.length) return
  const message =
    `${count(ids.length, 'case is', 'cases are')} not in the selection for R${run.id}, so no result was recorded: ` +
    `${list(ids)}. The gates still count their tests.`
  session.problems.add({ level: 'notice', message })
}
