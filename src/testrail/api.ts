// The parts of TestRail's replies that Railgate reads.

export interface Named {
  id: number
  name: string
}

export interface Project extends Named {
  /** 1: one suite; 2: one suite with baselines; 3: many suites. */
  suite_mode: number
  announcement?: string | null
  is_completed?: boolean
}

export interface Suite extends Named {
  description?: string | null
  is_master?: boolean
  is_baseline?: boolean
  is_completed?: boolean
}

export interface Section extends Named {
  parent_id: number | null
  description?: string | null
}

export interface Template extends Named {
  is_default?: boolean
}

export interface Case {
  id: number
  template_id?: number
  title: string
  suite_id: number
  section_id: number
  priority_id: number
  type_id: number
  refs?: string | null
  labels?: { id: number; title: string }[] | null
  is_deleted?: number | boolean
  /** In seconds. */
  created_on?: number
  updated_on?: number
  [custom: `custom_${string}`]: unknown
}

export interface ApiPriority extends Named {
  short_name?: string
  /** The rank; higher is more important. */
  priority: number
  is_default?: boolean
}

export interface ApiStatus extends Named {
  label: string
  /** 0xRRGGBB */
  color_dark?: number
}

export interface User extends Named {
  email: string
  is_active?: boolean
}

export interface Milestone extends Named {
  is_completed?: boolean
  parent_id?: number | null
  milestones?: Milestone[]
  /** Added by Railgate to a sub-milestone: `Release 5 > Beta`. */
  path?: string
}

export interface ConfigGroup extends Named {
  configs: Named[]
}

export interface Field {
  name: string
  system_name: string
  label: string
  type_id: number
  is_active?: boolean
  /** The field is in every template. */
  include_all?: boolean
  template_ids?: number[] | null
  configs:
    { context: { is_global: boolean; project_ids: number[] | '' | null }; options?: FieldOptions | null }[] | null
}

export interface FieldOptions {
  is_required?: boolean
  default_value?: string | number | null
  items?: string | string[] | null
}

export interface Run extends Named {
  project_id: number
  suite_id: number
  description: string | null
  milestone_id: number | null
  assignedto_id?: number | null
  refs?: string | null
  include_all: boolean
  is_completed: boolean
  plan_id: number | null
  /** In seconds. */
  created_on?: number
  updated_on?: number
  completed_on?: number | null
  entry_id?: string
  config_ids?: number[] | null
  config?: string | null
  untested_count: number
  [count: `${string}_count`]: number
}

export interface PlanEntry {
  id: string
  suite_id: number
  name: string
  runs: Run[]
}

export interface Plan extends Named {
  project_id: number
  description: string | null
  milestone_id: number | null
  is_completed: boolean
  created_on?: number
  /** Returned only by `get_plan`. */
  entries?: PlanEntry[]
}

export interface RunTest {
  id: number
  template_id?: number
  case_id: number
  status_id: number
  assignedto_id?: number | null
  priority_id: number
  type_id: number
  title: string
  refs?: string | null
  /** The fields of the test's case. */
  [custom: `custom_${string}`]: unknown
}

export interface Result {
  id: number
  test_id: number
  /** In seconds. */
  created_on?: number
  status_id: number | null
  comment: string | null
  elapsed?: string | null
  defects?: string | null
  attachment_ids?: (number | string)[] | null
}

export interface StoredAttachment {
  id: number | string
  name: string
  size?: number
  created_on?: number
  result_id?: number | null
}

export const STATUS_ID = { passed: 1, blocked: 2, untested: 3, retest: 4, failed: 5 } as const

export const PAGE_SIZE = 250

/** The maximum length of titles, names, a run's references and string fields. */
export const SHORT_TEXT = 250

export function testCount(run: Run | Plan): number {
  return Object.entries(run).reduce((sum, [key, value]) => sum + (key.endsWith('_count') ? Number(value) : 0), 0)
}
