import { groupBy } from '../lib/collections.js'
import { count } from '../lib/text/words.js'
import type { MappedTest } from '../model/mapping.js'
import type { Named } from './api.js'
import { templateOfNewCase } from './cases/case-template.js'
import type { Linker } from './cases/linker.js'
import { missingPaths, sectionIds, warnOfDuplicateSections } from './cases/sections.js'
import { NEW_SUITE } from './cases/suites.js'
import { withoutQuotes } from './names.js'
import type { PreparedUpload } from './prepare-upload.js'
import { worstOf } from './results/comment.js'
import { PostedResults } from './results/posted-results.js'
import { checkResultFields } from './results/rows.js'
import { withoutSkipsOverManualResults } from './results/skips.js'
import { rowsOf, type RunResults } from './runs/group-by-run.js'
import { lookUpMilestone, mayJoinMilestone } from './runs/milestone.js'
import { findRuns, newRunName } from './runs/open-runs.js'
import { needsPlan } from './runs/run-target.js'
import { addedCases } from './runs/run-tests.js'
import type { Session } from './session.js'

/** Lists what an upload would write, without writing. Items that do not exist yet have id 0. */
export async function preview({ target, preparedRuns }: PreparedUpload, linker: Linker, selections: RunResults[]) {
  const { session, naming } = target
  const changes: string[] = []
  const drafts = groupBy(linker.drafts, draft => draft.suite)

  for (const [suite, cases] of drafts) {
    if (suite.id === NEW_SUITE) changes.push(`Create the suite "${suite.name}".`)
    const sections = suite.id === NEW_SUITE ? [] : (await linker.catalogue.read(suite.id, 0)).sections
    const wanted = cases.map(({ identity }) => identity.section)
    warnOfDuplicateSections(session, sections, wanted)
    const paths = missingPaths(wanted, sectionIds(sections))
    if (paths.length) changes.push(`Create ${count(paths.length, 'section')} in "${suite.name}".`)
    changes.push(`Create ${count(cases.length, 'case')} in "${suite.name}".`)
  }
  const tests = new Set<MappedTest>()
  if (!selections.length) return { changes, runs: [], posted: tests }

  await checkRequiredFields(session, linker, selections)

  const found = await findRuns(target, selections)
  const plan = found.plan ?? (needsPlan(target, selections) ? { id: 0, name: naming.plan } : undefined)
  const existing = plan ? found.plan : [...found.runs.values()].find(Boolean)
  const noun = plan ? 'plan' : 'run'
  if (naming.milestone && (!existing || (await mayJoinMilestone(session, naming.milestone, existing)))) {
    const { id, missing } = await lookUpMilestone(session, naming.milestone)
    const name = withoutQuotes(naming.milestone)
    if (missing.length) changes.push(`Create the milestone "${name}".`)
    if (existing && (id || missing.length))
      changes.push(`Add the ${noun} "${existing.name}" to the milestone "${name}".`)
  }
  if (plan && !existing) changes.push(`Create the plan "${plan.name}".`)

  const runs: Named[] = []
  for (const selection of selections) {
    const { newCases = 0 } = selection
    const run = found.runs.get(selection)
    const shown = run ?? { id: 0, name: newRunName(target, selection, found) }
    await preparedRuns.restrict(selection, run, linker)
    const posted = new PostedResults(session.client, shown.id)
    let rows = rowsOf(selection)
    if (run) {
      const added = await preparedRuns.lacking(selection, run)
      if (added.length) changes.push(`Add ${addedCases(added, run)}.`)
      if (newCases) changes.push(`Add ${count(newCases, 'new case')} to the run R${run.id} "${run.name}".`)
      await posted.read()
      rows = await withoutSkipsOverManualResults(session, { run, posted }, rows)
    } else changes.push(`Create the run "${shown.name}".`)
    for (const mapped of rows.flatMap(row => row.tests)) tests.add(mapped)
    changes.push(`Add ${count(posted.missing(rows).length + newCases, 'result')} to "${shown.name}".`)
    runs.push(shown)
  }
  const { close } = session.job.settings
  if (close) changes.push(`Close the ${noun}${close === 'passed' ? ' if the build passes' : ''}.`)
  return { changes, runs, plan, posted: tests }
}

async function checkRequiredFields(session: Session, linker: Linker, selections: RunResults[]): Promise<void> {
  for (const { caseId, tests } of selections.flatMap(({ rows }) => rows))
    await checkResultFields(worstOf(tests), linker.catalogue.caseOf(caseId)?.templateId, session)
  for (const mapped of linker.tests) {
    const draft = linker.draftOf(mapped)
    if (draft) await checkResultFields(mapped, await templateOfNewCase(draft.body, session), session)
  }
}
