import { CURRENT_USER, QA_USER } from './call.js'
import type { Settings } from './options.js'

export const fieldTypes = {
  string: 1,
  integer: 2,
  text: 3,
  url: 4,
  checkbox: 5,
  dropdown: 6,
  user: 7,
  date: 8,
  milestone: 9,
  steps: 10,
  stepResults: 11,
  multiSelect: 12,
  scenarios: 13,
  scenarioResults: 14,
} as const

const templateNames = { text: 'Test Case (Text)', steps: 'Test Case (Steps)', exploratory: 'Exploratory Session' }

export type Template = keyof typeof templateNames

export interface FieldSeed {
  /** With or without `custom_`. */
  name: string
  label?: string
  /** A string by default. */
  type?: keyof typeof fieldTypes
  required?: boolean
  /** The labels of a dropdown or multi-select, which get the ids 1, 2, 3… */
  items?: string[]
  /** Other ids for the items, in the same order. */
  itemIds?: number[]
  /** Whether the API lists the items as an array, and not as lines of one text. */
  itemsAsArray?: boolean
  /** For a dropdown, the id of an item. Only the browser fills it in: an API request must send the value. */
  default?: string
  /** The templates that have the field. The default is all. */
  templates?: Template[]
  /** The projects that the field applies to. The default is all. With an empty list, the field has no `configs`. */
  projectIds?: number[]
}

export interface Field extends FieldSeed {
  id: number
  type: keyof typeof fieldTypes
  /** The field's key in requests and replies. */
  key: string
  templateIds?: number[]
  /** The labels of the items, by id. */
  options?: Map<number, string>
}

export interface PrioritySeed {
  name: string
  id?: number
  short_name?: string
  /** The rank. The default is the position in the list. */
  priority?: number
  is_default?: boolean
}

export interface StatusSeed {
  name: string
  id?: number
  label?: string
}

export const UNTESTED = 3

// The ids are out of rank order on purpose: a client that ranks by id must fail here.
const priorities: PrioritySeed[] = [
  { id: 3, name: 'Low' },
  { id: 1, name: 'Medium', is_default: true },
  { id: 7, name: 'High' },
  { id: 2, name: 'Critical' },
]

const caseTypes = [
  'Acceptance',
  'Accessibility',
  'Automated',
  'Compatibility',
  'Destructive',
  'Functional',
  'Other',
  'Performance',
  'Regression',
  'Security',
  'Smoke & Sanity',
  'Usability',
  'Non-Functional',
]

const statuses: (StatusSeed & { colour?: number })[] = [
  { name: 'passed', label: 'Passed', colour: 0x2e7d32 },
  { name: 'blocked', label: 'Blocked', colour: 0x474747 },
  { name: 'untested', label: 'Untested', colour: 0x737373 },
  { name: 'retest', label: 'Retest', colour: 0x9a6700 },
  { name: 'failed', label: 'Failed', colour: 0xc62828 },
  { name: 'deferred', label: 'Deferred' },
]

const caseFields: FieldSeed[] = [
  { name: 'preconds', label: 'Preconditions', type: 'text', templates: ['text', 'steps'] },
  { name: 'steps', label: 'Steps', type: 'text', templates: ['text'] },
  { name: 'expected', label: 'Expected Result', type: 'text', templates: ['text'] },
  { name: 'steps_separated', label: 'Steps (Separated)', type: 'steps', templates: ['steps'] },
  { name: 'automation_type', label: 'Automation Type', type: 'dropdown', items: ['None', 'Automated', 'Manual'] },
]

const resultFields: FieldSeed[] = [
  { name: 'step_results', label: 'Steps', type: 'stepResults', templates: ['steps'] },
  { name: 'browser', label: 'Browser' },
]

export type Instance = ReturnType<typeof instanceFrom>

/** The configuration that an administrator sets up. The API can only read it. */
export function instanceFrom(settings: Settings) {
  const { automationIdField, templateIds, defaultTemplate, firstCaseTypeId } = settings
  const statusesByName = new Map([...statuses, ...settings.statuses].map(seed => [seed.name, seed]))
  const tester = { is_admin: false, role_id: 3, role: 'Tester' }
  const role = settings.role === 'administrator' ? { is_admin: true, role_id: 1, role: 'Lead' } : tester
  const automationId = automationIdField === 'none' ? [] : [{ name: automationIdField, label: 'Automation ID' }]
  return {
    priorities: prioritiesFrom(settings.priorities ?? priorities),
    caseTypes: caseTypes.map((name, index) => ({ id: firstCaseTypeId + index, name, is_default: name === 'Other' })),
    templates: (Object.keys(templateNames) as Template[]).map(template => ({
      id: templateIds[template],
      name: templateNames[template],
      is_default: template === defaultTemplate,
    })),
    statuses: [...statusesByName.values()].map(statusFrom),
    users: [
      { id: CURRENT_USER, name: 'CI', email: settings.user, is_active: true, ...role },
      { id: QA_USER, name: 'QA', email: 'qa@example.com', is_active: true, ...tester },
      ...settings.deactivatedUsers.map((email, index) => {
        return { id: QA_USER + 1 + index, name: email.replace(/@.*/, ''), email, is_active: false, ...tester }
      }),
    ],
    caseFields: fieldsFrom([...caseFields, ...automationId, ...settings.caseFields], settings),
    resultFields: fieldsFrom([...resultFields, ...settings.resultFields], settings),
  }
}

function prioritiesFrom(seeds: PrioritySeed[]) {
  const defaultSeed = seeds.find(seed => seed.is_default) ?? seeds[0]
  return seeds.map((seed, index) => ({
    id: seed.id ?? index + 1,
    name: seed.name,
    short_name: seed.short_name ?? seed.name,
    priority: seed.priority ?? index + 1,
    is_default: seed === defaultSeed,
  }))
}

function statusFrom({ id, name, label = name, colour = 0x6f42c1 }: (typeof statuses)[number], index: number) {
  return {
    id: id ?? index + 1,
    name,
    label,
    color_dark: colour,
    color_medium: colour | 0x404040,
    color_bright: colour | 0xc0c0c0,
    is_system: index < 5,
    is_untested: name === 'untested',
    is_final: name !== 'untested' && name !== 'retest',
  }
}

function fieldsFrom(seeds: FieldSeed[], { templateIds }: Settings): Field[] {
  const byName = new Map(seeds.map(seed => [seed.name.replace(/^custom_/, ''), seed]))
  return [...byName].map(([name, seed], index) => ({
    ...seed,
    id: index + 1,
    name,
    key: `custom_${name}`,
    type: seed.type ?? 'string',
    templateIds: seed.templates?.map(template => templateIds[template]),
    options: seed.items && new Map(seed.items.map((item, at) => [seed.itemIds?.[at] ?? at + 1, item])),
  }))
}
