import type { Fault, RandomFaults } from './faults.js'
import type { FieldSeed, PrioritySeed, StatusSeed, Template } from './instance.js'
import { type Profile, PROFILE_OPTIONS } from './profiles.js'

export const TEXT_FORMATS = ['markdown', 'html', 'html-unwrapped'] as const
export const DATE_ORDERS = ['month-first', 'day-first'] as const
export const ROLES = ['administrator', 'restricted'] as const

interface SuiteSeed {
  name: string
  id?: number
  is_completed?: boolean
}

export interface MilestoneSeed {
  name: string
  is_completed?: boolean
  milestones?: MilestoneSeed[]
}

export interface ProjectSeed {
  name: string
  id?: number
  is_completed?: boolean
  milestones?: MilestoneSeed[]
  /** 1 is a single suite, 2 is a single suite with baselines, and 3 (the default) is multiple suites. */
  suite_mode?: 1 | 2 | 3
  /** The suite names. The default is one suite, "Master". In suite mode 2, all but the first are baselines. */
  suites?: (string | SuiteSeed)[]
}

export interface RateLimit {
  requests: number
  windowMs: number
  /** Whether a 429 reply has a Retry-After header. The default is true. */
  retryAfter?: boolean
}

const defaults = {
  /** A set of options. Other options override it, but fields and statuses are added to the profile's. */
  profile: 'default' as Profile,
  port: 0,
  user: 'ci@example.com',
  apiKey: 'sandbox-key',
  /** The path that TestRail is installed under, such as `/testrail`. */
  basePath: '',
  /** If false, lists are returned as a plain array, as on servers before 6.7. */
  paging: true,
  /** `html` wraps every text in HTML. `html-unwrapped` wraps only what people write in the browser. */
  textFormat: 'markdown' as (typeof TEXT_FORMATS)[number],
  /** The order of day and month in date fields. */
  dateOrder: 'month-first' as (typeof DATE_ORDERS)[number],
  /** A restricted user cannot delete, read other users, or change projects, suites, milestones or configurations. */
  role: 'administrator' as (typeof ROLES)[number],
  /** The email addresses of more users, who cannot be assigned. Their ids start at 3. */
  deactivatedUsers: [] as string[],
  /** The site setting that allows results to be edited. Without it, a result takes no attachment. */
  editableResults: true,
  /** Whether the project starts with cases, a plan, a run and results that people made. */
  manualTests: false,
  templateIds: { text: 1, steps: 2, exploratory: 3 } as Record<Template, number>,
  defaultTemplate: 'text' as Template,
  firstCaseTypeId: 1,
  /** What a field that applies to all projects has as `project_ids`. */
  globalProjectIds: null as null | [] | '',
  unknownMethodStatus: 404 as 400 | 404,
  /** Whether `add_cases` exists. */
  bulkCases: true,
  /** Whether `add_cases` returns `{ cases }` or a plain array. */
  bulkCasesReply: 'object' as 'object' | 'array',
  /** If true, `add_cases` keeps the cases that come before one that it rejects. */
  partialBulkCases: false,
  automationIdField: 'custom_automation_id' as 'custom_automation_id' | 'custom_case_automation_id' | 'none',
  apiEnabled: true,
  /** Adds the line that some old servers print before the JSON. */
  loginBanner: false,
  resultsHaveCaseId: false,
  attachmentIds: 'number' as 'number' | 'uuid',
  /** If true, `get_attachment` redirects to storage on a second port, which rejects credentials. */
  attachmentRedirect: false,
  /** Methods that return 403, as for a restricted role: full names, or prefixes such as `add_attachment`. */
  denied: [] as string[],
  maxRequestBytes: Infinity,
  /** Returns 500 for a character outside the Basic Multilingual Plane, as an old MySQL database does. */
  rejectFourByteCharacters: false,
  requireElapsed: false,
  /** Whether `elapsed` may be a fraction of seconds, such as `0.035s`. */
  fractionalElapsed: false,
  /** Added to the default fields. A field with the same name replaces the default one. */
  caseFields: [] as FieldSeed[],
  resultFields: [] as FieldSeed[],
  /** Replaces the four default priorities. List the lowest first. */
  priorities: undefined as PrioritySeed[] | undefined,
  /** Added to the default statuses. A status with the same name replaces the default one. */
  statuses: [] as StatusSeed[],
  projects: [{ name: 'Webshop' }] as ProjectSeed[],
  rateLimit: undefined as RateLimit | undefined,
  /** Added to each API request: half before it is applied, and half after. */
  latencyMs: 0,
  faults: [] as Fault[],
  randomFaults: undefined as RandomFaults | undefined,
}

export type Settings = typeof defaults
export type SandboxOptions = Partial<Settings>

export function settingsFrom(options: SandboxOptions): Settings {
  const given = Object.entries(options).filter(([, value]) => value !== undefined)
  const base: Settings = { ...defaults, ...PROFILE_OPTIONS[options.profile ?? 'default'] }
  const settings: Settings = {
    ...base,
    ...Object.fromEntries(given),
    caseFields: [...base.caseFields, ...(options.caseFields ?? [])],
    resultFields: [...base.resultFields, ...(options.resultFields ?? [])],
    statuses: [...base.statuses, ...(options.statuses ?? [])],
  }
  const folders = settings.basePath.split('/').filter(Boolean)
  return { ...settings, basePath: folders.map(folder => `/${encodeURIComponent(folder)}`).join('') }
}
