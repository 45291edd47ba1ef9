import { groupBy } from '../lib/collections.js'
import { count } from '../lib/text/words.js'
import type { Named } from './api.js'
import type { Linker } from './cases/linker.js'
import { missingPaths, sectionIds } from './cases/sections.js'
import { NEW_SUITE } from './cases/suites.js'
import { PostedResults } from './results/posted-results.js'
import { restrictToChosenCases, type RunResults } from './runs/group-by-run.js'
import { findMilestone } from './runs/milestone.js'
import { findRuns, newRunName } from './runs/open-runs.js'
import { needsPlan, type RunTarget } from './runs/run-target.js'

/** Lists what an upload would write, without writing. Items that do not exist yet have id 0. */
export async function preview(target: RunTarget, linker: Linker, selections: RunResults[]) {
  const { session, naming } = target
  const changes: string[] = []
  const drafts = groupBy(linker.drafts, draft => draft.suite)

  for (const [suite, cases] of drafts) {
    if (suite.id === NEW_SUITE) changes.push(`Create the suite "${suite.name}".`)
    const sections = suite.id === NEW_SUITE ? [] : (await linker.catalogue.read(suite.id, 0)).sections
    const paths = missingPaths(
      cases.map(({ identity }) => identity.section),
      sectionIds(sections),
    )
    if (paths.length) changes.push(`Create ${count(paths.length, 'section')} in "${suite.name}".`)
    changes.push(`Create ${count(cases.length, 'case')} in "${suite.name}".`)
  }
  if (!selections.length) return { changes, runs: [] }

  const found = await findRuns(target, selections)
  const plan = found.plan ?? (needsPlan(target, selections) ? { id: 0, name: naming.plan } : undefined)
  const isNew = plan ? !plan.id : ![...found.runs.values()].some(Boolean)
  if (isNew && naming.milestone && !(await findMilestone(session, naming.milestone))) {
    changes.push(`Create the milestone "${naming.milestone}".`)
  }
  if (plan && isNew) changes.push(`Create the plan "${plan.name}".`)

  const runs: Named[] = []
  for (const selection of selections) {
    const run = found.runs.get(selection) ?? { id: 0, name: newRunName(target, selection, found) }
    await restrictToChosenCases({ session, linker }, selection, found.runs.get(selection))
    const posted = new PostedResults(session.client, run.id)
    if (run.id) await posted.read()
    else changes.push(`Create the run "${run.name}".`)
    const results = posted.missing(selection.rows).length + (selection.newCases ?? 0)
    changes.push(`Add ${count(results, 'result')} to "${run.name}".`)
    runs.push(run)
  }
  if (session.job.settings.close) changes.push(`Close the ${plan ? 'plan' : 'run'}.`)
  return { changes, runs, plan }
}
