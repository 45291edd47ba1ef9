import { addTo, groupBy } from '../../lib/collections.js'
import { truncateEnd } from '../../lib/text/cut.js'
import { isAmbiguous, provenOrders, readDate } from '../../lib/text/dates.js'
import { list } from '../../lib/text/words.js'
import { SHORT_TEXT } from '../../testrail/api.js'
import { automationIdField } from '../../testrail/cases/automation-id.js'
import { caseFieldSet } from '../../testrail/cases/case-fields.js'
import { completeNewCase } from '../../testrail/cases/case-template.js'
import { FIELD_TYPE, findField, isSystemField, shortText } from '../../testrail/fields.js'
import { missingFieldsMessage } from '../../testrail/required-fields.js'
import type { Session } from '../../testrail/session.js'
import type { CaseSpec, CaseTree } from '../case-tree.js'
import { labelsIn } from './labels.js'
import type { Wanted } from './pair-cases.js'
import { placeOf } from './spec-body.js'

// An imported file may not match this project's fields.

/** Removes columns that have no field in the project, and normalizes dates. Returns the errors that it finds. */
export async function fitColumns({ cases }: CaseTree, session: Session): Promise<string[]> {
  const set = await caseFieldSet(session)
  const columns = new Map<string, CaseSpec[]>()
  for (const spec of cases) for (const name of Object.keys(spec.fields)) addTo(columns, name, spec)

  const lacksIds = !automationIdField(set.custom) && cases.some(({ automationId }) => automationId)
  const unknown = lacksIds ? ['"Automation ID"'] : []
  let errors: string[] = []
  for (const [name, specs] of columns) {
    if (isSystemField(name, set)) continue
    const field = findField(set.custom, name)
    // A custom field called Labels gets this column, unless the field has its own column, as in an export.
    if (/^(custom_)?labels$/.test(name) && (!field || (name !== field.system_name && columns.has(field.system_name)))) {
      for (const spec of specs) spec.labels = labelsIn(spec.fields[name] ?? '', spec.origin, session)
    } else if (field) {
      for (const own of groupBy(specs, ({ document }) => document).values())
        errors = errors.concat(COLUMN_CHECKS[field.type_id]?.(name, own) ?? [])
      continue
    } else unknown.push(`"${specs[0]?.columns?.[name] ?? name}"`)
    for (const { fields } of specs) delete fields[name]
  }
  if (unknown.length) {
    const message = `Skipped columns that have no matching field in the project: ${list(unknown, 'and', 50)}. Under "columns" in the rules file, map each one to a field or to "ignore".`
    session.problems.add({ level: 'warning', message })
  }
  return errors
}

/** Checks for field types whose values can be misread. Each returns the errors in one column of one file. */
const COLUMN_CHECKS: Record<number, (name: string, specs: CaseSpec[]) => string[]> = {
  [FIELD_TYPE.date]: normalizeDates,
  [FIELD_TYPE.integer]: (name, specs) =>
    specs
      .filter(({ fields }) => /^[+-]?\d*\.(?!00?$)\d+$/.test(String(fields[name])))
      .map(spec => `${placeOf(spec, name)}: "${String(spec.fields[name])}" is not an integer. Use only digits.`),
}

function normalizeDates(name: string, specs: CaseSpec[]): string[] {
  const dateOf = ({ fields }: CaseSpec) => String(fields[name])
  const orders = provenOrders(specs.map(dateOf))
  const [order] = orders
  if (order && orders.length === 1) {
    for (const spec of specs) spec.fields[name] = readDate(dateOf(spec), order) ?? dateOf(spec)
    return []
  }
  const ambiguous = specs.find(spec => isAmbiguous(dateOf(spec)))
  if (!ambiguous) return []
  const cause = order ? 'the column has dates in both orders' : 'no other date in the column shows the order'
  const error = `${placeOf(ambiguous, name)}: "${dateOf(ambiguous)}" may have the day or the month first, and ${cause}. Write the dates as year-month-day.`
  // The other checks still run, and must not report these dates again.
  for (const spec of specs) if (isAmbiguous(dateOf(spec))) delete spec.fields[name]
  return [error]
}

/** Titles and names over TestRail's length limit are truncated, which must not be silent. */
export function warnOfLongTexts({ cases, sections }: CaseTree, { problems }: Session): void {
  const check = (text: string, what: string, place: string) => {
    if (shortText(text) === text) return
    const message = `${place}: TestRail allows at most ${SHORT_TEXT} characters in the ${what}, so the text is truncated.`
    problems.add({ level: 'warning', message }, 'truncated texts')
  }
  for (const { origin, title } of cases) check(title, 'title', origin)
  for (const name of new Set([...cases.flatMap(({ section }) => section), ...sections.flatMap(({ path }) => path)]))
    check(name, 'name', `The section "${truncateEnd(name, 60)}"`)
}

/** Checked in advance, because TestRail would reject these cases only after others had been written. */
export async function missingRequired(newCases: Wanted[], isImport: boolean, session: Session): Promise<string[]> {
  const set = await caseFieldSet(session)
  const errors = new Set<string>()
  for (const { spec, body, initial = body } of newCases) {
    const { missing } = await completeNewCase(initial, set, session)
    if (missing.length && !isImport) errors.add(`New cases cannot be created. ${missingFieldsMessage(missing, set)}`)
    else
      for (const { label } of missing)
        errors.add(`${spec.origin}: TestRail requires "${label}" for a new case. Add a value.`)
  }
  return [...errors]
}
