import { badField } from './api-error.js'

export interface Project extends Completable {
  id: number
  name: string
  announcement: string | null
  suite_mode: number
}

export interface Suite extends Completable {
  id: number
  project_id: number
  name: string
  description: string | null
}

export interface Section {
  id: number
  suite_id: number
  parent_id: number | null
  name: string
  description: string | null
  depth: number
  display_order: number
}

export type CustomValues = Record<`custom_${string}`, unknown>

export interface Label {
  id: number
  title: string
}

/** A change replaces the object instead of modifying it, so that a closed run can keep its own version. */
export interface Case extends CustomValues, Created {
  id: number
  suite_id: number
  section_id: number
  title: string
  template_id: number
  type_id: number
  priority_id: number
  milestone_id: number | null
  refs: string | null
  estimate: string | null
  labels: Label[]
  updated_by: number
  updated_on: number
}

interface Created {
  created_by: number
  created_on: number
}

interface Completable {
  is_completed: boolean
  completed_on: number | null
}

export const ACTIVE: Completable = { is_completed: false, completed_on: null }

export interface Milestone extends Completable {
  id: number
  project_id: number
  parent_id: number | null
  name: string
  description: string | null
  refs: string | null
  start_on: number | null
  due_on: number | null
  is_started: boolean
}

export interface ConfigGroup {
  id: number
  project_id: number
  name: string
}

interface Config {
  id: number
  group_id: number
  name: string
}

/** What runs and plans have in common. */
export interface Activity extends Created, Completable {
  id: number
  project_id: number
  name: string
  description: string | null
  milestone_id: number | null
  assignedto_id: number | null
  refs: string | null
}

export interface Run extends Activity {
  suite_id: number
  include_all: boolean
  plan_id: number | null
  entry_id: string | null
  config_ids: number[]
  updated_on: number
  /** By case id. */
  tests: Map<number, Test>
}

export interface PlanEntry {
  id: string
  suite_id: number
  name: string
  description: string | null
  refs: string | null
  include_all: boolean
  runs: Run[]
}

export interface Plan extends Activity {
  entries: PlanEntry[]
}

export interface Test {
  id: number
  run_id: number
  case_id: number
  status_id: number
  assignedto_id: number | null
  /** Oldest first. */
  results: Result[]
  /** The case as it was when the run was closed. */
  archived?: Case
}

export interface Result extends CustomValues, Created {
  id: number
  test_id: number
  status_id: number | null
  comment: string | null
  elapsed: string | null
  version: string | null
  defects: string | null
  assignedto_id: number | null
  attachment_ids: Attachment['id'][]
  quality_rating?: Record<string, unknown> | null
}

export interface Attachment extends Created {
  id: number | string
  name: string
  data: Buffer
  /** Set for a file of a run, and for a file of one of its results. */
  run_id: number | null
  /** Set only for a file of the plan itself. */
  plan_id: number | null
  result_id: number | null
}

/** A Map from id to row, in the order of creation. */
class Table<Row extends { id: number | string }> extends Map<Row['id'], Row> {
  #lastId = 0
  readonly #noun: string

  constructor(noun: string) {
    super()
    this.#noun = noun
  }

  add(build: (id: number) => Row, id = this.#lastId + 1): Row {
    this.#lastId = Math.max(this.#lastId, id)
    const row = build(id)
    this.set(row.id, row)
    return row
  }

  /** Returns the row that a request's `field` refers to. Rejects the request if the id is unknown. */
  need(id: number | string | undefined, field = `${this.#noun}_id`): Row {
    if (id === undefined) throw badField(field, 'is a required field')
    const row = this.get(typeof id === 'string' && /^\d+$/.test(id) ? Number(id) : id)
    if (!row) throw badField(field, `is not a valid ${this.#noun}`)
    return row
  }

  all(): Row[] {
    return [...this.values()]
  }

  where(matches: (row: Row) => boolean): Row[] {
    return this.all().filter(matches)
  }
}

export type Store = ReturnType<typeof emptyStore>

export function emptyStore() {
  return {
    projects: new Table<Project>('project'),
    suites: new Table<Suite>('suite'),
    sections: new Table<Section>('section'),
    cases: new Table<Case>('case'),
    /** By title. */
    labels: new Map<string, Label>(),
    milestones: new Table<Milestone>('milestone'),
    configGroups: new Table<ConfigGroup>('config_group'),
    configs: new Table<Config>('config'),
    plans: new Table<Plan>('plan'),
    runs: new Table<Run>('run'),
    tests: new Table<Test>('test'),
    results: new Table<Result>('result'),
    attachments: new Table<Attachment>('attachment'),
  }
}
