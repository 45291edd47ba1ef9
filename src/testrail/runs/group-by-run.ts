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

/** What one run gets. `newCases` are those that a dry run would create. */
export type RunResults = Selection & { rows: ResultRow[]; newCases?: number }

interface Share {
  suite: Suite
  configIds: number[]
  byCase: Map<number, MappedTest[]>
  drafts: Set<Draft>
}

/** Shares the tests out among runs: one for each suite and configuration, in the order of the tests. */
export function groupByRun(tests: MappedTest[], linker: Linker, runsOf: (mapped: MappedTest) => number[][]): Share[] {
  const bySuite = new Map<Suite, Map<string, Share>>()
  const shareOf = (suite: Suite, configIds: number[]) => {
    const shares = bySuite.get(suite) ?? new Map<string, Share>()
    const key = configIds.join()
    const share: Share = shares.get(key) ?? { suite, configIds, byCase: new Map(), drafts: new Set() }
    bySuite.set(suite, shares.set(key, share))
    return share
  }
  for (const mapped of tests) {
    const draft = linker.draftOf(mapped)
    for (const configIds of runsOf(mapped)) {
      if (draft && !draft.caseId) shareOf(draft.suite, configIds).drafts.add(draft)
      for (const caseId of linker.casesOf(mapped)) {
        const suite = linker.suiteOf(caseId)
        if (suite) addTo(shareOf(suite, configIds).byCase, caseId, mapped)
      }
    }
  }
  return [...bySuite.values()].flatMap(shares => [...shares.values()])
}

/** A shard never rewrites a selection, so in a run whose cases `start` chose, its other results are left out. */
export async function keepToChosenCases(
  { session, linker }: { session: Session; linker: Linker },
  reported: RunResults,
  run: Run | undefined,
): Promise<void> {
  if (!run || !session.job.build.shard || !hasChosenCases(run)) return
  const held = new Set((await listTests(session, run)).map(test => test.case_id))
  const others = reported.caseIds.filter(id => !held.has(id))
  if (!others.length) return
  reported.caseIds = reported.caseIds.filter(id => held.has(id))
  reported.rows = reported.rows.filter(row => held.has(row.caseId))

  // The gates still need their priorities, and a wrong id is reported as such.
  await linker.checkIds()
  const ids = others.filter(id => !linker.catalogue.unusable.has(id)).map(id => `C${id}`)
  if (!ids.length) return
  const message =
    `${count(ids.length, 'case is', 'cases are')} not among those chosen for R${run.id}, and got no result there: ` +
    `${list(ids)}. The gates count their tests all the same.`
  session.problems.add({ level: 'notice', message })
}
