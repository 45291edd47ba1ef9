import { stringify } from 'csv-stringify/sync'
import { columnKey } from '../../lib/files/table.js'
import type { FieldValue } from '../../model/mapping.js'
import type { CaseSpec, CaseStep, Exported } from '../case-tree.js'
import { inOrder, nest } from '../nest-sections.js'
import { joinLabels } from '../reconcile/labels.js'
import { guardFormula, joinPath } from './cells.js'
import { headerOf, isReadOnly, type Role, roleOf } from './columns.js'

const BEFORE: Role[] = ['id', 'section', 'sectionDescription', 'title', 'priority', 'automationId']
const STEP: Role[] = ['stepNumber', 'step', 'stepExpected', 'stepInfo', 'stepRefs']
/** The roles of the custom fields that every TestRail instance has by default. */
const CUSTOM: Role[] = ['preconds', 'steps', 'expected']

/** Writes one row for each case, each additional step, and each section that has no cases. */
export function writeCsv({ tree, customFields }: Exported): string {
  const names = [...new Set(tree.cases.flatMap(({ fields }) => Object.keys(fields)))]
  const header = [...BEFORE.map(headerOf), ...fieldHeaders(names, customFields), ...STEP.map(headerOf)]
  const padded = (cells: string[], width: number) => Array.from({ length: width }, (_, at) => cells[at] ?? '')
  const rowsOf = (spec: CaseSpec, description: string) => {
    const { caseId, section, title, priority = '', automationId = '', fields, steps = [] } = spec
    const own = [caseId ? `C${caseId}` : '', joinPath(section), description, title, priority, automationId]
    const values = names.map(name => (Object.hasOwn(fields, name) ? cellOf(name, fields[name]) : ''))
    const [first = [], ...more] = steps.map(stepCells)
    return [[...own, ...values, ...first], ...more.map(cells => [...padded([], own.length + names.length), ...cells])]
  }
  const rows = inOrder(nest(tree)).flatMap(({ path, description = '', cases }) =>
    cases.length
      ? cases.flatMap((spec, at) => rowsOf(spec, at ? '' : description))
      : [['', joinPath(path), description]],
  )
  // Without the byte order mark, Excel assumes a legacy encoding.
  return stringify(
    [header, ...rows].map(row => padded(row, header.length).map(guardFormula)),
    { bom: true, quoted_string: true, record_delimiter: 'windows' },
  )
}

function cellOf(name: string, value: FieldValue = ''): string {
  if (!Array.isArray(value)) return String(value)
  return name === 'labels' ? joinLabels(value.map(String)) : value.join('\n')
}

function stepCells({ content, expected = '', info = '', refs = '' }: CaseStep, index: number): string[] {
  return [String(index + 1), content, expected, info, refs]
}

/** Uses each field's label as its header, unless an import would mistake the label for another column. */
function fieldHeaders(names: string[], customFields: Exported['customFields']): string[] {
  const labels = Array.from(customFields?.values() ?? [], ({ label }) => columnKey(label))
  return names.map(name => {
    const label = customFields?.get(name)?.label
    const role = roleOf(label ?? name)
    if (role && name === (CUSTOM.includes(role) && label ? `custom_${role}` : role)) return headerOf(role)
    return !label || role || isReadOnly(label) || labels.filter(key => key === columnKey(label)).length > 1
      ? name
      : label
  })
}
