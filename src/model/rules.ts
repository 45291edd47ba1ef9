import type { CustomFormat } from './custom-format.js'
import type { Limit } from './limit.js'
import type { FieldValues } from './mapping.js'
import type { GateLevel } from './report.js'
import type { SafeguardCode } from './safeguard.js'

/** A name that only TestRail can check, and its location: `railgate.yml:14`. */
export interface LocatedName {
  name: string
  at: string
}

/** `ATTRIBUTE OPERATOR TEXT`, compiled. */
export interface Condition {
  /** As written. */
  text: string
  attribute: string
  /** `accepts` is given values in lower case. */
  anyCase: boolean
  /** If true, the condition matches when no value is accepted. */
  negated: boolean
  accepts: (value: string) => boolean
}

/** A case id and its position in a text. */
export interface FoundId {
  id: number
  start: number
  end: number
}

/** Finds the ids written in one notation. */
export type IdPattern = (text: string) => FoundId[]

/** What one entry under `rules` sets. Its strings are templates. */
export interface Rule {
  /** `defaults`, `always` or the condition, as written. */
  key: string
  /** `railgate.yml:14`. */
  at: string
  name?: string
  testSuite?: string
  /** Split at `>` before placeholders are filled in, so that a value cannot nest sections. */
  section?: string[]
  automationId?: string
  priority?: LocatedName
  /** `customFields` with `type` and `refs`, without the priority. */
  caseFields?: FieldValues
  caseIds?: number[]
  /** The values of `case` that have placeholders. */
  caseTemplates?: string[]
  resultFields?: FieldValues
  assignee?: string
  configuration?: string
  quarantine?: boolean
  ignore?: boolean
}

export interface MappingEntry {
  title: string
  ids: number[]
  /** `mappings.json:14`, computed only for a message. */
  at: () => string
}

export interface StatusRule {
  when: Condition
  /** A TestRail status by name or id, or `none`. */
  status: LocatedName
}

/** One entry of `knownFailures`. */
export interface KnownEntry {
  /** `railgate.yml:14`. */
  at: string
  test?: Condition
  /** Each as its `nameKey`. */
  errors: string[]
  status?: LocatedName
  defects?: string
  until?: string
}

export interface Gate {
  name?: string
  level: GateLevel
  /** Tests of any of these priorities; all tests when empty. */
  priorities: LocatedName[]
  where?: Condition
  /** The builds that it applies to. */
  builds: BuildScope[]
  limits: { limit: Limit; value: number }[]
}

export interface BuildScope {
  attribute: 'branch' | 'environment'
  patterns: string[]
  includes(value: string): boolean
}

/** The rules file, checked and compiled. */
export interface Rules {
  /** The path shown in messages. Absent if there is no rules file. */
  file?: string
  /** The settings that the file gives, as text, by key. */
  settings: Partial<Record<string, string>>
  /** Applies only to values that the result file does not set. */
  defaults?: Rule
  always?: Rule
  /** In file order. A later rule overrides an earlier one. */
  rules: (Rule & { when: Condition })[]
  /** Some rule sets `testSuite`. */
  namesSuites: boolean
  /** Some rule sets `configuration`. */
  namesConfigurations: boolean
  statuses: StatusRule[]
  knownFailures: KnownEntry[]
  /** By the `nameKey` of a test's title. */
  mappings: Map<string, MappingEntry>
  /** Replaces the built-in id patterns. */
  idPatterns?: IdPattern[]
  /** Highest first; used when TestRail's priorities are not available. */
  priorities: string[]
  gates: Gate[]
  /** The levels that differ from the safeguards' own. */
  safeguards: Partial<Record<SafeguardCode, GateLevel>>
  formats: CustomFormat[]
  /** Maps the headers of an imported sheet to fields. */
  columns: Record<string, { field: string; values?: Record<string, string | number | boolean> }>
}

export const NO_RULES: Rules = {
  settings: {},
  rules: [],
  namesSuites: false,
  namesConfigurations: false,
  statuses: [],
  knownFailures: [],
  mappings: new Map(),
  priorities: ['Critical', 'High', 'Medium', 'Low'],
  gates: [],
  safeguards: {},
  formats: [],
  columns: {},
}

export function everyRule({ defaults, always, rules }: Pick<Rules, 'defaults' | 'always' | 'rules'>): Rule[] {
  return [defaults, always, ...rules].filter(rule => rule !== undefined)
}

/** The statuses that TestRail must have. */
export function namedStatuses({ statuses, knownFailures }: Rules): LocatedName[] {
  return [...statuses, ...knownFailures].flatMap(({ status }) => status ?? []).filter(({ name }) => name !== 'none')
}
