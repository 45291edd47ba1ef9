import { UserError } from '../../lib/errors.js'
import { columnKey, type Row } from '../../lib/files/table.js'
import { list, nameKey } from '../../lib/text/words.js'
import type { Rules } from '../../model/rules.js'

/** The usual headers for each column role, best match first. Any other header is treated as a field name. */
const USUAL_NAMES = {
  id: ['ID', 'Case ID', 'TestRail ID', 'Test Case ID'],
  title: [
    'Title',
    'Case Title',
    'Test Case Title',
    'Test Title',
    'Test Case Name',
    'Test Name',
    'Test Case',
    'Name',
    'Summary',
    'Scenario',
  ],
  sectionHierarchy: ['Section Hierarchy', 'Section Path'],
  section: ['Section', 'Sections', 'Section Name', 'Folder', 'Module'],
  subsection: ['Subsection'],
  sectionDescription: ['Section Description'],
  priority: ['Priority'],
  automationId: ['Automation ID', 'Case Automation ID'],
  stepNumber: ['Step Number', 'Step No', 'Step No.', 'Step #'],
  step: ['Steps (Step)', 'Step Description', 'Step Action', 'Action', 'Test Step', 'Step'],
  stepExpected: ['Steps (Expected Result)', 'Step Expected Result', 'Step Expected'],
  stepInfo: ['Steps (Additional Info)'],
  stepRefs: ['Steps (References)'],
  template: ['Template'],
  type: ['Type', 'Case Type', 'Test Type'],
  estimate: ['Estimate', 'Estimated Time'],
  milestone: ['Milestone'],
  refs: ['References', 'Reference', 'Refs'],
  labels: ['Labels'],
  preconds: ['Preconditions', 'Precondition', 'Prerequisites'],
  steps: ['Steps', 'Test Steps'],
  expected: ['Expected Result', 'Expected Results', 'Expected'],
} as const

export type Role = keyof typeof USUAL_NAMES

const ROLES = Object.keys(USUAL_NAMES) as Role[]
const FIELD_ROLES: Role[] = [
  'template',
  'type',
  'estimate',
  'milestone',
  'refs',
  'labels',
  'preconds',
  'steps',
  'expected',
]

/** TestRail exports these columns but computes their values itself. */
const READ_ONLY = [
  'Created By',
  'Created On',
  'Updated By',
  'Updated On',
  'Forecast',
  'Section Depth',
  'Suite',
  'Suite ID',
  'Steps (Separated)',
  'Steps (Shared step ID)',
  'is_converted',
]

/** The rules file's `columns`, which maps each header to a role or field. */
export type ColumnMapping = Rules['columns']

export interface Column {
  index: number
  header: string
  /** What the column's words stand for, by `nameKey`. */
  values?: Map<string, string>
}

export interface Columns {
  roles: Partial<Record<Role, Column>>
  /** `name` is the name of the field. */
  fields: (Column & { name: string })[]
}

/** The headers that distinguish the header row from any rows above it. */
export function knownHeaders(mapping: ColumnMapping): string[] {
  return [...Object.keys(mapping), ...Object.values(USUAL_NAMES).flat()]
}

export function headerOf(role: Role): string {
  return USUAL_NAMES[role][0]
}

export function roleOf(name: string): Role | undefined {
  return ROLES.find(role => rankIn(role, name) >= 0)
}

export function isReadOnly(name: string): boolean {
  return READ_ONLY.some(known => columnKey(known) === columnKey(name))
}

/** Throws a UserError. The caller puts the file name before its message. */
export function columnsOf({ cells }: Row, mapping: ColumnMapping): Columns {
  const mapped = new Map(Object.entries(mapping).map(([header, target]) => [columnKey(header), target]))
  const all = cells
    .map((cell, index) => {
      const target = mapped.get(columnKey(cell))
      const header = cell.trim() || `no. ${index + 1}`
      const values =
        target?.values && new Map(Object.entries(target.values).map(([word, value]) => [nameKey(word), String(value)]))
      return { index, header, values, name: target?.field ?? header, isMapped: target !== undefined }
    })
    .filter(({ name, isMapped }) => (isMapped ? columnKey(name) !== 'ignore' : !isReadOnly(name)))

  const roles: Columns['roles'] = {}
  for (const role of ROLES) {
    const rank = ({ name, isMapped }: (typeof all)[number]) => (isMapped ? -1 : rankIn(role, name))
    roles[role] = all.filter(({ name }) => roleOf(name) === role).sort((a, b) => rank(a) - rank(b))[0]
  }
  // If there is also an "Action" column, the "Step" column contains the step numbers.
  roles.stepNumber ??= all.find(column => column !== roles.step && columnKey(column.name) === 'step')
  if (!roles.title) {
    const headers = list(all.map(({ header }) => `"${header}"`))
    throw new UserError(
      `has no title column${headers && ` among ${headers}`}. Name a column "Title", or map one under "columns" in the rules file.`,
    )
  }

  const fields = all.flatMap(column => {
    const role = ROLES.find(role => roles[role] === column)
    if (role) return FIELD_ROLES.includes(role) ? [{ ...column, name: role }] : []
    // TestRail's export has two columns called "Steps".
    return roleOf(column.name) === 'steps' ? [{ ...column, name: 'steps' }] : [column]
  })
  const duplicate = all.find(
    ({ name }, at) =>
      all.findIndex(other => columnKey(other.name) === columnKey(name)) < at && roleOf(name) !== 'steps',
  )
  if (duplicate) throw new UserError(`has two columns for "${duplicate.name}". Rename or remove one.`)
  return { roles, fields }
}

/** Converts a cell's text by the column's `values`: the whole text, or else each item of a list. */
export function convertValue(text: string, { values }: Column): string {
  if (!values) return text
  const convertItem = (item: string) => values.get(nameKey(item)) ?? item
  return values.get(nameKey(text)) ?? text.replace(/[^,\s](?:[^,\n]*[^,\s])?/g, convertItem)
}

function rankIn(role: Role, name: string): number {
  return [...USUAL_NAMES[role], role].map(columnKey).indexOf(columnKey(name))
}
