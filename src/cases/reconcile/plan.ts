import { addTo, groupBy } from '../../lib/collections.js'
import { provenOrders } from '../../lib/text/dates.js'
import type { Suite } from '../../testrail/api.js'
import { NEW_SUITE, Suites } from '../../testrail/cases/suites.js'
import { asName } from '../../testrail/names.js'
import { ProblemList } from '../../testrail/problem-list.js'
import type { Session } from '../../testrail/session.js'
import type { CaseTree } from '../case-tree.js'
import { type Difference, differenceOf } from './difference.js'
import { DuplicateSectionCatalogue } from './duplicate-sections.js'
import { fitColumns, missingRequired, warnOfLongTexts } from './fit-import.js'
import { dropUnknownLabels } from './labels.js'
import type { Wanted } from './pair-cases.js'
import { specBody } from './spec-body.js'

/** The changes needed to make TestRail match a tree. */
export interface SyncPlan {
  session: Session
  suites: Suites
  catalogue: DuplicateSectionCatalogue
  differences: Difference[]
  /** Plans again if a write has shown a text or date format other than the one that this plan assumed. */
  replan(): Promise<SyncPlan | undefined>
}

/** Read-only. If any case has an invalid value, adds the errors to the session and returns no plan. */
export async function planFor(tree: CaseTree, opened: Session): Promise<SyncPlan | undefined> {
  const session = { ...opened, text: tree.isMarkup ? opened.text.forMarkup() : opened.text }
  const suites = new Suites(session, true)
  const suiteOf = ({ suite }: { suite?: string }): Suite => {
    const found = (suite && suites.ofRule(tree.isImport ? asName(suite) : suite)) || suites.fallback
    if (!found) throw suites.ambiguousSuiteError()
    return found
  }
  const catalogue = new DuplicateSectionCatalogue(session, tree.isImport ? tree.sections : [])
  // The stored cases show the text and date formats, so read them before converting values.
  for (const [{ id }, specs] of groupBy(tree.cases, suiteOf))
    if (id !== NEW_SUITE) await catalogue.read(id, specs.length)
  const formats = () => `${session.text.format} ${provenOrders([session.dates.write('2000-01-31')]).join()}`
  const assumed = formats()
  const replan = async () =>
    formats() === assumed ? undefined : planFor(tree, { ...opened, problems: new ProblemList() })
  const { wanted, errors } = await validateCases(tree, session, suiteOf)
  if (errors.length) return addErrors(errors, session)

  const sections = groupBy(tree.sections, suiteOf)
  const differences: Difference[] = []
  // If the tree is empty, all synced cases in the suite count as removed.
  const inUse = wanted.size || sections.size ? [...wanted.keys(), ...sections.keys()] : [suiteOf({})]
  for (const suite of new Set(inUse)) {
    const own = { ...tree, suite, wanted: wanted.get(suite) ?? [], sections: sections.get(suite) ?? [] }
    const contents =
      suite.id === NEW_SUITE ? { cases: [], sections: [] } : await catalogue.read(suite.id, own.wanted.length)
    dropUnknownLabels(own.wanted, contents.cases, session)

    differences.push(await differenceOf(own, contents, session))
  }
  const newCases = differences.flatMap(difference => difference.newCases)
  const missing = await missingRequired(newCases, Boolean(tree.isImport), session)
  return missing.length ? addErrors(missing, session) : { session, suites, catalogue, differences, replan }
}

async function validateCases(tree: CaseTree, session: Session, suiteOf: (spec: { suite?: string }) => Suite) {
  const wanted = new Map<Suite, Wanted[]>()
  const errors = tree.isImport ? await fitColumns(tree, session) : []
  warnOfLongTexts(tree, session)
  for (const spec of tree.cases) {
    const own = await specBody(spec, session)
    const initial = spec.initial && (await specBody({ ...spec, ...spec.initial }, session))
    addTo(wanted, suiteOf(spec), { spec, body: own.body, initial: initial?.body })
    errors.push(...(initial ?? own).errors)
  }
  return { wanted, errors }
}

function addErrors(errors: string[], { problems }: Session): undefined {
  for (const message of errors) problems.add({ level: 'error', kind: 'setup', message }, 'invalid values')
}
