import { addTo, groupBy } from '../../lib/collections.js'
import { isAmbiguous, provenOrders, readDate } from '../../lib/text/dates.js'
import { list } from '../../lib/text/words.js'
import { SHORT_TEXT } from '../../testrail/api.js'
import { automationIdField } from '../../testrail/cases/automation-id.js'
import { caseFieldSet } from '../../testrail/cases/case-fields.js'
import { FIELD_TYPE, findField, isSystemField, shortText } from '../../testrail/fields.js'
import type { Session } from '../../testrail/session.js'
import type { ProjectField } from '../../testrail/tables.js'
import type { CaseSpec, CaseTree } from '../case-tree.js'
import { labelsIn } from './labels.js'
import type { Wanted } from './pair-cases.js'
import { placeOf } from './spec-body.js'

// An imported file was written for no project in particular, or for another one.

/** Takes out the columns that the project has no field for, and settles dates. Answers with the faults it finds. */
export async function fitColumns({ cases }: CaseTree, session: Session): Promise<string[]> {
  const set = await caseFieldSet(session)
  const columns = new Map<string, CaseSpec[]>()
  for (const spec of cases) for (const name of Object.keys(spec.fields)) addTo(columns, name, spec)

  const lacksIds = !automationIdField(set.custom) && cases.some(({ automationId }) => automationId)
  const unknown = lacksIds ? ['"Automation ID"'] : []
  let faults: string[] = []
  for (const [name, specs] of columns) {
    if (isSystemField(name, set)) continue
    const field = findField(set.custom, name)
    // A field called Labels has that column, unless it has one of its own, as in an export.
    if (/^(custom_)?labels$/.test(name) && (!field || (name !== field.system_name && columns.has(field.system_name)))) {
      for (const spec of specs) spec.labels = labelsIn(spec.fields[name] ?? '', session)
    } else if (field) {
      for (const own of groupBy(specs, ({ document }) => document).values())
        faults = faults.concat(SETTLERS[field.type_id]?.(name, own) ?? [])
      continue
    } else unknown.push(`"${specs[0]?.columns?.[name] ?? name}"`)
    for (const { fields } of specs) delete fields[name]
  }
  if (unknown.length) {
    const message = `Left out, as the project has no such field: ${list(unknown, 'and', 50)}. Under columns in the rules file, map each to a field or to ignore.`
    session.problems.add({ level: 'warning', message })
  }
  return faults
}

/** For the types whose values can be misread. Each answers with the faults of one file's column. */
const SETTLERS: Record<number, (name: string, specs: CaseSpec[]) => string[]> = {
  [FIELD_TYPE.date]: settleDates,
  [FIELD_TYPE.integer]: (name, specs) =>
    specs
      .filter(({ fields }) => /^[+-]?\d*\.(?!00?$)\d+$/.test(String(fields[name])))
      .map(
        spec => `${placeOf(spec, name)}: "${String(spec.fields[name])}" is no whole number. Write it in digits alone.`,
      ),
}

function settleDates(name: string, specs: CaseSpec[]): string[] {
  const dateOf = ({ fields }: CaseSpec) => String(fields[name])
  const orders = provenOrders(specs.map(dateOf))
  const [order] = orders
  if (order && orders.length === 1) {
    for (const spec of specs) spec.fields[name] = readDate(dateOf(spec), order) ?? dateOf(spec)
    return []
  }
  const open = specs.find(spec => isAmbiguous(dateOf(spec)))
  if (!open) return []
  const cause = order ? 'the column has dates of both kinds' : 'no other date in the column tells'
  return [
    `${placeOf(open, name)}: "${dateOf(open)}" may have the day or the month first, and ${cause}. Write the dates as year-month-day.`,
  ]
}

/** A text that TestRail cannot hold whole is cut, which an import does not do without a word. */
export function warnOfLongTexts({ cases }: CaseTree, { problems }: Session): void {
  for (const { origin, title, fields } of cases) {
    for (const [what, text] of Object.entries({ title, references: String(fields.refs ?? '') })) {
      const message = `${origin}: TestRail holds ${SHORT_TEXT} characters of the ${what}, and the rest is cut off.`
      if (shortText(text) !== text) problems.add({ level: 'warning', message }, 'texts that are cut')
    }
  }
}

/** TestRail would refuse these new cases, one by one and after others were written. */
export async function missingRequired(newCases: Wanted[], { tables }: Session): Promise<string[]> {
  // A field that only some templates have may not be asked of the others.
  const isAsked = (field: ProjectField) =>
    field.options.is_required &&
    !field.options.default_value &&
    field.type_id !== FIELD_TYPE.checkbox &&
    field.include_all === true
  const required = (await tables.caseFields()).filter(isAsked)
  return newCases.flatMap(({ spec, body }) =>
    required
      .filter(({ system_name }) => body[system_name] === undefined)
      .map(({ label }) => `${spec.origin}: TestRail requires "${label}" of a new case. Give it a value.`),
  )
}
