import type { Case } from '../../testrail/api.js'
import { NEW_SUITE } from '../../testrail/cases/suites.js'
import type { CaseChange, Reconciled } from '../case-tree.js'
import { apply } from './apply.js'
import type { Difference } from './difference.js'
import type { SyncPlan } from './plan.js'

/** Applies a plan and returns the changes. A dry run only returns them. */
export async function reconcile(plan: SyncPlan): Promise<Reconciled> {
  const { session, suites, catalogue, differences } = plan
  const { dryRun } = session.job.settings
  const changes: CaseChange[][] = []
  for (const difference of differences) {
    if (difference.suite.id === NEW_SUITE && !dryRun) await suites.create(difference.suite)
    const drafts = dryRun ? undefined : await apply(difference, { session, catalogue })
    const createdIds = drafts?.map(draft => draft.caseId)
    changes.push(changesIn(difference, createdIds))
  }
  await correctFormats(plan)
  return {
    sections: differences.flatMap(({ suite, newSections }) => newSections.map(path => ({ suite: suite.name, path }))),
    renamedSections: differences.flatMap(({ suite, renames }) =>
      renames.map(({ path, from }) => ({ suite: suite.name, path, from })),
    ),
    cases: changes.flat(),
    unchanged: differences.reduce((sum, { unchanged }) => sum + unchanged, 0),
  }
}

/** In an empty suite, only the responses to the first writes show the instance's text and date formats. */
async function correctFormats(plan: SyncPlan): Promise<void> {
  const next = await plan.replan()
  if (!next) return
  for (const difference of next.differences) {
    const corrections = { ...difference, renames: [], newSections: [], newCases: [], moves: [] }
    await apply(corrections, { session: plan.session, catalogue: next.catalogue })
  }
}

function changesIn(
  { suite, newCases, updates, moves, left }: Difference,
  createdIds?: (number | undefined)[],
): CaseChange[] {
  const newTitles = new Map(
    updates.flatMap(({ item, wanted, fields }) => ('title' in fields ? [[item.id, wanted.spec.title]] : [])),
  )
  const of = (kind: CaseChange['kind'], { id, title }: Case) => ({
    kind,
    suite: suite.name,
    id,
    title: newTitles.get(id) ?? title,
  })
  const [removed, moved] = [new Set(left), new Set(moves.map(({ item }) => item))]
  return [
    ...newCases.flatMap(({ spec: { title, section } }, index): CaseChange[] =>
      createdIds && !createdIds[index]
        ? []
        : [{ kind: 'create', suite: suite.name, id: createdIds?.[index] ?? null, title, section }],
    ),
    ...updates.map(({ item, wanted, fields }) => ({
      ...of('update', item),
      section: wanted.spec.section,
      fields: Object.keys(fields),
    })),
    ...moves.map(({ item, to }) => ({ ...of(removed.has(item) ? 'archive' : 'move', item), section: to })),
    ...left.filter(item => !moved.has(item)).map(item => of('left', item)),
  ]
}
