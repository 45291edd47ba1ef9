import { addTo, groupBy } from '../../lib/collections.js'
import type { Suite } from '../../testrail/api.js'
import { NEW_SUITE, Suites } from '../../testrail/cases/suites.js'
import type { Session } from '../../testrail/session.js'
import type { CaseTree } from '../case-tree.js'
import { type Difference, differenceOf } from './difference.js'
import { TwinCatalogue } from './duplicate-sections.js'
import { fitColumns, missingRequired, warnOfLongTexts } from './fit-import.js'
import { dropUnknownLabels } from './labels.js'
import type { Wanted } from './pair-cases.js'
import { specBody } from './spec-body.js'
import { spellDates } from './stored-dates.js'

/** What it takes to bring TestRail in step with a tree. */
export interface SyncPlan {
  session: Session
  suites: Suites
  catalogue: TwinCatalogue
  differences: Difference[]
}

/** Only reads. Where any case has a wrong value, the faults are noted and there is no plan. */
export async function planFor(tree: CaseTree, opened: Session): Promise<SyncPlan | undefined> {
  const session = { ...opened, text: tree.isMarkup ? opened.text.forMarkup() : opened.text }
  const suites = new Suites(session, true)
  const suiteOf = ({ suite }: { suite?: string }): Suite => {
    const found = (suite && suites.ofRule(suite)) || suites.fallback
    if (!found) throw suites.ambiguity()
    return found
  }
  const { wanted, faults } = await checked(tree, session, suiteOf)
  if (faults.length) return refuse(faults, session)

  const sections = groupBy(tree.sections, suiteOf)
  const catalogue = new TwinCatalogue(session, tree.isImport ? tree.sections : [])
  const differences: Difference[] = []
  // With an empty tree, all that was kept in the suite has left it.
  const inUse = wanted.size || sections.size ? [...wanted.keys(), ...sections.keys()] : [suiteOf({})]
  for (const suite of new Set(inUse)) {
    const own = { ...tree, suite, wanted: wanted.get(suite) ?? [], sections: sections.get(suite) ?? [] }
    const contents =
      suite.id === NEW_SUITE ? { cases: [], sections: [] } : await catalogue.read(suite.id, own.wanted.length)
    dropUnknownLabels(own.wanted, contents.cases, session)
    await spellDates(own.wanted, contents.cases, session)
    differences.push(await differenceOf(own, contents, session))
  }
  const newCases = differences.flatMap(difference => difference.newCases)
  const missing = tree.isImport ? await missingRequired(newCases, session) : []
  return missing.length ? refuse(missing, session) : { session, suites, catalogue, differences }
}

async function checked(tree: CaseTree, session: Session, suiteOf: (spec: { suite?: string }) => Suite) {
  const wanted = new Map<Suite, Wanted[]>()
  const faults = tree.isImport ? await fitColumns(tree, session) : []
  if (tree.isImport) warnOfLongTexts(tree, session)
  for (const spec of tree.cases) {
    const own = await specBody(spec, session)
    const initial = spec.initial && (await specBody({ ...spec, ...spec.initial }, session))
    addTo(wanted, suiteOf(spec), { spec, body: own.body, initial: initial?.body })
    faults.push(...(initial ?? own).faults)
  }
  return { wanted, faults }
}

function refuse(faults: string[], { problems }: Session): undefined {
  for (const message of faults) problems.add({ level: 'error', kind: 'setup', message }, 'wrong values')
}
